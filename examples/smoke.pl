#!/usr/bin/env perl
# Clifford Pickover's attractor, as light on black.

use v5.26;
use warnings;
use Fractal qw(draw orbit);

draw(
    pts        => orbit('clifford', count => 1e7),
    size       => '720x600',
    coloring   => 'density',
    background => 'black',
    file       => 'smoke.png',
);
