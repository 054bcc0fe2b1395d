package Fractal::Flame::Shot;

# The plan of a flame's picture, for src/flame/render.h. These take complete options, with a center and
# a scale.

use Fractal::Perl;

use Fractal::Error          qw(fail);
use Fractal::Field::View    ();
use Fractal::Flame::Blur    ();
use Fractal::Flame::Options ();
use List::Util              qw(max min);

my $MOST_CELLS = 1e9;
my $BRIGHTNESS = 268 / 256;    # flam3's

sub cells ($options) {
    return
        map { $_ * $options->{supersample} + 2 * Fractal::Flame::Blur::margin($options) }
        $options->{size}->@*;
}

sub points ($options) {
    my ($width, $height) = $options->{size}->@*;
    return $options->{count}
        // max(1, int($options->{samples} * 4**$options->{zoom} * $width * $height + 0.5));
}

sub check ($options) {
    my ($size,   $side) = (join('x', $options->{size}->@*), $options->{supersample});
    my ($across, $down) = cells($options);
    fail(
        "size $size with supersample $side is too large: a flame's histogram has at most 1,000 million cells"
    ) if $across * $down > $MOST_CELLS;
    fail(
        sprintf "samples %s at size $size and zoom %s would take %.3g points, and %g is the most",
        $options->@{qw(samples zoom)},
        points($options), Fractal::Flame::Options::most_points()
    ) if points($options) > Fractal::Flame::Options::most_points();
    return;
}

# The palette is 256 colours, each 0xAARRGGBB.
sub plan ($options, $palette, $is_transparent) {
    my $scale = $options->{scale} * 2**$options->{zoom} * $options->{supersample};
    my ($cosine, $sine) = map { $_ * $scale } Fractal::Field::View::direction($options->{rotate});
    my $passes = min($options->{passes}, points($options));
    my ($x, $y, $across, $down) = ($options->{center}->@*, cells($options));
    return {
        Fractal::Flame::Blur::plan($options),
        $options->%{qw(gamma gamma_threshold vibrancy highlight_power)},
        width          => $options->{size}[0],
        height         => $options->{size}[1],
        across         => $across,
        down           => $down,
        passes         => $passes,
        points         => int(points($options) / $passes),
        brightness     => $options->{brightness} * $BRIGHTNESS,
        cells_per_area => $scale**2,
        camera         => pack('d6',
            $cosine, $sine, -$sine, $cosine,
            $across / 2 - $x * $cosine + $y * $sine,
            $down / 2 - $x * $sine - $y * $cosine),
        palette        => pack('f*', map { lit($_) } @$palette),
        is_blended     => $options->{palette_mode} eq 'linear',
        background     => pack('d3', ($options->{background} // [0, 0, 0])->@*),
        is_transparent => $is_transparent,
    };
}

sub lit ($colour) {
    my ($alpha, @rgb) = map { $_ / 255 } unpack 'C4', pack 'N', $colour;
    return ((map { $_ * $alpha } @rgb), $alpha);
}

1;
