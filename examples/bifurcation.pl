#!/usr/bin/env perl
# Where the logistic map settles, as its rate rises from 3.4 to 4.

use v5.26;
use warnings;

use Fractal qw(draw orbit);

draw(pts => orbit('bifurcation', a => [3.4, 4]), size => '960x540', file => 'bifurcation.png');
