package Fractal::System::Run;

# How one call is carried out: its kernel, its threads, where its progress and output go, and the
# reference orbits that it has traced.

use Fractal::Perl;

use Fractal::Option        qw(declare);
use Fractal::Option::Check qw(integer);
use Fractal::Core          ();
use Fractal::Error         qw(refuse);

my $MOST_THREADS = 1024;

my $OPTIONS = declare(
    threads => {
        type    => 'integer',
        least   => 1,
        most    => $MOST_THREADS,
        usually => 'one for each CPU',
        help    => 'how many threads to use'
    },
    progress => { type => 'code', help => 'is told how much is done, from 0 to 1' },
);

sub declared () { return $OPTIONS }

my @KERNELS;
while (my $name = Fractal::Core::kernel_name(scalar @KERNELS)) {
    push @KERNELS, $name;
}

sub kernels () {
    return @KERNELS;
}

sub kernel_number () {
    my $forced = lc($ENV{FRACTAL_KERNEL} || $KERNELS[0]);
    my ($number) = grep { $KERNELS[$_] eq $forced } 0 .. $#KERNELS;
    return $number
        // refuse('FRACTAL_KERNEL', 'a kernel this CPU has (' . join(', ', @KERNELS) . ')',
        $forced);
}

sub thread_count () {
    return integer('FRACTAL_THREADS', $ENV{FRACTAL_THREADS}, 1, $MOST_THREADS)
        if length $ENV{FRACTAL_THREADS};
    return Fractal::Core::usable_cpus();
}

sub new ($class, $given = {}) {
    my $options = $OPTIONS->checked($given);
    my $self    = bless {
        kernel  => kernel_number(),
        threads => $options->{threads} // thread_count(),
        orbits  => {},
        reached => 0
        },
        $class;
    if (defined $options->{progress}) {
        my ($progress, $reached) = ($options->{progress}, -1);
        $self->{progress} =
            sub ($done) { $progress->(0 + ($reached = $done)) if $done > $reached; return };
    }
    return $self;
}

sub report ($self, $done) {
    $self->{reached} = $done   if $done > $self->{reached};
    $self->{progress}->($done) if $self->{progress};
    return;
}

# A run whose progress from 0 to 1 is this one's from $from to $to.
sub part ($self, $from, $to) {
    my $progress =
        $self->{progress} && sub ($done) { $self->report($from + $done * ($to - $from)) };
    return bless { %$self, progress => $progress, reached => 0 }, ref $self;
}

# The same, for a share of whatever is left.
sub next_part ($self, $share) {
    my $from = $self->{reached};
    return $self->part($from, $from + $share * (1 - $from));
}

sub with_orbits_of ($self, $other) {
    return bless { %$self, orbits => $other->{orbits} }, ref $self;
}

sub quietly ($self) {
    return bless { %$self, progress => undef }, ref $self;
}

sub emitting ($self, $emit) {
    return bless { %$self, emit => $emit }, ref $self;
}

1;
