package Fractal::Source::IFS::Named;

# The named systems. A map is [a, b, c, d, e, f]. Seeded points depend on every number here.

use Fractal::Perl;

use Fractal::Option::Check qw(number double);

my $ROOT_3 = double(sqrt 3);

# Copies at one scale, shifted to each of the corners.
sub copies ($scale, @corners) {
    return map { [$scale, 0, 0, $scale, @$_] } @corners;
}

my %SYSTEMS = (

    # Barnsley's black spleenwort, with the stem last.
    fern => {
        palette => 'meadow',
        maps    => [
            [0.85,  0.04,  -0.04, 0.85, 0, 1.6],
            [0.2,   -0.26, 0.23,  0.22, 0, 1.6],
            [-0.15, 0.28,  0.26,  0.24, 0, 0.44],
            [0,     0,     0,     0.16, 0, 0],
        ],
        weights => [85, 7, 7, 1],
    },
    snowflake => {
        palette => 'porcelain',
        maps    => [
            copies(0.75, [0.125, 0.125]),
            [0.5, -0.5, 0.5, 0.5, 0.5, 0],
            copies(0.25, [0, 0.75], [0.75, 0.75], [0, 0], [0.75, 0]),
        ],
    },
    sierpinski => {
        palette => 'saffron',
        maps    => [copies(0.5, [0, 0], [0.5, 0], [0.25, $ROOT_3 / 4])]
    },
    carpet => {
        palette => 'reef',
        maps    => [copies(1 / 3, map { [$_ % 3 / 3, int($_ / 3) / 3] } 0 .. 3, 5 .. 8)]
    },
    vicsek => {
        palette => 'verdigris',
        maps    => [copies(1 / 3, map { [$_ % 3 / 3, int($_ / 3) / 3] } 0, 2, 6, 8, 4)]
    },
    dragon => {
        palette => 'saffron',
        maps    => [[0.5, -0.5, 0.5, 0.5, 0, 0], [-0.5, -0.5, 0.5, -0.5, 1, 0]]
    },
    levy => {
        palette => 'peacock',
        maps    => [[0.5, -0.5, 0.5, 0.5, 0, 0], [0.5, 0.5, -0.5, 0.5, 0.5, 0.5]]
    },
    koch => {
        palette => 'nocturne',
        maps    => [
            copies(1 / 3, [0, 0]),
            [1 / 6, -$ROOT_3 / 6, $ROOT_3 / 6,  1 / 6, 1 / 3, 0],
            [1 / 6, $ROOT_3 / 6,  -$ROOT_3 / 6, 1 / 6, 0.5,   $ROOT_3 / 6],
            copies(1 / 3, [2 / 3, 0]),
        ],
    },
    tree => {
        palette => 'autumn',
        maps    => [
            [0.04,  0,     0,     0.42,  0, 0],
            [-0.04, 0,     0,     -0.36, 0, 0.4],
            [0.47,  -0.33, 0.33,  0.47,  0, 0.34],
            [0.44,  0.38,  -0.38, 0.44,  0, 0.28],
            [-0.62, 0.07,  0.07,  0.62,  0, 0.42],
        ],
        weights => [3, 3, 29, 30, 35],
    },
    spiral => {
        palette => 'carnival',
        maps    => [[0.8, -0.47, 0.47, 0.8, 0, 0], [0.2, -0.1, 0.1, 0.2, 1, 0]],
        weights => [93,                            7],
    },
);

sub names () {
    my @names = sort keys %SYSTEMS;
    return @names;
}

sub named ($name) {
    my $exact = sub ($map) {
        [map { number($name, $_) } @$map]
    };
    state %named;
    return $named{$name} //=
        { $SYSTEMS{$name}->%*, maps => [map { $exact->($_) } $SYSTEMS{$name}{maps}->@*] };
}

1;
