#!/usr/bin/env perl
# A Julia set coloured by distance, like an etching.

use v5.26;
use warnings;
use Fractal qw(draw julia);

draw(
    pts       => julia(c => [-0.8, 0.156], range => 1.9),
    size      => '960x540',
    coloring  => 'distance',
    palette   => 'sepia',
    antialias => 3,
    file      => 'etching.png',
);
