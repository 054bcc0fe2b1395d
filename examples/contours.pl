#!/usr/bin/env perl
# Colours from two hooks: one sorts the points into classes, and one paints each class.

use v5.26;
use warnings;
use experimental 'signatures';
use Fractal qw(draw mandelbrot);

my @inks = ([244, 236, 216], [222, 110, 75], [36, 78, 110]);

draw(
    pts       => mandelbrot(center => [-0.16, 1.035], range => 0.06, max_iterations => 200),
    size      => '960x540',
    antialias => 2,
    inside    => 'black',
    rgbindex  => sub ($point) { $point->[2] % @inks },
    rgb       => sub ($index) { $inks[$index]->@* },
    file      => 'contours.png',
);
