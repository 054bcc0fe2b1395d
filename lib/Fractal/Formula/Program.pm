package Fractal::Formula::Program;

# Writes a program for the machine of src/machine/machine.h from the values of a graph.
#
# A routine is { sets, results }: pairs of a variable and its new value, all set at once, and the
# values that the machine then reads. Whatever stays the same from step to step is made by `setup`.

use Fractal::Perl;

use Fractal::Error            qw(fail);
use Fractal::Formula::Graph   ();
use Fractal::Formula::Routine ();
use List::Util                qw(max);

my $MOST_PLANES = 2048;

# Takes `setup`, `finish`, `review`, a list of `steps`, and the numbers of a `table`.
sub assemble ($graph, %parts) {
    my ($finish, @loop) =
        map { Fractal::Formula::Routine->new($graph, $_, \&Fractal::Formula::Graph::is_steady) }
        $parts{finish}, $parts{review} // {}, $parts{steps}->@*;
    my @kept = grep { !Fractal::Formula::Graph::is_constant($_) }
        in_order(map { $_->values_read } $finish, @loop);
    my $setup = Fractal::Formula::Routine->new(
        $graph,
        { $parts{setup}->%*, keeps => \@kept },
        sub ($) { 0 }
    );
    my @routines  = ($setup, $finish, @loop);
    my @constants = grep { Fractal::Formula::Graph::is_constant($_) }
        in_order(map { $_->values_read } @routines);

    my $count    = $graph->input_count;
    my %plane_of = map { $_->{id} => $_->{plane} // $count++ }
        in_order(@kept, map { ($_->values_read, $_->variables_set) } @routines);
    my ($code, $directory, $planes) = (q{}, q{}, $count);
    for my $routine (@routines) {
        my ($instructions, $results, $end) = $routine->placed(\%plane_of, $count);
        $directory .= pack 'L5', length($code) / length(pack 'S9'), scalar @$instructions,
            @$results;
        $code .= pack 'S9', @$_ for @$instructions;
        $planes = max($planes, $end);
    }
    fail("a formula may keep $MOST_PLANES numbers at once, and this one needs $planes")
        if $planes > $MOST_PLANES;

    my $list_of = sub (@values) {
        pack 'S*', map { $plane_of{ $_->{id} } } @values;
    };
    return {
        code      => $code,
        routines  => $directory,
        planes    => $planes,
        lasting   => $list_of->(grep { is_carried($_) } @kept),
        reported  => $list_of->(grep { is_carried($_) } in_order($finish->values_read)),
        constant  => $list_of->(@constants),
        constants => pack('d*', map { $_->{constant} } @constants),
        table     => pack('d*', ($parts{table} // [])->@*),
    };
}

sub in_order (@values) {
    my %value_of = map { $_->{id} => $_ } @values;
    return @value_of{ sort { $a <=> $b } keys %value_of };
}

# Whether it must move with its pixel. The machine's count of steps, and the ending, come only at the end.
sub is_carried ($value) {
    return !Fractal::Formula::Graph::is_constant($value)
        && (!defined $value->{plane} || Fractal::Formula::Graph::is_steady($value));
}

1;
