#!/usr/bin/env perl
# The logistic map's road to chaos, from a plain Perl array.

use v5.26;
use warnings;
use Fractal qw(draw orbit);

my @points;
for my $rate (map { 3.4 + 0.6 * $_ / 959 } 0 .. 959) {
    push @points, map { [$rate, $_] } orbit('logistic', a => $rate, skip => 500, count => 1000)->@*;
}
draw(pts => \@points, size => '960x540', coloring => 'density', file => 'bifurcation.png');
