package Fractal::Field::Places;

# Other ways to give a centre and a range: a named place in the Mandelbrot set, and a zoom.

use Fractal::Perl;

use Fractal::Error          qw(fail);
use Fractal::Field::Decimal ();
use Fractal::Field::View    ();

# The centre's two parts, and the range.
my %PLACES = (
    seahorse_valley => [qw(-0.7463 0.1102 0.012)],
    seahorse_tail   => [qw(-0.7435 0.1314 0.002)],
    elephant_valley => [qw(0.2862 0.0118 0.006)],
    sceptre_valley  => [qw(-1.2510 0.0470 0.016)],
    double_spiral   => [qw(-0.743643887037151 0.13182590420533 1e-9)],
    triple_spiral   => [qw(-0.0879 0.6550 0.0018)],
    quad_valley     => [qw(0.2712 0.4835 0.012)],
    west_island     => [qw(-1.765 0 0.06)],
    north_island    => [qw(-0.159 1.034 0.04)],
    julia_island    => [qw(-1.768778833 -0.001738996 8e-7)],
    feigenbaum      => [qw(-1.401155189 0 0.004)],
    starfish        => [qw(-0.374004139 0.659792175 0.002)],
    sunburst        => [qw(-0.776592847 0.136640848 6e-5)],
    lightning       => [qw(-1.315180982 0.07348165 1e-4)],
    tendrils        => [qw(-0.226266648 1.11617444 3e-6)],
);

sub names () {
    my @names = sort keys %PLACES;
    return @names;
}

# Turns place and zoom, among checked options, into center and range.
sub resolve ($options) {
    my ($place, $zoom) = delete $options->@{qw(place zoom)};
    if (defined $zoom) {
        fail("give zoom or $_, but not both") for grep { $options->{$_} } qw(range window);
        $options->{range} =
            Fractal::Field::View::extent('4 / zoom', Fractal::Field::Decimal::quotient(4, $zoom));
    }
    return if !defined $place;

    fail("give place or $_, but not both") for grep { $options->{$_} } qw(center window);
    my ($re, $im, $range) = $PLACES{$place}->@*;
    $options->{center} = [$re, $im];
    $options->{range} //= $range;
    return;
}

1;
