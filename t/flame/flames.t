# Flames: their points, their pictures and their loops.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Crew       qw(frames_of);
use Cwd        qw(abs_path);
use Fractal    qw(:all);
use Helpers    qw(error_of fails run_perl scratch);
use List::Util qw(all max sum);
use Notes      qw(pitches);
use Pictures   qw(drawn);
use Storable   qw(dclone);
use Test::More;
use Time::HiRes ();

my %SHARP = (
    size             => 9,
    center           => [0, 0],
    scale            => 1,
    filter           => 0,
    estimator_radius => 0,
    palette          => ['white']
);

# A transform that sends every point to one.
sub spot ($x, $y, %more) { return { coefs => [0, 0, 0, 0, $x, $y], linear => 1, %more } }

sub bytes_of (@options) {
    draw(@options, file => \my $png);
    return $png;
}

sub lit ($picture) {
    my ($pixels, $width) = ($picture->pixels, $picture->size =~ /(\d+)/);
    return map { $_ % $width . q{,} . int $_ / $width }
        grep { $pixels->[$_] ne '000000' } keys @$pixels;
}

sub places ($picture) { return join q{ }, sort(lit($picture)) }

subtest 'variations, worked by hand at (3, 4)' => sub {
    for my $case (
        [{ spherical => 2 },                                      0.24,  0.32],
        [{ linear => 1, horseshoe => -1 },                        4.4,   -0.8],
        [{ linear3D => 1, flatten => 1, zscale => 2 },            3,     4],
        [{ hemisphere => sqrt 26 },                               3,     4],
        [{ Mobius => 1, Mobius_Im_B => 2 },                       3,     6],
        [{ pre_spherical => 25, linear => 2 },                    6,     8],
        [{ linear => 2, post_spherical => 1 },                    0.06,  0.08],
        [{ linear => 1, post_curl => 2, post_curl_c1 => 0.5 },    0.875, 0.125],
        [{ crop => 1, crop_right => 2 },                          2,     1],
        [{ crop => 1, crop_zero => 1 },                           0,     0],
        [{ bwraps => 1 },                                         3,     4],
        [{ bwraps => 1, bwraps_cellsize => 4, bwraps_gain => 0 }, 3,     4],
        [{ linear => 1, post => [0, 1, 2, 0, 5, 6] },             13,    9],
        [{},                                                      0,     0],
        )
    {
        my ($keys, @expected) = @$case;
        my $row = flame([{ coefs => [0, 0, 0, 0, 3, 4], %$keys }], count => 1)->[0];
        cmp_ok max(map { abs($row->[$_] - $expected[$_]) } 0, 1), '<', 1e-8, join q{ }, 'with',
            sort keys %$keys;
    }
    my @disc = flame([{ blur_circle => 1 }], count => 4000)->@*;
    cmp_ok abs(0.25 - grep({ $_->[0]**2 + $_->[1]**2 < 0.25 } @disc) / 4000), '<', 0.03,
        'blur_circle is even';
};

subtest 'choices' => sub {
    my @xs = map { $_->[0] }
        flame([spot(0, 0, weight => 3), spot(1, 0), spot(9, 0, weight => 0)], count => 8000)->@*;
    cmp_ok abs(sum(@xs) / 8000 - 0.25), '<', 0.02, 'go by weight';

    @xs = map { $_->[0] } flame(
        [
            spot(0, 0, chaos => [0, 1, 0]),
            spot(1, 0, chaos => [0, 0, 1]),
            spot(2, 0, chaos => [1, 0, 0])
        ],
        count => 99
    )->@*;
    ok + (all { $xs[$_] == ($xs[0] + $_) % 3 } keys @xs), 'and by xaos';

    my $row = flame(
        [spot(1, 2, color => 0.75, color_speed => 1)],
        final => { linear => 2, color => 0.25 },
        count => 1
    )->[0];
    is_deeply $row, [2, 4, 0.5], 'a final transform moves the point and its colour';
    is scalar pitches(pts => flame('nebula', count => 30), column => 0)->@*, 30, 'points play';
};

subtest 'the camera and the tones' => sub {
    is places(drawn(pts => flame([spot(2, 1)], %SHARP))), '6,5', 'y points down';
    is places(drawn(pts => flame([spot(2, 1)], %SHARP, rotate => 90))), '3,6',
        'rotate is clockwise';
    is places(drawn(pts => flame([spot(2, 1)], %SHARP, center => [1, 1], zoom => 1))), '6,4',
        'zoom';
    is places(drawn(pts => flame([spot(2, 1)], %SHARP), size => 27)), '19,16',
        'another size keeps the view';
    is places(drawn(pts => flame([spot(2, 1), spot(0, 0, opacity => 0)], %SHARP))), '6,5',
        'opacity';
    is places(drawn(pts => flame([spot(2, 0)], %SHARP, symmetry => 4))), '2,4 4,2 4,6 6,4',
        'symmetry';

    # Every point is in one pixel, of area 1. So many overflow a cell's first word.
    my $grey = sprintf '%02x', 256 * (0.5 * 268 / 256 * log 2)**0.5;
    for my $count (1e3, 3e6) {
        my $flame = flame([spot(0, 0)], %SHARP, brightness => 0.5, gamma => 2, count => $count);
        is drawn(pts => $flame)->at(4, 4), $grey x 3,
            "light is the logarithm of density, for $count points";
    }
    is drawn(pts => flame([spot(0, 0)], %SHARP), background => 'red')->at(0, 0), 'ff0000',
        'a background';
    like drawn(pts => flame([spot(0, 0)], %SHARP), background => 'transparent')->at(0, 0),
        qr/\A.{6}00\z/, 'or none';
};

subtest 'one seed gives one picture' => sub {
    my $flame = flame('medallion', size => 100, count => 1e6);
    my $first = bytes_of(pts => $flame, threads => 1);
    ok bytes_of(pts => $flame, threads => 3) eq $first, 'on any number of threads';

    $flame = flame('snowdrop', size => 40, samples => 5);
    $first = bytes_of(pts => $flame);
    for my $kernel (names('kernels')) {
        local $ENV{FRACTAL_KERNEL} = $kernel;
        ok bytes_of(pts => $flame) eq $first, "with $kernel";
    }
    ok bytes_of(pts => load(\$first)) eq $first,               'from its PNG';
    ok bytes_of(pts => from_recipe($flame->recipe)) eq $first, 'from its recipe';
    ok bytes_of(pts => dclone($flame)) eq $first,              'from Storable';
    isnt "@{ drawn(pts => $flame->with(seed => 2))->pixels }", "@{ drawn(pts => $flame)->pixels }",
        'and another seed another';
};

is places(drawn(pts => load('t/samples/flame-1.png'))), '6,5', 'a stored flame opens';

for my $flame ((map { [$_] } names('flames')), map { [random => seed => $_] } 2, 3) {
    cmp_ok scalar lit(drawn(pts => flame(@$flame, samples => 10), size => 30)), '>', 200,
        "@$flame fills its picture";
}

subtest 'a loop' => sub {

    # Every point is at (2, 0), and then perhaps turned.
    my @parts = (
        spot(2, 0, opacity => 0, animate => 0, chaos => [0, 1]),
        { linear => 1, chaos => [1, 0] }
    );
    my $places = sub (@options) {
        [map { places(Pictures::decode($_)) }
                frames_of(to => flame(\@parts, %SHARP, @options), frames => 4)->@*]
    };
    is_deeply $places->(temporal_filter_width => 0), ['6,4', '4,6', '2,4', '4,2'],
        'turns once round';
    is $places->(count => 1e6)->[0], '5,3 5,5 6,3 6,4 6,5',
        'with motion blur, over a quarter of the circle';
    fails sub { frames_of(to => flame('wreath'), from => mandelbrot()) }, qr/from is for a zoom/;
};

{
    local $SIG{ALRM} = sub (@) { die "enough\n" };
    is error_of(sub { Time::HiRes::alarm(0.3); bytes_of(pts => flame('wreath', count => 1e12)) }),
        "enough\n", 'a signal stops a long one';
}
my @shares;
bytes_of(
    pts      => flame('wreath', size => 50, passes => 4),
    progress => sub ($share) { push @shares, $share }
);
is_deeply [sort { $a <=> $b } @shares], [@shares[0 .. $#shares - 1], 1], 'progress only rises';

subtest 'the command' => sub {
    my ($folder, $command) = (scratch(), abs_path('bin/fractal'));
    is run_perl($folder, $command, split q{ })->{err}, q{}, $_
        for 'draw wreath --size 40 --scale 20 --samples 2 -o a.png',
        'compose nebula --count 9 --scale dorian', 'info a.png',
        'animate a.png --frames 2 --background red -o a.gif';
    is load("$folder/a.png")->recipe->{scale}, 20, 'a scale is of the size that goes with it';
};

fails sub { flame('wreat') },                         qr/wreath/;
fails sub { flame([]) },                              qr/1 to 500 transforms/;
fails sub { flame([{ swirll => 1 }]) },               qr/unknown variation 'swirll'.*'swirl'/;
fails sub { flame([{ coefs => [1] }]) },              qr/coefs of transform 0/;
fails sub { flame([{ weight => 0 }]) },               qr/weight above 0/;
fails sub { flame([{ chaos => [0] }]) },              qr/no transform that can follow/;
fails sub { flame('wreath', palette => '/a/b.map') }, qr/palette must be/;
fails sub { flame('wreath', filter => 100) },         qr/128 is the most/;
fails sub { bytes_of(pts => flame('wreath'), size => 20_000) }, qr/1,000 million cells/;
fails sub { bytes_of(pts => flame('wreath'), lines => 1) },     qr/not for a flame/;

done_testing;
