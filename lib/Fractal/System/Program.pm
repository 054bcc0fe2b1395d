package Fractal::System::Program;

# Another program, started without a shell and stopped when this object goes.
#
# A process of ours stands between, and passes on its exit status. The caller may ignore SIGCHLD,
# or reap every child in a handler, and then waiting for the program ourselves would tell nothing.

use Fractal::Perl;

use File::Spec                 ();
use Fractal::Error             qw(fail);
use Fractal::System::Temporary ();
use POSIX                      ();

my $LONGEST_MESSAGE = 1000;

sub CLONE_SKIP ($) { return 1 }

sub path_of ($name) {
    my ($path) = grep { -f && -x } map { File::Spec->catfile($_, $name) } File::Spec->path;
    return $path;
}

sub find ($name, $package) {
    return path_of($name)
        // fail(
        "cannot do this without the program $name: install it (Debian's package is $package)");
}

sub scratch_file () {
    my $folder = File::Spec->rel2abs(File::Spec->tmpdir);
    my $file   = Fractal::System::Temporary->new("$folder/", oct 600)
        // fail("cannot make a file in $folder: $!");
    binmode $file->handle;
    return $file;
}

# The same, for a program to read. $produce is given a sub that takes the next bytes.
sub filled_file ($produce) {
    my $file = scratch_file();
    my $fail = sub () { fail("cannot write a temporary file: $!") };
    $produce->(
        sub ($bytes) {
            local ($\, $,) = (undef, undef);
            print { $file->handle } $bytes or $fail->();
        }
    );
    close $file->handle or $fail->();
    return $file;
}

# $stream is 'input' or 'output': the one of the program's that `channel` is joined to.
sub start ($class, $stream, $path, @arguments) {
    my $self = bless { log => scratch_file(), parent => $$ }, $class;
    pipe my $from, my $to and pipe $self->{news}, my $teller or fail("cannot make a pipe: $!");
    ($self->{channel}, my $theirs) = $stream eq 'input' ? ($to, $from) : ($from, $to);
    binmode $self->{channel};

    $self->{minder} = fork // fail("cannot start $path: $!");
    POSIX::_exit(mind($teller, $self->streams($stream, $theirs), $path, @arguments))
        if !$self->{minder};

    close $_ for $teller, $theirs;
    $self->{child} = $self->next_news || fail("cannot start $path");
    return $self;
}

# The program's standard input, output and error.
sub streams ($self, $stream, $theirs) {
    my $log = fileno $self->{log}->handle;
    return $stream eq 'input'
        ? [fileno $theirs, $log, $log]
        : [POSIX::open('/dev/null'), fileno $theirs, $log];
}

# Tells the program's process number, and then its status.
sub mind ($teller, $streams, $path, @arguments) {
    my @handled = grep { ref $SIG{$_} || ($SIG{$_} // q{}) =~ /::/ } keys %SIG;
    local @SIG{ 'CHLD', @handled } = ('DEFAULT') x (1 + @handled);
    my $child = fork // return 1;
    if (!$child) {
        POSIX::dup2($streams->[$_], $_) for 0 .. 2;
        exec {$path} $path, @arguments or return 127;
    }

    # A copy of a pipe's end would keep it open.
    POSIX::close($_) for grep { $_ != fileno $teller } 0 .. $streams->[2] + 1024;
    POSIX::write(fileno $teller, pack('N', $child), 4);
    waitpid $child, 0;
    POSIX::write(fileno $teller, pack('N', $?), 4);
    return 0;
}

sub next_news ($self) {
    my ($size, $bytes);
    do { $size = sysread $self->{news}, $bytes, 4 } while !defined $size && $!{EINTR};
    return $size ? unpack 'N', $bytes : undef;
}

sub channel ($self) { return $self->{channel} }

# Waits for the end.
sub succeeded ($self) {
    local ($?, $!) = (0, 0);
    close $self->{channel};
    my $status = $self->next_news;
    delete $self->{child};
    waitpid delete $self->{minder}, 0;
    return defined $status && $status == 0;
}

sub has_ended ($self) {
    vec(my $watched = q{}, fileno $self->{news}, 1) = 1;
    return select($watched, undef, undef, 0) > 0;
}

sub stop ($self) {
    return if !$self->{minder} || $self->{parent} != $$;
    my $child = $self->{child} // $self->next_news;
    kill KILL => $child if $child && !$self->has_ended;
    return $self->succeeded;
}

sub messages ($self) {
    seek $self->{log}->handle, 0, 0;
    read($self->{log}->handle, my $text, $LONGEST_MESSAGE);
    return join q{ }, split q{ }, $text // q{};
}

sub DESTROY ($self) {
    local ($?, $!) = (0, 0);
    return $self->stop;
}

1;
