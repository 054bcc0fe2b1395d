# The language of Fractint's formulas.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal       qw(fractint);
use Fractint      qw(agrees column orbit size small);
use Helpers       qw(fails);
use List::Util    qw(pairs sum uniq);
use Math::Complex qw(:trig cplx i Re Im sqrt log pi);
use Orbits        qw(counts_by_kernel);
use Test::More;

sub formula ($text, @options) { return small(q{}, formula => $text, @options) }

# A value is found by the step at which a test of it fails. `one` is 1, but is known only at run time.
sub comes_to ($text, $expected, @options) {
    my ($re, $im) = map { sprintf '%.12f', $_ } Re($expected), Im($expected);
    for my $first ('one = 1', 'one = (scrnpix >= 0)', 'one = (scrnpix >= 0) + flip(scrnpix < 0)') {
        my $field =
            formula("$first: value = ($text), (|value - ($re,$im)| < 1e-20) == 0", @options);
        return fail("$text, with $first") if "@{[ uniq column($field, 2)->@* ]}" ne '1';
    }
    return pass($text);
}

subtest 'the order of operations' => sub {
    comes_to(@$_)
        for pairs
        '-one^2'              => 1,
        '2*one^3^2'           => 2,
        '(one+one)^3^2'       => 64,
        '2*-one'              => -2,
        '7 - one - 1'         => 5,
        '12/(3*one)/2'        => 2,
        '49/(49*one) == 1'    => 1,
        'one || 0 && 0'       => 0,
        '1 + one < 3'         => 1,
        '(1,5) == one'        => 1,
        'flip(one) && 1'      => 0,
        '(2,9) != 2*one'      => 0,
        '|(3,4)*one|'         => 25,
        '|(|one + 1|)|'       => 16,
        '(a = b = 2*one) * b' => 4,
        '1e-2*one + .5E1'     => 5.01;
};

subtest 'zero' => sub {
    comes_to(@$_)
        for pairs
        '((0.3,7)*one)^one == 0.3' => 1,
        'log(0*one)'               => 0,
        '(0*one)^0'                => 0,
        '(0*one)^(-2)'             => 0,
        '(0*one)^(1,1)'            => 0,
        '(3*one)^0'                => 1,
        'sqrt(-4*one)'             => 2 * i,
        'sqrt(-(4*one))'           => -2 * i,
        'log(-one)'                => -pi * i,
        'log(0 - one)'             => pi * i,
        'sqrt(conj(-4*one))'       => -2 * i,
        'sqrt(sqr(-2*one)-8)'      => -2 * i,
        'sqrt(-(4*one) + 0)'       => 2 * i,
        'sqrt(ceil(-4*one))'       => 2 * i,
        'atanh(-one)'              => -1;
};

subtest 'functions' => sub {
    my $z     = cplx(-0.6, 1.7);
    my $acosh = log($z + sqrt($z * $z - 1));
    my %of    = (
        (
            map { $_ => Math::Complex->can($_) }
                qw(sin cos tan sinh cosh tanh exp log sqrt asin asinh atan atanh)
        ),
        cotan  => \&cot,
        cotanh => \&coth,
        cosxx  => sub ($w) { ~cos $w },
        sqr    => sub ($w) { $w * $w },
        recip  => sub ($w) { 1 / $w },
        cabs   => sub ($w) { abs $w },
    );
    my %value = (
        (map { $_ => $of{$_}->($z) } keys %of),
        acosh => $acosh,
        acos  => -i * $acosh,
        abs   => cplx(0.6,  1.7),
        conj  => cplx(-0.6, -1.7),
        flip  => cplx(1.7,  -0.6),
        floor => cplx(-1,   1),
        ceil  => cplx(0,    2),
        trunc => cplx(0,    1),
        round => cplx(-1,   2),
        ident => $z,
        zero  => 0,
        one   => 1,
    );
    comes_to('fn3((-0.6,1.7)*one)', $value{$_},              fn3 => $_) for sort keys %value;
    comes_to('fn1(0.4*one)',        $of{$_}->(cplx(0.4, 0)), fn1 => $_) for sort keys %of;
    comes_to('fn1(one) + fn2(2) + fn3(0) + fn4(0)', sin(1) + 5);
    comes_to('fn2((3,4)*one)*0 + lastsqr',          25);
    comes_to('((1,2)*one)^(0.5,-1)',                cplx(1, 2)**cplx(0.5, -1));
    comes_to('p5*one + maxit + ismand + pi + e',    cplx(15 + pi + exp 1, 3), p5 => '2+3i');
};

agrees 'blanks, case, comments and joined lines',
    formula("Z = Pix el, k = (0.1, -.02) ; a: b }\n:z = z*z + \\ ; more\n pixel + K,,\r\n|z| <= 4"),
    2, sub ($c) {
    orbit($c, sub ($z) { $z = $z * $z + $c + cplx(0.1, -0.02); ($z, size($z) <= 4) })->{n};
    };

agrees 'variables take their values in turn',
    formula('a = pixel, b = 0, c = 1: d = a, a = a*b + pixel, b = c, c = d, |a| < 9'), 2,
    sub ($pixel) {
    my @v = ($pixel, 0, 1);
    orbit(0, sub ($) { @v = ($v[0] * $v[1] + $pixel, $v[2], $v[0]); (0, size($v[0]) < 9) })->{n};
    };

my $chain = join q{}, map { "v$_ = v@{[ $_ + 1 ]}, " } 1 .. 20;
is_deeply [uniq column(formula("v21 = 0: $chain v21 = 1, v1 == 0", max_iterations => 30), 2)->@*],
    [21], 'however long the chain';

my $branching = formula(<<'END');
    z = pixel:
    if (real(z) > 0)
        if (imag(z) > 0), z = z*z + pixel, else, z = z*pixel - 1, endif
    else if (|z| < 0.5)
        z = 1/z
    else
        z = z + 0.7
    endif
    |z| < 6
END
agrees 'branches', $branching, 2, sub ($c) {
    my $next = sub ($z) {
        Re($z) > 0 ? (Im($z) > 0 ? $z * $z + $c : $z * $c - 1) : size($z) < 0.5 ? 1 / $z : $z + 0.7;
    };
    orbit($c, sub ($z) { $z = $next->($z); ($z, size($z) < 6) })->{n};
};
is scalar(uniq counts_by_kernel($branching->with(size => '64x48'))), 1, 'on every kernel';

subtest 'the end of an orbit' => sub {
    my @cases = (
        'n = 3: n = n - 1'                                 => 3,
        'n = n + 1, if (n < 5), 1, endif'                  => 5,
        'n = 4: n = n - 1, w = 1/n, 1'                     => 4,
        'n = 4: n = n - 1, w = cotan(n), 1'                => 4,
        'n = 4: n = n - 1, if (n), w = 1/n, endif, 1'      => 12,
        'x = (scrnpix >= 0)*1e300: x = x*x, 0 <= |x - x|'  => 1,
        'w = pixel/0: 1'                                   => 1,
        'w = exp(1000*(scrnpix >= 0)): w = w - w, |w| < 4' => 1,
    );
    is_deeply [uniq column(formula($_->[0]), 2)->@*], [$_->[1]], $_->[0] for pairs @cases;
    is_deeply [
        uniq column(formula('z = pixel/1000: z = z*z, |z| < 4', max_iterations => 2e9), 2)->@*
    ], [2e9], 'a cycle is not followed for ever';
    is column(formula('x = (scrnpix >= 0): y = x, x = x*1e13, y < 1e305', max_iterations => 99), 2)
        ->[0], 25, 'and infinity is none';
};

subtest 'the screen' => sub {
    my $counted = sub ($value, @options) {
        column(formula("goal = $value: n = n + 1, n <= goal", max_iterations => 999, @options), 2);
    };
    is_deeply $counted->('scrnpix + 10*imag(scrnpix)'),
        [map { 1 + $_ % 8 + 10 * int($_ / 8) } 0 .. 47], 'scrnpix';
    is_deeply $counted->('whitesq'), [map { 1 + ($_ + int($_ / 8)) % 2 } 0 .. 47], 'whitesq';
    is $counted->('scrnmax*10 + imag(scrnmax)', size => '20x6')->[0], 87,
        "scrnmax is that of the view's own part";

    my $random = $counted->('100*rand', size => '80x60');
    cmp_ok scalar(uniq @$random), '==', 100, 'rand is from 0 to 1';
    my $runs = column(formula('rand < 0.75', size => '80x60', max_iterations => 99), 2);
    cmp_ok abs(sum(@$runs) / @$runs - 4), '<', 0.2, 'and new at each step';
    is scalar(uniq $counted->('100*srand(7)')->@*), 1, 'srand starts it afresh';
};

my @MISTAKES = (
    "z = 0:\nz = sine(z)"      => qr/'sine' \(did you mean 'sin'\?\), in 'z=sine\(z\)' on line 2/,
    'z = z^-2'                 => qr/a negative power needs brackets/,
    'z = recip(z)'             => qr/recip can only be had as one of fn1 to fn4/,
    'z = +z'                   => qr/a value is missing before '\+'/,
    'z = (z, 1)'               => qr/a bracket is never closed/,
    '|z < 4'                   => qr/a bar is never closed/,
    'z = z)'                   => qr/a bracket was never opened/,
    'z = 2z'                   => qr/an operator is missing before 'z'/,
    'z + 1 = 2'                => qr/only a name can stand before =/,
    'z = z # 2'                => qr/'#' has no meaning here/,
    'a: b: c'                  => qr/one colon at most/,
    'z = 0:'                   => qr/the formula has no step/,
    'if (z), 1'                => qr/this if has no endif/,
    'if (z): endif'            => qr/its endif before the colon/,
    'if (z) z = 1, endif'      => qr/the test of an if is all in brackets/,
    'else, 1'                  => qr/there is no if before this/,
    'if(z), else, else, endif' => qr/nothing but endif may follow an else/,
    '(' x 300 . 'z'            => qr/brackets may nest 200 deep/,
    'if(z),' x 99              => qr/ifs may nest 64 deep/,
    'z+' x 10_000 . 'z'        => qr/a formula may have 20000 characters/,
);
for my $mistake (pairs @MISTAKES) {
    fails sub { fractint(formula => $mistake->[0]) }, $mistake->[1];
}

done_testing;
