package Fractal::Explorer::Pool;

# Shares pictures out among a few workers, and stops each as soon as it is not wanted.

use Fractal::Perl;

use Fractal::Explorer::Worker ();
use List::Util                qw(first);
use Mojo::IOLoop              ();
use Mojo::IOLoop::Stream      ();

my $MOST_WORKERS = 4;
my $MOST_WAITING = 32;

sub new ($class) {
    return bless { workers => [], waiting => [] }, $class;
}

# A task is { name, job, on_bytes, on_end }: see Fractal::Explorer::Worker.
sub add ($self, $task) {
    die "cannot take on more pictures until some are done\n"
        if $self->{waiting}->@* >= $MOST_WAITING;
    push $self->{waiting}->@*, $task;
    $self->assign;
    return;
}

sub cancel ($self, $task) {
    $self->{waiting} = [grep { $_ != $task } $self->{waiting}->@*];
    $self->dismiss($_) for grep { $_->{task} == $task } $self->busy_workers;
    $self->assign;
    return;
}

sub stop ($self) {
    $self->{waiting} = [];
    $self->dismiss($self->{workers}[0]) while $self->{workers}->@*;
    return;
}

sub progress ($self, $name) {
    my $worker = first { ($_->{task}{name} // q{}) eq ($name // q{}) } $self->busy_workers;
    return $worker ? $worker->{done} : 0;
}

sub busy_workers ($self) {
    return grep { $_->{task} } $self->{workers}->@*;
}

sub assign ($self) {
    while ($self->{waiting}->@* && $self->busy_workers < $MOST_WORKERS) {
        my $task   = shift $self->{waiting}->@*;
        my $worker = (first { !$_->{task} } $self->{workers}->@*) // eval { $self->hire };
        $worker or do { $task->{on_end}->($@); next };
        $worker->@{qw(task done)} = ($task, 0);
        $worker->{stream}->write(Fractal::Explorer::Worker::framed($task->{job}));
    }
    return;
}

sub hire ($self) {
    my ($process, $socket) = Fractal::Explorer::Worker::start();
    $socket->blocking(0);
    my $stream = Mojo::IOLoop::Stream->new($socket)->timeout(0);
    my $worker = { process => $process, stream => $stream, unread => q{} };

    $stream->on(read  => sub ($, $bytes) { $self->hear($worker, $bytes) });
    $stream->on(error => sub (@) { });                                        # the close follows
    $stream->on(close => sub ($) { $self->mourn($worker) });
    Mojo::IOLoop->stream($stream);
    push $self->{workers}->@*, $worker;
    return $worker;
}

sub hear ($self, $worker, $bytes) {
    $worker->{unread} .= $bytes;
    while ($worker->{task}
        && (my $answer = Fractal::Explorer::Worker::unframed(\$worker->{unread})))
    {
        my ($kind, @details) = @$answer;
        if    ($kind eq 'progress') { $worker->{done} = $details[0] }
        elsif ($kind eq 'bytes')    { $worker->{task}{on_bytes}->(@details) }
        else                        { delete($worker->{task})->{on_end}->(@details) }
    }
    return $self->assign;
}

sub mourn ($self, $worker) {
    my $task = $worker->{task};
    $self->dismiss($worker);
    $task->{on_end}->('cannot go on: the process that was drawing has died') if $task;
    return $self->assign;
}

sub dismiss ($self, $worker) {
    $self->{workers} = [grep { $_ != $worker } $self->{workers}->@*];
    delete $worker->{task};
    delete($worker->{stream})->unsubscribe('read')->unsubscribe('close')->close;
    kill KILL => $worker->{process};
    local $? = 0;
    waitpid $worker->{process}, 0;
    return;
}

1;
