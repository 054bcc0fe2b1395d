package Fractal::Movie::Worker;

# Makes the pictures that a queue asks for. Jobs run in this process, not in one each as is Minion's
# habit, so that a movie's reference orbit is traced only once.

use Fractal::Perl;

use Fractal::Option::Check     qw(integer);
use Fractal::Error             qw(describe fail without_place);
use Fractal::Movie::Folder     ();
use Fractal::Movie::Loop       ();
use Fractal::Movie::Queue      ();
use Fractal::Movie::Storyboard ();
use Fractal::System::Run       ();
use Sys::Hostname              qw(hostname);

my $HEARTBEAT_SECONDS = 2;
my $LOOKING_SECONDS   = 1;    # between looks for new work folders

# The options are queue, work_dir, threads, and say, a sub that is told what happens.
sub new ($class, %options) {
    Fractal::Movie::Folder::entries($options{work_dir}) if -e $options{work_dir};
    return bless {
        %options,
        run   => Fractal::System::Run->new(\%options),
        queue => Fractal::Movie::Queue->new($options{queue})
    }, $class;
}

# Until a signal stops it. A job under way then goes back to the queue.
sub serve ($self) {
    my $queue  = $self->{queue};
    my $worker = $queue->ask(
        sub ($minion) {
            $minion->add_task(Fractal::Movie::Queue::task_name() => sub (@) { })->worker;
        }
    );
    local @SIG{qw(INT TERM)} =
        (sub (@) { $self->{is_stopping} = 1; die "stopped\n" if $self->{is_drawing} }) x 2;

    until ($self->{is_stopping}) {
        my $job   = $queue->ask(sub ($) { $self->next_job($worker) }) or next;
        my $error = $self->attempt($job->args->[0], sub () { $worker->register });
        $queue->ask(sub ($) { $error               ? $job->fail($error) : $job->finish });
        $self->{say}->('Job ' . $job->id . ($error ? " failed: $error"  : ' is done'));
    }
    return $queue->ask(sub ($) { $worker->unregister if $worker->id });
}

sub next_job ($self, $worker) {
    my @queues = map { Fractal::Movie::Queue::queue_name($_) }
        Fractal::Movie::Folder::ids_in($self->{work_dir});
    $worker->status({ fractal => (Fractal::Movie::Folder::versions())[-1], queues => \@queues })
        ->register;
    return $worker->dequeue($LOOKING_SECONDS, { queues => \@queues }) if @queues;
    sleep $LOOKING_SECONDS;
    return;
}

# Gives the error, if any. The core runs Perl's signal handlers while it computes.
sub attempt ($self, $job, $heartbeat) {
    local $SIG{ALRM} = sub (@) {
        local $@ = q{};
        eval { $heartbeat->(); 1 } or $self->{say}->('The queue does not answer');
        alarm $HEARTBEAT_SECONDS;
    };
    alarm $HEARTBEAT_SECONDS;
    my $is_done = eval { local $self->{is_drawing} = 1; $self->perform($job); 1 };
    alarm 0;
    return $is_done
        ? undef
        : 'on ' . hostname() . ', ' . without_place($@) =~ s/\n\z//r;
}

sub perform ($self, $job) {
    my $version = ref $job eq 'HASH' ? $job->{version} : undef;
    my @known   = Fractal::Movie::Folder::versions();
    fail("this release does jobs of version $known[0] to $known[-1], not " . describe($version))
        if !grep { $_ eq ($version // q{}) } @known;

    my $board =
        (ref $job->{movie} eq 'HASH'
            && $job->{movie}{loop} ? 'Fractal::Movie::Loop' : 'Fractal::Movie::Storyboard')
        ->new($job->{movie});
    my $number = integer('picture', $job->{picture}, 0, $board->pictures - 1);
    return Fractal::Movie::Folder->find($self->{work_dir}, $board, $job->{folder})
        ->picture($self->{run}, $number);
}

1;
