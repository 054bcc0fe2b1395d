#!/usr/bin/env perl
# Six deep locations at 640x360, whole process. Fraktaler 3 is not packaged, so its times are known
# multiples of T, the time of the textbook loop, which is measured here.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

my @FRAKTALER = (
    '1e14'   => 0.37,
    '1e50'   => 2.14,
    '5e113'  => 0.41,
    '5e227'  => 2.45,
    '4e533'  => 2.16,
    '1e1086' => 3.28
);

my @locations = map { Bench::location($FRAKTALER[2 * $_]) // exit } 0 .. $#FRAKTALER / 2;
my ($unit, @ours) = race(command(compiled('textbook')),
    map { fractal('draw', $_, qw(--size 640x360 -o deep.png)) } @locations);
report('T', undef, sprintf '%.3f s', $unit);
compare("zoom $FRAKTALER[2 * $_]", $ours[$_], 'Fraktaler 3', $FRAKTALER[2 * $_ + 1] * $unit, 2)
    for 0 .. $#ours;

for my $center ('-0.1,0.1', '-0.12,0.75') {
    my ($seconds, $megabytes) = Bench::measured(
        qw(draw mandelbrot --range 1e-20 --max-iterations 1e7 --size 160x90 -o in.png --center),
        $center);
    report(
        "inside the set, at $center",
        "$seconds s", sprintf('%.2f T, %d MB', $seconds / $unit, $megabytes),
        undef,        '0.1 T'
    );
}
