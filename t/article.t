# The calls that the article's seven scripts make, odd hook results included.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal  qw(draw compose min_max);
use Helpers  qw(scratch slurp);
use Notes    ();
use Pictures ();
use Plain    qw(field_rows landing);
use Test::More;

local $SIG{__WARN__} = sub ($warning) { fail("warned: $warning") };
my $folder = scratch();

sub picture (%options) {
    draw(%options, file => "$folder/a.png");
    return Pictures::decode(slurp("$folder/a.png"));
}

sub tune (%options) {
    compose(%options, file => "$folder/a.mid");
    return Notes::decode(slurp("$folder/a.mid"));
}

sub walk ($count, $point, $step) {
    return [$point, map { $point = $step->($point) } 2 .. $count];
}

subtest 'nothing is exported unasked' => sub {

    package Bare { use Fractal }
    ok !Bare->can($_), $_ for qw(draw mandelbrot julia);
};

subtest 'mandelbrot: a pink set on shaded green' => sub {
    my $rows =
        field_rows(center => [-0.5, 0], range => 2.4, size => [40, 40], max_iterations => 200);
    my $picture = picture(pts => $rows, size => 40);
    my %colour_of;
    $colour_of{ $rows->[$_][2] } = [map { hex } unpack '(a2)*', $picture->pixels->[$_]]
        for 0 .. $#$rows;

    my ($red, $green, $blue) = delete($colour_of{200})->@*;
    ok $red > 240 && $blue > $green && $green > 100, 'the set is pink';
    is scalar(grep { $_->[1] <= $_->[0] || $_->[1] <= $_->[2] } values %colour_of), 0,
        'the rest is green';
    cmp_ok $colour_of{ $_ + 1 }[1] - $colour_of{$_}[1], '>=', 4, "count $_ differs from the next"
        for 2 .. 6;
};

subtest 'julia: colours cut from a hexadecimal number' => sub {
    my $rows = field_rows(
        c              => [-0.11, -0.9],
        center         => [0,     0],
        range          => 2.4,
        size           => [30, 30],
        max_iterations => 200
    );
    my (undef, $greatest) = min_max($rows);
    my $index = sub ($row) { int(100 * $row->[2] / $greatest->[2]) };
    my $rgb   = sub ($number) {
        map { hex } unpack '(a2)3', sprintf '%02X', $number * 255**3;
    };
    is_deeply picture(pts => $rows, size => 30, rgbindex => $index, rgb => $rgb)->pixels,
        [map { sprintf '%02x' x 3, $rgb->($index->($_)) } @$rows], 'every pixel';
};

subtest 'fern: components beyond 0..255 wrap' => sub {
    my $picture = picture(
        pts      => [map { [$_, $_, $_] } 0 .. 3],
        size     => 4,
        rgbindex => sub ($row) { int($row->[2] / 3 * 255) },
        rgb      => sub ($index) { (20 * $index, 128, 255 - 10 * $index) },
    );
    is_deeply $picture->marks,
        { '0,3' => '0080ff', '1,2' => 'a480ad', '2,1' => '48805b', '3,0' => 'ec8009' },
        'four colours, y upwards';
};

subtest 'snowflake: one colour for every index' => sub {
    srand 1;
    my $rows = walk(
        2000,
        [0.6, 0.5, 0],
        sub ($from) {
            my $map = int rand 4;
            [($from->[0] + $map % 2 * 2) / 3, ($from->[1] + ($map & 2)) / 3, $map];
        }
    );
    is_deeply picture(
        pts      => $rows,
        size     => 50,
        rgbindex => sub { $_[0][2] * 33 },
        rgb      => sub { (128, 0, 128) }
        )->marks,
        { map { landing($_, min_max($rows), 50, 50) => '800080' } @$rows }, 'purple on white';
};

subtest 'logistic: all defaults' => sub {
    my $piece = tune(pts => walk(256, 0.4, sub ($x) { 3.82 * $x * (1 - $x) }));
    is scalar $piece->{notes}->@*, 256, 'a note for each value';
    is_deeply $piece->{tempos}, [[0, 250_000]], 'the usual tempo';
};

subtest 'henon: both hooks, a tempo and a patch' => sub {
    my @values = map { $_->[0] }
        walk(256, [0.4, 0.2], sub ($p) { [1.4 - $p->[0]**2 + 0.3 * $p->[1], $p->[0]] })->@*;
    my ($least, $greatest) = min_max(\@values);
    my $index = sub ($x) { int(34 * ($x - $least) / ($greatest - $least)) };
    my $piece = tune(
        pts       => \@values,
        tempo     => 100_000,
        patch     => 44,
        noteindex => $index,
        note      => sub ($i) { 55 + $i }
    );
    is_deeply [map { $_->{pitch} } $piece->{notes}->@*], [map { 55 + $index->($_) } @values],
        'the notes';
    is_deeply [$piece->@{qw(tempos programs)}], [[[0, 100_000]], [[0, 44]]], 'tempo and program';
};

subtest 'two_track: extremes of rows of two' => sub {
    is_deeply [min_max([[0, 0], [-0.25, -0.875], [-0.875, 0.75]])], [[-0.875, -0.875], [0, 0.75]],
        'an entry for each column';
};

done_testing;
