#!/usr/bin/env perl
# The valley between the Mandelbrot set's heart and its head, in the default colours.

use v5.26;
use warnings;
use Fractal qw(draw mandelbrot);

my $valley = mandelbrot(center => [-0.7435, 0.1314], range => 0.002);
draw(pts => $valley, size => '960x540', antialias => 2, file => 'seahorses.png');
