#!/usr/bin/env perl
# The time and peak memory of very large jobs, each run once in a process of its own.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use Time::HiRes qw(time);

sub measure ($work, $target, @words) {
    my $start = time;
    my $peak  = output_of(qw(time -f %M),
        Bench::perl_command(project_file('bin/fractal'), 'draw', @words, qw(-q -o large.png)));
    return report($work, sprintf('%.1f s', time - $start),
        undef, sprintf('%.0f MB', $peak / 1024), $target);
}

measure("20000x20000, $_", '150 MB', qw(mandelbrot --size 20000 --coloring), $_)
    for Fractal::names('field_colorings');
measure("fern by density, $_ points", undef, qw(fern --size 1000 --coloring density --count), $_)
    for qw(1e7 1e9);
