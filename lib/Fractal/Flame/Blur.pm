package Fractal::Flame::Blur;

# The two blurs between a flame's histogram and its pixels, for src/flame/spread.h.

use Fractal::Perl;

use Fractal::Error qw(fail setting);
use List::Util     qw(max sum);

my $WIDEST_FILTER = 128;    # these two are in cells
my $WIDEST_RADIUS = 256;
my $PLAIN_COUNTS  = 100;    # above so many hits, radii go by coarser steps
my $PI            = 4 * atan2 1, 1;

# How far each reaches, and its weight at a distance within that.
my %SHAPES = (
    gaussian => [1.5, sub ($u) { exp(-2 * $u * $u) }],
    box      => [0.5, sub ($u) { $u <= 0.5 ? 1 : 0 }],
    triangle => [1,   sub ($u) { max(0, 1 - $u) }],
    hermite  => [1,   sub ($u) { $u < 1 ? (2 * $u - 3) * $u * $u + 1 : 0 }],
    blackman =>
        [1, sub ($u) { sinc($u) * (0.42 + 0.5 * cos($PI * $u) + 0.08 * cos(2 * $PI * $u)) }],
    hanning   => [1,   sub ($u) { sinc($u) * (0.5 + 0.5 * cos($PI * $u)) }],
    hamming   => [1,   sub ($u) { sinc($u) * (0.54 + 0.46 * cos($PI * $u)) }],
    bell      => [1.5, \&quadratic],
    quadratic => [1.5, \&quadratic],
    bspline   => [2,   sub ($u) { cubic($u, 1,     0) }],
    catrom    => [2,   sub ($u) { cubic($u, 0,     0.5) }],
    mitchell  => [2,   sub ($u) { cubic($u, 1 / 3, 1 / 3) }],
    lanczos2  => [2,   sub ($u) { $u < 2 ? sinc($u) * sinc($u / 2)**2 : 0 }],
    lanczos3  => [3,   sub ($u) { $u < 3 ? sinc($u) * sinc($u / 3)**2 : 0 }],
);

sub sinc      ($u) { return $u       ? sin($PI * $u) / ($PI * $u) : 1 }
sub quadratic ($u) { return $u < 0.5 ? 0.75 - $u * $u             : max(0, 1.5 - $u)**2 / 2 }

# Mitchell and Netravali's family, by their B and C.
sub cubic ($u, $blur, $ring) {
    return 0 if $u >= 2;
    return (2 - $u)**2 * ($blur * (2 - $u) / 6 + $ring * (1 - $u)) if $u >= 1;
    return (2 - 1.5 * $blur - $ring) * $u**3 + (2 * $blur + $ring - 3) * $u * $u + 1 - $blur / 3;
}

sub shapes () {
    my @names = sort keys %SHAPES;
    return @names;
}

# All these take a flame's complete options.
sub filter_width ($options) {
    my $side  = $options->{supersample};
    my $width = 1 + int(2 * $SHAPES{ $options->{filter_shape} }[0] * $side * $options->{filter});
    return $width + ($width - $side) % 2;
}

sub is_estimated ($options) { return $options->{estimator_radius} > $options->{estimator_minimum} }

sub check ($options) {
    my ($side, $width) = ($options->{supersample}, filter_width($options));
    fail(setting(filter => $options->{filter})
            . " spans $width cells at supersample $side, and $WIDEST_FILTER is the most")
        if $width > $WIDEST_FILTER;
    fail(setting('estimator_radius') . " times supersample may be $WIDEST_RADIUS at most")
        if $side * $options->{estimator_radius} > $WIDEST_RADIUS;
    return;
}

# Round the histogram, in cells.
sub margin ($options) {
    my ($side, $radius) = $options->@{qw(supersample estimator_radius)};
    return max(
        0,
        (filter_width($options) - $side) / 2,
        is_estimated($options) ? $side * (int($radius) + ($radius > int $radius) + 1) - 1 : 0
    );
}

sub filter ($options) {
    my ($width, $scale) = (filter_width($options), $options->{supersample} * $options->{filter});
    my @weights = map {
        $scale ? $SHAPES{ $options->{filter_shape} }[1]->(abs($_ - ($width - 1) / 2) / $scale) : 1
    } 0 .. $width - 1;
    my $total = sum @weights;
    return abs $total > 1e-30 ? map { $_ / $total } @weights : (1 / $width) x $width;
}

# Each radius, with the most hits that it is for.
sub discs ($options) {
    return [0] if !is_estimated($options);
    my ($widest, $narrowest) = map { $options->{supersample} * $_ + 1 }
        $options->@{qw(estimator_radius estimator_minimum)};
    my ($curve, @discs) = $options->{estimator_curve};
    while (!@discs || $discs[-1][0] > $narrowest) {
        my $k = @discs - $PLAIN_COUNTS;
        my ($hits, $most) =
            $k < 0
            ? (@discs + 1) x 2
            : ($PLAIN_COUNTS + 1 + $k**(1 / $curve), $PLAIN_COUNTS + ($k + 1)**(1 / $curve) - 1e-9);
        push @discs, [max($narrowest, $widest / $hits**$curve), $most];
    }
    return @discs;
}

sub plan ($options) {
    my @discs = discs($options);
    return (
        supersample => $options->{supersample},
        margin      => margin($options),
        filter      => pack('d*', filter($options)),
        radii       => pack('d*', map { $_->[0] } @discs),
        limits      => pack('d*', map { $_->[1] // 0 } @discs),
    );
}

1;
