# Sizes with an open side or on paper.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails);
use List::Util qw(pairs);
use Pictures   qw(drawn png_chunks);
use Test::More;

my @WIDE = (pts => [[0, 0], [4, 1]]);

for my $case (
    pairs
    '60x40'   => [pts => mandelbrot(size => [3, 2]), size => '60x'],
    '30x20'   => [pts => mandelbrot(size => [3, 2]), size => 'x20'],
    '20x20'   => [pts => mandelbrot(size => [3, 2]), size => 20],
    '30x10'   => [pts => mandelbrot(window => [[-2, 0], [1, 1]]), size => '30x'],
    '10x30'   => [pts => mandelbrot(), window => [[0, -2], [1, 1]], size => '10x'],
    '40x10'   => [@WIDE, size => '40x'],
    '68x20'   => [@WIDE, size => 'x20', margin => 0.1],
    '90x60'   => [pts => sequence('pink'),  size => '90x'],
    '100x87'  => [pts => ifs('sierpinski'), size => '100x'],
    '80x100'  => [@WIDE, dpi => 10, size => '8x10in'],
    '118x79'  => [@WIDE, dpi => 10, size => '30 x 20 cm'],
    '41x10'   => [@WIDE, dpi => 10, size => '10,5cmx'],
    '117x165' => [@WIDE, dpi => 10, size => 'A3'],
    '117x83'  => [pts => mandelbrot(), dpi => 10, size => 'a4 landscape'],
    )
{
    is drawn($case->value->@*)->size, $case->key, $case->key;
}
is_deeply mandelbrot(size => [3, 2])->with(size => '9x')->size, [9, 6], 'with';

draw(@WIDE, size => 4, dpi => 300, file => \my $png);
is_deeply [unpack 'N N C', png_chunks($png)->{pHYs}], [11_811, 11_811, 1],
    'a PNG records pixels to the metre';
draw(@WIDE, size => 4, dpi => 300, format => 'jpeg', file => \my $jpeg);
is_deeply [unpack 'x6 a4 x3 C n n', $jpeg], ['JFIF', 1, 300, 300], 'and a JPEG to the inch';
{
    local $SIG{__WARN__} = sub ($warning) { die $warning };
    fails sub { drawn(@WIDE, size => 4, dpi => 300, format => 'gif') },
        qr/dpi has no effect in GIF/;
    is drawn(@WIDE, size => '1in', dpi => 9, format => 'gif')->size, '9x9',
        'unless it gives the size';
}

fails sub { drawn(@WIDE, size => 'A3') },           qr/size 'A3' is on paper, so it needs dpi/;
fails sub { drawn(@WIDE, size => 'A9', dpi => 9) }, qr/size must be .*'A3', not 'A9'/;
fails sub { drawn(@WIDE, size => 'x') },            qr/size must be/;
fails sub { drawn(@WIDE, size => 'x99999') },       qr/each side of size must be .* 250000/;
fails sub { drawn(@WIDE, dpi => 0) },               qr/dpi must be from 1 to 65535/;

done_testing;
