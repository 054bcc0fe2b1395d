# Margins, large points, lines, SVG, and the defaults for generated points.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails);
use List::Util qw(max min sum uniq);
use Pictures   qw(drawn);
use Test::More;

my @BLACK = (palette => ['black']);
my @BOX   = (window  => [[0, 0], [40, 40]], size => 41);    # a pixel for each unit

sub ink (@options) {
    return sum(map { 1 - $_ / 255 } drawn(@BLACK, @options)->greys->@*);
}

sub near ($got, $expected, $name) {
    return ok(abs($got / $expected - 1) < 0.03, $name) || diag "$got, not $expected";
}

sub svg (@options) {
    draw(@options, format => 'svg', file => \my $text);
    return $text;
}

is_deeply [sort keys drawn(pts => [[0, 0], [1, 1]], size => [30, 20], margin => 0.1)->marks->%*],
    ['2,17', '27,2'], 'a margin is a share of the shorter side';

subtest 'marks have the area that geometry gives them' => sub {
    my $pi = 4 * atan2 1, 1;
    near ink(@BOX, pts => [[20.3, 20]], point_size => $_), $pi * $_**2 / 4, "a point of $_"
        for 7, 20;
    near ink(@BOX, pts => [[5, 5], [35, 5 + $_]], lines => 2), 2 * sqrt(900 + $_**2) + $pi,
        "a line that rises $_"
        for 0, 7, 30;
    near ink(@BOX, pts => [[5, 5], [5, 35]], lines => 0.5), 15.5, 'a thin one is faint';
    near ink(@BOX, pts => [map { [$_ / 10, 20] } 50 .. 350], lines => 3), 90 + $pi * 2.25,
        'joints add nothing';
    near ink(@BOX, pts => [[-1e300, 20], [1e300, 20]], lines => 1), 41,
        'a line across the window is clipped';
};

subtest 'the pen' => sub {
    my $marks = drawn(
        @BOX,
        pts   => [[0, 10], [10, 10], undef, [20, 10], [undef, 1], [30, 10], [40, 10]],
        lines => 1
    )->marks;
    is_deeply [sort { $a <=> $b } map { /(\d+),30/ } keys %$marks], [0 .. 10, 20, 30 .. 40],
        'a missing row lifts it';

    my $zigzag =
        orbit(sub ($x, $y) { ($x + 1, $x < 8191 ? 0 : 1) }, start => [0, 0], count => 9000);
    is drawn(pts => $zigzag, size => [901, 9], lines => 1, @BLACK)->at(819, 4) ne 'ffffff', 1,
        'it stays down from one block to the next';
    is drawn(@BOX, pts => [[0, 20, 0], [40, 20, 1]], lines => 3, rgb => sub ($i) { ($i, 0, 9) })
        ->at(20, 20), 'ff0009', 'a line has the colour of its end';
    like join(q{ },
        drawn(@BOX, @BLACK, pts => [[0, 0], [40, 9]], lines => 1, background => 'transparent')
            ->pixels->@*),
        qr/\b000000[4-9]\w\b/, 'edges may be partly clear';
};

subtest SVG => sub {
    my $dots = svg(
        @BOX,
        pts        => [[0, 0, 0], [10, 30, 1], [50, 0, 0]],
        point_size => 3,
        palette    => [qw(red blue)]
    );
    is_deeply [$dots =~ /<circle cx="(\S+)" cy="(\S+)" r="(\S+)" fill="(\S+)"/g],
        [0.5, 40.5, 1.5, '#ff0000', 10.5, 10.5, 1.5, '#0000ff'], 'points';

    my $lines = svg(
        @BOX,
        pts        => [[0, 0], [10, 0], [10, 80], undef, [5, 5]],
        lines      => 2,
        dpi        => 25.4,
        background => 'transparent'
    );
    like $lines, qr/stroke-width="2" .* d="M0.5 40.5L10.5 40.5L10.5 0.5M5.5 35.5L5.5 35.5"/,
        'lines are one path, cut at the window';
    like $lines,   qr/width="41mm" height="41mm" viewBox="0 0 41 41"/, 'with a size on paper';
    unlike $lines, qr/<rect|<circle/,                                  'and nothing else';

    fails sub { svg(pts => ifs('fern', count => 1e12)) }, qr/SVG holds at most 1000000 points/;
    fails sub { svg(pts => mandelbrot()) },               qr/SVG is for points and lines/;
    fails sub { svg(pts => ifs('fern'), coloring => 'density') }, qr/can only be 'index'/;
};

subtest 'generated points' => sub {
    my $few = ifs('sierpinski', count => 300);
    is_deeply [sort keys drawn(pts => $few, size => 50)->marks->%*],
        [sort keys drawn(pts => [@$few], size => 50, aspect => 'equal')->marks->%*],
        'land where their rows do';

    my $dragon = drawn(pts => ifs('dragon'), size => 120)->colours;
    cmp_ok scalar keys %$dragon, '>', 500, 'the parts of a system have hues of their own';

    my @square = map { [0.5, 0, 0, 0.5, $_ % 2, $_ >> 1] } 0 .. 3;
    my $noise  = sub (@count) {
        my $greys = drawn(pts => ifs(\@square, @count), size => 400, coloring => 'density')->greys;
        return sum map { abs($greys->[$_] - $greys->[$_ + 1]) } 80_050 .. 80_350;
    };
    cmp_ok $noise->(), '<', $noise->(count => 1e6) / 2,
        'with no count, there are enough to be smooth';

    my @bytes;
    draw(pts => ifs('fern', count => 300_000), size => 60, threads => $_, file => \$bytes[@bytes])
        for 1, 4;
    is scalar(uniq @bytes), 1, 'on any number of threads';
};

subtest 'tint' => sub {
    my $picture = drawn(
        pts      => [([0, 0, 0]) x 4, ([1, 0, 0], [1, 0, 1]) x 2, ([2, 0, 1]) x 4, [3, 0, 1]],
        size     => [4, 1],
        coloring => 'tint',
        palette  => [qw(red blue)]
    );
    my @rgb = map { [unpack 'C*', pack 'H*', $_] } $picture->pixels->@*;
    is_deeply [map { int(($_->[0] - $_->[2]) / 9) <=> 0 } @rgb], [1, 0, -1, -1],
        'a hue is that of the mean i';
    cmp_ok $rgb[3][1], '>', $rgb[2][1] + 50, 'and fewer points are fainter';
};

subtest 'a short series is a plot' => sub {
    my $marks = drawn(pts => sequence('digit_sum', count => 8), size => [200, 100])->marks;
    is scalar(uniq map { /(\d+),/ } keys %$marks), 200, 'joined from side to side';
    is scalar keys drawn(pts => [0, 1, 1, 2], size => 99)->marks->%*, 4,
        'but a plain array has just its pixels';
};

fails sub { drawn(pts => [1, 2], margin     => 0.5) }, qr/margin must be from 0 to 0.49/;
fails sub { drawn(pts => [1, 2], point_size => 0) },   qr/point_size must be from 0.01 to 1000/;
fails sub { drawn(pts => [1, 2], lines      => -1) },  qr/lines must be from 0 to 1000/;

done_testing;
