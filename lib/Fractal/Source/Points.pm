package Fractal::Source::Points;

# A source of `count` points, after `skip`, that C generates from a plan.

use Fractal::Perl;

use Fractal::Option       qw(declare);
use Fractal::Source::Rows ();
use List::Util            qw(max min);
our @ISA = ('Fractal::Source::Rows');

my $MOST_POINTS    = 1e12;
my $FEWEST_DRAWN   = 1000;
my $STROKES        = 30_000;
my $OUTLINE_POINTS = 1_000_000;
my $TUNE_POINTS    = 256;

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

# One that is meant for pictures, and has not been told its count, lets draw take more points.
sub new ($class, $kind, $given, @options) {
    my $which    = $class->checked_which($given);
    my $declared = $class->declared_for($kind, $which);
    my $self = bless { kind => $kind, which => $which, options => $declared->completed(\@options) },
        $class;
    $self->{look} = { fills => 'density' }
        if !$declared->sorted_out(\@options)->{count} && $self->{options}{count} >= $OUTLINE_POINTS;
    return $self;
}

sub usual_coloring  ($self) { return (qw(index density tint))[$self->columns - 1] }
sub has_proportions ($self) { return $self->columns > 1 }

sub framing ($self) {
    return ($self->SUPER::framing, $self->has_proportions ? (aspect => 'equal') : ());
}

# `fill` gives the points for a pixel and the most that are worth the wait, by index and by density;
# and for a series, the length that reads well.
sub filling ($self, $pixels, $coloring) {
    my $fill = $self->fill;
    return $self->with(count => $fill->{length}) if $fill->{length} && $coloring ne 'density';
    return $self->with(count => $STROKES)        if $coloring eq 'strokes';
    my ($per_pixel, $most) = $fill->{$coloring}->@*;
    return $self->with(count => int max($FEWEST_DRAWN, min($most, $per_pixel * $pixels)));
}

sub has_hues ($) { return 0 }

sub with_hues ($self) {
    return $self->has_hues ? bless { %$self, gives_hues => 1 }, ref $self : $self;
}

sub outline ($self) {
    return $self->count > $OUTLINE_POINTS ? $self->with(count => $OUTLINE_POINTS) : $self;
}

sub for_a_tune ($self) {
    return $self->with(count => $TUNE_POINTS);
}

sub count ($self) {
    return $self->{options}{count};
}

sub whole_plan ($self) {
    return {
        kind => $self->{kind},
        $self->plan,
        gives_hues => $self->{gives_hues},
        $self->{options}->%{qw(skip count)}
    };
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
