#!/usr/bin/env perl
# The Buddhabrot: the paths of the points that escape from the Mandelbrot set.

use v5.26;
use warnings;

use Fractal qw(draw orbit);

my $window = [[-1.85, -1.2], [0.9, 1.2]];
draw(pts => orbit('buddhabrot'), window => $window, size => '720x', file => 'buddha.png');
