#!/usr/bin/env perl
# Which of eight roots Newton's method finds, from each starting point.

use v5.26;
use warnings;
use Fractal qw(draw newton);

my $basins = newton('z^8 + 15z^4 - 16', range => 2.6);
draw(pts => $basins, size => '960x540', antialias => 3, file => 'basins.png');
