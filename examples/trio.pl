#!/usr/bin/env perl
# Eight bars of melody from 1/f noise, bass from a random walk, and drums from Thue-Morse.

use v5.26;
use warnings;
use Fractal qw(compose draw load sequence);

my ($kick, $snare, $hat) = (36, 38, 42);

compose(
    bpm    => 104,
    scale  => 'minor_pentatonic',
    tracks => [
        {
            name     => 'Melody',
            pts      => sequence('pink', count => 48, seed => 5),
            patch    => 'vibraphone',
            root     => 'E4',
            duration => [0.75, 0.25, 0.5, 0.5, 0.5, 1.5],
            velocity => [105,  75,   90],
        },
        {
            name     => 'Bass',
            pts      => sequence('brown', count => 24),
            patch    => 'acoustic_bass',
            root     => 'E2',
            octaves  => 1,
            duration => [1.5, 1.5, 1],
        },
        {
            pts      => sequence('thue_morse', base => 3, count => 64),
            patch    => 'drums',
            notes    => [[$kick, $hat], $hat, $snare],
            duration => 0.5,
            velocity => [95, 60],
        },
    ],
    file => 'trio.mid',
);
draw(pts => load('trio.mid'), size => '960x320', file => 'trio.png');
