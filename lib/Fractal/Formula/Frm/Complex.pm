package Fractal::Formula::Frm::Complex;

# A complex value in a Fractal::Formula::Frm::Graph, with Fractint's arithmetic. An imaginary part
# that is zero has the sign that the textbook's formulas give it.

use Fractal::Perl;

use Fractal::Formula::Complex ();
our @ISA = ('Fractal::Formula::Complex');

my $HIGHEST_BY_PRODUCTS = 1000;
my $HUGE                = 1e300;    # a quotient by 0

use overload
    q{+}  => Fractal::Formula::Complex::binary(\&sum),
    q{*}  => Fractal::Formula::Complex::binary(\&product),
    q{/}  => Fractal::Formula::Complex::binary(\&quotient),
    q{**} => Fractal::Formula::Complex::binary(\&power);

# A divisor is 0 if its x*x + y*y is no more than this.
sub least_divisor () { return 2**-1022 }

sub is_real      ($z) { return $z->im->{zero} }
sub is_imaginary ($z) { return $z->re->{zero} }

sub sum ($z, $w) {
    my $graph = $z->graph;
    return $z->fused($w) // $w->fused($z)
        // $z->like(
        $z->is_imaginary ? $w->re : $w->is_imaginary ? $z->re : $graph->add($z->re, $w->re),
        $graph->add($z->im, $w->im));
}

sub product ($z, $w) {
    my $graph = $z->graph;
    return $z->like($graph->multiply($z->re, $w->re),
        $graph->add($graph->multiply($z->re, $w->im), $graph->multiply($z->im, $w->re)))
        if $z->is_real && $w->is_real;
    return $z->like($graph->results('square', $z->parts)) if $z->re == $w->re && $z->im == $w->im;
    return $z->like($graph->results('product', $z->parts, $w->parts));
}

# The second way gives what the machine's ratio does, in more cases and sooner.
sub quotient ($z, $w) {
    my $graph = $z->graph;
    return $z->like($graph->results('ratio', $z->parts, $w->parts)) if !$z->is_real || !$w->is_real;
    return $z->like($HUGE, $HUGE)->where($graph->value('at_most', $w->norm, least_divisor()),
        $z->like($graph->divide($z->re, $w->re), ($z * $w->conjugate)->im));
}

sub power ($z, $w) {
    my ($n, $zero) = ($w->real_constant, $z->like(0, 0));
    return $z->where($z->graph->opposite($w->shifted(-1)->extent),
        ($w * $z->logarithm)->exponential)->where($z->extent, $zero)
        if !defined $n || abs $n > $HIGHEST_BY_PRODUCTS || $n != int $n && $n != 0.5;
    return $z                                        if $n == 1;
    return $z->like($z->graph->truth($z->extent), 0) if $n == 0;

    # Products are quicker than logarithms, but must fail where those do.
    my $power = $n == 0.5 ? $z->root : $z->whole_power($n);
    $power = $power->where($z->extent, $zero) if $n < 0;
    return $z->like($z->graph->value('unless_tiny', $z->parts, $power->re), $power->im);
}

# This is 0 for 0 alone, which x*x + y*y is not.
sub extent ($z) { return $z->graph->add($z->each_part('abs')->parts) }

sub logarithm ($z) {
    my $graph = $z->graph;
    return $z->like($graph->multiply($graph->value('log', $z->norm), 0.5),
        $graph->value('angle', $z->im, $z->re))->where($z->extent, $z->like(0, 0));
}

sub modulus ($z) {
    return $z->is_real ? $z->graph->value('abs', $z->re) : $z->SUPER::modulus;
}

sub root ($z) {
    return $z->is_real && $z->re->{size}
        ? $z->like($z->graph->value('root', $z->re), $z->im)
        : $z->SUPER::root;
}

# These two leave the sign of a zero imaginary part to the value itself.
sub shifted  ($z, $number) { return $z->like($z->graph->add($z->re, $number), $z->im) }
sub from_one ($z)          { return (-$z)->shifted(1) }

1;
