#!/usr/bin/env perl
# A picture of one pixel, which is all start-up, beside a perl that does nothing.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

my @times = race(
    command($^X, '-e', '1'),
    command(
        Bench::perl_command(
            '-MFractal=:all', '-e', 'draw(pts => mandelbrot(size => 1), file => "a.png")'
        )
    ),
    fractal(qw(draw mandelbrot --size 1 -o a.png)),
    fractal(qw(draw fern --size 1 -o a.png)),
    fractal(qw(compose henon --count 1 -o a.mid)),
);
my $perl = sprintf 'perl %.1f ms', 1000 * shift @times;
report("start-up, $_", sprintf('%.1f ms', 1000 * shift @times), $perl)
    for 'a script', 'fractal draw', 'fractal draw fern', 'fractal compose';
