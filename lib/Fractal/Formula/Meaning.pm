package Fractal::Formula::Meaning;

# What an expression comes to, and its derivative. `values` is a hash of Fractal::Formula::Complex,
# with one for each name.

use Fractal::Perl;

use Fractal::Formula::Complex   ();
use Fractal::Formula::Functions ();
use List::Util                  qw(pairmap reduce);

my $HIGHEST_POWER = 1000;

my %BUILT_IN = (i => [0, 1], pi => [4 * atan2(1, 1), 0], e => [exp 1, 0]);

sub built_in_names () {
    my @names = sort keys %BUILT_IN;
    return @names;
}

# Takes names, each with its two parts as numbers or as values of the graph.
sub values_in ($graph, %parts_of) {
    return { pairmap { $a => Fractal::Formula::Complex->new($graph, @$b) } %BUILT_IN, %parts_of };
}

sub of_term ($expression, $values, $term, @operands) {
    return $values->{ $term->{name} }             if defined $term->{name};
    return $values->{i}->like($term->{number}, 0) if defined $term->{number};

    $expression->fail_at($term, "a power must be from -$HIGHEST_POWER to $HIGHEST_POWER")
        if $term->{operation} eq q{^} && abs($operands[1]->real_constant // 0) > $HIGHEST_POWER;
    return Fractal::Formula::Functions::operation($term->{operation})->{value}->(@operands);
}

sub value ($expression, $values) {
    return $expression->reduced(sub (@how) { of_term($expression, $values, @how) });
}

# The value, and its derivative by z.
sub with_slope ($expression, $values) {
    return $expression->reduced(
        sub ($term, @pairs) {
            my $value = of_term($expression, $values, $term, map { $_->[0] } @pairs);
            return [$value, $value->like(1, 0)] if ($term->{name} // q{}) eq 'z';
            return [$value, chained($expression, $term, $value, @pairs)];
        }
    )->@*;
}

sub chained ($expression, $term, $value, @pairs) {
    my @changing = grep { !$pairs[$_][1]->is_zero } keys @pairs;
    return $value->like(0, 0) if !@changing;

    my $slopes_of = Fractal::Formula::Functions::operation($term->{operation})->{slopes}
        // $expression->fail_at($term,
        "Newton's method needs a derivative, and $term->{operation} has none");
    my @slopes = $slopes_of->($value, map { $_->[0] } @pairs);
    return reduce { $a + $b } map { $pairs[$_][1] * $slopes[$_] } @changing;
}

1;
