package Fractal::Grid;

# A field as the core samples it: a grid of points, in doubles or as offsets from a reference orbit.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Lazy qw(need);
use List::Util    qw(max min);

my $FINEST_STEP = 2**-44;    # for doubles

sub for_samples ($class, $field, $width, $height) {
    my %grid = (width => $width, height => $height, steps => min($width, $height));
    @grid{qw(range_across range_down)} = ($field->range) x 2;
    return bless { field => $field, grid => \%grid }, $class;
}

# A square over the part of the view that every size shows.
sub for_survey ($class, $field, $side) {
    my %grid = (width => $side, height => $side, steps => $side);
    @grid{qw(range_across range_down)} = $field->extents;
    return bless { field => $field, grid => \%grid }, $class;
}

sub is_deep ($self) {
    my ($re, $im) = $self->{field}->center->@*;
    my $step = max($self->{grid}->@{qw(range_across range_down)}) / $self->{grid}{steps};
    return $step < $FINEST_STEP * max(1, sqrt($re**2 + $im**2));
}

# Where depth cannot be had, the field has refused all but a survey or a key picture, and for those
# doubles will do.
sub plan ($self, $run, $limit) {
    my ($field, %plan) = ($self->{field}, $self->{grid}->%*, max_iterations => $limit);
    @plan{qw(center_re center_im)} = $field->center->@*;
    @plan{qw(cosine sine)}         = $field->turn;
    @plan{qw(julia_re julia_im)}   = ($field->constant // [])->@*;
    $plan{deep}                    = Fractal::Deep::plan($run, \%plan, $field->anchor)
        if $self->is_deep && need('Fractal::Deep')->can('is_possible')->($limit);
    return \%plan;
}

1;
