package Fractal::Field::Fractint::Types;

# Fractint's built-in types, each written in the language of its own formulas.
#
#   of        'm' if c is the pixel, as in the Mandelbrot set; 'j' if z starts there and c is p1
#   step      what gives the next z; `setup` is anything more to do first
#   before    a test that ends the orbit before a step
#   is_own    the step makes its own test, or `before` is the only one
#   limit     the usual bailout, as x*x + y*y, where that is not 4
#   params    the usual ones, where they are not 0
#   restarts  with inside=bof60 or bof61, z starts a step earlier
#   is_early  its counts are one lower than its formula's

use Fractal::Perl;

use Fractal::Field::Fractint::Settings ();

my $EITHER = 'if (|z| < p2), f = fn1(z), else, f = fn2(z), endif';

my %SQUARE    = (step => 'z = sqr(z) + c', is_square => 1);
my %POWER     = (step => 'z = z^p2 + c');
my %EITHER    = (step => "$EITHER, z = f + c", limit => 64);
my %BY_EITHER = (step => "$EITHER, z = c*f",   limit => 64);
my %BY_FN = (step => 'z = c*fn1(z), 1', is_own => 1, before => \&wave_test, limit => \&wave_limit);
my %FN_SQUARE = (step => 'z = fn1(z) + sqr(z) + c');
my %BARNSLEY  = (step => 'if (real(z) >= 0), z = z*c - c, else, z = z*c + c, endif');
my %MANOWAR   = (step => 'former = z, z = sqr(z) + w + c, w = former', setup => 'w = pixel');

my %TYPES = (
    mandel => { of => 'm', %SQUARE, restarts => 1, center => [-0.5, 0] },
    julia  => { of => 'j', %SQUARE, params => [0.3, 0.6], is_early => 1, center => [0, 0] },
    manzpower        => { of => 'm', %POWER,     params => [0,   0,   2] },
    julzpower        => { of => 'j', %POWER,     params => [0.3, 0.6, 2] },
    'mandel(fn||fn)' => { of => 'm', %EITHER,    params => [0,   0,   0.5] },
    'julia(fn||fn)'  => { of => 'j', %EITHER,    params => [0,   0,   8] },
    'manlam(fn||fn)' => { of => 'm', %BY_EITHER, params => [0,   0,   10] },
    'lambda(fn||fn)' => { of => 'j', %BY_EITHER, params => [1,   0.1, 1] },
    mandelfn         => { of => 'm', %BY_FN },
    lambdafn         => { of => 'j', %BY_FN,     params   => [1, 0.4] },
    'manfn+zsqrd'    => { of => 'm', %FN_SQUARE, restarts => 1 },
    'julfn+zsqrd'    => { of => 'j', %FN_SQUARE, params   => [-0.5, 0.5] },
    barnsleym1       => { of => 'm', %BARNSLEY },
    barnsleyj1       => { of => 'j', %BARNSLEY, params   => [0.6, 1.1] },
    manowar          => { of => 'm', %MANOWAR,  restarts => 1 },
    manowarj         => { of => 'j', %MANOWAR },

    'fn(z)+fn(pix)' =>
        { of => 'm', step => 'z = fn1(z) + p2*fn2(c)', limit => 64, params => [0, 0, 1] },
    'manfn+exp' => { of => 'm', step => 'z = fn1(z) + exp(z) + c', before => 'abs(z) >= 640' },
    tetrate     => { of => 'm', step => 'z = c^z' },
    spider      =>
        { of => 'm', step => 'z = sqr(z) + w, w = w*0.5 + z', setup => 'w = pixel', restarts => 1 },
    q{tim's_error} => {
        of       => 'm',
        setup    => 'w = z^(z - 1)',
        step     => 'f = fn1(z), a = real(f*w), z = a + flip(imag(w)*a - imag(f)*real(w)) + c',
        restarts => 1
    },

    barnsleyj2 => {
        of     => 'j',
        step   => 'if (imag(z*c) >= 0), z = z*c - c, else, z = z*c + c, endif',
        params => [0.6, 1.1]
    },
    lambda   => { of => 'j', step => 'z = c*(z - sqr(z))',     params => [0.85, 0.6] },
    'fn*z+z' => { of => 'j', step => 'z = p1*z*fn1(z) + p2*z', limit  => 64, params => [1, 0, 1] },
    'fn+fn' => { of => 'j', step => 'z = p1*fn1(z) + p2*fn2(z)', limit => 64, params => [1, 0, 1] },
    'fn*fn' => { of => 'j', step => 'z = fn1(z)*fn2(z)',         limit => 64 },
    'fn(z*z)'     => { of => 'j', step => 'z = fn1(sqr(z))' },
    'sqr(1/fn)'   => { of => 'j', step => 'z = sqr(1/fn1(z))', limit => 64 },
    complexnewton => {
        of   => 'j',
        step => 't = z^(p1 - 1), z = t*z, '
            . 'if (|z - p2| < 0.001), 0, else, z = ((p1 - 1)*z + p2)/(p1*t), 1, endif',
        is_own => 1,
        limit  => 0,
        params => [3, 0, 1]
    },

    formula => { limit => 0, center => [0, 0] },
);

# What bailoutest compares with the limit.
my %SIZE_OF = (
    mod  => 'size = |z|',
    real => 'size = |real(z)|',
    imag => 'size = |imag(z)|',
    or   => 'size = |real(z)|, if (|imag(z)| > size), size = |imag(z)|, endif',
    and  => 'size = |real(z)|, if (|imag(z)| < size), size = |imag(z)|, endif',
    manh => 'size = |real(abs(z)) + imag(abs(z))|',
    manr => 'size = |real(z) + imag(z)|',
);

sub names () {
    my @names = sort keys %TYPES;
    return @names;
}

sub named ($name) {
    return $TYPES{$name} // Fractal::Field::Fractint::Settings::refuse_word(
        type => $name,
        '; Fractal::Manual::Fractint lists the types that it does'
    );
}

sub size_by ($test) { return $SIZE_OF{$test} }

sub usual_limit ($name, $release) {
    my $limit = $TYPES{$name}{limit} // 4;
    return ref $limit ? $limit->($release) : $limit;
}

sub wave_limit ($release) { return $release < 1800 ? 2500 : 64 }

# A comparison looks at real parts alone.
sub wave_test ($name, $function, $release) {
    my ($x,       $y)      = ('abs(z)', 'imag(abs(z))');
    my ($tallest, $widest) = $release > 2002 ? (1000, 8) : (1e8, 640);
    return "$y >= $tallest || $x >= $widest || (z >= limit && cos(imag(z)) >= 0)"
        if $function eq 'exp';
    return "$y >= sqrt(limit)"
        if $function =~ /\A(?:sin|cosxx)\z/ || "$name $function" eq 'lambdafn cos';
    return "$x >= sqrt(limit)" if $function =~ /\A(?:sinh|cosh)\z/;
    return "$x >= sqrt(limit) || $y >= sqrt(limit)";
}

# It reads `limit`, and for an 'm', `start`.
sub formula ($name, $test, $function, $release) {
    my $type = $TYPES{$name};
    my $before =
        ref $type->{before} ? $type->{before}->($name, $function, $release) : $type->{before};
    my $step = $type->{step} . ($type->{is_own} ? q{} : ", $SIZE_OF{$test}, (size >= limit) == 0");
    return join q{, }, $type->{of} eq 'm' ? 'c = pixel, z = start + p1' : 'c = p1, z = pixel',
        $type->{setup} // (), q{:}, $before ? "if ($before), 0, else, $step, endif" : $step;
}

1;
