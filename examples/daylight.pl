#!/usr/bin/env perl
# A table: roughly where the sun stands at noon, every fifth day of the year. It is drawn, and played.

use v5.26;
use warnings;
use Fractal qw(compose draw load);

my $csv = "day,minutes early,height\n";
for my $day (map { 5 * $_ } 0 .. 72) {
    my $angle = 6.2832 * ($day - 81) / 365;
    $csv .= sprintf "%d,%.2f,%.2f\n", $day,
        9.87 * sin(2 * $angle) - 7.53 * cos($angle) - 1.5 * sin($angle), 23.44 * sin($angle);
}

my $year = load(\$csv, columns => ['height', 'minutes early', 'day']);
compose(pts => $year, style => 'ballad', file => 'daylight.mp3');
draw(
    pts        => $year,
    size       => '960x400',
    margin     => 0.1,
    lines      => 1.5,
    point_size => 13,
    palette    => 'carnival',
    background => '#0d1117',
    file       => 'daylight.png'
);
