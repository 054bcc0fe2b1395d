#!/usr/bin/env perl
# One point near the Mandelbrot set. Its orbit circles, strays, quickens and is gone.

use v5.26;
use warnings;
use experimental 'signatures';
use Fractal qw(compose draw load orbit);

compose(
    pts      => orbit('mandelbrot', c => [-0.54, 0.5]),
    scale    => 'hirajoshi',
    duration => 0.5,
    bpm      => sub ($, $position) { 90 + $position },
    velocity => sub ($, $position) { 50 + $position / 2 },
    tracks   => [
        { column => 0, patch => 'koto', root => 'A4' },
        { column => 1, patch => 'harp', root => 'A2' },
    ],
    file => 'escape.mid',
);
draw(pts => load('escape.mid'), size => '960x320', file => 'escape.png');
