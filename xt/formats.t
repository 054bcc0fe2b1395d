# Other programs read our files as we mean them.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(:all);
use Helpers qw(run scratch);
use Test::More;

my $folder = scratch();

sub as_read ($name, @options) {
    draw(pts => mandelbrot(size => [301, 203]), file => "$folder/$name", @options);
    return run($folder, 'convert', $name, qw(-background red -alpha remove -depth 8 rgb:-))->{out};
}

for my $inside (qw(black transparent)) {
    my $png = as_read('a.png', inside => $inside);
    is run($folder, qw(pngcheck a.png))->{status}, 0, "pngcheck, with $inside";
    ok length $png && as_read('a.webp', inside => $inside) eq $png, 'WebP has the same pixels';
}

my @true = unpack 'C*', as_read('a.ppm');
my @jpeg = unpack 'C*', as_read('a.jpg');
cmp_ok scalar(grep { abs($true[$_] - $jpeg[$_]) > 16 } 0 .. $#true), '<', @true / 100,
    'JPEG is close';

run($folder, qw(convert a.png -flip b.png));
is load("$folder/b.png")->counts, mandelbrot(size => [301, 203])->counts,
    'a recipe survives another program';

done_testing;
