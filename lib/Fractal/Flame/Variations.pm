package Fractal::Flame::Variations;

# The variations: ways of bending the plane, of which a transform takes a weighted sum.
#
# Each is a sub, and then its parameters with their defaults. The sub is given a point and a hash of
# those parameters, with its own weight `w` and the transform's `coefs`. Its result is then multiplied by
# the weight, unless it is `whole`. The first 99 are flam3's, in the order of their numbers.

use Fractal::Perl;

use Fractal::Flame::Geometry qw(:all);
use Fractal::Flame::Shapes   qw(:all);
use List::Util               qw(pairkeys);

## no critic (ProhibitExcessMainComplexity) it is one table
my @VARIATIONS = (
    linear       => [\&linear],
    sinusoidal   => [sub ($x, $y, $) { (sin $x, sin $y) }],
    spherical    => [\&spherical],
    swirl        => [sub ($x, $y, $) { product($x, $y, reverse cis(square($x, $y))) }],
    horseshoe    => [sub ($x, $y, $) { by(1 / (radius($x, $y) + tiny), product($x, $y, $x, $y)) }],
    polar        => [sub ($x, $y, $) { (bearing($x, $y) / pi, radius($x, $y) - 1) }],
    handkerchief => [sub ($x, $y, $) { by(radius($x, $y), kerchief($x, $y)) }],
    heart        => [
        sub ($x, $y, $) {
            my $r = radius($x, $y);
            by($r, sin(bearing($x, $y) * $r), -cos(bearing($x, $y) * $r));
        }
    ],
    disc   => [sub ($x, $y, $) { by(bearing($x, $y) / pi, reverse cis(pi * radius($x, $y))) }],
    spiral => [
        sub ($x, $y, $) {
            my $r = radius($x, $y);
            by(1 / ($r + tiny), $y / $r + sin $r, $x / $r - cos $r);
        }
    ],
    hyperbolic => [sub ($x, $y, $) { my $r = radius($x, $y); ($x / $r / ($r + tiny), $y) }],
    diamond => [sub ($x, $y, $) { my $r = radius($x, $y); by(1 / $r, $x * cos $r, $y * sin $r) }],
    ex      => [
        sub ($x, $y, $) {
            my ($p, $q) = map { $_**3 } kerchief($x, $y);
            by(radius($x, $y), $p + $q, $p - $q);
        }
    ],
    julia => [sub ($x, $y, $) { by(sign(chance($x) < 0.5), either_root($y, $x)) }],
    bent  => [sub ($x, $y, $) { (choose($x < 0, 2 * $x, $x), choose($y < 0, $y / 2, $y)) }],
    waves => [
        sub ($x, $y, $v) {
            my (undef, undef, $c, $d, $e, $f) = $v->{coefs}->@*;
            ($x + $c * sin($y / ($e * $e + tiny)), $y + $d * sin($x / ($f * $f + tiny)));
        }
    ],
    fisheye     => [sub ($x, $y, $) { by(2 / (radius($x, $y) + 1), $y, $x) }],
    popcorn     => [sub ($x, $y, $v) { popcorn($x, $y, 3, $v->{coefs}->@[4, 5]) }],
    exponential => [sub ($x, $y, $) { by(exp($x - 1), cis(pi * $y)) }],
    power       => [sub ($x, $y, $) { my $r = radius($x, $y); by($r**($x / $r) / $r, $y, $x) }],
    cosine      => [sub ($x, $y, $) { cosine(pi * $x, $y) }],
    rings       => [sub ($x, $y, $v) { by(ring($x, $y, $v->{coefs}[4]), $y, $x) }],
    fan         => [sub ($x, $y, $v) { reverse fan($x, $y, $v->{coefs}->@[4, 5]) }],
    blob        => [
        sub ($x, $y, $v) {
            by(
                $v->{low} + ($v->{high} - $v->{low}) / 2 * (1 + sin($v->{waves} * bearing($x, $y))),
                $x, $y
            );
        },
        low   => 0,
        high  => 1,
        waves => 1
    ],
    pdj => [
        sub ($x, $y, $v) {
            (sin($v->{a} * $y) - cos($v->{b} * $x), sin($v->{c} * $x) - cos($v->{d} * $y));
        },
        a => 0,
        b => 0,
        c => 0,
        d => 0
    ],
    fan2        => [sub ($x, $y, $v) { fan($x, $y, $v->@{qw(x y)}) }, x => 0, y => 0],
    rings2      => [sub ($x, $y, $v) { by(ring($x, $y, $v->{val}), $x, $y) }, val => 0],
    eyefish     => [sub ($x, $y, $) { by(2 / (radius($x, $y) + 1), $x, $y) }],
    bubble      => [\&bubble],
    cylinder    => [sub ($x, $y, $) { (sin $x, $y) }],
    perspective => [
        sub ($x, $y, $v) {
            my ($cos, $sin) = cis($v->{angle} * pi / 2);
            by($v->{dist} / ($v->{dist} - $y * $sin), $x, $y * $cos);
        },
        angle => 0,
        dist  => 0
    ],
    noise =>
        [sub ($x, $y, $) { my ($cos, $sin) = anywhere($x); by(chance($x), $x * $cos, $y * $sin) }],
    julian     => [\&julian, power => 1, dist => 1],
    juliascope => [
        sub ($x, $y, $v) {
            my $k = floor(chance($x) * abs $v->{power});
            by(shrunk($x, $y, $v),
                cis((atan2($y, $x) * sign($k == 2 * floor($k / 2)) + 2 * pi * $k) / $v->{power}));
        },
        power => 1,
        dist  => 1
    ],
    blur          => [sub ($x, $, $) { by(chance($x), anywhere($x)) }],
    gaussian_blur => [\&gaussian_blur, adds => 1],
    radial_blur   => [
        sub ($x, $y, $v) {
            my ($zoom, $spin) = by($v->{w} * bell($x), cis($v->{angle} * pi / 2));
            product($x, $y, cos($spin) + $zoom - 1, sin $spin);
        },
        whole => 1,
        angle => 0
    ],
    pie => [
        sub ($x, $, $v) {
            my $slice = floor(chance($x) * $v->{slices} + 0.5) + chance($x) * $v->{thickness};
            by(chance($x), cis($v->{rotation} + 2 * pi / $v->{slices} * $slice));
        },
        slices    => 6,
        rotation  => 0,
        thickness => 0.5
    ],
    ngon => [
        sub ($x, $y, $v) {
            my ($angle, $k) = (atan2($y, $x), 2 * pi / $v->{sides});
            $angle = $angle - $k * floor($angle / $k);
            my $corner = $v->{corners}
                * (1 / (cos(choose($angle > $k / 2, $angle - $k, $angle)) + tiny) - 1);
            by(($corner + $v->{circle}) / (square($x, $y)**($v->{power} / 2) + tiny), $x, $y);
        },
        sides   => 5,
        power   => 3,
        circle  => 1,
        corners => 2
    ],
    curl       => [\&curl, c1 => 1, c2 => 0],
    rectangles => [
        on_each_axis(
            sub ($at, $side) { choose($side, (2 * floor($at / $side) + 1) * $side - $at, $at) }
        ),
        x => 1,
        y => 1
    ],
    arch => [
        sub ($x, $, $v) {
            my $angle = pi * $v->{w} * chance($x);
            (sin $angle, sin($angle) * tan($angle));
        }
    ],
    tangent => [sub ($x, $y, $) { by(1 / cos $y, sin $x, sin $y) }],
    square  => [sub ($x, $,  $) { (chance($x) - 0.5, chance($x) - 0.5) }],
    rays    => [
        sub ($x, $y, $v) {
            by($v->{w} * tan(pi * $v->{w} * chance($x)) / (square($x, $y) + tiny), cos $x, sin $y);
        }
    ],
    blade => [
        sub ($x, $y, $v) {
            my ($cos, $sin) = cis($v->{w} * radius($x, $y) * chance($x));
            by($x, $cos + $sin, $cos - $sin);
        }
    ],
    secant2 =>
        [sub ($x, $y, $v) { my $k = cos($v->{w} * radius($x, $y)); ($x, 1 / $k + sign($k < 0)) }],
    twintrian => [
        sub ($x, $y, $v) {
            my ($cos, $sin) = cis($v->{w} * radius($x, $y) * chance($x));
            my $k = choose($sin, log($sin * $sin) / log(10) + $cos, -30);
            by($x, $k, $k - pi * $sin);
        }
    ],
    cross => [sub ($x, $y, $) { by(1 / sqrt(($x * $x - $y * $y)**2 + tiny), $x, $y) }],
    disc2 => [
        sub ($x, $y, $v) {
            my ($twist, $angle) = ($v->{twist}, pi * $v->{rot} * ($x + $y));
            my $k = 1 + $twist - clamped($twist, -2 * pi, 2 * pi);
            by(
                bearing($x, $y) / pi,
                sin($angle) + $k * (cos($twist) - 1),
                cos($angle) + $k * sin $twist
            );
        },
        rot   => 0,
        twist => 0
    ],
    super_shape => [
        sub ($x, $y, $v) {
            my ($r,   $random) = (radius($x, $y), clamped($v->{rnd}, 0, 1));
            my ($cos, $sin)    = map { abs } cis(($v->{m} * atan2($y, $x) + pi) / 4);
            by(
                  ($random * chance($x) + (1 - $random) * $r - $v->{holes})
                * ($cos**$v->{n2} + $sin**$v->{n3})**(-1 / $v->{n1})
                    / $r,
                $x, $y
            );
        },
        rnd   => 0,
        m     => 0,
        n1    => 1,
        n2    => 1,
        n3    => 1,
        holes => 0
    ],
    flower => [
        sub ($x, $y, $v) {
            by((chance($x) - $v->{holes}) * cos($v->{petals} * atan2 $y, $x) / radius($x, $y),
                $x, $y);
        },
        petals => 0,
        holes  => 0
    ],
    conic => [
        sub ($x, $y, $v) {
            by(
                (chance($x) - $v->{holes})
                * $v->{eccentricity}
                    / (radius($x, $y) + $v->{eccentricity} * $x),
                $x, $y
            );
        },
        eccentricity => 1,
        holes        => 0
    ],
    parabola => [
        sub ($x, $y, $v) {
            my ($cos, $sin) = cis(radius($x, $y));
            ($v->{height} * chance($x) * $sin * $sin, $v->{width} * chance($x) * $cos);
        },
        height => 0,
        width  => 0
    ],
    bent2 =>
        [on_each_axis(sub ($at, $factor) { choose($at < 0, $at * $factor, $at) }), x => 1, y => 1],
    bipolar => [
        sub ($x, $y, $v) {
            my $turns = (atan2(2 * $y, square($x, $y) - 1) / pi - $v->{shift}) / 2;
            (
                log(square($x + 1, $y) / square($x - 1, $y)) / (2 * pi),
                2 * ($turns - floor($turns + 0.5))
            );
        },
        shift => 0
    ],
    boarders => [
        sub ($x, $y, $) {
            my @off = map { $_ - floor($_ + 0.5) } $x, $y;
            my $factor =
                choose(chance($x) < 0.75, 0.25 / greater(abs $off[0], abs $off[1]), 0) - 0.5;
            ($x + $factor * $off[0], $y + $factor * $off[1]);
        }
    ],
    butterfly => [
        sub ($x, $y, $) {
            by(4 / sqrt(3 * pi) * sqrt(abs($x * $y) / (square($x, 2 * $y) + tiny)), $x, 2 * $y);
        }
    ],
    cell => [sub ($x, $y, $v) { (apart($x, $v->{size}), -apart($y, $v->{size})) }, size => 1],
    cpow => [
        sub ($x, $y, $v) {
            my ($size, $angle) = product(log(square($x, $y)) / 2, atan2($y, $x), $v->@{qw(r i)});
            by(exp($size / $v->{power}),
                cis(($angle + 2 * pi * floor(chance($x) * $v->{power})) / $v->{power}));
        },
        r     => 1,
        i     => 0,
        power => 1
    ],
    curve => [
        sub ($x, $y, $v) {
            my ($wide, $tall) = map { greater($_ * $_, 1e-20) } $v->@{qw(xlength ylength)};
            ($x + $v->{xamp} * exp(-$y * $y / $wide), $y + $v->{yamp} * exp(-$x * $x / $tall));
        },
        xamp    => 0,
        yamp    => 0,
        xlength => 1,
        ylength => 1
    ],
    edisc => [
        sub ($x, $y, $) {
            my ($across, $out)       = elliptic($x, $y);
            my ($real,   $imaginary) = cosine($out, pi / 2 - $across);
            by(1 / 11.57034632, $real, $imaginary * sign($y <= 0));
        }
    ],
    elliptic => [
        sub ($x, $y, $) {
            my ($across, $out) = elliptic($x, $y);
            by(2 / pi, $across, $out * sign($y > 0));
        }
    ],
    escher => [
        sub ($x, $y, $v) {
            my ($size, $angle) = product(
                log(square($x, $y)) / 2,
                atan2($y, $x),
                by(0.5, 1 + cos $v->{beta}, sin $v->{beta})
            );
            by(exp $size, cis($angle));
        },
        beta => 0
    ],
    foci      => [sub ($x, $y, $) { by(1 / (cosh($x) - cos $y), sinh($x), sin $y) }],
    lazysusan => [
        sub ($x, $y, $v) {
            my ($w, @off) = ($v->{w}, $x - $v->{x}, $y + $v->{y});
            my $r     = radius(@off);
            my @inner = turned($v->{spin} + $v->{twist} * ($w - $r), @off);
            my @moved =
                map { $w * choose($r < $w, $inner[$_], $off[$_] * (1 + $v->{space} / $r)) } 0, 1;
            ($moved[0] + $v->{x}, $moved[1] - $v->{y});
        },
        whole => 1,
        x     => 0,
        y     => 0,
        spin  => 0,
        space => 0,
        twist => 0
    ],
    loonie => [
        sub ($x, $y, $v) {
            my $k = $v->{w}**2 / square($x, $y);
            by(choose($k > 1, sqrt($k - 1), 1), $x, $y);
        }
    ],
    pre_blur => [\&gaussian_blur, adds => 1, stage => 'pre'],
    modulus  => [
        on_each_axis(
            sub ($at, $half) {
                choose(
                    $at > $half,
                    rem($at + $half, 2 * $half) - $half,
                    choose($at < -$half, $half - rem($half - $at, 2 * $half), $at)
                );
            }
        ),
        x => 0,
        y => 0
    ],
    oscilloscope => [
        sub ($x, $y, $v) {
            my $wave =
                $v->{amplitude} * exp(-$v->{damping} * abs $x) * cos(2 * pi * $v->{frequency} * $x);
            ($x, $y * sign(abs($y) > $v->{separation} + $wave));
        },
        separation => 1,
        frequency  => pi,
        amplitude  => 1,
        damping    => 0
    ],
    polar2   => [sub ($x, $y, $) { (bearing($x, $y) / pi, log(square($x, $y)) / (2 * pi)) }],
    popcorn2 => [sub ($x, $y, $v) { popcorn($x, $y, $v->@{qw(c x y)}) }, x => 0, y => 0, c => 0],
    scry     => [
        sub ($x, $y, $v) {
            by(1 / (radius($x, $y) * (square($x, $y) + 1 / ($v->{w} + tiny))), $x, $y);
        },
        whole => 1
    ],
    separation => [
        sub ($x, $y, $v) {
            (
                sign($x > 0) * radius($x, $v->{x}) - $x * $v->{xinside},
                sign($y > 0) * radius($y, $v->{y}) - $y * $v->{yinside}
            );
        },
        x       => 0,
        y       => 0,
        xinside => 0,
        yinside => 0
    ],
    split => [
        sub ($x, $y, $v) {
            ($x * sign(cos(pi * $v->{ysize} * $y) >= 0), $y * sign(cos(pi * $v->{xsize} * $x) >= 0))
        },
        xsize => 0,
        ysize => 0
    ],
    splits  => [on_each_axis(sub ($at, $gap) { $at + $gap * sign($at >= 0) }), x => 0, y => 0],
    stripes => [
        sub ($x, $y, $v) {
            my $off = $x - floor($x + 0.5);
            ($x - $off * $v->{space}, $y + $off * $off * $v->{warp});
        },
        space => 0,
        warp  => 0
    ],
    wedge => [
        sub ($x, $y, $v) { wedge($x, $y, $v, radius($x, $y)) },
        angle => 0,
        hole  => 0,
        count => 1,
        swirl => 0
    ],
    wedge_julia => [
        sub ($x, $y, $v) { by(shrunk($x, $y, $v), cis(wedged(any_root_angle($x, $y, $v), $v))) },
        angle => 0,
        count => 1,
        power => 1,
        dist  => 0
    ],
    wedge_sph => [
        sub ($x, $y, $v) { wedge($x, $y, $v, 1 / (radius($x, $y) + tiny)) },
        angle => 0,
        hole  => 0,
        count => 1,
        swirl => 0
    ],
    whorl => [
        sub ($x, $y, $v) {
            my $gap = $v->{w} - radius($x, $y);
            turned(choose($gap > 0, $v->@{qw(inside outside)}) / $gap, $x, $y);
        },
        inside  => 0,
        outside => 0
    ],
    waves2 => [
        sub ($x, $y, $v) {
            ($x + $v->{scalex} * sin($v->{freqx} * $y), $y + $v->{scaley} * sin($v->{freqy} * $x));
        },
        scalex => 0,
        scaley => 0,
        freqx  => 0,
        freqy  => 0
    ],
    exp   => [sub ($x, $y, $) { by(exp $x, cis($y)) }],
    log   => [sub ($x, $y, $) { (log(square($x, $y)) / 2, atan2 $y, $x) }],
    sin   => [sub ($x, $y, $) { sine($x, $y) }],
    cos   => [sub ($x, $y, $) { cosine($x, $y) }],
    tan   => [sub ($x, $y, $) { ratio(sine($x, $y), cosine($x, $y)) }],
    sec   => [sub ($x, $y, $) { ratio(1, 0, cosine($x, $y)) }],
    csc   => [sub ($x, $y, $) { ratio(1, 0, sine($x, $y)) }],
    cot   => [sub ($x, $y, $) { ratio(cosine($x, $y), sine($x, $y)) }],
    sinh  => [sub ($x, $y, $) { reverse sine($y, $x) }],
    cosh  => [sub ($x, $y, $) { cosine(-$y, $x) }],
    tanh  => [sub ($x, $y, $) { reverse ratio(sine($y, $x), cosine($y, $x)) }],
    sech  => [sub ($x, $y, $) { ratio(1, 0, cosine(-$y, $x)) }],
    csch  => [sub ($x, $y, $) { ratio(1, 0, reverse sine($y, $x)) }],
    coth  => [sub ($x, $y, $) { ratio(cosine($y, $x), reverse sine(-$y, $x)) }],
    auger => [
        sub ($x, $y, $v) {
            my ($half, $force) = ($v->{scale} / 2, $v->{weight});
            (
                $x + $v->{sym} * $force * ($half + abs $x) * sin($v->{freq} * $y),
                $y + $force * ($half + abs $y) * sin($v->{freq} * $x)
            );
        },
        freq   => 1,
        weight => 0.5,
        sym    => 0,
        scale  => 1
    ],
    flux => [
        sub ($x, $y, $v) {
            my ($left, $right) = ($x - $v->{w}, $x + $v->{w});
            by((2 + $v->{spread}) * sqrt sqrt(square($right, $y) / square($left, $y)),
                cis((atan2($y, $left) - atan2($y, $right)) / 2));
        },
        spread => 0
    ],
    mobius => [\&mobius, map { ("re_$_" => 0, "im_$_" => 0) } qw(a b c d)],

    # From Apophysis and its successors, as they are where the third coordinate is 0.
    (
        map {
            $_ => [sub (@) { (0, 0) }, adds => 1]
        } qw(flatten zblur ztranslate zscale zcone)
    ),
    linear3D => [\&linear],
    (map { $_ => [\&spherical] } qw(Spherical3D spherical3D)),
    julia3D    => [sub ($x, $y, $v) { julian($x, $y, { %$v, dist => 1 }) }, power => 2],
    hemisphere => [sub ($x, $y, $) { by(1 / sqrt(square($x, $y) + 1), $x, $y) }],
    Mobius     => [
        sub ($x, $y, $v) {
            mobius($x, $y, { map { lc $_ => $v->{$_} } keys %$v });
        },
        map { ("Re_$_" => /[AD]/ ? 1 : 0, "Im_$_" => 0) } qw(A B C D)
    ],
    sineblur => [
        sub ($x, $, $v) { by(0.5 - asin(2 * chance($x)**$v->{power} - 1) / pi, anywhere($x)) },
        power => 1
    ],
    blur_circle => [sub ($x, $, $) { by(sqrt chance($x), anywhere($x)) }],
    bwraps => [\&bwraps, cellsize => 1, space => 0, gain => 1, inner_twist => 0, outer_twist => 0],
    crop => [\&crop, left => -1, top => -1, right => 1, bottom => 1, scatter_area => 0, zero => 0],
    post_curl => [
        sub ($x, $y, $v) {
            curl($x, $y, { map { $_ => $v->{$_} * $v->{w} } qw(c1 c2) });
        },
        whole => 1,
        stage => 'post',
        c1    => 0,
        c2    => 0
    ],
);
## use critic

my %VARIATIONS = @VARIATIONS;
my @TRAITS     = qw(whole adds stage);

sub names () { return pairkeys @VARIATIONS }

# As { of, whole, adds, stage, defaults }, or undef. Any variation may also be had for the stage before
# the sum, as pre_NAME, or after it; it then replaces the point, unless it `adds` to it.
sub named ($name) {
    my ($stage, $plain) =
        $VARIATIONS{$name} ? ('sum', $name) : $name =~ /\A(pre|post)_(?!pre_|post_)(.+)/
        or return;
    my ($formula, %defaults) = ($VARIATIONS{$plain} // return)->@*;
    return {
        of    => $formula,
        stage => $stage,
        (map { $_ => delete $defaults{$_} } grep { $defaults{$_} } @TRAITS), defaults => \%defaults
    };
}

1;
