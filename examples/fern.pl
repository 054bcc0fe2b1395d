#!/usr/bin/env perl
# Barnsley's fern: four maps, chosen at random.

use v5.26;
use warnings;

use Fractal qw(draw ifs);

draw(pts => ifs('fern'), size => 'x720', margin => 0.06, file => 'fern.png');
