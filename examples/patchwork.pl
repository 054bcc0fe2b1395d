#!/usr/bin/env perl
# Gosper's curve, an L-system: one line that never crosses itself, coloured from end to end.

use v5.26;
use warnings;
use Fractal qw(draw lsystem);

my $curve = lsystem({ F => 'F-G--G+F++FF+G-', G => '+F-GG--G-F++F+G' }, axiom => 'F', angle => 60);
draw(
    pts        => $curve->with(depth => 4),
    size       => '960x540',
    lines      => 4.5,
    palette    => 'saffron',
    background => '#0d1117',
    file       => 'patchwork.png'
);
