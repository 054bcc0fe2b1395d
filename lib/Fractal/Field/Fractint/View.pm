package Fractal::Field::Fractint::View;

# Fractint's view, a parallelogram that fills a picture of 4:3, as a field's options, and back again.
#
# On the way it is a shape: the `height` between its long sides; `xmag`, by which it is narrower than
# 4:3, and negative in a mirror; and its `rotation` and `skew`, in degrees.

use Fractal::Perl;

use Fractal::Error          qw(fail);
use Fractal::Field::Decimal ();
use Fractal::Field::View    ();
use Fractal::Option::Check  qw(double exact_text is_finite);
use List::Util              qw(max min);

my $WIDE    = 4 / 3;
my $NEARLY  = 0.02;    # an xmag this near to 1 is 1
my $FINE    = 1e-8;    # corners this close need more digits than a double's
my $DEGREES = 45 / atan2 1, 1;

# Gives center, range, rotate, stretch and mirror, or nothing if the settings have no view.
sub options ($settings) {
    my ($key) = grep { $settings->{$_} } qw(corners center-mag) or return;
    my ($center, %shape) =
        $key eq 'corners' ? of_corners($settings->{$key}->@*) : of_center($settings->{$key}->@*);
    fail("$key gives a view with no area")
        if !%shape || grep { !is_finite($_) } @shape{qw(xmag rotation skew)};

    my $narrowing = abs(abs($shape{xmag}) - 1) <= $NEARLY ? 1 : abs $shape{xmag};
    my ($turn, @stretch) = polar($narrowing, $shape{skew});
    return (
        center  => $center,
        range   => Fractal::Field::Decimal::scaled($shape{height}, 1 / sqrt $narrowing),
        rotate  => $turn - $shape{rotation} || undef,
        stretch => $stretch[0] == 1 ? undef : \@stretch,
        mirror  => $shape{xmag} < 0 || undef,
    );
}

sub of_center ($x, $y, $mag, $xmag = 1, $rotation = 0, $skew = 0) {
    my $is_reversed = $mag =~ s/\A-//;
    return if $mag !~ /\A[^eE]*[1-9]/ || !(Fractal::Field::View::direction($skew))[0];
    return (
        [$x, $y],
        height   => Fractal::Field::Decimal::quotient(2, $mag),
        xmag     => double($xmag) || 1,
        rotation => double($rotation) + ($is_reversed ? 180 : 0),
        skew     => double($skew),
    );
}

sub of_corners ($left, $right, $bottom, $top, $x = $left, $y = $bottom) {
    my @ends    = ([$left, $right], [$bottom, $top]);
    my $is_fine = max(map { abs($_->[1] - $_->[0]) } @ends) < $FINE * max(1, abs $left, abs $top);
    my @sides =
        map { $is_fine ? Fractal::Field::Decimal::difference(@$_) : exact_text($_->[0] - $_->[1]) }
        [$right, $x], [$bottom, $y], [$left, $x], [$top, $y];
    return if grep { /[in]/i } @sides;

    my (undef, $power) =
        Fractal::Field::Decimal::parts(Fractal::Field::Decimal::greatest(map { s/\A-//r } @sides));
    $power = 0 if !$is_fine;
    my %shape = shape(map { double(Fractal::Field::Decimal::scaled($_, 1, -$power)) } @sides)
        or return;
    return (
        [
            map {
                $is_fine
                    ? Fractal::Field::Decimal::midpoint(@$_)
                    : exact_text(($_->[0] + $_->[1]) / 2)
            } @ends
        ],
        %shape,
        height => Fractal::Field::Decimal::text($shape{height}, $power)
    );
}

# From the bottom side and the left one. Nothing, if they lie in one line.
sub shape ($across_x, $across_y, $up_x, $up_y) {
    my $width  = sqrt($across_x**2 + $across_y**2)                or return;
    my $height = ($up_y * $across_x - $up_x * $across_y) / $width or return;
    my $lean   = ($up_x * $across_x + $up_y * $across_y) / $width;
    return (
        height   => abs $height,
        xmag     => $WIDE * $height / $width,
        rotation => ($height < 0 ? 180 : 0) - $DEGREES * atan2($across_y || 0, $across_x),
        skew     => $DEGREES * atan2($lean / $height, 1),
    );
}

# A narrowing and a skew come to a stretch, [factor, angle], and then a turn. Gives the turn first.
sub polar ($narrowing, $skew) {
    my ($cosine, $sine) = Fractal::Field::View::direction($skew);
    my ($across, $up)   = (1 / sqrt $narrowing, sqrt $narrowing);
    return (0, $across, 0) if !$sine;

    my $lean = $up * $sine / $cosine;
    my ($turn, $other) = (atan2(-$lean, $across + $up), atan2($lean, $across - $up));
    my $factor = (sqrt(($across + $up)**2 + $lean**2) + sqrt(($across - $up)**2 + $lean**2)) / 2;
    return ($DEGREES * $turn, $factor, $DEGREES * ($other - $turn) / 2);
}

sub turn ($options) {
    my ($xx, $xy, $yx, $yy) = Fractal::Field::View::turn($options);
    return $options->{mirror} ? (-$xx, $xy, -$yx, $yy) : ($xx, $xy, $yx, $yy);
}

# How many times the view's height the shorter side of a picture must show, to hold all of it.
sub widening ($size) {
    my ($width, $height) = @$size;
    return 3 * $width >= 4 * $height ? 1 : $WIDE * min($width, $height) / $width;
}

# The edges of the view pass through the middles of the outermost pixels. Gives what the range is
# multiplied by for that, across and down. They differ only at 4:3, where pixels are Fractint's own.
sub overscan ($size) {
    my ($width, $height) = @$size;
    return map { $_ / max(1, $_ - 1) } 3 * $width == 4 * $height ? @$size : (min @$size) x 2;
}

# The view's bottom side and left side.
sub sides ($field) {
    my ($xx, $xy, $yx, $yy) = $field->turn;
    my $height = $field->range / widening($field->size);
    return map { $_ * $height } $WIDE * $xx, $WIDE * $yx, $xy, $yy;
}

# What a formula may know of the view.
sub variables ($field) {
    my %shape = shape(sides($field)) or return;
    my $xmag  = unless_noise(abs($shape{xmag}) - 1) ? $shape{xmag} : $shape{xmag} <=> 0;
    return (
        center  => [map { double($_) } $field->center->@*],
        magxmag => [2 / $shape{height}, $xmag],
        rotskew => [map { unless_noise($_) } @shape{qw(rotation skew)}],
    );
}

# What rounding leaves of 0.
sub unless_noise ($number) { return abs $number < 1e-13 ? 0 : $number }

# The part of a grid that the view fills: its first column and row, and its width and height.
sub frame ($width, $height) {
    my @size = map { int($_ + 0.5) || 1 } min($width, $height * $WIDE),
        min($height, $width / $WIDE);
    return (int(($width - $size[0]) / 2), int(($height - $size[1]) / 2), @size);
}

# What invert= turns about, if it does not say: the centre, less any part that is nearly 0.
sub pivot ($field) {
    my @sides = sides($field);
    return map {
        abs $field->center->[$_] < abs($sides[$_] - $sides[$_ + 2]) / 100
            ? 0
            : $field->center->[$_]
    } 0, 1;
}

1;
