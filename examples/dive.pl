#!/usr/bin/env perl
# A dive from the whole set to a small copy of it, three thousand times closer.

use v5.26;
use warnings;
use Fractal qw(animate mandelbrot);

my $copy = mandelbrot(center => [-0.15283, 1.0397], range => 0.0009);
animate(to => $copy, size => '240x135', seconds => 3, fps => 10, file => 'dive.gif');
