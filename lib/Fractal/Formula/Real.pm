package Fractal::Formula::Real;

# A real value in a Fractal::Formula::Graph. Perl's own arithmetic, comparisons and functions work on
# these, and with plain numbers too. A comparison gives 1 or 0, for `choose`.

use Fractal::Perl;

sub binary ($operation, $is_reversed = 0) {
    return sub ($x, $y, $is_swapped, @) {
        $x->made($operation, ($is_swapped xor $is_reversed) ? ($y, $x) : ($x, $y));
    };
}

sub unary ($operation, $which = 0) {
    return sub ($x, @) { ($x->results($operation, $x))[$which] };
}

use overload
    q{+}  => binary('add'),
    q{-}  => binary('subtract'),
    q{*}  => binary('multiply'),
    q{/}  => \&quotient,
    q{**} => \&power,
    q{<}  => binary('below'),
    q{>}  => binary('below', 1),
    q{<=} => binary('at_most'),
    q{>=} => binary('at_most', 1),
    q{==} => binary('equal'),
    atan2 => binary('angle'),
    neg   => unary('negate'),
    abs   => unary('abs'),
    sqrt  => unary('root'),
    exp   => unary('exp'),
    log   => unary('log'),
    sin   => unary('sin_cos', 0),
    cos   => unary('sin_cos', 1),
    bool  => sub (@) { die "a value of a graph is not true or false until it is run\n" };

sub new ($class, $graph, $value) {
    return bless { graph => $graph, value => ref $value ? $value : $graph->constant($value) },
        $class;
}

sub like  ($x, $other) { return ref $other eq ref $x ? $other : ref($x)->new($x->{graph}, $other) }
sub graph ($x)         { return $x->{graph} }
sub value ($x)         { return $x->{value} }

sub results ($x, $operation, @operands) {
    return
        map { $x->like($_) }
        $x->{graph}->results($operation, map { $x->like($_)->{value} } @operands);
}

sub made ($x, @how) { return ($x->results(@how))[0] }

sub quotient ($x, $y, $is_swapped, @) {
    my ($top, $bottom) = map { $x->like($_) } $is_swapped ? ($y, $x) : ($x, $y);
    return $bottom->{value}{constant}
        ? $top * $x->made('divide', 1, $bottom)
        : $x->made('divide', $top, $bottom);
}

sub power ($x, $y, $is_swapped, @) {
    my ($base, $exponent) = map { $x->like($_) } $is_swapped ? ($y, $x) : ($x, $y);
    my $n = $exponent->{value}{constant} // 'none';
    return $x->like(1)             if $n eq '0';
    return $base * $base**($n - 1) if $n =~ /\A[1-4]\z/;
    return sqrt $base              if $n eq '0.5';
    return 1 / $base**-$n          if $n =~ /\A-(?:[1-4]|0[.]5)\z/;
    return exp($exponent * log $base);
}

1;
