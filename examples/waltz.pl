#!/usr/bin/env perl
# A spiral through Seahorse Valley, as a waltz.

use v5.26;
use warnings;
use Fractal qw(compose draw load mandelbrot);

my $counts = mandelbrot(place => 'seahorse_valley')->scan('spiral', count => 100);
compose(pts => $counts, style => 'waltz', root => 'A3', file => $_) for 'waltz.mid', 'waltz.mp3';
draw(pts => load('waltz.mid'), size => '960x320', file => 'waltz.png');
