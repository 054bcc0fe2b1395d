package Fractal::Source::Points;

# A source of `count` points, after `skip`, that C generates from a plan.

use Fractal::Perl;

use Fractal::Option qw(declare);
use Fractal::Source ();
use List::Util      qw(max min);
our @ISA = ('Fractal::Source');

my $MOST_POINTS  = 1e12;
my $FEWEST_DRAWN = 1000;
my $TUNE_POINTS  = 256;

my $OPTIONS = declare(
    count => { type => 'integer', least => 1, most => $MOST_POINTS, help => 'how many points' },
    skip  => {
        type    => 'integer',
        least   => 0,
        most    => $MOST_POINTS,
        default => 0,
        help    => 'how many to discard first'
    },
    seed => {
        type    => 'integer',
        least   => 0,
        most    => 2**53 - 1,
        default => 1,
        help    => 'another gives other random numbers'
    },
);

sub span_options ($count) {
    return $OPTIONS->without('seed')->changed(count => { default => $count });
}
sub seed_option () { return $OPTIONS->only('seed') }

sub new ($class, $kind, $given, @options) {
    my $which = $class->checked_which($given);
    return bless {
        kind    => $kind,
        which   => $which,
        options => $class->declared_for($kind, $which)->completed(\@options)
    }, $class;
}

# `fill` gives, for each coloring, the points for a pixel and the most that are worth the wait.
sub filling ($self, $pixels, $coloring) {
    my ($per_pixel, $most) = ($self->fill->{ lc($coloring // q{}) } // $self->fill->{index})->@*;
    return $self->with(count => int max($FEWEST_DRAWN, min($most, $per_pixel * $pixels)));
}

sub for_a_tune ($self) {
    return $self->with(count => $TUNE_POINTS);
}

sub count ($self) {
    return $self->{options}{count};
}

sub whole_plan ($self) {
    return { $self->plan, kind => $self->{kind}, $self->{options}->%{qw(skip count)} };
}

sub each_part ($self, $run, $visit) {
    return $visit->($self->whole_plan, $run);
}

sub each_block ($self, $run, $visit) {
    my $position = 0;
    my $emit     = sub ($values) {
        my $block = $self->block_of($values, $self->columns, $position);
        $position += $block->{count};
        $visit->($block);
    };
    Fractal::Core::emit_points($run->emitting($emit), $self->whole_plan);
    return;
}

1;
