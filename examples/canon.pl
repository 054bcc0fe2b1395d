#!/usr/bin/env perl
# Every second digit sum gives the digit sums again, so this tune is its own slow accompaniment.

use v5.26;
use warnings;
use experimental 'signatures';
use Fractal qw(compose draw load sequence);

my @scale = qw(D E G A B);
compose(
    bpm       => 100,
    noteindex => sub ($sum) { $sum },
    tracks    => [voice(128, 'music_box', 5), voice(64, 'harp', 4), voice(16, 'cello', 2)],
    file      => 'canon.mid',
);
draw(pts => load('canon.mid'), size => '960x320', file => 'canon.png');

sub voice ($count, $patch, $octave) {
    return {
        pts      => sequence('digit_sum', count => $count),
        duration => 32 / $count,
        patch    => $patch,
        note     => sub ($index) { $scale[$index % @scale] . ($octave + int $index / @scale) },
    };
}
