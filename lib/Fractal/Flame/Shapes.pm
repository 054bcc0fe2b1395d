package Fractal::Flame::Shapes;

# The formulas that several variations share, or that are too long for their table. `v` is as there.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Flame::Geometry qw(:all);
our @EXPORT_OK = qw(
    on_each_axis linear spherical bubble anywhere gaussian_blur kerchief either_root
    popcorn ring fan shrunk any_root_angle julian wedged wedge curl apart elliptic mobius bwraps crop
);
our %EXPORT_TAGS = (all => \@EXPORT_OK);

sub on_each_axis ($move) {
    return sub ($x, $y, $v) { ($move->($x, $v->{x}), $move->($y, $v->{y})) };
}

sub linear    ($x, $y, $) { return ($x, $y) }
sub spherical ($x, $y, $) { return by(1 / (square($x, $y) + tiny), $x, $y) }
sub bubble    ($x, $y, $) { return by(4 / (square($x, $y) + 4),    $x, $y) }

sub anywhere      ($x)       { return cis(2 * pi * chance($x)) }
sub gaussian_blur ($x, $, $) { return by(bell($x), anywhere($x)) }

# The sine of the bearing plus the radius, and the cosine of the bearing less it.
sub kerchief ($x, $y) {
    my ($cos, $sin) = cis(radius($x, $y));
    return by(1 / radius($x, $y), $x * $cos + $y * $sin, $y * $cos + $x * $sin);
}

# The larger part is found first, which loses no digits.
sub either_root ($x, $y) {
    my $large = sqrt((radius($x, $y) + abs $x) / 2 + 1e-300);
    my $small = $y / (2 * $large);
    return (choose($x < 0, $small, $large), choose($x < 0, $large, $small));
}

sub popcorn ($x, $y, $pace, $across, $down) {
    return ($x + $across * sin tan($pace * $y), $y + $down * sin tan($pace * $x));
}

# The new radius over the old.
sub ring ($x, $y, $width) {
    my ($r, $k) = (radius($x, $y), $width * $width + tiny);
    return (rem($r + $k, 2 * $k) - $k) / $r + 1 - $k;
}

sub fan ($x, $y, $width, $shift) {
    my $half = pi * ($width * $width + tiny) / 2;
    return product($x, $y, cos $half,
        sin($half) * sign(rem(bearing($x, $y) + $shift, 2 * $half) > $half));
}

sub shrunk ($x, $y, $v) { return square($x, $y)**($v->{dist} / $v->{power} / 2) }

sub any_root_angle ($x, $y, $v) {
    return (atan2($y, $x) + 2 * pi * floor(chance($x) * abs $v->{power})) / $v->{power};
}

sub julian ($x, $y, $v) { return by(shrunk($x, $y, $v), cis(any_root_angle($x, $y, $v))) }

sub wedged ($angle, $v) {
    return $angle * (1 - $v->{angle} * $v->{count} / (2 * pi))
        + $v->{angle} * floor(($v->{count} * $angle + pi) / (2 * pi));
}

sub wedge ($x, $y, $v, $r) {
    return by($r + $v->{hole}, cis(wedged(atan2($y, $x) + $v->{swirl} * $r, $v)));
}

sub curl ($x, $y, $v) {
    my ($real, $imaginary) = product($x, $y, $v->{c1} + $v->{c2} * $x, $v->{c2} * $y);
    return ratio($x, $y, $real + 1, $imaginary);
}

sub apart ($at, $size) {
    my $n = floor($at / $size);
    return $at + $size * choose($n >= 0, $n, -3 * $n - 1);
}

sub elliptic ($x, $y) {
    my $mean = (radius($x + 1, $y) + radius($x - 1, $y)) / 2;
    return (asin($x / $mean), log($mean + sqrt greater($mean - 1, 0)));
}

sub mobius ($x, $y, $v) {
    my @top    = product($x, $y, $v->@{qw(re_a im_a)});
    my @bottom = product($x, $y, $v->@{qw(re_c im_c)});
    return ratio(
        $top[0] + $v->{re_b},
        $top[1] + $v->{im_b},
        $bottom[0] + $v->{re_d},
        $bottom[1] + $v->{im_d}
    );
}

sub bwraps ($x, $y, $v) {
    my ($side, $gain) = ($v->{cellsize}, $v->{gain}**2 + 1e-6);
    my @off      = map { $_ - (floor($_ / $side) + 0.5) * $side } $x, $y;
    my $radius   = $side / (2 * (1 + $v->{space}**2));
    my ($widest) = bubble(lesser($gain * $radius, 2), 0, undef);
    my @blown    = by($radius / abs $widest, bubble(by($gain, @off), undef));
    my $k        = square(@blown) / $radius**2;
    my @twisted  = turned(($k - 1) * $v->{inner_twist} - $k * $v->{outer_twist}, @blown);
    my $is_in    = square(@off) <= $radius**2;
    return (
        $x + choose($is_in, $twisted[0] - $off[0], 0),
        $y + choose($is_in, $twisted[1] - $off[1], 0)
    );
}

sub crop ($x, $y, $v) {
    my @ends = map { [lesser(@$_), greater(@$_)] } [$v->@{qw(left right)}], [$v->@{qw(top bottom)}];
    my @past = map { (($x, $y)[$_] > $ends[$_][1]) - (($x, $y)[$_] < $ends[$_][0]) } 0, 1;
    my $is_lost = $v->{zero} * square(@past);
    return map {
        choose($is_lost, 0,
            clamped(($x, $y)[$_], $ends[$_]->@*)
                - $past[$_] * chance($x) * $v->{scatter_area} * ($ends[$_][1] - $ends[$_][0]) / 2)
    } 0, 1;
}

1;
