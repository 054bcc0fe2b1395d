#!/usr/bin/env perl
# A fractal flame: a soft ball, and three transforms that scatter its copies round rings.

use v5.26;
use warnings;
use Fractal qw(draw flame);

my %ring  = (julian_dist => -1, color_speed => 0.7, weight => 0.6);
my $flame = flame(
    [
        { bubble => 0.2, pre_blur => 3, weight => 0.35, color => 1, color_speed => 0.8 },
        {
            %ring,
            julian       => 1,
            julian_power => 2,
            weight       => 5,
            color        => 0,
            color_speed  => 0.1,
            coefs        => [0, 0.9, -0.9, 0, -0.2, 0.35]
        },
        {
            %ring,
            julian       => 0.65,
            julian_power => 8,
            color        => 0.4,
            coefs        => [1.2, 0, 0, 1.2, 0.2, 0]
        },
        { %ring, julian => 0.3, julian_power => 16, color => 0.7 },
    ],
    center          => [0, 0],
    scale           => 130,
    rotate          => 30,
    samples         => 60,
    gamma           => 2.8,
    brightness      => 6,
    highlight_power => 1,
);
draw(pts => $flame, size => '960x540', antialias => 2, palette => 'saffron', file => 'flame.png');
