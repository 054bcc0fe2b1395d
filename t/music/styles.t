# Every style makes a whole piece, in which the source can still be heard.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal      qw(:all);
use Helpers      qw(fails);
use List::Util   qw(any max min uniq);
use Musicianship qw(correlation faults measures notes_of);
use Notes        qw(composed seconds_of);
use Test::More;

my @STYLES  = names('styles');
my $PINK    = sequence('pink', count => 96);
my %SOURCES = (
    logistic                => orbit('logistic', count => 128),
    henon                   => orbit('henon',    count => 128),
    pink                    => $PINK,
    hilbert                 => lsystem('hilbert', depth => 3),
    'a trend with a ripple' => [map { $_ / 7 + 3 * sin($_ / 1.91) } 1 .. 240],
);

sub all_of ($key, $piece, $name = 'Melody') {
    return [map { $_->{$key} } notes_of($piece, $name)];
}

sub in_style ($style, %options) { return composed(pts => $PINK, style => $style, %options) }

cmp_ok scalar @STYLES, '>=', 6, 'six styles or more';

for my $style (@STYLES) {
    subtest $style => sub {
        my %pieces = map { $_ => composed(pts => $SOURCES{$_}, style => $style) } keys %SOURCES;
        for my $name (sort keys %SOURCES) {
            my @values = map { ref ? $_->[0] : $_ } $SOURCES{$name}->@*;
            my $melody = all_of(pitch => $pieces{$name});
            is_deeply faults($pieces{$name}), [], "$name makes a piece";
            is @$melody, @values + 1, 'with a note for each value, and one to end';
            cmp_ok correlation(\@values, [$melody->@[0 .. $#values]]), '>', 0.75,
                'that follows them';
            ok !(any { ($values[$_] - $values[$_ - 1]) * ($melody->[$_] - $melody->[$_ - 1]) < 0 }
                1 .. $#values), 'and never goes against them';
            cmp_ok measures($pieces{$name})->{repeats}, '<', 0.6, 'nor harps on one note';
        }
        isnt "@{ all_of(beat => $pieces{logistic}) }", "@{ all_of(beat => $pieces{henon}) }",
            'another source has another rhythm';
        isnt "@{ all_of(pitch => $pieces{logistic}, 'Bass') }[0 .. 15]",
            "@{ all_of(pitch => $pieces{pink}, 'Bass') }[0 .. 15]", 'and another bass';

        my $short = in_style($style, seconds => 21.5, root => 'F#3', scale => 'dorian');
        is_deeply faults($short, 6), [], 'in another key, for a given time';
        cmp_ok abs(seconds_of($short) - 21.5), '<', 0.001, 'which it keeps to';
        is_deeply [grep { $_->{channel} != 9 && $_->{pitch} % 12 !~ /\A(?:6|8|9|11|1|3|4)\z/ }
                $short->{notes}->@*], [], 'every part is in the scale';
    };
}

subtest 'they are unlike each other' => sub {
    my @pieces = map { in_style($_) } @STYLES;
    is scalar(uniq map { $_->{programs}[0][1] } @pieces),      scalar @STYLES, 'in instrument';
    is scalar(uniq map { $_->{tempos}[0][1] } @pieces),        scalar @STYLES, 'in tempo';
    is scalar(uniq map { "@{ all_of(beat => $_) }" } @pieces), scalar @STYLES, 'in rhythm';
    is_deeply [map { in_style($_)->{metre} } qw(waltz jig march)], [[3, 4], [6, 8], [2, 4]],
        'in metre';
    my %is_struck = map { $_ => 1 } all_of(pitch => in_style('dance'), 'Drums')->@*;
    ok $is_struck{36} && $is_struck{38}, 'a dance has a bass drum and a snare';
};

subtest 'a canon is its melody at three speeds' => sub {
    my $piece  = in_style('canon');
    my @melody = notes_of($piece, 'Melody');
    for my $case (['Half', 2, 12], ['Bass', 4, 24]) {
        my ($name, $slower, $lower) = @$case;
        my @echo = notes_of($piece, $name);
        pop @echo;
        cmp_ok scalar @echo, '>', 15, "$name has notes";
        is_deeply [map { [$_->{beat} / $slower, $_->{pitch} + $lower] } @echo],
            [map { [$_->@{qw(beat pitch)}] } @melody[0 .. $#echo]], 'which are the same';
    }
};

subtest 'other columns choose the chords and the rhythm' => sub {
    my $with = sub (@others) {
        in_style('ballad',
            pts => [map { [$PINK->[$_], $others[0]->($_), $others[1]->($_)] } 0 .. 95]);
    };
    my ($rising, $falling) = (sub ($row) { $row }, sub ($row) { -$row });
    my @pieces = map { $with->(@$_) } [$rising, $rising], [$falling, $rising], [$rising, $falling];
    isnt "@{ all_of(pitch => $pieces[0], 'Bass') }", "@{ all_of(pitch => $pieces[1], 'Bass') }",
        'the second';
    cmp_ok all_of(beat => $pieces[0])->[20], '>', 1.3 * all_of(beat => $pieces[2])->[20],
        'the third is the busier, the higher it is';
};

subtest 'key signatures' => sub {
    my %signature_of = (
        'C major'             => '0 0',
        'A minor'             => '0 1',
        'C minor'             => '-3 1',
        'F# major'            => '6 0',
        'Gb major'            => '-6 0',
        'D dorian'            => '0 1',
        'E pentatonic'        => '4 0',
        'G harmonic_minor'    => '-2 1',
        'Bb minor_pentatonic' => '-5 1',
    );
    for my $key (sort keys %signature_of) {
        my ($root, $scale) = split q{ }, $key;
        is "@{ in_style('march', pts => [1, 2], root => $root, scale => $scale)->{key} }",
            $signature_of{$key}, $key;
    }
    is_deeply faults(in_style('waltz', scale => $_, root => 'D4'), 2), [], $_
        for qw(blues whole_tone locrian chromatic insen);
};

subtest q{other options override a style's choices} => sub {
    my $piece = in_style(
        'waltz',
        bpm      => 100,
        patch    => 'flute',
        velocity => 50,
        duration => [1, 0.5],
        pan      => 1,
        name     => 'Tune'
    );
    is_deeply [$piece->{tempos}, $piece->{programs}[0][1]], [[[0, 600_000]], 73], 'bpm and patch';
    is_deeply [map { uniq all_of($_, $piece, 'Tune')->@* } qw(velocity pan)], [50, 127],
        'velocity and pan';
    is_deeply [all_of(beat => $piece, 'Tune')->@[0 .. 3]], [0, 1, 1.5, 2.5], 'duration';
    cmp_ok max(all_of(velocity => $piece, 'Bass')->@*), '<', 75, 'and the band is softer too';

    is_deeply all_of(pitch => in_style('ballad', pts => [0, 7.5, 14.5, 99], limits => [0, 15])),
        [60, 72, 84, 84, 84], 'limits fix the notes';
    is_deeply all_of(pitch => in_style('jig', pts => [1, 3, 2], notes => [qw(D4 F4 A4)])),
        [62, 69, 65, 62], 'so does a list of them';
    my $duet = in_style(
        'bossa',
        pts    => $SOURCES{henon},
        tracks => [{ column => 1 }, { column => 0, name => 'Second', root => 'C3' }]
    );
    is_deeply faults($duet), [], 'a second track joins in';
    cmp_ok max(all_of(pitch => $duet, 'Second')->@*), '<=', 72, 'with its own options';
    my $pair = in_style(
        'waltz',
        tracks => [
            { root => 'D4', limits => [0, 9], pts => [(0, 9) x 8] },
            { pts  => [1 .. 16], name => 'Second' }
        ]
    );
    is_deeply all_of(beat => $pair, 'Second'), all_of(beat => $pair), 'in step with the first';
    is_deeply [grep { $_ % 12 !~ /\A(?:2|4|5|7|9|10|0)\z/ } all_of(pitch => $pair, 'Second')->@*],
        [], 'and in its key';
    my %is_asked;
    in_style(
        'waltz',
        pts       => [0, 1, 0],
        seconds   => 10,
        noteindex => sub ($value) { $is_asked{$value} = 1 }
    );
    is_deeply [sort keys %is_asked], [0, 1], 'a hook is given no value in between';
    cmp_ok scalar all_of(beat => in_style('dance', seconds => 10, duration => 1 / 960))->@*, '<=',
        200, 'notes stay long enough to hear';
    fails sub { in_style('waltz', patch => 'drums') }, qr/style => waltz needs a melody.*drums/;
    fails sub { in_style('walz') }, qr/unknown style 'walz' [(]did you mean 'waltz'/;
    fails sub { in_style('waltz', pts => orbit('logistic', count => 1e6)) },
        qr/at most 100000 values.*seconds/;
    fails sub { in_style('waltz', duration => 1e4) }, qr/at most 50000 bars/;
};

subtest 'odd sources still make whole pieces' => sub {
    local $SIG{__WARN__} = sub ($news) { fail($news) };
    my @odd = (
        [7],
        [(7) x 30],
        [undef,      undef, 1, undef],
        [-1e308,     1e308, 0, 1e-300],
        [[1, undef], [2],   undef]
    );
    for my $style (qw(ambient canon dance)) {
        for my $seconds (undef, 0.5, 40) {
            my @ends = map { measures(in_style($style, pts => $_, seconds => $seconds)) } @odd;
            is_deeply [grep { $_->{last_class} || $_->{bars} != int $_->{bars} } @ends], [],
                "$style, " . ($seconds // 'untimed');
        }
    }
};

subtest 'times' => sub {
    my @rows  = map { [$_ < 40 ? $_ : $_ + 80, sin $_] } reverse 0 .. 79;
    my $piece = in_style('march', pts => \@rows, time => 0, seconds => 60);
    my @times = map { seconds_of($piece, $_) } all_of(beat => $piece)->@*;
    is_deeply [grep { $_ > 15.5 && $_ < 43.5 } @times], [], 'a gap is heard';
    cmp_ok min(scalar(grep { $_ < 15.5 } @times), scalar(grep { $_ > 43.5 } @times)), '>', 30,
        'and so is each side of it';
    my $whole = all_of(beat => in_style('march', pts => \@rows, time => 0));
    is @$whole, 81, 'with no length to keep to, each row has its note';
    cmp_ok $whole->[40] - $whole->[39], '>', $whole->[39], 'and the gap is as long as it should be';
};

done_testing;
