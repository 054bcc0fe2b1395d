package Fractal::Formula::Frm::Functions;

# The operators and functions of Fractint's formulas, where they are not those of any expression.
# Each takes the Fractal::Formula::Frm::State that it acts in, and then its operands.

use Fractal::Perl;

use Fractal::Formula::Functions ();

my $FLAT_BEYOND = 300;    # twice the distance from the real axis at which tan has reached its limit

my @SHARED = qw(
    sin cos tan cotan sinh cosh tanh cotanh exp cosxx sqr sqrt log abs cabs conj flip
    floor ceil trunc round asin asinh acos acosh atan atanh
);

my %OWN = (
    q{/} => sub ($state, $z, $w) { $state->divides_by($w->norm); $z / $w },
    norm => sub ($, $z) { $z->like($z->norm, 0) },

    q{<}  => on_real_parts(sub ($graph, $x, $y) { $graph->value('below',   $x, $y) }),
    q{<=} => on_real_parts(sub ($graph, $x, $y) { $graph->value('at_most', $x, $y) }),
    q{>}  => on_real_parts(sub ($graph, $x, $y) { $graph->value('below',   $y, $x) }),
    q{>=} => on_real_parts(sub ($graph, $x, $y) { $graph->value('at_most', $y, $x) }),
    q{==} => on_real_parts(sub ($graph, $x, $y) { $graph->value('equal',   $x, $y) }),
    q{!=} => on_real_parts(sub ($graph, @both) { $graph->opposite($graph->value('equal', @both)) }),
    q{&&} => on_real_parts(sub ($graph, @both) { $graph->truth($graph->both(@both)) }),
    q{||} => on_real_parts(sub ($graph, @both) { $graph->truth($graph->either(@both)) }),

    sqr    => sub ($state, $z) { $state->assign(lastsqr => $z->like($z->norm, 0)); $z * $z },
    srand  => sub ($state, $z) { $state->seed($z->parts) },
    recip  => sub ($state, $z) { over($state, $z, $z->conjugate, $z->norm) },
    tan    => sub ($state, $z) { ratio_of_waves($state, $z,          'add') },
    cotan  => sub ($state, $z) { ratio_of_waves($state, $z,          'subtract')->conjugate },
    tanh   => sub ($state, $z) { ratio_of_waves($state, $z->flipped, 'add')->flipped },
    cotanh =>
        sub ($state, $z) { ratio_of_waves($state, $z->flipped, 'subtract')->flipped->conjugate },

    asin  => sub ($, $z) { -($z->times_i + ($z * $z)->from_one->root)->logarithm->times_i },
    asinh => \&area_sine,
    atanh => \&area_tangent,
    atan  => sub ($state, $z) {
        return $z->like($z->graph->value('angle', $z->re, 1), 0) if $z->is_real;
        return ($z->times_i->from_one / $z->times_i->shifted(1))->logarithm->times_i * 0.5;
    },
);

sub slots ()             { return qw(fn1 fn2 fn3 fn4) }
sub names_in_formulas () { return (@SHARED, qw(real imag srand), slots()) }
sub names_for_slots ()   { return (@SHARED, qw(recip ident zero one)) }

sub value ($state, $name, @operands) {
    return $OWN{$name}
        ? $OWN{$name}->($state, @operands)
        : Fractal::Formula::Functions::operation($name)->{value}->(@operands);
}

sub on_real_parts ($test) {
    return sub ($, $z, $w) { $z->like($test->($z->graph, $z->re, $w->re), 0) };
}

# A function that would divide by 0 gives back its operand.
sub over ($state, $operand, $top, $bottom) {
    my $is_sound = $state->divides_by($bottom);
    return $top->each_part('divide', $bottom)->where($is_sound, $operand);
}

# By the double angle, as Fractint has it: that divides by 0 wherever cotan is beyond about 1e8.
sub ratio_of_waves ($state, $z, $operation) {
    my ($graph, $twice) = ($z->graph, $z->each_part('multiply', 2));
    my ($sin, $cos, $sinh, $cosh) = Fractal::Formula::Functions::waves($graph, $twice->re,
        $z->is_real ? $twice->im : $graph->clamped($twice->im, -$FLAT_BEYOND, $FLAT_BEYOND));
    return over($state, $z, $z->like($sin, $sinh), $graph->value($operation, $cosh, $cos));
}

sub area_sine ($, $z) {
    my $sum = $z + ($z * $z)->shifted(1)->root;
    return ($z->is_real ? $sum->like($sum->modulus, $sum->im) : $sum)->logarithm;
}

sub area_tangent ($, $z) {
    my $graph   = $z->graph;
    my $is_pole = $graph->value(
        'lesser',
        $graph->opposite($z->im),
        $graph->value('equal', $graph->value('abs', $z->re), 1)
    );
    return $z->where($is_pole,
        ($z->shifted(1) / $z->from_one)->logarithm->each_part('multiply', 0.5));
}

1;
