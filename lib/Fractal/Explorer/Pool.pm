package Fractal::Explorer::Pool;

# Work done outside the event loop, in a few processes at a time, each stopped once it is not wanted.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Mojo::IOLoop::Subprocess ();
use POSIX                    ();
use Storable                 qw(freeze thaw);

my $MOST_RUNNING = 4;
my $MOST_WAITING = 32;

sub new ($class) {
    return bless { running => {}, waiting => [] }, $class;
}

# $work is given a sub to report its progress to. $deliver is given an error, or false and the results.
sub add ($self, $name, $work, $deliver) {
    die "cannot take on more pictures until some are done\n"
        if $self->{waiting}->@* >= $MOST_WAITING;
    my $task = { name => $name // q{}, work => $work, deliver => $deliver, done => 0 };
    push $self->{waiting}->@*, $task;
    $self->start_next;
    return $task;
}

sub cancel ($self, $task) {
    delete $task->{deliver};
    $self->{waiting} = [grep { $_ != $task } $self->{waiting}->@*];
    kill KILL => $task->{process} if $task->{process};
    return;
}

sub cancel_all ($self) {
    $self->cancel($_) for $self->{waiting}->@*, values $self->{running}->%*;
    return;
}

sub progress ($self, $name) {
    my ($task) = grep { $_->{name} eq ($name // q{}) } values $self->{running}->%*;
    return $task ? $task->{done} : 0;
}

sub start_next ($self) {
    return if keys $self->{running}->%* >= $MOST_RUNNING;
    my $task = shift $self->{waiting}->@* or return;
    $self->{running}{$task} = $task;

    my $child = Mojo::IOLoop::Subprocess->new(serialize => \&freeze, deserialize => \&thaw);
    $child->on(progress => sub ($, $done) { $task->{done} = $done });
    $child->on(
        spawn => sub ($spawned) {
            $task->{process} = $spawned->pid;
            $self->cancel($task) if !$task->{deliver};
        }
    );
    my $server = $$;
    $child->run(
        sub ($own) { perform($task, $own, $server) },
        sub ($, @outcome) { $self->finish($task, @outcome) }
    );
    return;
}

sub perform ($task, $child, $server) {
    local @SIG{qw(INT TERM)} = ('DEFAULT') x 2;
    my $report = sub ($done) {
        POSIX::_exit(1) if getppid != $server;
        $child->progress($done);
    };
    return $task->{work}->($report);
}

sub finish ($self, $task, $error = undef, @results) {
    delete $task->{process};
    delete $self->{running}{$task};
    $self->start_next;

    my $deliver = delete $task->{deliver} or return;
    return $deliver->(@results ? (undef, @results) : $error
            || 'cannot go on: the process was killed');
}

1;
