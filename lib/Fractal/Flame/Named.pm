package Fractal::Flame::Named;

# The flames that have names: for each, its transforms and its options.

use Fractal::Perl;

use List::Util qw(pairkeys);

my @FLAMES = (
    medallion => [
        [
            {
                animate     => 0,
                bubble      => 0.176,
                color       => 1,
                color_speed => 0.808,
                pre_blur    => 3.82,
                weight      => 0.35
            },
            {
                coefs        => [-0.043, 0.878, -0.878, -0.043, -0.192, 0.352],
                color        => 0,
                color_speed  => 0.126,
                julian       => 1,
                julian_dist  => -1,
                julian_power => 2,
                weight       => 4
            },
            {
                coefs        => [-0.217, -1.247, 1.247, -0.217, 0.176, -0.291],
                color        => 0.333,
                color_speed  => 0.71,
                julian       => 0.673,
                julian_dist  => -1,
                julian_power => 7,
                weight       => 0.6
            },
            {
                coefs        => [-1.148, -0.486, 0.486, -1.148, 0.196, 0.074],
                color        => 0.667,
                color_speed  => 0.8,
                julian       => 0.277,
                julian_dist  => -1,
                julian_power => 14,
                weight       => 0.6
            },
        ],
        center     => [0, 0],
        brightness => 3.742,
        palette    => 'opal',
    ],
    nautilus => [
        [
            {
                coefs       => [0.942, 0.162, -0.162, 0.942, 0, 0],
                color       => 1,
                color_speed => 0.08,
                linear      => 1,
                weight      => 6.142
            },
            {
                coefs       => [0.968, 0, 0, 1.014, 0.4, 0],
                color       => 0,
                color_speed => 0.71,
                disc        => 0.298,
                post        => [1, 0, 0, 1, 1, 0],
                weight      => 1
            },
            {
                animate     => 0,
                bubble      => 0.099,
                color       => 0.5,
                color_speed => 0.934,
                post        => [-0.7, 0.715, -0.715, -0.7, 0.428, 0.904],
                pre_blur    => 3.699,
                weight      => 0.2
            },
        ],
        center     => [0.31, 0.3],
        brightness => 1.303,
        palette    => 'saffron',
    ],
    wreath => [
        [
            {
                coefs       => [1.049, -0.015, 0.015, 1.049, 0.898, 0.369],
                color       => 0,
                color_speed => 0.33,
                spherical   => 1,
                weight      => 2
            },
            {
                coefs       => [-0.794, 0.34, -0.34, -0.794, -0.852, -0.633],
                color       => 0.5,
                color_speed => 0.352,
                spherical   => 0.709,
                weight      => 2
            },
            {
                animate     => 0,
                bubble      => 0.131,
                color       => 1,
                color_speed => 0.838,
                pre_blur    => 3.222,
                weight      => 0.15
            },
        ],
        final => {
            coefs        => [-0.366, 0.931, -0.931, -0.366, -0.275, -0.099],
            color_speed  => 0,
            julian       => 1,
            julian_dist  => 1,
            julian_power => 5
        },
        center     => [0, 0],
        brightness => 2.356,
        palette    => 'aurora',
    ],
    pinwheel => [
        [
            {
                coefs       => [-0.764, 0.531, -0.531, -0.764, 0, 0],
                color       => 0,
                color_speed => 0.08,
                linear      => 1,
                weight      => 11.232
            },
            {
                coefs       => [1.163, 0, 0, 1.274, 0.292, 0],
                color       => 0.5,
                color_speed => 0.707,
                eyefish     => 0.396,
                post        => [1, 0, 0, 1, 1, 0],
                weight      => 1
            },
            {
                animate     => 0,
                bubble      => 0.082,
                color       => 1,
                color_speed => 0.973,
                post        => [-0.323, 0.946, -0.946, -0.323, 0.173, -0.985],
                pre_blur    => 3.884,
                weight      => 0.2
            },
        ],
        center     => [0, 0],
        brightness => 2.278,
        palette    => 'saffron',
    ],
    nebula => [
        [
            {
                coefs       => [-1.12, -0.272, 0.272, -1.12, 0.191, 0.964],
                color       => 1,
                color_speed => 0.356,
                spherical   => 1,
                weight      => 2
            },
            {
                coefs       => [0.033, -1.042, 1.042, 0.033, 0.939, -0.37],
                color       => 0,
                color_speed => 0.372,
                spherical   => 0.788,
                weight      => 2
            },
            {
                animate     => 0,
                bubble      => 0.242,
                color       => 0.5,
                color_speed => 0.861,
                pre_blur    => 3.086,
                weight      => 0.15
            },
        ],
        final => {
            coefs        => [0.305, -0.952, 0.952, 0.305, 0.001, 0.35],
            color_speed  => 0,
            julian       => 1,
            julian_dist  => -1,
            julian_power => 3
        },
        center     => [0, 0],
        brightness => 5.8,
        palette    => 'opal',
    ],
    snowdrop => [
        [
            {
                coefs       => [-0.305, -0.367, 0.718, 0.22, -0.533, 0.59],
                color       => 1,
                color_speed => 0.491,
                elliptic    => 1,
                weight      => 0.568
            },
            {
                bubble      => 1,
                coefs       => [-0.859, 0.529, 0.084, -0.513, 0.547, -0.218],
                color       => 0,
                color_speed => 0.159,
                weight      => 1.103
            },
        ],
        symmetry   => -3,
        center     => [0, 0],
        brightness => 1.341,
        palette    => 'opal',
    ],
);
my %FLAMES = @FLAMES;

# What these share with random flames: crisp, with highlights that keep their hue.
sub look () {
    return (
        size             => [600, 600],
        supersample      => 2,
        filter           => 0.4,
        gamma            => 2.8,
        gamma_threshold  => 0.02,
        highlight_power  => 1,
        estimator_radius => 5,
        estimator_curve  => 0.6
    );
}

sub names ()      { return pairkeys @FLAMES }
sub named ($name) { return ($FLAMES{$name}->@*, look()) }

1;
