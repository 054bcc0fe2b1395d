#!/usr/bin/env perl
# What the default coloring costs beside `smooth`, whole process.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

sub cost ($name, $most, @words) {
    my ($usual, $smooth) =
        race(map { fractal('draw', @words, qw(-o a.png), @$_) } [], [qw(--coloring smooth)]);
    return report(
        "relief, $name",
        sprintf('%.3f s',        $usual),
        sprintf('smooth %.3f s', $smooth),
        sprintf('%+.0f%%',       100 * ($usual / $smooth - 1)),
        "< $most%"
    );
}

for my $scene (scenes()) {
    my ($name, $re, $im, $range, $limit) = @$scene;
    cost($name, 15, qw(mandelbrot --size 1920x1080 --center),
        "$re,$im", '--range', $range, '--max-iterations', $limit);
}
cost($_, 60, Bench::location($_) // last, qw(--size 640x360))
    for qw(1e14 1e50 5e113 5e227 4e533 1e1086);
