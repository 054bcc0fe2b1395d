# Views, recipes and the colours of fields.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails);
use JSON::PP   qw(decode_json encode_json);
use List::Util qw(max sum);
use Pictures   qw(drawn);
use Plain      qw(field_rows);
use Storable   qw(dclone);
use Test::More;

my %SMALL    = (center => [-0.6, 0], range => 2.5, size => [30, 20], max_iterations => 60);
my $SEAHORSE = mandelbrot(center => [-0.7435, 0.1314], range => 0.002);

subtest 'views' => sub {
    my $field = mandelbrot(window => [[-2, -1], [1, 1]], size => '300x100');
    is_deeply [$field->center, $field->range, $field->size], [[-0.5, 0], 2, [300, 100]],
        'a window is centred';
    is $field->with(size   => [100, 300])->range, 3, 'and wholly visible at any size';
    is $field->with(rotate => 90)->range,         3, 'and at any angle';
    is_deeply $field->with(range => 1)->center, [-0.5, 0], 'a new range keeps its centre';
    is_deeply [map { "@$_[0, 1]" }
            mandelbrot(center => [1, 0], range => 2, size => [2, 1], rotate => 90)->@*],
        ['1 -1', '1 1'],
        'offsets turn anticlockwise';
    is mandelbrot(center => ['-0.123456789012345678901234567890', 0])->center->[0],
        '-0.123456789012345678901234567890', 'digits are kept';
    is_deeply [min_max(mandelbrot(%SMALL))], [min_max(field_rows(%SMALL))], 'min_max';
};

subtest 'the default limit' => sub {
    cmp_ok mandelbrot(center => [9, 9])->max_iterations, '>=', 255, 'has a floor';
    is $SEAHORSE->with(size => [50, 20])->max_iterations, $SEAHORSE->max_iterations,
        'is the same at every size';

    # Every point here needs about pi / sqrt(1e-7) = 9935 iterations.
    my $slow = mandelbrot(center => [0.2500001, 0], range => 1e-12, size => 4);
    cmp_ok $slow->max_iterations, '>', max(unpack 'L*', $slow->counts), 'lets a slow view escape';
};

subtest 'a source is immutable data' => sub {
    my $field = julia(%SMALL, c => [-1 / 3, 0.7]);
    is from_recipe(decode_json(encode_json($field->recipe)))->counts, $field->counts,
        'through JSON';
    is dclone($field)->counts, $field->counts, 'through Storable';
    $_->[0] = 9 for $field->center, $field->size, $field->recipe->{center};
    is_deeply [$field->center, $field->size], [[-0.6, 0], [30, 20]], 'readers give copies';
    isnt $field, dclone($field), 'two are told apart, as references are';
    is \@$field, \@$field,       'its array is kept';
    like Helpers::error_of($_), qr/read-only/, 'and read-only'
        for sub { $field->[0][2] = 1 }, sub { push @$field, 1 };
    fails sub { from_recipe({ $field->recipe->%*, version => 2 }) },
        qr/recipes of version 1, not 2/;
};

subtest 'count in grey is the classic picture' => sub {
    is_deeply drawn(pts => mandelbrot(%SMALL), coloring => 'count', palette => 'grey')->greys,
        [map { $_->[2] == 60 ? 0 : int(255 * ($_->[2] - 1) / 59) } field_rows(%SMALL)->@*],
        'every pixel';
};

subtest 'hooks' => sub {
    my ($rows, @seen) = field_rows(%SMALL);
    my $picture = drawn(
        pts      => mandelbrot(%SMALL),
        rgbindex => sub ($row) { push @seen, $row; $row->[2] },
        palette  => 'grey'
    );
    is_deeply [map { $_->[2] } @seen], [map { $_->[2] } @$rows], 'a row for each pixel, in order';
    is_deeply $picture->greys,         [map { $_->[2] } @$rows], 'and its colour';
    is_deeply drawn(pts => mandelbrot(%SMALL), rgb => sub ($i) { (0, $i, 0) })->greys,
        [map { int(255 * ($_->[2] - 1) / 59) } @$rows],
        'the default index';
    is drawn(pts => mandelbrot(%SMALL), rgb => sub ($) { (1, 2, 3) }, inside => 'red')->at(17, 10),
        'ff0000', 'inside still applies';
};

subtest 'antialias averages in linear light' => sub {
    my @fine = map { $_->[2] < 60 ? 1 : 0 } field_rows(%SMALL, size => [60, 40])->@*;
    my @srgb = (0, 137, 188, 225, 255);    # of 0, 1/4, 1/2, 3/4 and all the light
    my @expected;
    for my $corner (map { 120 * int($_ / 30) + 2 * ($_ % 30) } 0 .. 599) {
        push @expected, $srgb[sum @fine[map { $corner + $_ } 0, 1, 60, 61]];
    }
    is_deeply drawn(pts => mandelbrot(%SMALL), palette => ['white'], antialias => 2)->greys,
        \@expected, 'every pixel';
    is drawn(pts => mandelbrot(%SMALL), inside => 'transparent', antialias => 3)->at(17, 10),
        'ffffff00', 'a transparent inside';
};

# Every third pixel of the larger picture samples the same point as a pixel of the smaller.
for my $coloring (qw(smooth histogram count)) {
    my ($small, $large) = map {
        drawn(pts => $SEAHORSE->with(max_iterations => 500), coloring => $coloring, size => $_)
    } [64, 32], [192, 96];
    my $same = grep { $small->pixels->[$_] eq $large->at(3 * ($_ % 64) + 1, 3 * int($_ / 64) + 1) }
        0 .. 2047;
    cmp_ok $same, '>', 2000, "$coloring keeps its colours and its framing at another size";
    cmp_ok scalar keys $small->colours->%*, '>', 100, 'and has many';
}

for my $coloring (qw(smooth histogram distance)) {
    my $greys = drawn(
        pts      => mandelbrot(center => [1.1, 0], range => 0.5),
        size     => [600, 300],
        coloring => $coloring,
        palette  => 'grey'
    )->greys;
    cmp_ok max(
        map  { (abs($greys->[$_] - $greys->[$_ - 1]), abs($greys->[$_] - $greys->[$_ - 600])) }
        grep { $_ % 600 } 600 .. $#$greys
        ),
        '<=', 6, "$coloring has no bands or seams";
}

subtest 'errors' => sub {
    fails sub { mandelbrot(centre => [0, 0]) },
        qr/^mandelbrot: unknown option 'centre' [(]did you mean 'center'/;
    fails sub { mandelbrot(center => [0]) }, qr/center must be a list of 2 numbers, not \[0\]/;
    fails sub { mandelbrot(range  => $_) },  qr/range must be/ for 0, -1, 'NaN', 'wide';
    fails sub { mandelbrot(max_iterations => 2**31) },
        qr/max_iterations must be a whole number from 1 to 2147483647/;
    fails sub { mandelbrot(size => 250_001) }, qr/size must be a whole number from 1 to 250000/;
    fails sub { mandelbrot(range => 1, window => [[0, 0], [1, 1]]) }, qr/not both/;
    fails sub { julia(c => 1) },                 qr/^julia: c must be a list of 2 numbers/;
    fails sub { mandelbrot(size => 3163)->[0] }, qr/at most 10000000 points/;
    fails sub {
        drawn(pts => $SEAHORSE, coloring => 'count', rgb => sub { });
    }, qr/give coloring, or the hooks/;
    fails sub { drawn(pts => $SEAHORSE, coloring => 'density') },
        qr/unknown coloring for a field 'density'/;
};

done_testing;
