#!/usr/bin/env perl
# A named place, lit from above, with the palette running through twice.

use v5.26;
use warnings;

use Fractal qw(draw mandelbrot);

draw(
    pts       => mandelbrot(place => 'sunburst'),
    size      => '960x540',
    palette   => 'verdigris',
    cycles    => 2,
    light     => 90,
    antialias => 2,
    file      => 'sunburst.png'
);
