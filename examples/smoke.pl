#!/usr/bin/env perl
# Clifford Pickover's attractor, as light on black.

use v5.26;
use warnings;
use Fractal qw(draw orbit);

draw(
    pts        => orbit('clifford'),
    size       => '720x600',
    margin     => 0.04,
    palette    => 'fire',
    background => 'black',
    file       => 'smoke.png',
);
