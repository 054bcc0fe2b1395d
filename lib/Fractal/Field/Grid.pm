package Fractal::Field::Grid;

# A field as the core samples it: a grid of points, in doubles or as offsets from a reference orbit.

use Fractal::Perl;

use Fractal::Core         ();
use Fractal::System::Lazy qw(lazily);
use List::Util            qw(max min);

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
    return $step < Fractal::Core::finest_step() * max(1, sqrt($re**2 + $im**2));
}

sub check_depth ($self, $limit) {
    return if !$self->is_deep;
    lazily { require Fractal::Field::Deep };
    return Fractal::Field::Deep::check($limit);
}

# Where depth cannot be had, the field has refused a deep view. For a survey or a key picture doubles
# will do, and a squeezed view is marked as blurred.
sub plan ($self, $run, $limit) {
    my ($field, %plan) = ($self->{field}, $self->{grid}->%*, max_iterations => $limit);
    @plan{qw(center_re center_im)} = $field->center->@*;
    @plan{qw(cosine sine)}         = $field->turn;
    @plan{qw(julia_re julia_im)}   = ($field->constant // [])->@*;
    return \%plan
        if !$self->is_deep
        && !($field->constant && Fractal::Core::julia_is_squeezed($run->quietly, \%plan));

    lazily { require Fractal::Field::Deep };
    return { %plan, is_blurred => 1 } if !Fractal::Field::Deep::is_possible($limit);
    return { %plan, deep       => Fractal::Field::Deep::plan($run, \%plan, $field->anchor) };
}

1;
