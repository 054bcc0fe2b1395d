# Deep views of folded powers and hybrids. FRACTAL_SEED varies them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib', 'xt/lib';
use Direct     qw(agrees wander);
use Fractal    qw(mandelbrot julia);
use List::Util qw(pairs);
use Test::More;

my @FORMULAS = (
    xy2c        => 'burning_ship',
    Y2c         => 'tricorn',
    '2xc'       => 'celtic',
    xY2c        => 'perpendicular',
    '3c'        => 'multibrot',
    y3XYc       => '-(absy(z)^3) + c',
    '2x2c'      => 'absx(z^2)^2 + c',
    xy7c        => 'abs(z)^7 + c',
    '44c'       => 'z^16 + c',
    '2cxy2c'    => [qw(mandelbrot burning_ship)],
    '3cY2c2xyc' => [qw(multibrot tricorn buffalo)],
);

srand($ENV{FRACTAL_SEED} // 1);
for my $pair (pairs @FORMULAS) {
    my ($steps, $formula) = @$pair;
    my %whole = (formula => $formula, center => [0, 0], max_iterations => 1200);
    agrees("$steps to 1e-$_", wander(mandelbrot(%whole), $_, 4), $steps) for 12, 24;
    agrees("$steps, a Julia set", wander(julia(%whole, c => [0.31, 0.62]), 18, 4), $steps, 4);
}

# Along an axis every pixel's orbit lies beside a crease.
for my $depth (14, 40, 320) {
    my %view = (range => "1e-$depth", size => [8, 6], max_iterations => 1500);
    agrees("the ship's tip at 1e-$depth",
        mandelbrot(%view, formula => 'burning_ship', center => [-2, 0]), 'xy2c');
    agrees("a Julia set at 0, 1e-$depth",
        julia(%view, formula => 'celtic', c => [-2, 0], center => [0, 0]), '2xc');
}

done_testing;
