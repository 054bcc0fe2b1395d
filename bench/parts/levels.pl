#!/usr/bin/env perl
# Every inner loop at every vector level, in milliseconds for a call on one thread. No level should be
# slower than the one below it.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util qw(pairs);

my %SMALL  = (size => '640x360');
my %VALLEY = (%SMALL, center => [-0.7435, 0.1314], range => 0.002, max_iterations => 2000);
my %DEEP   = (%SMALL, center => [0, 1], range => '1e-100', max_iterations => 2000);
my %FAR    = (center => [3, 3], range => 1, size => 1500, max_iterations => 99);
my @SIX    = map { [0.4, 0, 0, 0.4, cos $_, sin $_] } 1 .. 6;

sub counting ($source) {
    return sub () { $source->counts }
}

sub drawing ($source, @options) {
    return sub () { Fractal::draw(pts => $source, file => \my $bytes, @options) };
}

sub playing ($system) {
    return sub () { Fractal::min_max(Fractal::ifs($system, count => 2e7, seed => 1)) };
}

my $fern = Fractal::ifs('fern', count => 1e7, seed => 1);
my @work = (
    'z^2 + c, slow points'  => counting(Fractal::mandelbrot(%VALLEY)),
    'z^2 + c, quick points' => counting(Fractal::mandelbrot(%FAR)),
    'A folded power'        =>
        counting(Fractal::mandelbrot(%SMALL, formula => 'burning_ship', max_iterations => 500)),
    'Deep z^2 + c'        => counting(Fractal::mandelbrot(%DEEP)),
    'A deep folded power' =>
        counting(Fractal::mandelbrot(%DEEP, formula => 'celtic', center => [-2, 0])),
    'A formula with division' => counting(
        Fractal::mandelbrot(%SMALL, formula => '(z^3 + c)/(1 + 0.1*z)', max_iterations => 200)
    ),
    'A formula with a cosine' => counting(
        Fractal::julia(%SMALL, formula => 'c*cos(z)', c => [1, 0.3], max_iterations => 20)
    ),
    'Smooth colours, to PNG' => drawing(Fractal::mandelbrot(%FAR), coloring => 'smooth'),
    'Relief, to PNG'         => drawing(Fractal::mandelbrot(%FAR)),
    'Chaos game, 4 maps'     => playing('fern'),
    'Chaos game, 6 maps'     => playing(\@SIX),
    'Plotting by density'    => drawing($fern, coloring => 'density', size => 600),
    'Plotting by index'      => drawing($fern, coloring => 'index',   size => 600),
    'A flame'                => drawing(Fractal::flame('random', seed => 7, samples => 20), %SMALL),
);

local $ENV{FRACTAL_THREADS} = 1;
my @levels = reverse Fractal::names('kernels');
printf '%-26s' . '%9s' x @levels . "\n", 'Milliseconds', @levels;
for my $pair (pairs @work) {
    my ($name, $call) = @$pair;
    my @times = race(map { at_level($_, $call) } @levels);
    printf '%-26s' . '%9.0f' x @levels . "%s\n", $name, (map { 1000 * $_ } @times),
        (grep { $times[$_] > $times[$_ - 1] } 1 .. $#times) ? '   slower' : q{};
}

sub at_level ($level, $call) {
    return sub () { local $ENV{FRACTAL_KERNEL} = $level; $call->() };
}
