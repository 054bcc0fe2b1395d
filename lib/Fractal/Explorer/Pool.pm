package Fractal::Explorer::Pool;

# Shares tasks out among a few workers, and stops each as soon as it is not wanted.

use Fractal::Perl;

use Fractal::Explorer::Worker ();
use List::Util                qw(first);
use Mojo::IOLoop              ();
use Mojo::IOLoop::Stream      ();

my $MOST_WORKERS = 4;
my $MOST_WAITING = 32;

# An interrupted worker is told so many times, so many seconds apart, before it is ended.
my ($MOST_TRIES, $NAGGING) = (20, 0.05);

sub new ($class) {
    return bless { workers => [], waiting => [] }, $class;
}

# A task is { name, job, on }, perhaps with a `body`, and with a sub `on` each answer of a Fractal::Explorer::Worker. Those with one
# `owner` go to one worker, which remembers the last. One that `is_gentle` is interrupted, not killed.
sub add ($self, $task) {
    die "cannot take on more work until some is done\n" if $self->{waiting}->@* >= $MOST_WAITING;
    push $self->{waiting}->@*, $task;
    $self->assign;
    return;
}

sub cancel ($self, $task) {
    $self->{waiting} = [grep { $_ != $task } $self->{waiting}->@*];
    for my $worker (grep { $_->{task} == $task } $self->busy_workers) {
        $task->{is_gentle} ? $self->interrupt($worker) : $self->dismiss($worker);
    }
    $self->assign;
    return;
}

# It stays busy until it has answered. It is deaf between jobs and while it speaks, so it is told again.
sub interrupt ($self, $worker) {
    my $tries = 0;
    my $timer = Mojo::IOLoop->recurring(
        $NAGGING => sub ($) {
            return kill USR1 => $worker->{process} if ++$tries < $MOST_TRIES;
            return kill TERM => $worker->{process} if $tries == $MOST_TRIES;
            return $self->mourn($worker) if $tries > 2 * $MOST_TRIES;
        }
    );
    $worker->{task} = {
        is_gentle => 1,
        timer     => $timer,
        on        => { end => sub ($) { Mojo::IOLoop->remove($timer) } }
    };
    kill USR1 => $worker->{process};
    return;
}

sub stop ($self) {
    $self->{waiting} = [];
    while (my $worker = $self->{workers}[0]) {
        $self->dismiss($worker, $worker->{task} && $worker->{task}{is_gentle} ? 'TERM' : 'KILL');
    }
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
    while (my $task = first { $self->can_start($_) } $self->{waiting}->@*) {
        $self->{waiting} = [grep { $_ != $task } $self->{waiting}->@*];
        my $worker = $self->own_worker($task) // (first { !$_->{task} } $self->{workers}->@*)
            // eval { $self->hire };
        $worker or do { $task->{on}{end}->($@); next };
        $worker->@{qw(task done owner)} = ($task, 0, $task->{owner});
        $worker->{stream}->write(Fractal::Explorer::Worker::framed($task->{job}));
        $worker->{stream}->write(delete $task->{body}) if defined $task->{body};
    }
    return;
}

sub own_worker ($self, $task) {
    my $owner = $task->{owner};
    return defined $owner ? first { ($_->{owner} // q{}) eq $owner } $self->{workers}->@* : undef;
}

sub can_start ($self, $task) {
    my $own = $self->own_worker($task);
    return $own ? !$own->{task} : $self->busy_workers < $MOST_WORKERS;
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
        $worker->{done} = $details[0] if $kind eq 'progress';
        my $task = $kind eq 'end' ? delete $worker->{task} : $worker->{task};
        $task->{on}{$kind}->(@details) if $task->{on}{$kind};
    }
    return $self->assign;
}

sub mourn ($self, $worker) {
    my $task = $worker->{task};
    $self->dismiss($worker);
    $task->{on}{end}->('cannot go on: the process that was at work has died') if $task;
    return $self->assign;
}

sub dismiss ($self, $worker, $signal = 'KILL') {
    $self->{workers} = [grep { $_ != $worker } $self->{workers}->@*];
    Mojo::IOLoop->remove($_) for grep { defined } (delete $worker->{task} // {})->{timer};
    delete($worker->{stream})->unsubscribe('read')->unsubscribe('close')->close;
    kill $signal => $worker->{process};
    local $? = 0;
    waitpid $worker->{process}, 0;
    return;
}

1;
