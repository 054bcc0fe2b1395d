package Fractal::Flame::Options;

# The options of a flame. They are the attributes of a <flame>, except that `samples` is its quality.

use Fractal::Perl;

use Fractal::Error            qw(refuse);
use Fractal::Flame::Blur      ();
use Fractal::Flame::Transform ();
use Fractal::Option           qw(declare);
use Fractal::Option::Check    qw(as_array numbers);
use List::Util                qw(all any);

my $MOST_POINTS  = 1e12;
my $MOST_COLOURS = 65_536;

# What an option is if it is left out, of a recipe too. So these never change.
my %USUAL = (
    samples               => 100,
    zoom                  => 0,
    rotate                => 0,
    supersample           => 1,
    filter                => 0.5,
    filter_shape          => 'gaussian',
    estimator_radius      => 9,
    estimator_minimum     => 0,
    estimator_curve       => 0.4,
    brightness            => 4,
    gamma                 => 4,
    gamma_threshold       => 0.01,
    vibrancy              => 1,
    highlight_power       => -1,
    palette_mode          => 'step',
    passes                => 1,
    temporal_filter_width => 1,
    seed                  => 1,
);

my $OPTIONS = declare(
    seed => {
        type  => 'integer',
        least => 0,
        most  => 2**53 - 1,
        help  => 'another gives other points; of a random flame, another flame'
    },
    samples => {
        type  => 'number',
        above => 0,
        help  => 'points for each pixel: more are smoother, and slower'
    },
    count => {
        type  => 'integer',
        least => 1,
        most  => $MOST_POINTS,
        help  => 'in place of samples, how many points in all'
    },
    size   => { type => 'size', default => 600, help => 'in pixels' },
    center => {
        type    => 'point',
        check   => sub ($name, $value) { numbers($name, $value, 2) },
        usually => 'fitted',
        help    => 'the middle of the view'
    },
    scale => {
        type    => 'number',
        least   => 1e-100,
        most    => 1e100,
        usually => 'fitted',
        help    => 'pixels to a unit'
    },
    zoom => {
        type  => 'number',
        least => -100,
        most  => 100,
        help  => 'doubles the scale so many times, with four times the points for each'
    },
    rotate => {
        type => 'number',
        span => [-180, 180, 1],
        word => 'DEGREES',
        help => 'turns the picture clockwise'
    },
    symmetry => {
        type  => 'integer',
        least => -100,
        most  => 100,
        help  => 'repeats it so many times round 0; if negative, in a mirror too'
    },
    final => {
        type  => 'hash',
        check => \&Fractal::Flame::Transform::checked_final,
        help  => 'a transform for each point as it is drawn'
    },

    brightness => {
        type  => 'number',
        span  => [0.5, 30, 0.1],
        least => 0,
        most  => 1e12,
        help  => 'of the whole picture'
    },
    gamma => {
        type  => 'number',
        span  => [1, 8, 0.1],
        least => 0.01,
        most  => 1e6,
        help  => 'more brings out the faint parts'
    },
    gamma_threshold => {
        type  => 'number',
        least => 0,
        most  => 1e6,
        help  => 'light below this is spared the gamma'
    },
    vibrancy => {
        type  => 'number',
        span  => [0, 1, 0.01],
        least => -1e3,
        most  => 1e3,
        help  => '1 keeps the hues strong, and 0 lets them pale'
    },
    highlight_power =>
        { type => 'number', help => '0 or more keeps the hue of what is too bright' },
    palette      => { type => 'colours', check => \&palette, help => 'colours from 0 to 1' },
    palette_mode => {
        type    => 'choice',
        choices => [qw(step linear)],
        help    => 'whether its colours are blended'
    },
    background =>
        { type => 'fractions', check => \&background, help => 'red, green and blue, from 0 to 1' },

    supersample => {
        type  => 'integer',
        least => 1,
        most  => 16,
        help  => 'cells of the histogram along each side of a pixel'
    },
    filter => {
        type  => 'number',
        least => 0,
        most  => 1000,
        help  => 'the radius, in pixels, over which cells are averaged'
    },
    filter_shape =>
        { type => 'choice', choices => \&Fractal::Flame::Blur::shapes, help => 'of that average' },
    estimator_radius => {
        type  => 'number',
        least => 0,
        most  => 1000,
        help  => 'in pixels, of the blur where points are fewest; 0 for none'
    },
    estimator_minimum =>
        { type => 'number', least => 0, most => 1000, help => 'and where they are most' },
    estimator_curve => {
        type  => 'number',
        least => 0.01,
        most  => 1000,
        help  => 'how fast the one gives way to the other'
    },
    passes => {
        type  => 'integer',
        least => 1,
        most  => 1000,
        help  => 'how many histograms to share the points among'
    },
    temporal_filter_width =>
        { type => 'number', least => 0, most => 1000, help => "a movie's motion blur, in frames" },
)->changed(map { $_ => { usually => $USUAL{$_} } } keys %USUAL);

# For the help of one that is named, or in a file.
sub of_a_ready_flame () {
    return $OPTIONS->changed(map { $_ => { usually => "the flame's own" } }
            grep { $_ ne 'seed' } keys %USUAL,
        qw(center scale));
}

sub declared ()         { return $OPTIONS }
sub most_points ()      { return $MOST_POINTS }
sub complete ($options) { return { %USUAL, %$options } }

# Names and colours alone, so that no recipe can name a file.
sub palette ($name, $given) {
    my $list  = as_array($given);
    my @words = $list ? @$list : $given;
    refuse($name,
        "the name of a palette, or a list of 1 to $MOST_COLOURS colours such as '#ff8000'", $given)
        if !@words
        || @words > $MOST_COLOURS
        || !all { defined && /\A(?:[#][[:xdigit:]]{3,8}|[a-z]+)\z/ai } @words;
    return $list ? \@words : $given;
}

sub background ($name, $given) {
    my $parts = numbers($name, $given, 3);
    return (any { $_ < 0 || $_ > 1 } @$parts)
        ? refuse($name, 'three numbers from 0 to 1', $given)
        : $parts;
}

1;
