# What expressions come to, on the machine that runs them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal       qw(:all);
use List::Util    qw(uniq);
use Math::Complex ();
use Orbits        qw(agrees_with counts_by_kernel folds minus over plus raised sine times_by);
use POSIX         qw(cosh sinh);
use Test::More;

# The first step escapes unless the two are equal, to eleven digits.
sub comes_to ($text, $z, $due, $name = $text) {
    my $field = julia(
        formula        => "(($text) - due) * 1e11 / (1 + cabs(due))",
        parameters     => { due => $due },
        c              => [3, 4],
        center         => $z,
        range          => 1,
        size           => 1,
        bailout        => 1,
        max_iterations => 2
    );
    return is unpack('L', $field->counts), 2, $name;
}

subtest 'functions, against Math::Complex' => sub {
    for my $name (qw(sin cos tan cotan sinh cosh tanh cotanh exp log sqrt asin atan asinh atanh)) {
        for my $z ([0.3, 0.7], [-1.9, 0.2], [-0.01, -2.5], [4, -0.003]) {
            my $due = Math::Complex->can($name)->(Math::Complex->make(@$z));
            comes_to("$name(z)", $z, [Math::Complex::Re($due), Math::Complex::Im($due)],
                "$name(@$z)");
        }
    }
    comes_to("$_(a$_(z))", [-1.3, 0.4], [-1.3, 0.4]) for qw(cos cosh);
};

subtest 'known values, at z = -1.5 + 2.25i and c = 3 + 4i' => sub {
    my @cases = (
        'abs(z)'                      => [1.5,                  2.25],
        'absx(-conj(c))'              => [3,                    4],
        'absy(-c)'                    => [-3,                   4],
        'cabs(c)'                     => [5,                    0],
        'real(z)'                     => [-1.5,                 0],
        'imag(z)'                     => [2.25,                 0],
        'flip(z)'                     => [2.25,                 -1.5],
        'recip(c)'                    => [0.12,                 -0.16],
        'floor(z)'                    => [-2,                   2],
        'ceil(z)'                     => [-1,                   3],
        'trunc(z)'                    => [-1,                   2],
        'round(z)'                    => [-1,                   2],
        'ident(z) + zero(z) + one(z)' => [-0.5,                 2.25],
        'cosxx(z) - conj(cos(z))'     => [0,                    0],
        '-c^2'                        => [7,                    -24],
        '2^3^2'                       => [512,                  0],
        '2**-1'                       => [0.5,                  0],
        '1 - 2 - 3'                   => [-4,                   0],
        '8/4/2'                       => [1,                    0],
        '2z'                          => [-3,                   4.5],
        '2c^2'                        => [-14,                  48],
        '0.5i'                        => [0,                    0.5],
        '1/2i'                        => [0,                    -0.5],
        '(1 + i)(1 - i)'              => [2,                    0],
        '1e1 + .5'                    => [10.5,                 0],
        'e^(i pi)'                    => [-1,                   0],
        'sqrt(-1)'                    => [0,                    1],
        'c^0.5'                       => [2,                    1],
        'c^1.5'                       => [2,                    11],
        'c^-2'                        => [-7 / 625,             -24 / 625],
        'c^300/c^299'                 => [3,                    4],
        '(c/100)^200/(c/100)^199'     => [0.03,                 0.04],
        'z^0'                         => [1,                    0],
        '(z - z)^c'                   => [0,                    0],
        'i^i'                         => [exp(-2 * atan2 1, 1), 0],
        "c\xB2 \x{2212} 2\xD7c"       => [-13,                  16],
        "c\xC2\xB2"                   => [-7,                   24],
        'SQR(C)'                      => [-7,                   24],
        'tan(z + 1000i)'              => [0,                    1],
    );
    while (my ($text, $due) = splice @cases, 0, 2) {
        comes_to($text, [-1.5, 2.25], $due, $text =~ s/[^ -~]/?/gr);
    }
};

my %UNARY = (
    +{ folds() }->%{qw(- abs conj)},
    flip => sub ($x, $y) { [$y, $x] },
    real => sub ($x, $) { [$x, 0] },
    cabs => sub ($x, $y) { [sqrt($x * $x + $y * $y), 0] },
    sqr  => sub (@z) { raised(\@z, 2) },
    exp  => sub ($x, $y) { [exp($x) * cos $y, exp($x) * sin $y] },
    sin  => \&sine,
    cosh => sub ($x, $y) { [cosh($x) * cos $y, sinh($x) * sin $y] },
);
my %BINARY = (
    q{+} => \&plus,
    q{-} => \&minus,
    q{*} => \&times_by,
);
my @LEAVES = (
    ([z => sub ($z, $) { $z }]) x 4,
    ([c => sub ($,  $c) { $c }]) x 2,
    [a   => sub (@) { [0.25, -0.75] }],
    [i   => sub (@) { [0,    1] }],
    [1   => sub (@) { [1,    0] }],
    [2   => sub (@) { [2,    0] }],
    [0.5 => sub (@) { [0.5,  0] }],
);

sub any_of ($table) { return (sort keys %$table)[rand keys %$table] }

# The text, and a sub of z and c. Parts are used again, so that there is something to share.
sub random_tree ($depth, $made) {
    return $LEAVES[rand @LEAVES] if !$depth;
    return $made->[rand @$made]  if @$made && rand 6 < 1;
    my ($one, $other) = map { random_tree(rand 5 < 1 ? 0 : $depth - 1, $made) } 1, 2;
    my ($function, $operator, $n) = (any_of(\%UNARY), any_of(\%BINARY), int rand 5);
    my @trees = (
        (["($function($one->[0]))", sub (@at) { $UNARY{$function}->($one->[1]->(@at)->@*) }]) x 2,
        (
            [
                "($one->[0] $operator $other->[0])",
                sub (@at) {
                    $BINARY{$operator}->(map { $_->[1]->(@at) } $one, $other);
                }
            ]
        ) x 4,
        ["($one->[0]^$n)", sub (@at) { raised($one->[1]->(@at), $n) }],
        [
            "($one->[0] / (3.3 + $other->[0]))",
            sub (@at) { over($one->[1]->(@at), plus([3.3, 0], $other->[1]->(@at))) }
        ],
    );
    push @$made, $trees[rand @trees];
    return $made->[-1];
}

sub with_c ($value_at) {
    return sub ($z, $c) { plus($value_at->($z, $c), times_by($c, [0.7, 0])) };
}

subtest 'at random, against a plain evaluator' => sub {
    srand($ENV{FRACTAL_SEED} // 1);
    my %view = (
        center         => [0.11, 0.07],
        range          => 3,
        size           => [5, 3],
        max_iterations => 7,
        bailout        => 4.321
    );
    my @counts;
    for my $round (1 .. $ENV{FRACTAL_ROUNDS} // 120) {
        my @trees   = map { random_tree(2 + int rand 3, []) } 0 .. !($round % 4);
        my %options = (
            %view,
            formula    => [map { "$_->[0] + 0.7c" } @trees],
            parameters => { a => [0.25, -0.75] }
        );
        my @steps = map { with_c($_->[1]) } @trees;
        my $field =
            $round % 2
            ? mandelbrot(%options, start => [0.1, 0.2])
            : julia(%options, c => [0.3, 0.4]);
        push @counts, agrees_with("@{ $options{formula} }", $field, $view{bailout}, @steps);
    }
    is scalar(uniq @counts), 7, 'every count was met';
};

subtest 'long orbits' => sub {
    my %view  = (center => [-0.1, 0.3], range => 2.5, size => [17, 11], max_iterations => 150);
    my $field = mandelbrot(%view, formula => '(z^3 + c)/(1 + 0.1*z)');
    my $step = sub ($z, $c) { over(plus(raised($z, 3), $c), plus([1, 0], times_by($z, [0.1, 0]))) };
    cmp_ok scalar(uniq agrees_with('a ratio', $field, 100, $step)), '>', 8, 'of many lengths';

    for my $formula ('(z^3 + c)/(1 + 0.1*z)', 'c*cos(z)', ['z^2.5 + c', 'log(z + 2)*z + c']) {
        my $large = $field->with(formula => $formula, size => [90, 70]);
        is scalar(uniq counts_by_kernel($large)), 1, 'the same on every kernel, and any threads';
    }
};

is unpack(
    'L',
    mandelbrot(formula => $_, center => [0.1, 0], range => 1, size => 1, max_iterations => 9)
        ->counts
    ),
    1, "$_ is not finite, so it has escaped"
    for '1/z + c', 'z/z + c', 'exp(1000 + z)';

done_testing;
