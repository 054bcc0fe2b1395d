#!/usr/bin/env perl
# Barnsley's fern. Where more points land, the green is darker.

use v5.26;
use warnings;
use Fractal qw(draw ifs);

draw(
    pts      => ifs('fern', count => 5e7),
    size     => '420x720',
    coloring => 'density',
    palette  => 'forest',
    file     => 'fern.png',
);
