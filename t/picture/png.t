# Our own deflate, on all sorts of pixels, against zlib's inflate.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Pictures qw(drawn);
use Test::More;

# Each gives the grey of the next pixel.
my %TEXTURES = (
    flat        => sub () { 0 },
    noise       => sub () { int rand 256 },
    specks      => sub () { rand 90 < 1  ? int rand 256 : 7 },
    'long runs' => sub () { rand 900 < 1 ? 1            : 0 },
    lopsided    => sub () { int(-log(1 - rand) / log 1.7) },    # wants codes that are too long
);

srand 1951;
for my $name (sort keys %TEXTURES) {
    for my $size ([1, 1], [2, 5], [3, 1], [86, 3], [87, 4], [88, 9], [173, 1],
        [$name eq 'lopsided' ? 9000 : 700, 4])
    {
        my ($width, $height) = @$size;
        my @greys   = map { $TEXTURES{$name}->() } 1 .. $width * $height;
        my $picture = drawn(
            pts        => [map { [$_ % $width, -int($_ / $width), $greys[$_]] } 0 .. $#greys],
            size       => $size,
            rgbindex   => sub ($row) { $row->[2] },
            palette    => 'grey',
            background => $height % 2 ? 'white' : 'transparent',
        );
        ok "@{ $picture->greys }" eq "@greys", "$name, ${width}x$height";
    }
}

done_testing;
