package Fractal::Field::Window;

# A view that is given by its corners.

use Fractal::Perl;

use Fractal::Error          qw(fail refuse);
use Fractal::Field::Decimal ();
use Fractal::Field::View    ();
use Fractal::Option::Check  qw(double exact_text);
use List::Util              qw(max min);

my $FINE_WINDOW = 1e-6;

sub check ($options) {
    fail('give window, or center and range, but not both')
        if exists $options->{center} || exists $options->{range};
    refuse('window', 'more than a single point', $options->{window})
        if !max((sides($options->{window}))[0, 1]);
    return Fractal::Field::View::check_depth('window',
        Fractal::Field::Decimal::greatest(extents($options)));
}

# Whether doubles would lose too much of what lies between two corners.
sub is_fine ($low, $high) {
    my $side = max map { abs($high->[$_] - $low->[$_]) } 0, 1;
    return $side < $FINE_WINDOW * max(1, map { abs } @$low, @$high);
}

# A window's width and height, and the power of ten that they are in.
sub sides ($window) {
    my ($low, $high) = @$window;
    return ((map { double(double($high->[$_]) - double($low->[$_])) } 0, 1), 0)
        if !is_fine($low, $high);

    my @sides = map { Fractal::Field::Decimal::difference($high->[$_], $low->[$_]) } 0, 1;
    refuse('window', 'its lower left corner and then its upper right', $window)
        if grep { /\A-/ } @sides;
    my (undef, $power) = Fractal::Field::Decimal::parts(Fractal::Field::Decimal::greatest(@sides));
    return ((map { double(Fractal::Field::Decimal::scaled($_, 1, -$power)) } @sides), $power);
}

sub center ($options) {
    my ($low, $high) = $options->{window}->@*;
    return [map { Fractal::Field::Decimal::midpoint($low->[$_], $high->[$_]) } 0, 1]
        if is_fine($low, $high);
    return [map { exact_text((double($low->[$_]) + double($high->[$_])) / 2) } 0, 1];
}

# How much must show, across the picture and down it.
sub extents ($options) {
    my ($width, $height, $power) = sides($options->{window});
    my ($xx, $xy, $yx, $yy) =
        map { abs } Fractal::Field::View::inverse(Fractal::Field::View::turn($options));
    return
        map { Fractal::Field::Decimal::text($_, $power) }
        double($width * $xx) + double($height * $xy),
        double($width * $yx) + double($height * $yy);
}

# The width and height of a picture that the window would just fill.
sub shape ($options) {
    my @extents  = extents($options);
    my $greatest = Fractal::Field::Decimal::greatest(@extents);
    return map { max(1e-9, Fractal::Field::Decimal::quotient($_, $greatest)) } @extents;
}

sub range ($options) {
    my @size    = $options->{size}->@*;
    my @extents = extents($options);
    return Fractal::Field::Decimal::greatest(
        map { Fractal::Field::Decimal::scaled($extents[$_], min(@size) / $size[$_]) } 0, 1);
}

1;
