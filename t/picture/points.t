# min_max, and where and in what colour points land.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails);
use List::Util qw(sum);
use Pictures   qw(drawn);
use Plain      qw(landing);
use Test::More;

my $INFINITY = 9**9**9;
my $NAN      = $INFINITY / $INFINITY;

sub places (%options) {
    return join q{ }, sort keys drawn(%options)->marks->%*;
}

subtest 'min_max' => sub {
    is_deeply [min_max([3, undef, -1.5, $NAN, '7', $INFINITY, -$INFINITY])], [-1.5, 7],
        'numbers, without the missing';
    is_deeply [min_max([[1, undef], undef, [0, undef, 5]])], [[0, undef, 5], [1, undef, 5]],
        'ragged rows';
    fails sub { min_max($_) }, qr/^min_max: pts holds no values/ for [], [undef, $NAN], [[]];
    fails sub { min_max([1, 'two']) }, qr/pts->\[1\] must be a number, not 'two'/;
    fails sub { min_max([[1], [2, {}]]) },
        qr/pts->\[1\]\[1\] must be a number, not a HASH reference/;
    fails sub { min_max([[1], 2]) },  qr/pts->\[1\] must be a row/;
    fails sub { min_max('numbers') }, qr/pts must be an array reference or a source/;
};

subtest 'landing' => sub {
    srand 7;
    my @rows = map { [rand 3, -rand 1e-5, int rand 256] } 1 .. 3000;
    is_deeply drawn(
        pts      => \@rows,
        size     => [41, 23],
        rgbindex => sub ($row) { $row->[2] },
        rgb      => sub ($i) { ($i, 0, 0) }
        )->marks,
        { map { landing($_, min_max(\@rows), 41, 23) => sprintf '%02x0000', $_->[2] } @rows },
        'by the formula, the later on top';

    is places(pts => [[5, 5]], size => 5), '2,2', 'no extent is centred';
    is places(pts => [0, 2, undef, 1], size => [4, 3]), '0,2 1,0 3,1', 'numbers, by position';
    is places(pts => [[0, 0], [9, undef], [$NAN, 9], [1, 1]], size => 3), '0,2 2,0',
        'missing rows are skipped';
    is places(pts => [[-1e308, 0], [0, 0], [1e308, 0]], size => 3), '0,1 1,1 2,1', 'vast numbers';
    is places(pts => [[0, 0], [1, 1]], size => [7, 3], aspect => 'equal'), '2,2 4,0',
        'equal aspect';
    is places(pts => [[1, 1], [2.01, 1]], size => 3, window => [[0, 0], [2, 2]]), '1,1',
        'a window drops the rest';
    is drawn(pts => [1])->size, '600x600', 'the default size';
};

subtest 'colours' => sub {
    my @line = (pts => [map { [$_, 0, $_] } 0 .. 2], size => [3, 1]);
    is_deeply drawn(@line, palette => ['#000', [300, 0, -1]])->pixels, [qw(000000 16007f 2c00ff)],
        'a list is blended';
    is_deeply drawn(@line, palette => 'grey', rgbindex => sub ($row) { (-5, 7.9, 999)[$row->[0]] })
        ->greys, [0, 7, 255],
        'indexes are truncated, and clamped by a palette';

    my @asked;
    drawn(
        pts      => [1 .. 6],
        rgbindex => sub ($n) { (5, 1029, 5, -1e10, 1029, 5)[$n - 1] },
        rgb      => sub ($i) { push @asked, $i; (0, 0, 0) }
    );
    is_deeply \@asked, [5, 1029, -1e10], 'rgb is asked once for each index';

    my @rows = ([0, 0, 'oak'], [1, 1, 'ash']);
    drawn(
        pts      => \@rows,
        rgbindex => sub ($row) { is $row, $rows[$row->[0]], q{the caller's own row}; 0 }
    );
    is drawn(pts => [1, 2], size => 2, background => 'transparent')->at(0, 0), 'ffffff00',
        'a transparent background';
    isnt drawn(pts => [[0, 0]], size => 1, background => 'black')->at(0, 0), '000000',
        'points show on a dark ground';
};

subtest 'density' => sub {
    my @piles = map { ([$_, 0]) x 4**$_ } 0 .. 5;
    my $greys = drawn(
        pts        => \@piles,
        size       => [6, 1],
        coloring   => 'density',
        palette    => 'grey',
        background => 'black'
    )->greys;
    ok !(grep { $greys->[$_] <= $greys->[$_ - 1] } 1 .. 5), 'more points, more light';
    cmp_ok $greys->[3], '>', 100, 'on a logarithmic scale';

    my ($few, $many) = map {
        sum drawn(pts => ifs('fern', count => $_), size => 40, coloring => 'density')->greys->@*
    } 1e5, 1e6;
    cmp_ok abs($few / $many - 1), '<', 0.03, 'the count does not change the exposure';
};

subtest 'the density of many points, some outside the window' => sub {
    my @window = ([-1, 1], [2, 7]);
    my @maps   = map { [0.5, 0, 0, 0.5, cos $_, 2 + sin $_] } 1 .. 6;
    for my $system ('fern', [@maps[0 .. 2]], \@maps) {
        my $source = ifs($system, count => 70_001);
        my %look   = (size => [12, 9], window => \@window, coloring => 'density', aspect => 'fill');

        my %count;
        $count{ landing($_, @window, 12, 9) }++
            for grep { $_->[0] >= -1 && $_->[0] <= 2 && $_->[1] >= 1 && $_->[1] <= 7 } @$source;
        my @places = sort { $count{$a} <=> $count{$b} } keys %count;
        for my $kernel (names('kernels')) {
            local $ENV{FRACTAL_KERNEL} = $kernel;
            my $picture = drawn(pts => $source, %look, palette => 'grey', background => 'black');
            my @greys   = map { hex substr $picture->at(split /,/), 0, 2 } @places;
            ok $count{ $places[-1] } > 512
                && $greys[-1] > 200
                && !grep({ $greys[$_] < $greys[$_ - 1] } 1 .. $#greys),
                "$kernel: the fuller a pixel, the lighter";
            is scalar(grep { $_ } $picture->greys->@*), scalar(grep { $_ } @greys),
                'and no other is lit';
        }
    }
};

for my $source (
    ifs('fern', count => 150_000, skip => 7),
    orbit('henon', count => 70_000),
    sequence('brown')
    )
{
    for my $options ([coloring => 'index'], [coloring => 'density'],
        [rgb => sub ($i) { ($i, 9, 9) }])
    {
        my ($direct, $expanded) =
            map { drawn(pts => $_, size => 64, aspect => 'equal', @$options)->pixels } $source,
            [@$source];
        ok "@$direct" eq "@$expanded",
            ref($source) . ' draws as its array does: ' . "@$options[0, 1]" =~ s/ CODE.*//r;
    }
}

subtest 'errors' => sub {
    my @some = (pts => [[0, 0, 1], [1, 1, 2]]);
    fails sub { drawn(@some, pallete => 'fire') },
        qr/^draw: unknown option 'pallete' [(]did you mean 'palette'/;
    fails sub { drawn(@some, palette => 'fier') },
        qr/unknown palette 'fier' [(]did you mean 'fire'/;
    fails sub { drawn(@some, background => '#12') }, qr/background must be '#rrggbb'/;
    fails sub { drawn(@some, size => '10 by 10') },  qr/size must be a number, \[width, height\]/;
    fails sub { drawn(@some, size => 31_623) },      qr/at most 1,000 million pixels/;
    fails sub { drawn(@some, antialias => 9) }, qr/antialias must be a whole number from 1 to 8/;
    fails sub { drawn(@some, window    => [[1, 1], [0, 0]]) }, qr/lower left corner/;
    fails sub {
        drawn(@some, rgbindex => sub { return });
    }, qr/rgbindex must return a number, but gave undef for point 0/;
    fails sub {
        drawn(@some, rgb => sub { (1, 2) });
    }, qr/rgb must return three numbers, but gave \[1, 2\] for index 0/;
    fails sub { drawn(pts => []) }, qr/no point with both an x and a y/;
    fails sub { draw('pts') },      qr/name => value pairs/;
    fails sub { draw(@some) },      qr/file is required/;
};

done_testing;
