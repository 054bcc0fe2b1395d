# compose, read back by a decoder of our own.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails files_in scratch);
use List::Util qw(uniq);
use Notes      qw(composed pitches);
use Test::More;

my $NAN     = 9**9**9 / 9**9**9;
my @C_MAJOR = (60, 62, 64, 65, 67, 69, 71, 72, 74, 76, 77, 79, 81, 83, 84);

sub all_of ($key, %options) {
    return [map { $_->{$key} } composed(%options)->{notes}->@*];
}

subtest 'scales and mappings' => sub {
    is_deeply pitches(pts => [0 .. 29]), [map { ($_, $_) } @C_MAJOR],
        'equal bins over two octaves of C major';
    is_deeply pitches(pts => [0 .. 7], scale => 'minor', root => 'A3', octaves => 1),
        [57, 59, 60, 62, 64, 65, 67, 69], 'A minor';
    is_deeply pitches(pts => [1, 10, 100, 1000], mapping => 'log', notes => [1 .. 4]), [1 .. 4],
        'log';
    is_deeply pitches(pts => [1e9, 2, 3, -5, 4, 1], mapping => 'rank', notes => [1 .. 3]),
        [3, 2, 2, 1, 3, 1], 'rank';
    is scalar(uniq pitches(pts => [(7) x 5], mapping => $_)->@*), 1,
        "constant data is one pitch: $_"
        for qw(linear log rank);
    is scalar pitches(pts => [7])->@*, 1, 'so is one value';
    is_deeply pitches(pts => [-1e308, 1e308]), [60, 84], 'vast numbers';

    cmp_ok scalar(() = names('scales')), '>=', 20, 'twenty scales';
    for my $scale (names('scales')) {
        my @wrong = grep {
            my $ramp = pitches(pts => [1 .. 50], scale => $scale, root => $_, octaves => 3);
            $ramp->[0] != $_
                || $ramp->[-1] != $_ + 36
                || grep { $ramp->[$_] < $ramp->[$_ - 1] } 1 .. 49;
        } 48 .. 59;
        is "@wrong", q{}, "$scale rises to its top note in every key";
    }
};

subtest 'note names' => sub {
    my @sharps = ('C', 'C#', 'D', 'D#', 'E', 'F', 'F#', 'G', 'G#', 'A', 'A#', 'B');
    my @flats  = qw(C Db D Eb E F Gb G Ab A Bb B);
    for my $letters (\@sharps, \@flats) {
        my $name = sub ($number) { $letters->[$number % 12] . (int($number / 12) - 1) };
        is_deeply pitches(pts => [0 .. 127], noteindex => sub ($value) { $value }, note => $name),
            [0 .. 127], 'all 128';
    }
};

subtest 'hooks' => sub {
    my @calls;
    my $piece = composed(
        pts       => [2.75, undef, 1, 0],
        noteindex => sub ($value) { push @calls, "i$value"; $value },
        note      => sub ($index) { push @calls, "n$index"; (undef, 61, ['C4', 60, 'E4'])[$index] },
        velocity  => sub ($value, $position) { 10 + $position },
    );
    is "@calls", 'i2.75 n2 i1 n1 i0 n0', 'in order, and not for a gap';
    is_deeply [map { "$_->{beat}:$_->{pitch}:$_->{velocity}" } $piece->{notes}->@*],
        [qw(0:60:10 0:64:10 2:61:12)], 'a chord, each pitch once';
    is_deeply pitches(pts => [-9, 99], noteindex => sub ($value) { $value }), [60, 84],
        'the default note is clamped';
};

subtest 'time' => sub {
    my $gaps = composed(pts => [1, $NAN, 1, 2, undef], duration => [2, 0.5]);
    is_deeply [map { "$_->{beat}+$_->{length}:$_->{pitch}" } $gaps->{notes}->@*],
        [qw(0+2:60 2.5+2:60 4.5+0.5:84)], 'a gap is a rest';
    is_deeply all_of('beat', pts => [1, undef, 3], duration => sub (@) { 0.25 }), [0, 0.5],
        'which keeps the pace of a hook';
    is $gaps->{ends}[1], 7, 'a closing rest is kept';
    is_deeply all_of('beat', pts => [5, 5, 5]), [0, 1, 2], 'a repeated pitch is let go first';

    for my $parts (3, 7) {
        my $piece =
            composed(tracks =>
                [{ pts => [(1) x (500 * $parts)], duration => 1 / $parts }, { pts => [(1) x 500] }]
            );
        is_deeply [$piece->{ends}->@[1, 2]], [500, 500], "$parts to a beat do not drift";
    }
    is_deeply composed(pts => [1 .. 4], bpm => [120, 120, 60])->{tempos},
        [[0, 500_000], [2, 1_000_000], [3, 500_000]], 'a pattern of tempos';
    is_deeply composed(
        pts      => [[undef, 9], [2, 9]],
        duration => 3,
        tempo    => sub ($value, $) { 1e5 * $value }
        )->{tempos},
        [[0, 250_000], [3, 200_000]], 'the tempo follows the first track';
};

subtest 'tracks' => sub {
    my $piece = composed(
        pts    => [[1, 5], [2, 4]],
        notes  => [1,      2],
        patch  => 'Tremolo Strings',
        tracks => [
            { column => 1, root => 'G4', name => 'Lead' },
            { column => 0 },
            { pts    => [1], patch => 'drums', notes => [36] }
        ],
    );
    is $piece->{format}, 1, 'format 1';
    is_deeply [$piece->{names}->@[1 .. 3]], ['Lead', 'Tremolo strings', 'Drums'], 'named';
    is_deeply $piece->{programs}, [[0, 44], [1, 44], [9, 0]], 'on their channels';
    is_deeply [map { $_->{pitch} } $piece->{notes}->@*], [91, 67, 1, 2, 36],
        q{with their own options over the call's};
    is_deeply all_of('channel', pts => [[1 .. 15]]), [0 .. 8, 10 .. 15],
        'no melody on the drum channel';
    is_deeply [
        map { composed(pts => [1], patch => $_)->{programs}[0][1] } 'acoustic guitar (nylon)',
        qw(flute lead_1_square gunshot)
        ],
        [24, 73, 80, 127], 'General MIDI names';
};

subtest 'a point of the set in one call' => sub {
    my $orbit = orbit('mandelbrot', c => [-0.1, -0.9]);
    is scalar pitches(
        pts      => $orbit,
        duration => 2,
        tracks   => [{ column => 0, patch => 33 }, { column => 1, patch => 66 }]
    )->@*, 48, '48 notes';
    fails sub { composed(pts => mandelbrot()) },
        qr/a field is a picture.*orbit[(]'mandelbrot', c =>/;
};

subtest 'a bad value is named, and no file is written' => sub {
    my $folder = scratch();
    my @cases  = (
        [qr/velocity must be from 1 to 127, not 0/, velocity => 0],
        [
            qr/velocity at position 1 must be .*, not 128/,
            velocity => sub ($, $position) { 127 + $position }
        ],
        [qr/duration\[1\] must be from 1.960/,               duration  => [1, 1e-5]],
        [qr/bpm must be from 3.58 .*, not 2/,                bpm       => 2],
        [qr/tempo must be .*use bpm.*, not 120/,             tempo     => 120],
        [qr/tempo must be .*, not 20000000/,                 tempo     => 2e7],
        [qr/patch must be a whole number from 0 to 127/,     patch     => 200],
        [qr/unknown patch 'flut' [(]did you mean 'flute'/,   patch     => 'flut'],
        [qr/note at position 0 must be a note.*, not 'H4'/,  note      => sub ($) { 'H4' }],
        [qr/notes\[0\] must be a note.*, not 128/,           notes     => [128]],
        [qr/noteindex must return a number.* at position 0/, noteindex => sub ($) { 'x' }],
        [qr/reach note 132/,                                 octaves   => 6],
        [qr/give tempo or bpm, but not both/,                tempo     => 1e5, bpm => 90],
        [qr/tempo belongs to the whole call/,                tracks    => [{ tempo => 1e5 }]],
        [qr/column must be a whole number from 0 to 0/,      column    => 1],
        [qr/needs values above 0.* position 0/,              pts       => [0, 1], mapping => 'log'],
        [qr/pts->\[1\] must be a number/,                    pts       => [0, 'x']],
        [qr/pts holds no values/,                            pts       => [undef]],
        [qr/channels for 15 tracks/,                         pts       => [[1 .. 16]]],
        [qr/longer than MIDI can hold/, pts => [1, (undef) x 3], duration => 1e5],
        [qr/at most 1000000 notes/,     pts => orbit('henon', count => 1e12)],
    );
    for my $case (@cases) {
        my ($pattern, @options) = @$case;
        fails sub { compose(pts => [1, 2], file => "$folder/a.mid", @options) },
            qr/^compose: .*$pattern/;
    }
    is_deeply files_in($folder), [], 'nothing is left';
};

done_testing;
