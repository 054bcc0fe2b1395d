# The counts along a path through a field.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(fractint julia mandelbrot newton);
use Helpers qw(fails has_mpfr);
use Test::More;

my $TURN = 8 * atan2 1, 1;

# Of a picture of 90 by 60, at a share of the way.
my %PIXEL_AT = (
    row    => sub ($share) { (90 * $share,                   30) },
    circle => sub ($share) { (45 + 20 * cos($TURN * $share), 30 - 20 * sin($TURN * $share)) },
    spiral => sub ($share) {
        (
            45 + 30 * (1 - $share) * cos(4 * $TURN * $share),
            30 - 30 * (1 - $share) * sin(4 * $TURN * $share)
        )
    },
);
my %FIELDS = (
    mandelbrot => mandelbrot(rotate => 20),
    julia      => julia(formula => 'c*sin(z)', c => [1, 0.3]),
    newton     => newton('z^3 - 1'),
    fractint   => fractint(settings => 'type=mandel'),
    has_mpfr() ? (deep => mandelbrot(center => [0, 1], range => '1e-40')) : (),
);

for my $name (sort keys %FIELDS) {
    my $field  = $FIELDS{$name}->with(size => [90, 60]);
    my @counts = unpack 'L*', $field->counts;
    for my $path (sort keys %PIXEL_AT) {
        my @pixels = map { [$PIXEL_AT{$path}->(($_ + 0.5) / 37)] } 0 .. 36;
        is_deeply $field->scan($path, count => 37),
            [map { $counts[90 * int($_->[1]) + int $_->[0]] } @pixels], "a $path of $name";
    }
}

# By hand: 1 gives 1, 2, 5; 3 is out at once; -1 never leaves.
is_deeply mandelbrot(center => [1, 0], range => 2, size => [3, 1], max_iterations => 50)
    ->scan('row', count => 3), [50, 3, 1], 'on the real axis';
is_deeply mandelbrot()->scan, mandelbrot()->scan('spiral', count => 128), 'the defaults';
fails sub { mandelbrot()->scan('spirl') }, qr/^scan: unknown path to scan 'spirl' .*'spiral'/;
fails sub { mandelbrot()->scan('row', count => 0) }, qr/^scan: count must be/;

done_testing;
