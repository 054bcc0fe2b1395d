#!/usr/bin/env perl
# Time and peak memory at the usual size and at ten times it, and for very large jobs: one run each.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

sub measure ($work, $target, @words) {
    my ($seconds, $megabytes) = Bench::measured(@words);
    return report($work, sprintf('%.2f s', $seconds), "$megabytes MB", undef, $target);
}

my (undef, $re, $im, $range, $limit) = (scenes())[1]->@*;
my @seahorse = ('mandelbrot', '--center', "$re,$im", '--range', $range, '--max-iterations', $limit);
my @abyss    = ('mandelbrot', '--center', '0,1', '--range', '1e-1000');

measure("seahorse, $_", undef, 'draw', @seahorse, qw(-o a.png --size), $_)
    for qw(1920x1080 6072x3415);
measure("1e-1000, $_", undef, 'draw', @abyss, qw(-o a.png --size), $_) for qw(1920x1080 6072x3415);
measure("fern by density, $_ points",
    undef, qw(draw fern --size 1000 --coloring density -o a.png --count), $_)
    for qw(1e7 1e8 1e9);
measure("compose, $_ notes", undef, qw(compose logistic -o a.mid --count), $_) for qw(1e5 1e6);
measure("640x360 movie, $_ frames",
    undef, 'animate', @seahorse, qw(--size 640x360 -o a/%d.png --frames), $_)
    for 300, 3000;
measure("20000x20000, $_", '150 MB', qw(draw mandelbrot --size 20000 -o a.png --coloring), $_)
    for Fractal::names('field_colorings');
