#!/usr/bin/env perl
# The Lorenz attractor as one line, seen from the side. Name an .svg for a pen plotter.

use v5.26;
use warnings;

use Fractal qw(draw orbit);

my @side_view = map { [$_->@[0, 2, 1]] } orbit('lorenz', count => 60_000, skip => 500)->@*;
draw(
    pts     => \@side_view,
    size    => '720x600',
    lines   => 0.7,
    margin  => 0.06,
    palette => 'peacock',
    file    => 'thread.png'
);
