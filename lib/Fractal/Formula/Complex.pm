package Fractal::Formula::Complex;

# A complex value in a Fractal::Formula::Graph. Perl's own + - * / and ** work on these, and on one
# of these with a plain number.

use Fractal::Perl;

use Fractal::Formula::Graph ();
use List::Util              qw(max);

sub binary ($operation) {
    return sub ($z, $other, $is_swapped, @) {
        my $w = ref $other ? $other : $z->like($other, 0);
        return $operation->($is_swapped ? ($w, $z) : ($z, $w));
    };
}

use overload
    q{+}  => binary(\&sum),
    q{-}  => binary(\&difference),
    q{*}  => binary(\&product),
    q{/}  => binary(\&quotient),
    q{**} => binary(\&power),
    neg   => sub ($z, @) { $z->each_part('negate') },
    bool  => sub (@) { 1 };

sub new ($class, $graph, @parts) {
    return bless { graph => $graph, parts => [map { ref ? $_ : $graph->constant($_) } @parts] },
        $class;
}

sub like  ($z, @parts) { return ref($z)->new($z->{graph}, @parts) }
sub graph ($z)         { return $z->{graph} }
sub parts ($z)         { return $z->{parts}->@* }
sub re    ($z)         { return $z->{parts}[0] }
sub im    ($z)         { return $z->{parts}[1] }

sub pace ($z) {
    return max map { $_->{pace} } $z->parts;
}
sub norm ($z) { return $z->graph->value('norm', $z->parts) }

sub is_real      ($z) { return Fractal::Formula::Graph::is($z->im, 0) }
sub is_imaginary ($z) { return Fractal::Formula::Graph::is($z->re, 0) }
sub is_zero      ($z) { return $z->is_real && $z->is_imaginary }

# The number, if it is real and known already; else undef.
sub real_constant ($z) { return $z->is_real ? $z->re->{constant} : undef }

sub is ($z, $number) { return $z->is_real && Fractal::Formula::Graph::is($z->re, $number) }

sub each_part ($z, $operation, @more) {
    return $z->like(map { $z->graph->value($operation, $_, @more) } $z->parts);
}

sub flipped   ($z) { return $z->like($z->im, $z->re) }
sub conjugate ($z) { return $z->like($z->re, $z->graph->negate($z->im)) }
sub times_i   ($z) { return $z->conjugate->flipped }

# This where the real value is not 0, and elsewhere the other.
sub where ($z, $test, $other) {
    return $z->like(map { $z->graph->choose($test, $z->{parts}[$_], $other->{parts}[$_]) } 0, 1);
}

sub sum ($z, $w) {
    return $z->is_zero ? $w : $w->is_zero ? $z : fused($z, $w) // fused($w, $z)
        // $z->like($z->graph->add($z->re, $w->re), $z->graph->add($z->im, $w->im));
}

# A square or a product takes on an addition for less than one of its own would cost.
sub fused ($z, $w) {
    my $maker = $z->re->{made_by} // return;
    return if $maker->{operation} !~ /\A(?:square|product)\z/ || $z->pace < $w->pace;
    return if $z->re->{id} != $maker->{id}                    || $z->im->{id} != $maker->{id} + 1;
    return $z->like(
        $z->graph->results("$maker->{operation}_plus", $maker->{operands}->@*, $w->parts));
}

sub difference ($z, $w) {
    return $z + -$w if $w->pace < $z->pace;
    return $z->like($z->graph->subtract($z->re, $w->re), $z->graph->subtract($z->im, $w->im));
}

sub product ($z, $w) {
    for my $order ([$z, $w], [$w, $z]) {
        my ($one, $other) = @$order;
        return $other->each_part('multiply', $one->re) if $one->is_real;
        return $other->like($other->graph->multiply($other->im, $other->graph->negate($one->im)),
            $other->graph->multiply($other->re, $one->im))
            if $one->is_imaginary;
    }
    return $z->like($z->graph->results('square', $z->parts))
        if $z->re == $w->re && $z->im == $w->im;
    return $z->like(
        $z->graph->results(
            'product', map { $_->parts } sort { $a->re->{id} <=> $b->re->{id} } $z, $w
        )
    );
}

sub quotient ($z, $w) {
    return $z->like($z->graph->divide($z->re, $w->re),
        $z->is_real ? 0 : $z->graph->divide($z->im, $w->re))
        if $w->is_real;
    return $z * (1 / $w) if $w->pace < $z->pace;
    return $z->like($z->graph->results('quotient', $z->parts, $w->parts));
}

sub power ($z, $w) {
    my $n = $w->real_constant;
    return $z->whole_power($n)                if defined $n && $n == int $n       && abs $n < 2**31;
    return $z->whole_power(int $n) * $z->root if defined $n && $n - int $n == 0.5 && $n < 2**31;
    return ($w * $z->logarithm)->exponential->where($z->norm, $z->like(0, 0));
}

sub whole_power ($z, $n) {
    return 1 / $z->whole_power(-$n)     if $n < 0;
    return $n ? $z : $z->like(1, 0)     if $n < 2;
    return $z->whole_power($n - 1) * $z if $n % 2;
    my $half = $z->whole_power($n / 2);
    return $half * $half;
}

sub exponential ($z) {
    my ($sine, $cosine) = $z->graph->results('sin_cos', $z->im);
    return $z->like($cosine, $sine)->each_part('multiply', $z->graph->value('exp', $z->re));
}

# That of 0 is 0, as in Fractint.
sub logarithm ($z) {
    my ($graph, $norm) = ($z->graph, $z->norm);
    return $z->like(
        $graph->multiply($graph->value('log', $graph->choose($norm, $norm, 1)), 0.5),
        $graph->choose($norm, $graph->value('angle', $z->im, $z->re), 0)
    );
}

sub modulus ($z) { return $z->graph->value('root', $z->norm) }

# The larger part is found first, which loses no digits.
sub root ($z) {
    my $graph = $z->graph;
    my $sum   = $graph->add($z->modulus, $graph->value('abs', $z->re));
    my $large = $graph->value('root', $graph->multiply($sum, 0.5));
    my $small = $graph->choose($large, $graph->divide($z->im, $graph->multiply($large, 2)), 0);
    return $z->like($large, $small)->where($graph->value('at_most', 0, $z->re),
        $z->like($graph->value('abs', $small), $graph->value('copy_sign', $large, $z->im)));
}

1;
