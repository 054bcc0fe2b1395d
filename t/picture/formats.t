# Each picture format holds the same picture.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal  qw(:all);
use Helpers  qw(fails scratch slurp);
use Pictures qw(decode drawn);
use Test::More;

my @FIELD = (pts              => mandelbrot(size => [67, 41], max_iterations => 50));
my @FEW   = (@FIELD, coloring => 'count');

is_deeply drawn(@FEW, format => $_)->pixels, drawn(@FEW)->pixels, "$_ is exact" for qw(ppm gif);
is_deeply drawn(@FEW, palette => 'grey', format => 'pgm')->pixels,
    drawn(@FEW, palette => 'grey')->pixels, 'pgm is exact';
is_deeply drawn(@FIELD, format => 'pbm')->greys,
    [map { $_ == 50 ? 0 : 255 } unpack 'L*', $FIELD[1]->counts], 'in pbm the inside is black';
is_deeply drawn(pts => [[0, 0, 0], [1, 1, 9]], size => 2, format => 'pbm')->greys,
    [255, 0, 0, 255], 'and so is a point';

subtest 'more than 256 colours' => sub {
    my ($true, $reduced) =
        map { drawn(@FIELD, size => 200, inside => 'transparent', format => $_) } qw(png gif);
    cmp_ok scalar keys $true->colours->%*, '>', 256, 'PNG keeps them';
    is_deeply [map { length } $reduced->pixels->@*], [map { length } $true->pixels->@*],
        'GIF keeps what is transparent';
    my ($wanted, $got) = map { $_->greys } $true, $reduced;
    cmp_ok scalar(grep { abs($wanted->[$_] - $got->[$_]) > 24 } 0 .. $#$got), '<', 400,
        'and stays close';
    is drawn(pts => mandelbrot(), size => 200, format => 'gif')->at(140, 100), '000000',
        'black stays black';
};

subtest 'the extension chooses, unless format does' => sub {
    my $folder = scratch();
    my %starts = (
        'a.PNG'  => qr/\A.PNG/,
        'a'      => qr/\A.PNG/,
        'a.gif'  => qr/\AGIF8/,
        'a.ppm'  => qr/\AP6/,
        'a.jpg'  => qr/\A\xFF\xD8/,
        'a.webp' => qr/\ARIFF.{4}WEBP/s
    );
    for my $name (sort keys %starts) {
        my $error = Helpers::error_of(sub { draw(@FIELD, file => "$folder/$name") });
        like $error // slurp("$folder/$name"),
            $error ? qr/libgd was built without it/ : $starts{$name}, $name;
    }
    draw(@FIELD, file => "$folder/b.png", format => 'GIF');
    like slurp("$folder/b.png"), qr/\AGIF8/, 'format wins';
    fails sub { draw(@FIELD, file => "$folder/a.tiff") }, qr/unknown picture format 'tiff'/;
};

subtest 'large and lopsided pictures' => sub {
    is drawn(@FIELD, size => $_)->size, $_, $_ for '250000x1', '1x70000';

    draw(
        pts    => mandelbrot(center => [0, 0], range => 4.065, max_iterations => 20),
        size   => [5700, 4065],
        format => 'pbm',
        file   => \my $bytes
    );
    my $axis = unpack 'B5700', substr $bytes, length("P4\n5700 4065\n") + 2032 * 713, 713;
    is index($axis, '1'), 850, 'at 5700x4065 the tip is at -2';
};

fails sub { drawn(@FIELD, format => 'gif', size => [65_536, 1]) },
    qr/GIF allows 65535 pixels a side/;
fails sub { drawn(@FIELD, format => 'gif', size   => 40_000) }, qr/at most 1,000 million pixels/;
fails sub { drawn(@FIELD, format => 'ppm', inside => 'transparent') }, qr/PPM has no transparency/;

{
    local *Fractal::Picture::Libgd::writes;    ## no critic (RequireInitializationForLocalVars)
    *Fractal::Picture::Libgd::writes = sub ($) { 0 };
    fails sub { drawn(@FIELD, format => 'webp') },
        qr/cannot write WEBP: this system's libgd was built without it/;
}

done_testing;
