#!/usr/bin/env perl
# A formula in Fractint's language, in Fractal's own light.

use v5.26;
use warnings;
use Fractal qw(draw fractint);

my $field = fractint(
    formula        => 'z = pixel: z = p1*z*(1 - z), |z| < 100',
    p1             => [0.85, 0.6],
    center         => [0.5,  0],
    range          => 1.4,
    rotate         => 40,
    max_iterations => 600
);
draw(
    pts       => $field,
    size      => '960x540',
    coloring  => 'relief',
    palette   => 'reef',
    antialias => 2,
    file      => 'lambda.png'
);
