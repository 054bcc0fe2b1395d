#!/usr/bin/env perl
# Formulas at 1920x1080, whole process, beside a plain C loop compiled for each. Then the cost of an
# iteration of deep folded views, beside that of z^2 + c at the same depth.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util qw(reduce sum);
use Math::BigFloat try => 'GMP';

my $is_wide = Fractal::kernel() eq 'avx512';

# Ours, C's, the bailout, the view and the target.
my @SCENES = (
    [
        'abs(z)^2+c', 'folded(z)*folded(z)+c',
        2,            [-1.2618669, -0.3210796, 0.002, 3000],
        $is_wide ? 15 : 8
    ],
    [
        '(z^3+c)/(1+0.1*z)', '(z*z*z+c)/(1+0.1*z)',
        100,                 [-0.1108532, 0.7573404, 0.0003, 2000],
        $is_wide ? 12 : 7
    ],
    ['c*cos(z)', 'c*ccos(z)', 100, [-1.2259568, -0.5894475, 0.0008, 100], $is_wide ? 12 : 7],
);

for my $scene (@SCENES) {
    my ($formula, $step, $bailout, $view, $target) = @$scene;
    my ($re, $im, $range, $limit)                  = @$view;
    my ($ours, $plain)                             = race(
        fractal(
            qw(draw mandelbrot --size 1920x1080 --coloring smooth -o a.png --formula),
            $formula, '--center', "$re,$im", '--range', $range, '--max-iterations', $limit
        ),
        command(
            compiled('formula', "-DSTEP=($step)", "-DBAILOUT=$bailout", qw(-fcx-limited-range -lm)),
            @$view
        )
    );
    compare($formula, $ours, 'plain C', $plain, $target);
}

# The view that comes of zooming, ten times at a step, on the slowest pixel that is like its neighbours.
sub explored ($formula, $depth) {
    my $field  = Fractal::mandelbrot(formula => $formula, max_iterations => 50_000, size => 40);
    my @center = map { Math::BigFloat->new(0) } 1, 2;
    for my $power (0 .. $depth - 1) {
        my @counts = unpack 'L*', $field->with(center => \@center, range => "4e-$power")->counts;
        my $chosen = reduce { $counts[$b] > $counts[$a] ? $b : $a }
            grep {
            $counts[$_] < 50_000
                && abs($counts[$_] - $counts[$_ - 1]) + abs($counts[$_] - $counts[$_ - 40])
                <= 3
            } keys @counts;
        $center[0] += (($chosen % 40 - 19.5) / 10) . "e-$power";
        $center[1] -= ((int($chosen / 40) - 19.5) / 10) . "e-$power";
    }
    return $field->with(center => \@center, range => "4e-$depth", size => [640, 360]);
}

my @DEEP = qw(mandelbrot burning_ship tricorn celtic multibrot);
for my $depth (30, 100) {
    my @fields = map { explored($_, $depth) } @DEEP;
    my @times  = race(map { counting($_) } @fields);
    my ($square, @others) =
        map { 1e9 * $times[$_] / sum unpack 'L*', $fields[$_]->counts } keys @fields;
    report(
        "$DEEP[$_ + 1] at 1e-$depth, a step",
        sprintf('%.3f ns',         $others[$_]),
        sprintf('z^2 + c %.3f ns', $square),
        sprintf('%.1fx',           $others[$_] / $square), '< 4x'
    ) for keys @others;
}

sub counting ($field) {
    return sub () { $field->counts };
}
