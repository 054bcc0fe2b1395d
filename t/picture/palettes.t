# Named palettes, single colours and GIMP's gradients.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal                   qw(:all);
use Fractal::Picture::Palette ();
use Helpers                   qw(fails);
use List::Util                qw(all max sum);
use Pictures                  qw(drawn);
use Test::More;

sub strip ($palette) {
    return drawn(
        pts        => [map { [$_, 0, $_] } 0 .. 255],
        size       => [256, 1],
        palette    => $palette,
        background => 'transparent'
    )->pixels;
}

sub rgb ($pixel) {
    return map { hex } $pixel =~ /../g;
}

sub light_of ($pixel) {
    return map { $_ <= 10 ? $_ / 3294.6 : (($_ / 255 + 0.055) / 1.055)**2.4 } rgb($pixel);
}

# In Oklab a grey's lightness is the cube root of its light, so the middle has an eighth of it.
is sprintf('%06x',
    0xFF_FFFF
        & (unpack 'L*', Fractal::Core::refine_palette(pack('L2', 0xFF00_0000, 0xFFFF_FFFF), 2))[1]),
    '636363', 'blending is in Oklab';

# Luminance as each kind of dichromat sees it, from the matrices of Machado, Oliveira and Fernandes (2009).
my %WEIGHTS_FOR = (
    protanopia   => [0.114, 0.783, 0.103],
    deuteranopia => [0.278, 0.667, 0.055],
    tritanopia   => [0.211, 0.699, 0.090]
);
my @beacon = unpack 'L*', Fractal::Picture::Palette->new('beacon')->packed;
for my $sight (sort keys %WEIGHTS_FOR) {
    my $seen = sub ($colour) {
        my @light = light_of(sprintf '%06x', $colour & 0xFF_FFFF);
        return sum map { $light[$_] * $WEIGHTS_FOR{$sight}[$_] } 0 .. 2;
    };
    ok + (all { $seen->($beacon[$_]) > $seen->($beacon[$_ - 4]) } 4 .. $#beacon),
        "beacon rises steadily with $sight";
}

subtest 'a single colour' => sub {
    is_deeply [values drawn(pts => [[0, 0, 0], [1, 1, 1]], size => 2, palette => $_)->marks->%*],
        [('dc143c') x 2], 'is that of points'
        for 'Crimson', '#dc143c', [220, 20, 60];
    my @shades = map { [rgb($_)] }
        keys drawn(pts => mandelbrot(size => 60), palette => 'crimson')->colours->%*;
    ok @shades > 200 && (all { $_->[0] >= max @$_[1, 2] } @shades), 'and gives a field its shades';
    fails sub { drawn(pts => [1], palette => 'fier') }, qr/unknown palette 'fier'.*'fire'/;
    fails sub { drawn(pts => [1], palette => '#12') },  qr/palette must be '#rrggbb'/;
};

sub gradient (@segments) {
    return \join "\n", 'GIMP Gradient', 'Name: Trial', scalar @segments, @segments;
}

# At a fifth of the way. The first are from black to white: 255 times the pace.
my %GRADIENTS = (
    '333333'   => '0 .5 1  0 0 0 1  1 1 1 1  0 0',
    '808080'   => '0 .2 1  0 0 0 1  1 1 1 1  0 0',
    '0a0a0a'   => '0 .70711 1  0 0 0 1  1 1 1 1  1 0',
    '181818'   => '0 .5 1  0 0 0 1  1 1 1 1  2 0 0 0',
    '999999'   => '0 .5 1  0 0 0 1  1 1 1 1  3 0',
    '050505'   => '0 .5 1  0 0 0 1  1 1 1 1  4 0',
    'ffffff'   => '0 .1 1  0 0 0 1  1 1 1 1  5 0',
    'ffcc00'   => '0 .5 1  1 0 0 1  0 0 1 1  0 1',
    'ff0066'   => '0 .5 1  1 0 0 1  0 0 1 1  0 2',
    'ff000033' => '0,0 0,5 1,0  1 0 0 0  1 0 0 1  0 0',
);
for my $expected (sort keys %GRADIENTS) {
    my @got     = rgb(strip(gradient($GRADIENTS{$expected}))->[51]);
    my @wanted  = rgb($expected);
    my $is_near = @got == @wanted && all { abs($got[$_] - $wanted[$_]) <= 1 } 0 .. $#got;
    ok $is_near, $GRADIENTS{$expected} or diag "@got";
}
is
    "@{ strip(gradient('0 .25 .5  1 0 0 1  1 0 0 1  0 0', '.5 .75 1  0 0 1 1  0 0 1 1  0 0')) }[127, 128]",
    'ff0000 0000ff', 'two segments';

fails sub { strip(gradient('0 .5 1  0 0 0')) }, qr/line 4: a segment is 13 or 15 numbers/;
fails sub { strip(gradient('0 .5 1  0 0 0 1  1 1 1 1  9 0')) }, qr/blend is from 0 to 5/;
fails sub { strip(\"GIMP Gradient\n2\n$GRADIENTS{ffffff}") },   qr/promises 2 segments, and has 1/;

done_testing;
