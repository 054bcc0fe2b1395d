#!/usr/bin/env perl
# A plain Perl array. Each seed is turned from the last by the golden angle.

use v5.26;
use warnings;
use Fractal qw(draw);

my $turn  = 2.39996323;
my @seeds = map { [sqrt($_) * cos($_ * $turn), sqrt($_) * sin($_ * $turn), $_ % 34] } 1 .. 1200;
draw(
    pts        => \@seeds,
    size       => '960x540',
    aspect     => 'equal',
    margin     => 0.05,
    point_size => 10.5,
    palette    => 'autumn',
    background => '#0d1117',
    file       => 'sunflower.png'
);
