# What is said of a bad formula.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(:all);
use Helpers qw(error_of fails);
use Test::More;

# The text, the character pointed at, and the complaint.
my @CASES = (
    ['z^2 + sine(c)', 7, qr/unknown function 'sine' [(]did you mean 'sin'/],
    ['ln(z) + c',     1, qr/did you mean 'log'/],
    ['z^2 + q',       7, qr/unknown name 'q'.*parameters/],
    ['burning_shp',   1, qr/did you mean 'burning_ship'/],
    ['cz + 1',        1, qr/did you mean 'c[*]z'/],
    ['|z|^2 + c',     1, qr/cabs[(]z[)] for the modulus/],
    ['z = z^2 + c',   3, qr/no =/],
    ['z^2 + 0,5',     8, qr/comma/],
    ['(z^2 + c',      1, qr/never closed/],
    ['z^2 + c)',      8, qr/never opened/],
    ['z^2 +',         6, qr/missing at the end/],
    ['z^2 + * c',     7, qr/missing before '[*]'/],
    ['z 2',           3, qr/operator/],
    ['sin z',         1, qr/needs brackets/],
    ['1/2z',          4, qr/above the \/ or below/],
    ['z^1001 + c',    2, qr/from -1000 to 1000/],
    ['z + 1e999',     5, qr/too large/],
    ['z^2 + c; `ls`', 8, qr/';' has no meaning/],
);
for my $case (@CASES) {
    my ($text, $at, $complaint) = @$case;
    my $caret = q{ } x ($at - 1) . q{^};
    like error_of(sub { mandelbrot(formula => $text) }),
        qr/\Amandelbrot: .*$complaint.*\n[ ]{4}\Q$text\E\n[ ]{4}\Q$caret\E/, $text;
}

my %VIEW    = (center => [0, 0], range => 1, size => 2, max_iterations => 3);
my %TEXT_AT = (
    4000 => sub ($n) { 'z+' x 1999 . '1' x ($n - 3998) },
    64   => sub ($n) { '(' x $n . 'z' . ')' x $n },
    1000 => sub ($n) { "z^-$n" },
    256  => sub ($n) {
        [map { "z^2+$_" } 1 .. $n]
    },
);
for my $limit (sort keys %TEXT_AT) {
    is error_of(sub { mandelbrot(%VIEW, formula => $TEXT_AT{$limit}->($limit))->counts }), undef,
        "at the limit of $limit";
    fails sub { mandelbrot(%VIEW, formula => $TEXT_AT{$limit}->($limit + 1)) }, qr/\b$limit\b/,
        'and past it';
}

fails sub { mandelbrot(formula => $_) }, qr/formula must be an expression/ for q{}, {}, [undef];
fails sub { mandelbrot(formula => "z + \x{263A}") }, qr/U[+]263A/;
fails sub { mandelbrot(formula => 'z', parameters => { $_ => 1 }) }, qr/cannot be called '$_'/
    for qw(z c i sin);
fails sub { mandelbrot(formula => 'z', parameters => { '2a' => 1 }) },     qr/a parameter's name/;
fails sub { mandelbrot(formula => 'z', parameters => { a    => 'two' }) }, qr/the parameter a/;

done_testing;
