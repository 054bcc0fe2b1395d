package Fractal::Movie::Order;

# A movie's missing pictures, ordered from the workers of a queue and waited for in turn.

use Fractal::Perl;

use Fractal::Error        qw(caution fail);
use Fractal::Movie::Queue ();
use Time::HiRes           qw(clock_gettime sleep CLOCK_MONOTONIC);

my $ATTEMPTS = 4;

# In seconds.
my $POLL           = 0.1;
my $ROUNDS         = 1;
my $LONGEST_QUIET  = 15;     # of a worker, before it is given up for lost
my $LONGEST_UNSEEN = 30;     # of a new folder, by every worker there is
my $LONGEST_LAG    = 120;    # of a shared folder, in showing a finished picture

sub now () { return clock_gettime(CLOCK_MONOTONIC) }

sub place ($class, $queue, $folder) {
    my $self = bless {
        queue      => $queue,
        folder     => $folder,
        name       => Fractal::Movie::Queue::queue_name($folder->label->{folder}),
        process    => $$,
        next_round => now() + $ROUNDS
    }, $class;
    $self->{jobs} =
        { map { $_->{args}[0]{picture} => $_->{id} } $self->jobs_in(qw(inactive active)) };
    $self->enqueue($_)
        for grep { !$self->{jobs}{$_} && !-f $folder->file_of($_) }
        0 .. $folder->board->pictures - 1;
    return $self;
}

sub jobs_in ($self, @states) {
    my $list = sub ($minion) {
        my ($jobs, @found) = $minion->jobs({ queues => [$self->{name}], states => \@states });
        while (my $job = $jobs->next) { push @found, $job }
        return @found;
    };
    return $self->{queue}->ask($list);
}

sub enqueue ($self, $number) {
    my %job = ($self->{folder}->label->%*, picture => $number);
    my %how = (queue => $self->{name}, attempts => $ATTEMPTS);
    return $self->{jobs}{$number} =
        $self->{queue}
        ->ask(sub ($minion) { $minion->enqueue(Fractal::Movie::Queue::task_name(), [\%job], \%how) }
        );
}

sub picture ($self, $, $number) {
    my ($picture, $finished);
    until ($picture = $self->{folder}->kept($number)) {
        my $id  = $self->{jobs}{$number} // $self->enqueue($number);
        my $job = $self->{queue}->ask(sub ($minion) { $minion->jobs({ ids => [$id] })->next });
        delete $self->{jobs}{$number} if !$job;
        $finished //= now()           if $job && $job->{state} eq 'finished';
        fail(
            "cannot see picture $number in work_dir, though a worker has made it: is the folder shared?"
        ) if $finished && now() > $finished + $LONGEST_LAG;

        $self->make_round if now() > $self->{next_round};
        sleep $POLL;
    }
    return $picture;
}

sub make_round ($self) {
    my %is_ours = map { $_ => 1 } values $self->{jobs}->%*;
    $self->revive($_) for grep { $is_ours{ $_->{id} } } $self->jobs_in('failed');
    $self->mind_workers($self->{queue}->ask(sub ($minion) { $self->reclaim_lost_jobs($minion) }));
    $self->{next_round} = now() + $ROUNDS;
    return;
}

# Minion retries a job that fails in a worker, but not one that its `repair` gives up as stuck.
sub revive ($self, $job) {
    my $left = $ATTEMPTS - 1 - $job->{retries};
    fail("cannot make picture $job->{args}[0]{picture}, after $ATTEMPTS attempts: $job->{result}"
            =~ s/\s+\z//r)
        if $left < 1;
    return $self->{queue}->ask(
        sub ($minion) {
            $minion->backend->retry_job($job->@{qw(id retries)}, { attempts => $left });
        }
    );
}

sub mind_workers ($self, @workers) {
    my $is_served = grep { $_ eq $self->{name} } map { $_->{status}{queues}->@* } @workers;
    $self->{was_served} ||= $is_served;

    $self->{unseen_since} =
          @workers && !$self->{was_served}
        ? $self->{unseen_since} // now()
        : undef;
    fail(
        'cannot find a worker that sees work_dir: start one with --work-dir naming that folder, or the one that holds it'
    ) if $self->{unseen_since} && now() > $self->{unseen_since} + $LONGEST_UNSEEN;

    my $is_deserted = !@workers || $self->{was_served} && !$is_served;
    caution(
        'the queue has no workers, so this is waiting: start one with `fractal worker --queue URL --work-dir FOLDER`'
    ) if $is_deserted && !$self->{is_deserted};
    $self->{is_deserted} = $is_deserted;
    return;
}

# Minion's own repair would act on other programs' jobs in the same database too. And machines'
# clocks may differ, so silence is timed here.
sub living_workers ($self, $minion) {
    my ($workers, %heard, @living) = $minion->workers;
    while (my $worker = $workers->next) {
        next if !$worker->{status}{fractal};
        my $beat = "$worker->{id} $worker->{notified}";
        $heard{$beat} = $self->{heard}{$beat} // now();
        if (now() < $heard{$beat} + $LONGEST_QUIET) { push @living, $worker }
        else { $minion->backend->unregister_worker($worker->{id}) }
    }
    $self->{heard} = \%heard;
    return @living;
}

# Gives the workers that are left.
sub reclaim_lost_jobs ($self, $minion) {
    my @active    = $self->jobs_in('active');
    my @workers   = $self->living_workers($minion);
    my %is_living = map { $_->{id} => 1 } @workers;
    $minion->backend->fail_job($_->@{qw(id retries)}, 'its worker went away')
        for grep { !$is_living{ $_->{worker} } } @active;
    return @workers;
}

# However the call ends, its jobs go. Only one that is killed leaves them, for the next to take up.
sub DESTROY ($self) {
    return if $self->{process} != $$ || ${^GLOBAL_PHASE} eq 'DESTRUCT';
    local ($@, $!, $?) = (q{}, 0, 0);
    my $remove = sub ($minion) {
        $minion->backend->remove_job($_) for values $self->{jobs}->%*;
        for my $job ($self->jobs_in('active')) {
            $minion->backend->finish_job($job->@{qw(id retries)});
            $minion->backend->remove_job($job->{id});
        }
    };
    return eval { $self->{queue}->ask($remove) };
}

1;
