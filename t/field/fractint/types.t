# Fractint's built-in types.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractint      qw(agrees orbit size small square);
use List::Util    qw(max min);
use Math::Complex qw(cplx Re Im sinh);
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
    agrees $settings, small("$settings params=1.5/1"), 2, sub ($pixel) {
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
agrees 'the later of two bailouts', small('decomp=4/100 bailout=9'), 2,
    sub ($c) { square($c, limit => 9)->{n} };
agrees 'initorbit', small('initorbit=0.2/0.1 params=0.1/0'), 2,
    sub ($c) { square($c, start => cplx(0.3, 0.1))->{n} };
agrees 'invert', small('invert=0.5/0.1/-0.2'), 2, sub ($point) {
    my $off = $point - cplx(0.1, -0.2);
    square(cplx(0.1, -0.2) + $off * 0.5 / size($off))->{n};
};

done_testing;
