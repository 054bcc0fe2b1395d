package Fractal::Explorer::Worker;

# A process that draws one picture after another for the explorer. A new process for each would
# take longer than most pictures.

use Fractal::Perl;

use Fractal  ();
use POSIX    ();
use Socket   qw(AF_UNIX PF_UNSPEC SOCK_STREAM);
use Storable qw(freeze thaw);
use Symbol   qw(gensym);

my $BATCH_BYTES   = 2**15;
my $PROGRESS_STEP = 0.01;

# Gives the process, and the socket to it. A job is { recipe, colours }. The answers to it are
# [progress => $done], [bytes => $bytes, $limit], and lastly [end => $error].
sub start () {
    socketpair my $ours, my $theirs, AF_UNIX, SOCK_STREAM, PF_UNSPEC
        or die "cannot make a socket: $!\n";
    my $process = fork // die "cannot start a process: $!\n";
    return ($process, $ours) if $process;

    local @SIG{qw(INT TERM PIPE)} = ('DEFAULT') x 3;
    close_all_but(fileno $theirs);
    $theirs->autoflush;
    return POSIX::_exit(eval { serve($theirs); 1 } ? 0 : 1);
}

# A copy of a browser's connection would keep it open after the server has closed it.
sub close_all_but ($kept) {
    POSIX::close($_) for grep { $_ != $kept } 3 .. 1023;
    return;
}

sub framed ($message) {
    return pack 'N/a*', freeze($message);
}

# Removes the first whole message from the buffer, if there is one.
sub unframed ($buffer) {
    return if length $$buffer < 4;
    my $size = 4 + unpack 'N', $$buffer;
    return length $$buffer < $size ? () : thaw(substr substr($$buffer, 0, $size, q{}), 4);
}

sub serve ($socket) {
    my $send   = sub (@answer) { print {$socket} framed(\@answer) };
    my $buffer = q{};
    while (sysread $socket, $buffer, $BATCH_BYTES, length $buffer) {
        my $job = unframed(\$buffer) or next;
        $send->(end => eval { draw($job, $send); 1 } ? undef : "$@");
    }
    return;
}

sub draw ($job, $send) {
    my ($field, $batch, $reported) = (Fractal::from_recipe($job->{recipe}), q{}, 0);
    my $flush =
        sub () { $send->(bytes => substr($batch, 0, length $batch, q{}), $field->max_iterations) };
    my $file = gensym;
    tie *$file, __PACKAGE__, sub ($bytes) { length($batch .= $bytes) < $BATCH_BYTES || $flush->() };

    my $progress =
        sub ($done) { $send->(progress => $reported = $done) if $done > $reported + $PROGRESS_STEP };
    Fractal::draw(pts => $field, $job->{colours}->%*, file => $file, progress => $progress);
    $flush->() if length $batch;
    return;
}

sub TIEHANDLE ($class, $take) { return bless { take => $take }, $class }
sub PRINT     ($self, $bytes) { return $self->{take}->($bytes) }

1;
