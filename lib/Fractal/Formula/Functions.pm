package Fractal::Formula::Functions;

# The operators and functions of a formula. `value` takes the operands, as Fractal::Formula::Complex.
# `slopes` takes the result and then the operands, and gives the derivative by each. `folds` are
# moves of src/folded.h.

use Fractal::Perl;

my $FLAT_BEYOND = 150;    # tan has reached its limit this far from the real axis

my %OPERATORS = (
    q{+} => { value => sub ($z, $w) { $z + $w }, slopes => sub (@) { (1, 1) } },
    q{-} => { value => sub ($z, $w) { $z - $w }, slopes => sub (@) { (1, -1) } },
    q{*} => { value => sub ($z, $w) { $z * $w }, slopes => sub ($, $z, $w) { ($w, $z) } },
    q{/} => { value => sub ($z, $w) { $z / $w }, slopes => sub ($f, $, $w) { (1 / $w, -$f / $w) } },
    q{^} => {
        value  => sub ($z, $w) { $z**$w },
        slopes => sub ($f, $z, $w) { ($w * $z**($w - 1), $f * $z->logarithm) }
    },
    negate => { value => sub ($z) { -$z }, slopes => sub (@) { -1 }, folds => 'XY' },
);

my %FUNCTIONS = (
    sqr   => { value => sub ($z) { $z * $z }, slopes => sub ($,  $z) { 2 * $z } },
    recip => { value => sub ($z) { 1 / $z },  slopes => sub ($f, $) { -($f * $f) } },
    ident => { value => sub ($z) { $z }, slopes => sub (@) { 1 }, folds => q{} },
    zero  => { value => sub ($z) { $z->like(0, 0) }, slopes => sub (@) { 0 } },
    one   => { value => sub ($z) { $z->like(1, 0) }, slopes => sub (@) { 0 } },
    sqrt  => { value => sub ($z) { $z->root }, slopes => sub ($f, $) { 0.5 / $f } },
    exp   => { value => sub ($z) { $z->exponential }, slopes => sub ($f, $) { $f } },
    log   => { value => sub ($z) { $z->logarithm }, slopes => sub ($, $z) { 1 / $z } },

    sin   => { value => \&sine,              slopes => sub ($,  $z) { cosine($z) } },
    cos   => { value => \&cosine,            slopes => sub ($,  $z) { -sine($z) } },
    tan   => { value => \&tangent,           slopes => sub ($f, $) { 1 + $f * $f } },
    cotan => { value => \&cotangent,         slopes => sub ($f, $) { -(1 + $f * $f) } },
    sinh  => { value => \&hyperbolic_sine,   slopes => sub ($,  $z) { hyperbolic_cosine($z) } },
    cosh  => { value => \&hyperbolic_cosine, slopes => sub ($,  $z) { hyperbolic_sine($z) } },
    tanh  => {
        value  => sub ($z) { tangent($z->flipped)->flipped },
        slopes => sub ($f, $) { 1 - $f * $f }
    },
    cotanh => {
        value  => sub ($z) { -cotangent($z->flipped)->flipped },
        slopes => sub ($f, $) { 1 - $f * $f }
    },
    cosxx => { value => sub ($z) { cosine($z)->conjugate } },

    asin => {
        value  => sub ($z) { -($z->times_i + (1 - $z * $z)->root)->logarithm->times_i },
        slopes => sub ($f, $) { 1 / cosine($f) }
    },
    acos => {
        value  => sub ($z) { -area_cosine($z)->times_i },
        slopes => sub ($f, $) { -1 / sine($f) }
    },
    atan => {
        value  => sub ($z) { ((1 - $z->times_i) / (1 + $z->times_i))->logarithm->times_i * 0.5 },
        slopes => sub ($, $z) { 1 / (1 + $z * $z) }
    },
    asinh => {
        value  => sub ($z) { ($z + ($z * $z + 1)->root)->logarithm },
        slopes => sub ($f, $) { 1 / hyperbolic_cosine($f) }
    },
    acosh => { value => \&area_cosine, slopes => sub ($f, $) { 1 / hyperbolic_sine($f) } },
    atanh => {
        value  => sub ($z) { ((1 + $z) / (1 - $z))->logarithm * 0.5 },
        slopes => sub ($, $z) { 1 / (1 - $z * $z) }
    },

    abs  => { value => sub ($z) { $z->each_part('abs') }, folds => 'xy' },
    absx =>
        { value => sub ($z) { $z->like($z->graph->value('abs', $z->re), $z->im) }, folds => 'x' },
    absy =>
        { value => sub ($z) { $z->like($z->re, $z->graph->value('abs', $z->im)) }, folds => 'y' },
    conj => { value => sub ($z) { $z->conjugate }, folds => 'Y' },
    cabs => { value => sub ($z) { $z->like($z->modulus, 0) } },
    real => { value => sub ($z) { $z->like($z->re,      0) } },
    imag => { value => sub ($z) { $z->like($z->im,      0) } },
    flip => { value => sub ($z) { $z->flipped } },

    floor => { value => sub ($z) { $z->each_part('floor') } },
    ceil  => { value => sub ($z) { -(-$z)->each_part('floor') } },
    round => { value => sub ($z) { $z->each_part('add', 0.5)->each_part('floor') } },
    trunc => { value => \&truncated },
);

sub names () {
    my @names = sort keys %FUNCTIONS;
    return @names;
}

sub named     ($name)      { return $FUNCTIONS{$name} }
sub operation ($operation) { return $OPERATORS{$operation} // $FUNCTIONS{$operation} }

# sin x, cos x, sinh y and cosh y.
sub waves ($graph, $x, $y) {
    return ($graph->results('sin_cos', $x), $graph->results('sinh_cosh', $y));
}

sub sine ($z) {
    my ($sin, $cos, $sinh, $cosh) = waves($z->graph, $z->parts);
    return $z->like($z->graph->multiply($sin, $cosh), $z->graph->multiply($cos, $sinh));
}

sub cosine ($z) {
    my ($sin, $cos, $sinh, $cosh) = waves($z->graph, $z->parts);
    return $z->like($z->graph->multiply($cos, $cosh), $z->graph->multiply($sin, $sinh))->conjugate;
}

sub hyperbolic_sine   ($z) { return sine($z->flipped)->flipped }
sub hyperbolic_cosine ($z) { return cosine($z->flipped)->conjugate }
sub area_cosine       ($z) { return ($z + ($z * $z - 1)->root)->logarithm }

sub tangent   ($z) { return ratio_of_waves($z, 1) }
sub cotangent ($z) { return ratio_of_waves($z, 0)->conjugate }

sub ratio_of_waves ($z, $is_over_cosine) {
    my $graph = $z->graph;
    my ($sin, $cos, $sinh, $cosh) =
        waves($graph, $z->re, $graph->clamped($z->im, -$FLAT_BEYOND, $FLAT_BEYOND));
    my $share = $graph->divide(1, $graph->value('norm', $is_over_cosine ? $cos : $sin, $sinh));
    return $z->like($graph->multiply($sin, $cos), $graph->multiply($sinh, $cosh))
        ->each_part('multiply', $share);
}

sub truncated ($z) {
    my $graph = $z->graph;
    return $z->like(
        map { $graph->value('copy_sign', $graph->value('floor', $graph->value('abs', $_)), $_) }
            $z->parts);
}

1;
