package Fractal::Field::Grid;

# A field as the core samples it: a grid of points, in doubles or as offsets from a reference orbit.

use Fractal::Perl;

use Fractal::Core         ();
use Fractal::Error        qw(fail);
use Fractal::System::Lazy qw(lazily);
use List::Util            qw(max min);

sub for_samples ($class, $field, $width, $height) {
    my %grid = (width => $width, height => $height, steps => min($width, $height));
    @grid{qw(range_across range_down)} = $field->spans;
    return bless { field => $field, grid => \%grid }, $class;
}

# Its levels will not be read, so a field may spare itself those.
sub for_tags ($self) {
    $self->{grid}{is_for_tags} = 1;
    return $self;
}

# For a key picture, of which frames show only a blend, and only this left, top, width and height.
sub for_resampling ($self, @seen) {
    $self->{grid}->@{qw(is_resampled seen)} = (1, pack 'l4', @seen);
    return $self;
}

# A square over the part of the view that every size shows.
sub for_survey ($class, $field, $side) {
    my %grid = (width => $side, height => $side, steps => $side);
    @grid{qw(range_across range_down)} = $field->extents;
    return bless { field => $field, grid => \%grid }, $class;
}

sub is_deep ($self) {
    my ($field, $grid) = $self->@{qw(field grid)};
    my ($re, $im)      = $field->center->@*;
    my $formula = $field->rule->{formula};
    my $far     = sqrt($re**2 + $im**2);
    my $step    = max($grid->@{qw(range_across range_down)}) / $grid->{steps} / $field->squeeze;
    return $step < (
        $formula
        ? Fractal::Core::finest_step($formula->{is_square}) * max(1, $far)
        : $field->finest_step($far)
    );
}

sub check_depth ($self, $limit) {
    return if !$self->is_deep;
    fail(     'this view is too fine for doubles, and '
            . $self->{field}->why_shallow
            . ': give a wider range, or fewer pixels')
        if !$self->{field}->rule->{formula};
    lazily { require Fractal::Field::Deep };
    return Fractal::Field::Deep::check($limit);
}

# Where depth cannot be had, the field has refused a deep view. For a survey or a key picture doubles
# will do, and a squeezed view is marked as blurred.
sub plan ($self, $run, $limit) {
    my $field = $self->{field};
    my %plan  = (
        $self->{grid}->%*, $field->rule_on($run, $self->{grid}, $limit)->%*,
        max_iterations => $limit,
        turn           => pack 'd4',
        $field->turn
    );
    @plan{qw(center_re center_im)} = $field->center->@*;
    return \%plan if $plan{program};
    return \%plan
        if !$self->is_deep
        && !($field->constant && Fractal::Core::julia_is_squeezed($run->quietly, \%plan));

    lazily { require Fractal::Field::Deep };
    return { %plan, is_blurred => 1 } if !Fractal::Field::Deep::is_possible($limit);
    return { %plan,
        deep =>
            Fractal::Field::Deep::plan($run, { %plan, squeeze => $field->squeeze }, $field->anchor)
    };
}

1;
