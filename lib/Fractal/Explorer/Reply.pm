package Fractal::Explorer::Reply;

# What a task sends from its worker: [progress => $done], [hold => $name, $frozen], and its result,
# either [whole => $bytes, $headers] or in several of [part => $bytes, $headers].

use Fractal::Perl;

use Mojo::JSON qw(encode_json);
use Symbol     qw(gensym);

my $BATCH_BYTES   = 2**15;
my $PROGRESS_STEP = 0.01;

sub new ($class, $send) { return bless { send => $send }, $class }

# As an option of the library's functions.
sub progress ($self) {
    my $told = 0;
    return (
        progress => sub ($done) {
            $self->{send}->(progress => $told = $done) if $done > $told + $PROGRESS_STEP;
        }
    );
}

sub hold ($self, @held) { return $self->{send}->(hold => @held) }

sub whole ($self, $type, $bytes, %headers) {
    return $self->{send}->(whole => $bytes, { 'Content-Type' => $type, %headers });
}

sub json ($self, $data) {
    return $self->whole('application/json;charset=UTF-8', encode_json($data));
}

# `write` is given a handle, whose bytes are sent as they come. `headers` gives those beside the type.
sub streamed ($self, $type, $write, $headers = sub () { }) {
    my $batch = q{};
    my $flush = sub () {
        $self->{send}->(
            part => substr($batch, 0, length $batch, q{}),
            { 'Content-Type' => $type, $headers->() }
        );
    };
    my $file = gensym;
    tie *$file, __PACKAGE__, sub ($bytes) { length($batch .= $bytes) < $BATCH_BYTES || $flush->() };
    $write->($file);
    $flush->() if length $batch;
    return;
}

sub TIEHANDLE ($class, $take) { return bless { take => $take }, $class }
sub PRINT     ($self, $bytes) { return $self->{take}->($bytes) }

1;
