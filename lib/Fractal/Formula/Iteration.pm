package Fractal::Formula::Iteration;

# The programs that iterate expressions: until z escapes, or by Newton's method until it settles.

use Fractal::Perl;

use Fractal::Formula::Graph   ();
use Fractal::Formula::Meaning ();
use Fractal::Formula::Program ();
use List::Util                qw(reduce);

my $SETTLED = 1e-6**2;
my $LARGEST = 1e300;

# Takes the `parameters`, the `bailout`, and either the `c` of a Julia set or the `start`.
sub escape ($expressions, $options) {
    my ($graph, $pixel, $z) = beginning();
    my $values = Fractal::Formula::Meaning::values_in(
        $graph, ($options->{parameters} // {})->%*,
        z => $z,
        c => $options->{c} // $pixel
    );
    my $first = $values->{z}->like(($options->{c} ? $pixel : $options->{start} // [0, 0])->@*);
    my ($size, $size_before, $bound) = ($graph->variable, $graph->variable, $options->{bailout}**2);
    my ($review, @cleared) = review($graph, $z);

    my @steps = map {
        {
            sets    => [setting($z, $_), [$size, $_->norm], [$size_before, $size]],
            results => [$_->norm, $bound]
        }
    } map { Fractal::Formula::Meaning::value($_, $values) } @$expressions;
    my $count = $graph->choose($graph->has_ended_by_a_step, $graph->input('steps'), 0);
    return Fractal::Formula::Program::assemble(
        $graph,
        setup  => { sets => [setting($z, $first), [$size, $first->norm], @cleared] },
        steps  => \@steps,
        review => $review,
        finish => { results => [$count, level($graph, $size_before, $bound, $size), 0] },
    );
}

# Tags each point with the number of its root among `roots`. Without them it gives where the point
# settled, as its level and its tag.
sub newton ($expression, $parameters, $roots) {
    my ($graph, $pixel, $z) = beginning();
    my $values = Fractal::Formula::Meaning::values_in($graph, %$parameters, z => $z);
    my ($value, $slope)      = Fractal::Formula::Meaning::with_slope($expression, $values);
    my ($size, $size_before) = ($graph->variable, $graph->variable);
    my ($review, @cleared)   = review($graph, $z);
    my $step = $value / $slope;

    my $is_settled = $graph->value('below', $size, $SETTLED);
    my @found =
         !$roots
        ? @$z
        : (
        level($graph, map { $graph->divide(1, $_) } $size_before, $SETTLED, $size),
        $graph->choose($is_settled, $graph->value('find', @$z), 0)
        );
    return Fractal::Formula::Program::assemble(
        $graph,
        setup => {
            sets =>
                [setting($z, $values->{z}->like(@$pixel)), [$size, $graph->constant(1)], @cleared]
        },
        steps => [
            {
                sets => [
                    setting($z, $values->{z} - $step), [$size, $step->norm], [$size_before, $size]
                ],
                results => [$SETTLED, $step->norm]
            }
        ],
        review => $review,
        finish => { results => [$graph->choose($is_settled, $graph->input('steps'), 0), @found] },
        table  => [map { @$_ } ($roots // [])->@*],
    );
}

sub beginning () {
    my $graph = Fractal::Formula::Graph->new;
    return ($graph, [map { $graph->input($_) } qw(re im)], [$graph->variable, $graph->variable]);
}

sub setting ($variables, $z) {
    return ([$variables->[0], $z->re], [$variables->[1], $z->im]);
}

# The routine that ends an orbit which has come back exactly, and the sets that prepare for it.
# The point to come back to is renewed at the 1st, 4th, 9th... review, so that any period is met.
# At first it is NaN, which equals nothing.
sub review ($graph, $z) {
    my ($reviews, @saved) = map { $graph->variable } 0 .. @$z;
    my $number     = $graph->add($reviews, 1);
    my $root       = $graph->value('root', $number);
    my $is_renewed = $graph->value('equal', $root, $graph->value('floor', $root));
    my $is_back    = reduce { $graph->multiply($a, $b) }
        map { $graph->value('equal', $z->[$_], $saved[$_]) } keys @$z;
    my @sets = (
        [$reviews, $number],
        map { [$saved[$_], $graph->choose($is_renewed, $z->[$_], $saved[$_])] } keys @$z
    );
    return (
        { sets => \@sets, results => [$is_back, 0] },
        [$reviews, $graph->constant(0)],
        map { [$_, $graph->constant(sin 9**9**9)] } @saved
    );
}

# A smooth count: how far through the last step the size passed the bound. A power of any degree
# adds the same to log log size at each step, so that is the scale, and no degree need be known.
sub level ($graph, @sizes) {
    my ($before, $bound, $after) =
        map { $graph->value('rough_log', $graph->value('rough_log', $graph->add($_, 2))) }
        map { $graph->choose($graph->value('at_most', $_, $LARGEST), $_, $LARGEST) } @sizes;
    my $rise  = $graph->value('greater', $graph->subtract($after, $before), 1 / $LARGEST);
    my $share = $graph->divide($graph->subtract($bound, $before), $rise);
    return $graph->add($graph->input('steps'), $graph->clamped($share, 0, 1));
}

1;
