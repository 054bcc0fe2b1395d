#!/usr/bin/env perl
# Twenty-one decimal places into the seahorses' valley, where doubles would give one flat colour.

use v5.26;
use warnings;
use Fractal qw(draw mandelbrot);

my $abyss = mandelbrot(
    center => ['-0.743643887037158704752191506', '0.131825904205311970493132056'],
    range  => '1e-21',
);
draw(pts => $abyss, size => '960x540', antialias => 2, palette => 'reef', file => 'abyss.png');
