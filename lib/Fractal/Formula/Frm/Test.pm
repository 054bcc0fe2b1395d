package Fractal::Formula::Frm::Test;

# The test that ends a Fractal::Formula::Frm::Loop: in the form that the machine reads, and as a
# smooth count.

use Fractal::Perl;

use Fractal::Formula::Graph     ();
use Fractal::Formula::Iteration ();
use Fractal::Option::Check      qw(double);

sub new ($class, $loop) {
    return bless { loop => $loop, graph => ($loop->during)[0]->graph }, $class;
}

# Two values: the loop goes on while the first is at most the second.
sub bounds ($self) {
    my $going = $self->{graph}->opposite($self->{loop}->stop);
    my @sides = Fractal::Formula::Graph::operands_of($going, 'at_most');
    return @sides if @sides;

    my ($low, $high) = Fractal::Formula::Graph::operands_of($going, 'below');
    my $bound = $high && $high->{constant};
    return
           $bound
        && $bound > 1e-300
        && $bound < 1e300 ? ($low, double($bound * (1 - 2**-53))) : ($self->{loop}->stop, 0);
}

# By how far the last step carried some value past a steady bound; or the count, if none is compared.
sub level ($self) {
    my ($graph, $loop) = $self->@{qw(graph loop)};
    my ($moving, $bound, $is_rising) = $self->comparison or return $graph->input('steps');
    my $after =
        $loop->add_variable($graph->variable, $graph->constant($is_rising ? 0 : 1), $moving);
    my $before = $loop->add_variable($graph->variable, $graph->constant(0), $after);
    return Fractal::Formula::Iteration::level($graph,
        map { $is_rising ? $_ : $graph->divide(1, $_) } map { $graph->value('abs', $_) } $before,
        $bound, $after);
}

# The first one in the last statement. Gives its two sides, and whether the loop ends on a rise.
sub comparison ($self) {
    my @waiting = ([($self->{loop}->after)[0]->outcome, 1]);
    for (1 .. 16) {
        my ($value,     $goes_on)  = (shift @waiting    // return)->@*;
        my ($operation, $operands) = ($value->{made_by} // next)->@{qw(operation operands)};
        my @steady = grep { Fractal::Formula::Graph::is_steady($operands->[$_]) } keys @$operands;
        return ($operands->@[1 - $steady[0], $steady[0]], $steady[0] == $goes_on)
            if $operation =~ /\A(?:below|at_most)\z/ && @steady == 1;
        push @waiting, map { [$_, $operation eq 'equal' ? 1 - $goes_on : $goes_on] } @$operands
            if $operation =~ /\A(?:equal|lesser|greater|select)\z/;
    }
    return;
}

1;
