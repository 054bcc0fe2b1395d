#!/usr/bin/env perl
# A small copy of the Burning Ship, which sails on the needle of the large one.

use v5.26;
use warnings;
use Fractal qw(draw mandelbrot);

my $ship = mandelbrot(
    formula        => 'burning_ship',
    center         => [-1.76, -0.036],
    range          => 0.102,
    rotate         => 180,
    max_iterations => 150,
);
draw(
    pts       => $ship,
    size      => '960x540',
    antialias => 4,
    coloring  => 'histogram',
    file      => 'armada.png'
);
