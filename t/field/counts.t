# Every kernel, at any thread count and size, gives the counts of the plain loop.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal  qw(:all);
use Helpers  qw(fails);
use Pictures qw(decode);
use Plain    qw(count_at field_rows);
use Test::More;

my %VIEWS = (
    'whole'    => { center => [-0.6, 0], range => 2.6, size => [37, 23], max_iterations => 300 },
    'seahorse' =>
        { center => [-0.7435, 0.1314], range => 0.002, size => [19, 31], max_iterations => 1500 },
    'the tip'  => { center => [-2,   0], range => 1e-9, size => [21, 5],  max_iterations => 200 },
    'the cusp' => { center => [0.25, 0], range => 1e-3, size => [15, 15], max_iterations => 700 },
    'cycles'   =>
        { center => [-0.12, 0.75], range => 0.25, size => [13, 11], max_iterations => 2000 },
    'wider than a tile' =>
        { center => [-0.7, 0.3], range => 1e-3, size => [2051, 1], max_iterations => 40 },
    'one column' => { center => [0.3, 0], range => 0.03, size => [1, 67], max_iterations => 33 },
    'far away' => { center => [2**300, 0], range => 2**300, size => [3, 3], max_iterations => 20 },
    'one iteration' => { center => [0, 0], range => 8, size => [5, 5], max_iterations => 1 },
    'julia'         => {
        center         => [0, 0],
        range          => 3,
        size           => [29, 17],
        max_iterations => 400,
        c              => [-0.8, 0.156]
    },
    'julia, real' =>
        { center => [0, 0], range => 3, size => [21, 21], max_iterations => 900, c => [-1, 0] },
    'subnormal' =>
        { center => [-1.7, 5e-324], range => 0.01, size => [1, 1], max_iterations => 4000 },
    'julia, returning' =>
        { center => [0, 0], range => 5, size => [41, 41], max_iterations => 50, c => [-3, 0] },
);

srand 2003;
for my $number (1 .. 12) {
    my %view = (
        center         => [-2 + rand 2.5, rand 1.1],
        range          => 10**(0.5 - rand 4),
        max_iterations => 1 + int rand 150
    );
    $VIEWS{"random $number"} = {
        %view,
        size => [map { 1 + int rand 30 } 1, 2],
        $number % 3 ? () : (c => [-1 + rand 1.3, rand 0.8])
    };
}

for my $name (sort keys %VIEWS) {
    my $field    = $VIEWS{$name}{c} ? julia($VIEWS{$name}->%*) : mandelbrot($VIEWS{$name}->%*);
    my $rows     = field_rows($VIEWS{$name}->%*);
    my $expected = pack 'L*', map { $_->[2] } @$rows;
    ok pack('d*', map { $_ || 0 } map { @$_ } @$field) eq
        pack('d*', map { $_ || 0 } map { @$_ } @$rows), "$name: as rows";

    for my $kernel (names('kernels')) {
        local $ENV{FRACTAL_KERNEL} = $kernel;
        ok !(grep { local $ENV{FRACTAL_THREADS} = $_; $field->counts ne $expected } 1, 2, 3, 7),
            "$name: $kernel";
    }
}

subtest 'the same bytes from every kernel and thread count' => sub {
    my %calls = (
        (
            map { $_ => [pts => mandelbrot(center => [-0.75, 0.1], range => 0.1), coloring => $_] }
                names('field_colorings')
        ),
        (
            map { ("fern, $_" => [pts => ifs('fern', count => 200_001), coloring => $_]) }
                names('point_colorings')
        ),
        'many maps' => [
            pts       => ifs([map { [0.3, 0, 0, 0.3, cos, sin] } 1 .. 11], count => 140_000),
            antialias => 2
        ],
    );
    for my $name (sort keys %calls) {
        my %seen;
        for my $kernel (names('kernels')) {
            local $ENV{FRACTAL_KERNEL} = $kernel;
            for my $threads (1, 2, 5) {
                draw($calls{$name}->@*, size => [131, 77], threads => $threads, file => \my $bytes);
                $seen{$bytes}++;
            }
        }
        is scalar keys %seen, 1, $name;
    }
};

subtest 'draw_mandel gives the greys of the plain loop' => sub {
    for my $case (
        [40, 24, -2.5, 2, 4,   20.5],
        [8,  8,  -2,   2, 4,   3],
        [5,  3,  1e5,  0, 1e4, 9],
        [3,  3,  0,    0, 1,   0]
        )
    {
        my ($width, $height, $re, $im, $range, $limit) = @$case;
        my $grey = sub ($x, $y) {
            my $c = [map { Plain::rounded($_) } $re + $x / $width * $range,
                $im - $y / $height * $range];
            my (undef, $size) = count_at(0, 0, $c, int($limit + 0.99), sub ($d) { $d >= 4 });
            return defined $size ? 4 * (int($size) % 50) : 255;
        };
        my @expected = map { $grey->($_ % $width, int $_ / $width) } 0 .. $width * $height - 1;
        for my $kernel (names('kernels')) {
            local $ENV{FRACTAL_KERNEL} = $kernel;
            is draw_mandel(\my $bytes, @$case), 0, 'success is 0';
            is_deeply decode($bytes)->greys, \@expected, "@$case: $kernel";
        }
    }
    fails sub { draw_mandel(\my $bytes, 0, 5, 0, 0, 1, 5) },
        qr/draw_mandel: width must be a whole number from 1 to 65535, not 0/;
    fails sub { draw_mandel(\my $bytes, 5, 5, 'x', 0, 1, 5) },
        qr/origin_real must be a finite number, not 'x'/;
    fails sub { draw_mandel(\my $bytes, 5, 5) }, qr/takes seven arguments/;
};

subtest 'choosing a kernel' => sub {
    local $ENV{FRACTAL_KERNEL} = 'scalar';
    is kernel(), 'scalar', 'the variable forces one';
    local $ENV{FRACTAL_KERNEL} = 'abacus';
    fails sub { mandelbrot()->counts },
        qr/FRACTAL_KERNEL must be a kernel this CPU has .*scalar.*'abacus'/;
};

done_testing;
