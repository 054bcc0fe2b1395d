package Fractal::Program;

# Another program, started without a shell and stopped when this object goes.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fcntl          qw(F_SETFD);
use File::Spec     ();
use Fractal::Error qw(fail);
use Fractal::Lazy  qw(need);
use POSIX          ();

sub CLONE_SKIP ($) { return 1 }

sub find ($name, $package) {
    my ($path) = grep { -f && -x } map { File::Spec->catfile($_, $name) } File::Spec->path;
    return $path // fail(
        "cannot do this without the program $name: install it (Debian's package is $package)");
}

# A file with no name, which no failure can leave behind. But only on Linux can another program open
# such a file afresh: elsewhere it would share one position among all its handles.
sub scratch_file () {
    return need('File::Temp')->new if $^O ne 'linux';
    open my $handle, '+>:raw', undef or fail("cannot make a temporary file: $!");
    return $handle;
}

# A handle among the arguments is passed on open, as a name under /dev/fd if it has no other.
sub start ($class, $path, @arguments) {
    my $self = bless { path => $path, log => scratch_file(), parent => $$ }, $class;
    $self->{child} = fork // fail("cannot start $path: $!");
    return $self if $self->{child};

    open my $nothing, '<', File::Spec->devnull or POSIX::_exit(1);
    POSIX::dup2(fileno $nothing, 0);
    POSIX::dup2(fileno $self->{log}, $_) for 1, 2;
    close $nothing;
    fcntl $_, F_SETFD, 0 for grep { ref } @arguments;
    exec {$path} $path, map { name_of($_) } @arguments or POSIX::_exit(1);
}

sub name_of ($argument) {
    return ref $argument eq 'GLOB' ? '/dev/fd/' . fileno $argument : "$argument";
}

sub stop ($self) {
    my $child = delete $self->{child};
    return if !$child || $self->{parent} != $$;
    local ($?, $!) = (0, 0);
    kill KILL => $child;
    waitpid $child, 0;
    return;
}

# Waits for the end. True if it went well, or if a SIGCHLD handler hid the outcome.
sub succeeded ($self) {
    local ($?, $!) = (0, 0);
    my $reaped = waitpid $self->{child}, 0;
    delete $self->{child};
    return $reaped < 0 || $? == 0;
}

sub messages ($self) {
    seek $self->{log}, 0, 0;
    read $self->{log}, my $text, 1000;
    return join q{ }, split q{ }, $text // q{};
}

sub DESTROY ($self) {
    return $self->stop;
}

1;
