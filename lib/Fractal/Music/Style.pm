package Fractal::Music::Style;

# The styles. Each is data for Fractal::Music::Style::Arrangement.
#
# A figure is one bar, cut into as many equal steps as it has characters, spaces aside. A letter or a
# digit begins a note, - holds it, and . is silence.
#
#   metre     the time signature, and the beats of one pulse
#   loudness  the usual velocity. `volume` is a track's place in the mix, and `reverb` the size of the room.
#   melody    defaults for the options of the first track
#   rhythms   the melody's figures, from the calmest to the busiest
#   cadences  those for the middle and the end of eight bars
#   parts     the other tracks. Each has `figures`, from the calmest, and may wait some bars to `enter`:
#       bass      1, 3 and 5 are the notes of the chord, and 8 is the root an octave up
#       chords    x is the whole chord; a, b and c are its notes from the lowest, and d and e go on up
#       drums     each drum has its own figure, where x is a hit and o a soft one; `fill` ends eight bars
#       echo      the melody itself, so many times `slower` and so many octaves `lower`

use Fractal::Perl;

my %STYLES = (
    ambient => {
        metre        => [4, 4, 1],
        bpm          => 72,
        loudness     => 72,
        volume       => 114,
        reverb       => 127,
        bars_a_chord => 2,
        melody       => { patch => 'vibraphone', scale => 'pentatonic' },
        rhythms  => ['x--- x---', 'x--x x---', 'x-x- --x-', 'x--x --x-', 'xxx- --x-', 'x-xx x-x-'],
        cadences => ['x-x- ----', 'x--- ----'],
        parts    => [
            {
                name    => 'Pad',
                plays   => 'chords',
                patch   => 'pad_2_warm',
                volume  => 58,
                figures => ['x']
            },
            {
                name    => 'Harp',
                plays   => 'chords',
                patch   => 'harp',
                volume  => 70,
                pan     => 30,
                enters  => 4,
                figures => ['.... ab c-', 'abcd ----', 'abcd e-d-']
            },
            {
                name    => 'Bass',
                plays   => 'bass',
                patch   => 'synth_strings_1',
                volume  => 70,
                figures => ['1']
            },
        ],
    },
    ballad => {
        metre    => [4, 4, 1],
        bpm      => 84,
        loudness => 84,
        volume   => 124,
        reverb   => 80,
        melody   => { patch => 'piano', scale => 'major' },
        rhythms  => [
            'x--- x-x-',
            'x--x x---',
            'x-x- x--x',
            'x--x x-x-',
            'x-xx x-x-',
            'xxx- xxx-',
            'x-xx xxxx'
        ],
        cadences => ['x-x- x---', 'x--- ----'],
        parts    => [
            {
                name    => 'Guitar',
                plays   => 'chords',
                patch   => 'guitar',
                volume  => 78,
                pan     => 40,
                figures => ['a-b- c-b-', 'abcb dbcb', 'acdc ecdc']
            },
            {
                name    => 'Strings',
                plays   => 'chords',
                patch   => 'string_ensemble_2',
                volume  => 54,
                pan     => 88,
                enters  => 8,
                figures => ['x']
            },
            {
                name    => 'Bass',
                plays   => 'bass',
                patch   => 'bass',
                volume  => 90,
                figures => ['1', '1--- 5---', '1--1 5---']
            },
        ],
    },
    bossa => {
        metre        => [4, 4, 1],
        bpm          => 128,
        loudness     => 82,
        volume       => 100,
        reverb       => 55,
        has_sevenths => 1,
        melody       => { patch => 'flute', scale => 'major' },
        rhythms  => ['x--x ----', 'x--x --x-', '.xx- -x--', 'x-xx -x--', 'xx-x -xx-', 'x-xx -xxx'],
        cadences => ['xx-- ----', 'x--- --..'],
        parts    => [
            {
                name    => 'Guitar',
                plays   => 'chords',
                patch   => 'guitar',
                volume  => 84,
                pan     => 42,
                figures => ['x-.x -.x-', 'x-x- .x-x']
            },
            {
                name    => 'Bass',
                plays   => 'bass',
                patch   => 'bass',
                volume  => 96,
                figures => ['1--- 5---', '1--1 5--5']
            },
            {
                plays   => 'drums',
                volume  => 90,
                enters  => 4,
                figures => [{ kick => 'x..o x..o', rim => 'x..x ..x.', maracas => 'xoxo xoxo' }],
                fill    => { kick => 'x..o x...', rim => '..x. .xxx', maracas => 'xoxo x...' }
            },
        ],
    },
    canon => {
        metre    => [4, 4, 1],
        bpm      => 104,
        loudness => 84,
        volume   => 90,
        reverb   => 75,
        melody   => { patch => 'oboe', scale => 'minor' },
        rhythms  => ['x--- x-x-', 'x-x- x-x-', 'x-xx x-x-', 'xxx- x-xx', 'x-xx xxxx', 'xxxx xxx-'],
        cadences => ['x-x- x---', 'x--- ----'],
        parts    => [
            {
                name   => 'Half speed',
                plays  => 'echo',
                patch  => 'clarinet',
                volume => 96,
                pan    => 36,
                slower => 2,
                lower  => 1
            },
            {
                name   => 'Bass, quarter speed',
                plays  => 'echo',
                patch  => 'cello',
                volume => 82,
                pan    => 88,
                slower => 4,
                lower  => 2
            },
        ],
    },
    dance => {
        metre    => [4, 4, 1],
        bpm      => 126,
        loudness => 92,
        volume   => 82,
        reverb   => 45,
        melody   => { patch => 'lead_2_sawtooth', scale => 'minor_pentatonic' },
        rhythms  => [
            'x--x --x- x--- x---',
            'x--x --x- ..x- x-x-',
            'x-x- .x-x x-x- x---',
            'x--x --x- x-xx -xx-',
            'x-xx -xx- x-xx x-x-'
        ],
        cadences => ['x--x --x- ---- ....', 'x--- ---- ---- ....'],
        parts    => [
            {
                name    => 'Chords',
                plays   => 'chords',
                patch   => 'pad_3_polysynth',
                volume  => 78,
                pan     => 48,
                figures => ['x', '.x.x .x.x']
            },
            {
                name    => 'Bass',
                plays   => 'bass',
                patch   => 'synth_bass_1',
                volume  => 96,
                figures => ['1-11 1-11', '1818 1818']
            },
            {
                plays   => 'drums',
                volume  => 104,
                figures => [
                    { kick => 'x.x. x.x.', snare => '..o. ..o.', hat => '.x.x .x.x' },
                    {
                        kick     => 'x.x. x.x.',
                        snare    => '..x. ..x.',
                        clap     => '..x. ..x.',
                        hat      => 'oo.o oo.o oo.o oo.o',
                        open_hat => '.o.o .o.o'
                    }
                ],
                fill => { kick => 'x.x. x.x.', snare => '.... x... x.o. ooxx', hat => '.x.x ....' }
            },
        ],
    },
    jig => {
        metre    => [6, 8, 1.5],
        bpm      => 168,
        loudness => 88,
        volume   => 92,
        reverb   => 50,
        melody   => { patch => 'fiddle', scale => 'major' },
        rhythms  => ['x-- x-x', 'x-x x-x', 'xxx x--', 'x-x xxx', 'xxx x-x', 'xxx xxx'],
        cadences => ['x-x x--', 'x-- ---'],
        parts    => [
            {
                name    => 'Guitar',
                plays   => 'chords',
                patch   => 'acoustic_guitar_steel',
                volume  => 80,
                pan     => 40,
                figures => ['x-- x--', 'x-x x-x']
            },
            {
                name    => 'Bass',
                plays   => 'bass',
                patch   => 'bass',
                volume  => 94,
                figures => ['1-- ---', '1-- 5--']
            },
            {
                plays   => 'drums',
                volume  => 72,
                enters  => 8,
                figures =>
                    [{ low_tom => 'x.o x.o' }, { low_tom => 'x.o xoo', tambourine => '... x..' }],
                fill => { low_tom => 'xoo xxx', kick => 'x.. x..' }
            },
        ],
    },
    march => {
        metre    => [2, 4, 1],
        bpm      => 116,
        loudness => 92,
        volume   => 94,
        reverb   => 50,
        melody   => { patch => 'trumpet', scale => 'major' },
        rhythms  => ['x--- x---', 'x--- x--x', 'x--x x---', 'x-x- x--x', 'x--x x--x', 'x-xx x-x-'],
        cadences => ['x--x x---', 'x--- ----'],
        parts    => [
            {
                name    => 'Horns',
                plays   => 'chords',
                patch   => 'french_horn',
                volume  => 78,
                pan     => 42,
                figures => ['..x- ..x-', '..xx ..x-']
            },
            {
                name    => 'Bass',
                plays   => 'bass',
                patch   => 'tuba',
                volume  => 100,
                figures => ['1. 5.']
            },
            {
                plays   => 'drums',
                volume  => 80,
                figures => [
                    { kick => 'x. o.', snare => '.o .o' },
                    { kick => 'x. x.', snare => 'x.oo x.o.' }
                ],
                fill => { kick => 'x. x.', snare => 'xooo xoox' }
            },
        ],
    },
    waltz => {
        metre    => [3, 4, 1],
        bpm      => 156,
        loudness => 84,
        volume   => 96,
        reverb   => 70,
        melody   => { patch => 'accordion', scale => 'minor' },
        rhythms  => ['x- -- x-', 'x- x- x-', 'x- -x x-', 'x- x- xx', 'x- xx xx', 'xx xx xx'],
        cadences => ['x- -- x-', 'x- -- --'],
        parts    => [
            {
                name    => 'Piano',
                plays   => 'chords',
                patch   => 'piano',
                volume  => 106,
                pan     => 44,
                figures => ['.x-', '.xx']
            },
            { name => 'Bass', plays => 'bass', patch => 'bass', volume => 100, figures => ['1--'] },
        ],
    },
);

sub names () {
    my @names = sort keys %STYLES;
    return @names;
}

sub named ($name) { return $STYLES{$name} }

1;
