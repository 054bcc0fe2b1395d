#!/usr/bin/env perl
# Six deep locations at 640x360, whole process. Fraktaler 3 is not packaged, so its times are known
# multiples of T, the time of the textbook loop, which is measured here.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util qw(pairmap);

# Version 2.1, on a machine where T was 2.47 s.
my @FRAKTALER = pairmap { $a => $b / 2.47 } (
    '1e14'   => 0.88,
    '1e50'   => 5.10,
    '5e113'  => 0.99,
    '5e227'  => 5.62,
    '4e533'  => 5.08,
    '1e1086' => 7.87
);
my $TARGET = Fractal::kernel() eq 'avx512' ? 4 : 3;

my @locations = map { Bench::location($FRAKTALER[2 * $_]) // exit } 0 .. $#FRAKTALER / 2;
my ($unit, @ours) = race(command(compiled('textbook')),
    map { fractal('draw', $_, qw(--size 640x360 -o deep.png)) } @locations);
report('T', undef, sprintf '%.3f s', $unit);
compare("zoom $FRAKTALER[2 * $_]",
    $ours[$_], 'Fraktaler 3', $FRAKTALER[2 * $_ + 1] * $unit, $TARGET)
    for 0 .. $#ours;

my @INSIDE = qw(--range 1e-20 --max-iterations 1e7 --size 160x90);
for my $case (
    ['inside the set, at -0.1,0.1',   '0.1 T', '-0.1,0.1',   @INSIDE],
    ['inside the set, at -0.12,0.75', '0.1 T', '-0.12,0.75', @INSIDE],
    ['choosing a limit at the cusp',  '1 T',   '0.25,0',     qw(--range 1e-13 --size 16x9)],
    ['choosing a limit at -1.25',     '1 T',   '-1.25,0',    qw(--range 1e-20 --size 16x9)],
    )
{
    my ($name, $target, @view) = @$case;
    my ($seconds, $megabytes) = Bench::measured(qw(draw mandelbrot -o in.png --center), @view);
    report($name, "$seconds s", sprintf('%.2f T, %d MB', $seconds / $unit, $megabytes),
        undef, $target);
}
