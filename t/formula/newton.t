# Newton's method.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails);
use List::Util qw(sum);
use Orbits     qw(minus over pixels_of plus raised sine times_by);
use POSIX      qw(cosh sinh);
use Pictures   qw(drawn);
use Test::More;

my %VIEW = (center => [0.13, 0.07], range => 3, size => [11, 7], max_iterations => 60);

sub length_of ($z) { return sqrt($z->[0]**2 + $z->[1]**2) }

# The count, and where it ended.
sub settled ($z, $step_at) {
    for my $count (1 .. $VIEW{max_iterations}) {
        my $step = $step_at->($z);
        $z = minus($z, $step);
        return ($count, $z) if length_of($step) < 1e-6;
    }
    return $VIEW{max_iterations};
}

sub cosine ($x, $y) { return [cos($x) * cosh($y), -sin($x) * sinh($y)] }

# Each value over its derivative.
my %STEP_OF = (
    'z^3 - 1' => sub ($z) { over(plus(raised($z, 3), [-1, 0]), times_by([3, 0], raised($z, 2))) },
    '(z - 1)/(z + 2)*z' => sub ($z) {
        over(times_by(times_by($z, plus($z, [-1, 0])), plus($z, [2, 0])),
            plus(raised(plus($z, [2, 0]), 2), [-6, 0]));
    },
    'sin(2z) - 0.5' => sub ($z) {
        my @twice = map { 2 * $_ } @$z;
        over(plus(sine(@twice), [-0.5, 0]), times_by([2, 0], cosine(@twice)));
    },
);
for my $text (sort keys %STEP_OF) {
    my $field = newton($text, %VIEW);
    my @plain = map  { [settled($_, $STEP_OF{$text})] } pixels_of($field);
    my @quick = grep { $plain[$_][0] < 20 } keys @plain;
    is_deeply [map { $field->[$_][2] } @quick], [map { $plain[$_][0] } @quick],
        "$text: " . @quick . ' counts';
    my $roots = $field->roots;
    is_deeply [grep { length_of(minus($roots->[$field->[$_][3] - 1], $plain[$_][1])) > 1e-5 }
            @quick], [], 'and roots';
}

# A right derivative doubles the digits at each step, and a wrong one does not.
for my $text (
    (
        map { "$_(z)" }
        qw(sqr recip sqrt exp log sin cos tan cotan sinh cosh tanh cotanh asin acos atan asinh acosh atanh)
    ),
    'z^z', '2^z', '-z^2.3'
    )
{
    my $field = newton(
        "$text - (" . $text =~ s/\bz\b/a/gr . ')',
        parameters => { a => [0.4, 0.5] },
        center     => [0.41, 0.51],
        range      => 1e-3,
        size       => 1
    );
    cmp_ok $field->[0][2], '<=', 4, "the derivative of $text";
}

is_deeply [
    map {
        sprintf '%.4f %.4f',
            map { $_ + 1e-9 }
            @$_
    } newton('z^4 - 16')->roots->@*
    ],
    ['2.0000 0.0000', '0.0000 2.0000', '-2.0000 0.0000', '0.0000 -2.0000'],
    'roots are numbered anticlockwise';
is scalar newton("z^$_ - 1")->roots->@*, $_, "z^$_ - 1 has $_ roots, though its slope overflows"
    for 60, 100;
is_deeply newton('z^3 - 2z + 2', center => [0, 0], range => 0.01, size => 1, max_iterations => 50)
    ->[0], [0, 0, 50, 0], 'a cycle finds none';
is newton('z^3 - 1', center => [-0.5, -0.86], range => 0.01, size => 1)->[0][3], 3,
    'a root keeps its number in a zoom';
ok from_recipe(newton('z^5 - 1', %VIEW)->recipe)->counts eq
    newton(formula => 'z^5 - 1', %VIEW)->counts, 'a recipe';

subtest 'colours' => sub {
    my $picture = drawn(pts => newton('z^2 - 1', size => [40, 20]), palette => [qw(red blue)]);
    like $picture->at(26, 4), qr/\A(?!00)..(..)\1\z/, 'the first root has the first colour';
    like $picture->at(13, 4), qr/\A(..)\1(?!00)..\z/, 'and the last the last';
    my @light = map { sum unpack 'C3', pack 'H6', $picture->at($_, 9) } 25, 20;
    cmp_ok $light[0], '>', $light[1], 'more steps are darker';
    cmp_ok scalar keys drawn(pts => newton('z^3 - 1', size => 30), coloring => $_)->colours->%*,
        '>', 5, $_
        for Fractal::names('field_colorings');
};

fails sub { newton('abs(z) - 1') },            qr/needs a derivative, and abs has none/;
fails sub { newton('z^2 + c') },               qr/unknown name 'c'/;
fails sub { newton('2 + 2') },                 qr/has no z/;
fails sub { newton(formula => ['z', 'z^2']) }, qr/one expression/;
fails sub { drawn(pts => mandelbrot(), coloring => 'root') }, qr/is for newton/;

done_testing;
