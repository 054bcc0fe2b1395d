# Data as sound: times, a given length, limits, and columns that drive loudness, length and pan.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(:all);
use Helpers qw(fails);
use Notes   qw(composed pitches seconds_of);
use Test::More;

my $TABLE = from_recipe(
    {
        version => 1,
        kind    => 'table',
        names   => [qw(when mag depth)],
        which   => [[30, 10, 20, 70], [3, 1, 2, 4], [0, 100, 50, undef]]
    }
);

sub all_of ($key, %options) {
    return [map { $_->{$key} } composed(%options)->{notes}->@*];
}

sub onsets ($piece) {
    return [map { 0 + sprintf '%.2f', seconds_of($piece, $_->{beat}) } $piece->{notes}->@*];
}

subtest 'time' => sub {
    my %quakes = (pts => $TABLE, column => 'mag', time => 'When', notes => [1 .. 4]);
    is_deeply [map { "$_->{beat}+$_->{length}:$_->{pitch}" } composed(%quakes)->{notes}->@*],
        [qw(0+1:1 1+1:2 2+1:3 6+1:4)],
        'rows are sorted, the usual gap is a beat, and a longer one is heard';
    my $piece = composed(%quakes, seconds => 14);
    is_deeply [onsets($piece), seconds_of($piece)], [[0, 2, 4, 12], 14], 'within so many seconds';
    is_deeply all_of('length', %quakes, duration => 3), [3, 3, 3, 3], 'notes may overlap';
    is_deeply all_of('length', %quakes, duration => 3, notes => [9]), [1, 1, 3, 3],
        'but a pitch is let go before it is struck again';
    is_deeply all_of('beat', pts => [[5, 1], [5, 2], [5, 2], [6, 3]], time => 0), [0, 0, 1],
        'rows of one time sound together';
    is_deeply all_of(
        'beat',
        time   => 0,
        tracks => [{ pts => [[0, 1], [1, 1]] }, { pts => [[3, 1], [4, 1]] }]
        ),
        [0, 1, 3, 4], 'tracks share a clock';
    is_deeply all_of('beat', pts => [[-1e308, 1], [0, 2], [1e308, 3]], time => 0), [0, 1, 2],
        'vast times';

    is_deeply all_of('beat', pts => [[20_240_228, 1], [20_240_229, 2], [20_240_301, 3]], time => 0),
        [0, 1, 2], 'dates that are run together';

    my @warnings;
    local $SIG{__WARN__} = sub ($news) { push @warnings, $news };
    is scalar pitches(pts => $TABLE, column => 'mag', time => 'depth')->@*, 3,
        'a row with no time is left out';
    like "@warnings", qr/one value has no time/, 'but not in silence';
};

subtest 'seconds' => sub {
    is_deeply onsets(composed(pts => [1 .. 4], duration => [2, 1], seconds => 3)),
        [0, 1, 1.5, 2.5], 'sets the tempo';
    for my $case ([[1, 2], 600], [[1 .. 777], 30], [[1], 0.05]) {
        cmp_ok abs(seconds_of(composed(pts => $case->[0], seconds => $case->[1])) - $case->[1]),
            '<', 0.001, "$case->[1] seconds";
    }
    my @noisy = map { int($_ / 100) + ($_ % 2 ? 50 : -50) } 0 .. 1999;
    is_deeply pitches(pts => \@noisy, seconds => 1, notes => [1 .. 20]), [1 .. 20],
        'too many values are averaged, twenty a second';

    my $crowd = composed(
        pts     => [map { [$_ < 5000 ? $_ : $_ + 10_000, $_ % 2 + ($_ >= 5000)] } 0 .. 9999],
        time    => 0,
        seconds => 4,
        notes   => [1, 2]
    );
    my @times = onsets($crowd)->@*;
    is_deeply [map { $_->{pitch} } $crowd->{notes}->@*], [(1) x 20, (2) x 20],
        'and so are too many rows with times';
    ok $times[19] < 1 && $times[20] > 2.8, 'which keep their gap';

    my $slow = composed(
        seconds => 10,
        tracks  => [{ pts => [1 .. 4000], duration => 0.01 }, { pts => [1 .. 10], duration => 4 }]
    );
    is_deeply [onsets($slow)->@[199 .. 209]], [9.95, 0 .. 9],
        'a slow track beside them keeps its notes';

    my $mixed = composed(
        seconds => 4,
        tracks  => [{ pts => $TABLE, time => 0, column => 1 }, { pts => [1, 1], patch => 'drums' }]
    );
    is_deeply [onsets($mixed)->@[4, 5]], [0, 2], 'a track with no times fills the piece too';
    is scalar pitches(pts => orbit('logistic', count => 1_000_001), seconds => 1)->@*, 20,
        'more values than a piece has notes';
};

subtest 'limits' => sub {
    my %notes = (notes => [1 .. 10]);
    is_deeply pitches(%notes, pts => [-5, 25, 55, 100, 900], limits => [0, 100]),
        [1, 3, 6, 10, 10], 'fix the ends';
    is_deeply pitches(%notes, pts => [-5, 25, 55, 100], limits => [100, 0]), [10, 8, 5, 1],
        'reversed, they invert';
    is_deeply pitches(%notes, pts => [0, 20, 2e5], limits => [1, 1e10], mapping => 'log'),
        [1, 2, 6], 'of a logarithm';
};

subtest 'columns that drive' => sub {
    my %mag = (pts => $TABLE, column => 'mag');
    is_deeply all_of('velocity', %mag, velocity => { column => 'depth', from => 20, to => 100 }),
        [20, 100, 60, 60], 'loudness; a gap gets the middle';
    is_deeply all_of('length', %mag, duration => { column => 2, from => 3, to => 1 }),
        [3, 1, 2, 2], 'length, downwards';
    is_deeply all_of('pan', %mag, pan => { column => 'depth' }), [0, 127, 64, 64],
        'pan, from side to side';
    is_deeply all_of('pan', %mag, pan => { column => 'depth' }, time => 'when'), [127, 64, 0, 64],
        'which is sorted with its row';
    is_deeply all_of('pan', pts => [1 .. 3], pan => [-1, 0.5]), [0, 95, 0], 'or a list';
    is_deeply all_of('track', pts => [[1, 2], [3, 4]], pan => { column => 1 }), [1, 1],
        'such a column is not played too';
    is_deeply all_of('velocity', pts => [1, 2], velocity => { column => 0 }), [40, 120],
        'unless there is no other';
};

subtest 'a contradiction names both sides' => sub {
    my @cases = (
        [qr/give seconds or bpm, but not both/,   seconds => 3, bpm   => 90],
        [qr/give seconds or tempo, but not both/, seconds => 3, tempo => 1e5, style => 'jig'],
        [qr/unknown time column 'date' .*when, mag, depth/, time => 'date'],
        [qr/time column must be .* 0 to 1, not 'date'/,     time => 'date', pts => [[1,     2]]],
        [qr/time names is empty/,                           time => 0,      pts => [[undef, 2]]],
        [qr/unknown velocity column 'dept' .*'depth'/,      velocity => { column => 'dept' }],
        [
            qr/velocity's 'to' must be from 1 to 127, not 200/,
            velocity => { column => 0, to => 200 }
        ],
        [qr/unknown key of pan: 'form'/,        pan      => { column => 0, form => 0 }],
        [qr/duration needs a column/,           duration => { from   => 1 }],
        [qr/pan must be from -1.*not 1.001/,    pan      => 1.001],
        [qr/limits must be two different/,      limits   => [1, 1]],
        [qr/give limits or mapping 'rank'/,     limits   => [1, 2], mapping   => 'rank'],
        [qr/'log' needs limits above 0/,        limits   => [0, 2], mapping   => 'log'],
        [qr/give noteindex or limits/,          limits   => [0, 2], noteindex => sub ($) { 1 }],
        [qr/fps is for a video, not for MID/,   fps      => 10],
        [qr/seconds belongs to the whole call/, tracks   => [{ seconds => 1 }]],
        [qr/at most 10000000 values/, pts => orbit('logistic', count => 1e12), seconds => 9],
    );
    for my $case (@cases) {
        my ($pattern, @options) = @$case;
        fails sub { composed(pts => $TABLE, @options) }, qr/^compose: .*$pattern/;
    }
};

done_testing;
