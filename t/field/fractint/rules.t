# Fractint's built-in types, and how it chooses the number of a colour.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal       qw(fractint);
use Fractint      qw(agrees column orbit size small);
use List::Util    qw(first max min pairs);
use Math::Complex qw(cplx Re Im arg sinh pi);
use Test::More;

my ($P1, $P2) = (cplx(0.3, -0.2), cplx(2, 0.5));
my $PARAMS = 'params=0.3/-0.2/2/0.5 function=sin/exp';

sub either ($z) { return size($z) < 2 ? sin $z : exp $z }

sub tims ($z, $c, $w) {
    my $x = Re(sin($z) * $w);
    return cplx($x, Im($w) * $x - Im(sin $z) * Re($w)) + $c;
}

# The names of the two forms, the limit, and the step. `w` starts as the pixel.
my @TYPES = (
    ['mandel',         'julia',          4,  sub ($z, $c, $) { $z * $z + $c }],
    ['manzpower',      'julzpower',      4,  sub ($z, $c, $) { $z**$P2 + $c }],
    ['mandel(fn||fn)', 'julia(fn||fn)',  64, sub ($z, $c, $) { either($z) + $c }],
    ['manlam(fn||fn)', 'lambda(fn||fn)', 64, sub ($z, $c, $) { either($z) * $c }],
    ['fn(z)+fn(pix)',  undef,            64, sub ($z, $c, $) { sin($z) + $P2 * exp $c }],
    ['manfn+zsqrd',    'julfn+zsqrd',    4,  sub ($z, $c, $) { sin($z) + $z * $z + $c }],
    ['manfn+exp',      undef,            4,  sub ($z, $c, $) { sin($z) + exp($z) + $c }],
    ['barnsleym1', 'barnsleyj1', 4, sub ($z, $c, $) { $z * $c + (Re($z) >= 0      ? -$c : $c) }],
    [undef,        'barnsleyj2', 4, sub ($z, $c, $) { $z * $c + (Im($z * $c) >= 0 ? -$c : $c) }],
    ['manowar', 'manowarj', 4, sub ($z, $c, $w) { my $next = $z * $z + $$w + $c; $$w = $z; $next }],
    ['spider',  undef,      4, sub ($z, $,  $w) { $z = $z * $z + $$w; $$w = $$w / 2 + $z;  $z }],
    ['tetrate',     undef,       4,  sub ($z, $c, $) { $c**$z }],
    ["tim's_error", undef,       4,  sub ($z, $c, $) { tims($z, $c, ($c + $P1)**($c + $P1 - 1)) }],
    [undef,         'lambda',    4,  sub ($z, $c, $) { $c * $z * (1 - $z) }],
    [undef,         'fn*z+z',    64, sub ($z, $,  $) { $P1 * $z * sin($z) + $P2 * $z }],
    [undef,         'fn+fn',     64, sub ($z, $,  $) { $P1 * sin($z) + $P2 * exp $z }],
    [undef,         'fn*fn',     64, sub ($z, $,  $) { sin($z) * exp $z }],
    [undef,         'fn(z*z)',   4,  sub ($z, $,  $) { sin($z * $z) }],
    [undef,         'sqr(1/fn)', 64, sub ($z, $,  $) { 1 / (sin($z) * sin $z) }],
);

for my $type (@TYPES) {
    my ($limit, $step) = @$type[2, 3];
    for my $is_julia (grep { $type->[$_] } 0, 1) {
        my $name = $type->[$is_julia];
        agrees $name, small("type=$name $PARAMS"), 2, sub ($pixel) {
            my ($start, $c, $w) = ($is_julia ? ($pixel, $P1) : ($pixel + $P1, $pixel), $pixel);
            orbit(
                $start,
                sub ($z) { $z = $step->($z, $c, \$w); ($z, size($z) < $limit) },
                $name eq 'julia' ? -1 : 0
            )->{n};
        };
    }
}

my @WAVES = (
    ['reset=1700 type=lambdafn function=cos', sub ($z) { cos $z }, sub ($x, $y) { abs $y >= 50 }],
    ['type=lambdafn function=sinh',           \&sinh,              sub ($x, $y) { abs $x >= 8 }],
    ['type=lambdafn function=sqr', sub ($z) { $z * $z }, sub ($x, $y) { max(abs $x, abs $y) >= 8 }],
    [
        'type=lambdafn function=exp',
        sub ($z) { exp $z },
        sub ($x, $y) { abs $x >= 8 || abs $y >= 1000 }
    ],
);
for my $wave (@WAVES) {
    my ($settings, $function, $is_out) = @$wave;
    agrees $settings, small("$settings params=1.5/1 corners=-1.93/1.27/-1.13/1.27 maxiter=12"), 2,
        sub ($pixel) {
        orbit($pixel,
            sub ($z) { $is_out->(Re($z), Im($z)) ? ($z, 0) : (cplx(1.5, 1) * $function->($z), 1) })
            ->{n};
        };
}
agrees 'mandelfn', small('type=mandelfn'), 2, sub ($c) {
    orbit($c, sub ($z) { abs Im($z) >= 8 ? ($z, 0) : ($c * sin $z, 1) })->{n};
};
agrees 'complexnewton', small('type=complexnewton'), 2, sub ($pixel) {
    orbit($pixel,
        sub ($z) { size($z**3 - 1) < 0.001 ? ($z, 0) : ($z - ($z**3 - 1) / (3 * $z * $z), 1) })
        ->{n};
};

sub square ($pixel, %how) {
    my $size = $how{size} // \&size;
    return orbit(
        $how{start} // $pixel,
        sub ($z) { $z = $z * $z + $pixel; ($z, $size->($z) < ($how{limit} // 4)) },
        $how{n} // 0
    );
}

my %SIZE_BY = (
    real => sub ($x, $y) { $x * $x },
    imag => sub ($x, $y) { $y * $y },
    or   => sub ($x, $y) { max($x * $x, $y * $y) },
    and  => sub ($x, $y) { min($x * $x, $y * $y) },
    manh => sub ($x, $y) { (abs($x) + abs $y)**2 },
    manr => sub ($x, $y) { ($x + $y)**2 },
);
for my $test (sort keys %SIZE_BY) {
    agrees "bailoutest=$test", small("bailoutest=$test bailout=3.9"), 2, sub ($c) {
        square($c, limit => 3, size => sub ($z) { $SIZE_BY{$test}->(Re($z), Im($z)) })->{n};
    };
}
agrees 'initorbit', small('initorbit=0.2/0.1 params=0.1/0'), 2,
    sub ($c) { square($c, start => cplx(0.3, 0.1))->{n} };
agrees 'invert', small('invert=0.5/0.1/-0.2'), 2, sub ($point) {
    my $off = $point - cplx(0.1, -0.2);
    square(cplx(0.1, -0.2) + $off * 0.5 / size($off))->{n};
};

sub sound   ($k, $instead = 1) { return $k > 0 && $k <= 12 ? $k                 : $instead }
sub wrapped ($k)               { return $k                 ? ($k - 1) % 255 + 1 : 0 }

sub path ($from, @points) {
    my $length = 0;
    ($length, $from) = ($length + abs($_ - $from), $_) for @points;
    return $length;
}

sub last_below ($bound, @points) {
    return (first { $_ < $bound } reverse map { size($_) } @points) // 0;
}

sub potential ($orbit) {
    return max(1, int(199 - 300 * sqrt(log(size($orbit->{z})) / 2**($orbit->{n} + 2))));
}

# Each is given n, x, y and the orbit.
my @OUTSIDE = (
    'outside=7'    => sub (@) { 7 },
    'outside=-1'   => sub ($n, @) { $n },
    'outside=real' => sub ($n, $x, @) { sound($n + int($x) + 7) },
    'outside=-3'   => sub ($n, $,  $y, $) { sound($n + int($y) + 7) },
    'outside=summ' => sub ($n, $x, $y, $) { sound($n + int($x + $y)) },
    'outside=mult' => sub ($n, $x, $y, $) { sound(int($n * $x / $y)) },
    'outside=atan' => sub ($,  $x, $y, $) { sound(int(abs(atan2 $y, $x) * 256 / pi)) },
    'outside=tdis' => sub ($,  $,  $,  $o) { sound(int path($o->{c}, $o->{watched}->@*)) },
    'outside=fmod proximity=2' => sub ($, $, $, $o) { int(128 * last_below(2, $o->{watched}->@*)) },
    'decomp=256' => sub ($, $x, $y, $) { int(128 * (atan2($y, $x) / pi + ($y < 0   ? 2 : 0))) },
    'decomp=20'  => sub ($, $x, $y, $) { 1 + int(8 * (atan2($y, $x) / pi + ($y < 0 ? 2 : 0))) },
    'decomp=2'              => sub ($,  $,  $y, $) { $y < 0                  ? 2  : 1 },
    'biomorph=99 bailout=4' => sub ($n, $x, $y, $) { min(abs $x, abs $y) < 2 ? 99 : $n },
    'potential=200/300'     => sub ($,  $,  $,  $o) { potential($o) },
);

# The first goes to the kernels, and the second to the machine.
for my $case (pairs @OUTSIDE) {
    for my $field (small("inside=0 $case->[0]"),
        small("inside=0 $case->[0]", formula => 'z = pixel: z = z*z + pixel, |z| < 4'))
    {
        agrees $case->[0], $field, 3, sub ($c) {
            my $orbit = { square($c)->%*, c => $c };
            $orbit->{escaped}
                ? $case->[1]->($orbit->{n}, Re($orbit->{z}), Im($orbit->{z}), $orbit)
                : 0;
        };
    }
}
agrees 'before release 19.61, an unsound number is 0',
    small('outside=mult inside=0')->with(settings => 'reset=1960 outside=mult inside=0'), 3,
    sub ($c) {
    my $orbit = square($c);
    $orbit->{escaped} ? sound(int($orbit->{n} * Re($orbit->{z}) / Im($orbit->{z})), 0) : 0;
    };

sub least (@points) {
    return min map { size($_) } @points;
}

my @INSIDE = (
    'inside=300'              => sub (@) { 45 },
    'inside=-1'               => sub (@) { 12 },
    'inside=zmag'             => sub ($z, @) { int(size($z) * 6 + 1) },
    'inside=atan'             => sub ($z, @) { int(abs(arg $z) * 256 / pi) },
    'inside=fmod proximity=1' => sub ($,  @seen) { int(256 * last_below(1, @seen)) },
    'inside=bof60 nobof=y'    => sub ($,  @seen) { int(75 * sqrt least(@seen)) },
    'inside=bof61 nobof=y'    => sub ($,  @seen) {
        2 + first { size($seen[$_]) == least(@seen) } keys @seen;
    },
    'inside=zmag potential=9' => sub (@) { 9 },
);
for my $case (pairs @INSIDE) {
    my $field   = small($case->[0]);
    my @numbers = map  { $_->[2] == 12 ? $_->[3] : () } @$field;
    my @orbits  = grep { !$_->{escaped} } map { square($_) } Fractint::pixels();
    is_deeply \@numbers, [map { $case->[1]->($_->{z}, $_->{watched}->@*) } @orbits], $case->[0];
}
agrees 'bof60 starts a step earlier', small('inside=bof60'), 3, sub ($c) {
    my $orbit = square($c, start => 0, n => -1);
    $orbit->{escaped} ? $orbit->{n} : int(75 * sqrt least($orbit->{watched}->@*));
};
agrees 'epsiloncross', small('inside=epsiloncross proximity=0.1'), 3, sub ($c) {
    my $orbit = square($c);
    my $near  = first { min(abs Re($_), abs Im($_)) < 0.1 } $orbit->{watched}->@*;
    defined $near ? (abs Re($near) < 0.1 ? 2 : 6) : $orbit->{n};
};

# The number of the colour for each count from 1 to the limit, which is the inside.
sub mapped ($limit, $settings) {
    my $field = fractint(
        settings       => "$settings inside=maxiter",
        formula        => 'goal = real(pixel): n = n + 1, n < goal',
        center         => [$limit / 2, 0],
        range          => 1,
        size           => [$limit, 1],
        max_iterations => $limit
    );
    return column($field, 3);
}

sub old_table ($limit, $floor, $reach) {
    my @table = (0, (1) x $floor);
    for my $colour (($floor ? 2 : 1) .. 255) {
        push @table, $colour while $#table < min($limit, $floor + int $reach->($colour));
    }
    push @table, 255 while $#table < $limit;
    $table[$_] = min($table[$_], $table[$_ - 1] + 1) for 1 .. $limit - 1;
    return [@table[1 .. $limit - 1], 255];
}

sub by_log ($d, $scale, $lift) {
    return $d <= 1 ? 1 : $d / log $d <= $scale ? $d + $lift : 1 + int($scale * log $d);
}

my %MAPS = (
    'logmap=yes'           => sub ($k) { by_log($k,      255 / log 700, 0) },
    'logmap=30'            => sub ($k) { by_log($k - 30, 254 / log 670, 0) },
    'reset=1960 logmap=30' => sub ($k) { by_log($k - 30, 254 / log 670, 1) },
    'logmap=old'           => sub ($k) { 1 + int(255 * log($k) / log 700) },
    'logmap=-30'           =>
        sub ($k) { $k <= 30 ? 1 : $k - 30 <= 96 ? $k - 29 : 1 + int(254 * sqrt(($k - 30) / 670)) },
    'logmap=y ranges=2/9/-3/20/50/60' => sub ($k) {
        $k <= 2 ? 0 : $k <= 9 ? 1 : $k <= 20 ? 2 + int(($k - 10) / 3) % 2 : $k <= 50 ? 4 : 5;
    },
    'logmap=no' => \&wrapped,
);
for my $settings (sort keys %MAPS) {
    is_deeply [mapped(700, $settings)->@[0 .. 698]], [map { $MAPS{$settings}->($_) } 1 .. 699],
        $settings;
}
is_deeply mapped(700, 'reset=1920 logmap=y'), old_table(700, 0, sub ($j) { 700**($j / 255) }),
    'the old table';
is_deeply mapped(700, 'reset logmap=30'), old_table(700, 30, sub ($j) { 670**($j / 254) }),
    'with a floor';
is_deeply mapped(700, 'reset logmap=-30'), old_table(700, 30, sub ($j) { 670 * ($j / 254)**2 }),
    'of roots';
is mapped(285, 'logmap=-29')->[-1], 255, 'the inside is mapped too';

my $seahorses =
    fractint(settings => 'center-mag=-0.7435/0.1314/900 maxiter=900 logmap=2', size => '40x30');
my $counts = column($seahorses, 2);
my $least =
    min map { $counts->[$_] } grep { $_ < 40 || $_ >= 1160 || ($_ + 1) % 40 < 2 } keys @$counts;
is_deeply column($seahorses, 3), column($seahorses->with(settings => "logmap=$least"), 3),
    "logmap=2 begins at the border's least count";

done_testing;
