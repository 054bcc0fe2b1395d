#!/usr/bin/env perl
# A Julia set of a formula of your own.

use v5.26;
use warnings;
use Fractal qw(draw julia);

my $garland = julia(formula => 'c*sin(z)', c => [1, 0.3], center => [0, 0], range => 4);
draw(pts => $garland, size => '960x540', antialias => 3, palette => 'reef', file => 'garland.png');
