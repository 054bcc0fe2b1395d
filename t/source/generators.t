# ifs, orbit and sequence, against their definitions.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Digest::SHA qw(sha256_hex);
use Fractal     qw(:all);
use Helpers     qw(fails);
use JSON::PP    qw(decode_json encode_json);
use List::Util  qw(max sum);
use Test::More;

sub near ($got, $expected, $name, $tolerance = 1e-9) {
    my @got      = map { ref ? @$_ : $_ } @$got;
    my @expected = map { ref ? @$_ : $_ } @$expected;
    return ok @got == @expected
        && max(map { abs $got[$_] - $expected[$_] } 0 .. $#got) < $tolerance, $name;
}

subtest 'ifs' => sub {
    my @maps = (
        [0.5, 0.1, -0.2, 0.4, 0,  1],
        [0.3, 0,   0,    0.3, 2,  0],
        [0,   0,   0,    0,   9,  9],
        [0.1, 0.2, 0.3,  0.4, -1, -1]
    );
    my $rows = ifs(\@maps, weights => [6, 3, 0, 1], start => [5, 5], count => 100_000);
    my $step = sub ($from, $number) {
        my $m = $maps[$number];
        return [
            $m->[0] * $from->[0] + $m->[1] * $from->[1] + $m->[4],
            $m->[2] * $from->[0] + $m->[3] * $from->[1] + $m->[5],
            $number
        ];
    };
    near [$rows->@[0 .. 999]],
        [[5, 5, 0], map { $step->($rows->[$_ - 1], $rows->[$_][2]) } 1 .. 999],
        'from the start, by the maps';

    my @share = (0) x 4;
    $share[$_->[2]] += 1 / @$rows for @$rows;
    near \@share, [0.6, 0.3, 0, 0.1], 'as often as the weights say', 0.01;
    is $share[2], 0, 'and never for a weight of 0';

    is_deeply [$rows->with(skip => 65_530, count => 12)->@*], [$rows->@[65_530 .. 65_541]], 'skip';
    isnt $rows->with(seed => 2, count => 99)->[98][0], $rows->[98][0], 'seed';
    near [min_max(ifs([[0.99, 0, 0, 0.99, 1, 2]], count => 9999))], [([100, 200, 0]) x 2],
        'only points of the attractor';
    near [min_max(ifs('fern'))], [[-2.182, 0, 0], [2.6558, 9.9983, 3]], q{the fern's known extent},
        0.1;
    near [ifs([[0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2, 7]], count => 1)->@*], [[7, 2, 0]],
        'three dimensions';

    fails sub { min_max(ifs([[2, 0, 0, 2, 1, 1]], count => 10)) }, qr/infinity at step \d+/;
    fails sub { ifs('frn') },                qr/^ifs: unknown system 'frn' [(]did you mean 'fern'/;
    fails sub { ifs([[1 .. 6], [1 .. 5]]) }, qr/map 1 must be a list of 6 numbers/;
    fails sub { ifs(\@maps, weights => [0, 0, 0, 0]) }, qr/not all 0/;
};

# Not a check of correctness: these are the points of release 1.00, which may never change.
subtest 'seeded points stay as released' => sub {
    is sha256_hex(map { $_->[2] } ifs('fern', count => 70_000)->@*),
        'd47078af7e092c2f70f56eb280e00210f4505f28661b1ee31ef5cd0095557ed8', 'fern';
    is sha256_hex(pack 'd>*', sequence('pink', seed => 5)->@*, sequence('brown')->@*),
        '7c4c79b51a457a390a6d55f3cca34875ab1474336beb333ff8c12812c073de75', 'noise';
};

subtest 'orbit' => sub {
    my %same = (
        logistic    => [[a => 3.7, start => 0.2], sub ($x) { 3.7 * $x * (1 - $x) }, 0.2],
        henon       => [[], sub ($x, $y) { (1.4 - $x * $x + 0.3 * $y, $x) }, [0.4,  0.2]],
        gingerbread => [[], sub ($x, $y) { (1 - $y + abs $x,          $x) }, [-0.1, 0]],
        hopalong    => [
            [a => 2, b => 3, c => 1],
            sub ($x, $y) { ($y - ($x <=> 0) * sqrt(abs(3 * $x - 1)), 2 - $x) },
            [0, 0]
        ],
        clifford => [
            [],
            sub ($x, $y) { (sin(-1.4 * $y) + cos(-1.4 * $x), sin(1.6 * $x) + 0.7 * cos(1.6 * $y)) },
            [0.1, 0.1]
        ],
        de_jong => [
            [],
            sub ($x, $y) { (sin(1.4 * $y) - cos(-2.3 * $x), sin(2.4 * $x) - cos(-2.1 * $y)) },
            [0.1, 0.1]
        ],
        quadratic => [
            [],
            sub ($x, $y) {
                (
                    0.6 * $x * (1 + 2 * $x) + 0.8 * $y * ($x - 1) - $y**2 - 0.9,
                    0.1 * $x * (1 - 6 * $x + 4 * $y) + 0.1 * $y * (1 + 9 * $y) - 0.4
                )
            },
            [-0.5, 0]
        ],
    );
    for my $name (sort keys %same) {
        my ($options, $map, $start) = $same{$name}->@*;
        my @expected = [ref $start ? @$start : $start];
        push @expected, [$map->($expected[-1]->@*)] while @expected < 12;
        near orbit($name, @$options, count => 12), \@expected, $name;
        near orbit($map, start => $start, skip => 2, count => 10), [@expected[2 .. 11]],
            "$name as a sub";
    }

    is scalar orbit('mandelbrot', c => [-0.1, -0.9])->@*, 24,
        'a Mandelbrot orbit ends before it escapes';
    near [orbit('lorenz', rho => 10, count => 1, skip => 100_000)->@*], [[sqrt 24, sqrt 24, 9]],
        'a calm Lorenz flow reaches its fixed point';
    is_deeply [
        min_max(
            orbit(
                sub (@p) {
                    map { $_ + 1 } @p;
                },
                start => [1 .. 5],
                count => 9000
            )
        )
        ],
        [[1 .. 5], [9000 .. 9004]], 'five dimensions';

    my $exact = orbit('logistic', a => 3.9 + 1e-15);
    is from_recipe(decode_json(encode_json($exact->recipe)))->[255], $exact->[255],
        'a recipe loses no digit';

    fails sub { min_max(orbit('henon', a => 0, b => 0, start => [-1e100, 0])) },
        qr/infinity at step 2/;
    fails sub {
        min_max(orbit(sub ($x) { $x > 2 ? 9**9**9 : $x + 1 }, start => 1));
    }, qr/infinity at step 3/;
    fails sub {
        min_max(orbit(sub (@) { 1 }, start => [0, 0]));
    }, qr/must return 2 numbers, but gave \[1\] at step 1/;
    fails sub {
        orbit(sub { 1 }, start => 0)->recipe;
    }, qr/has no recipe/;
    fails sub { orbit('quadratic', coefficients => 'ABC') }, qr/twelve letters/;
};

subtest 'sequence' => sub {
    my $sums = sequence('digit_sum');
    is_deeply [@$sums], [map { sprintf('%b', $_) =~ tr/1// } 0 .. 255], 'digit sums';
    is_deeply [$sums->@[map { 2 * $_ } 0 .. 127]], [$sums->@[0 .. 127]],
        'every second term gives the sequence again';
    is "@{ sequence('digit_sum', base => 10, step => 7, skip => 14, count => 3) }", '17 6 4',
        'base, step and skip';
    is "@{ sequence('thue_morse', count => 12) }", '0 1 1 0 1 0 0 1 1 0 0 1', 'Thue-Morse';
    is "@{ sequence('collatz', count => 9) }",     '0 1 7 2 5 8 16 3 19',     'Collatz steps';
    is "@{ sequence('collatz', start => 6) }",     '6 3 10 5 16 8 4 2 1',     'a Collatz path';
};

# The mean power at one frequency over many stretches, each under a Hann window.
sub power ($values, $cycles) {
    my ($length, $turn, $total) = (512, 8 * atan2(1, 1), 0);
    my @window = map { 1 - cos($turn * $_ / $length) } 0 .. $length - 1;
    for my $first (map { $_ * $length } 0 .. @$values / $length - 1) {
        for my $phase (0, $turn / 4) {
            $total += sum(
                map {
                    $values->[$first + $_] * $window[$_] *
                        cos($turn * $cycles * $_ / $length + $phase)
                } 0 .. $length - 1
            )**2;
        }
    }
    return $total;
}

for my $noise ([pink => -1], [brown => -2]) {
    my $values = [sequence($noise->[0], count => 2**16)->@*];
    near [log(power($values, 96) / power($values, 3)) / log 32], [$noise->[1]],
        "the spectral slope of $noise->[0] noise", 0.15;
}

done_testing;
