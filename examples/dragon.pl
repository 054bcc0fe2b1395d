#!/usr/bin/env perl
# The dragon curve. Each half has the colours of its own halves.

use v5.26;
use warnings;

use Fractal qw(draw ifs);

draw(pts => ifs('dragon'), size => '960x', margin => 0.06, antialias => 2, file => 'dragon.png');
