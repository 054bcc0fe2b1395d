package Fractal::Formula::Routine;

# One routine of a Fractal::Formula::Program: the instructions that it needs, and the planes they use.

use Fractal::Perl;

use Fractal::Formula::Graph ();

# `is_ready` says whether a value has been made before the routine runs. `keeps` are values to make for others.
sub new ($class, $graph, $wanted, $is_ready) {
    my $self    = bless { is_ready => $is_ready, makers => {}, read => {} }, $class;
    my @sets    = grep { $_->[0] != $_->[1] } ($wanted->{sets} // [])->@*;
    my %is_set  = map  { $_->[0]{id} => 1 } @sets;
    my @keeps   = grep { $_->{made_by} } ($wanted->{keeps} // [])->@*;
    my %is_kept = map  { $_->{id} => 1 } @keeps;

    # Each variable is set from a value that is made here, and for no other.
    for my $pair (@sets) {
        my ($variable, $value) = @$pair;
        ($value) = $graph->instruct('copy', $value)
            if !$self->makes($value)
            || $is_kept{ $value->{id} }
            || $self->{goes_to}{ $value->{id} };
        $self->{goes_to}{ $value->{id} } = $variable;
        $self->need($value, 'here');
    }
    $self->need($_) for @keeps;
    for my $result (map { ref ? $_ : $graph->constant($_) } ($wanted->{results} // [])->@*) {
        my ($value) = $is_set{ $result->{id} } ? $graph->instruct('copy', $result) : $result;
        push $self->{results}->@*, $value;
        $self->need($value);
    }
    return $self;
}

sub makes ($self, $value) { return $value->{made_by} && !$self->{is_ready}->($value) }

sub need ($self, $value, $is_made_here = 0) {
    my @needed = ($value);
    while (my $next = pop @needed) {
        if (!$self->makes($next) && !($is_made_here && $next == $value)) {
            $self->{read}{ $next->{id} } = $next;
        }
        elsif (!$self->{makers}{ $next->{made_by}{id} }) {
            $self->{makers}{ $next->{made_by}{id} } = $next->{made_by};
            push @needed, $next->{made_by}{operands}->@*;
        }
    }
    return;
}

sub values_read   ($self) { return values $self->{read}->%* }
sub variables_set ($self) { return values(($self->{goes_to} // {})->%*) }

# In the order of making; but a variable is copied first, so that its own plane is free the sooner.
sub instructions ($self) {
    my @all = sort { $a->{id} <=> $b->{id} } values $self->{makers}->%*;
    my $is_early =
        sub ($maker) { $maker->{operation} eq 'copy' && !$maker->{operands}[0]{made_by} };
    return ((grep { $is_early->($_) } @all), grep { !$is_early->($_) } @all);
}

# Takes the planes of the values that outlive a routine, and the first that is spare. Gives the
# instructions as numbers, the planes of the results, and the first plane that is still spare.
sub placed ($self, $lasting, $spare) {
    my @makers = $self->instructions;
    my %last_use;
    for my $i (keys @makers) { $last_use{ $_->{id} } = $i for $makers[$i]{operands}->@* }
    $last_use{ $_->{id} } = @makers for ($self->{results} // [])->@*;

    my (%own, @free, @code, @late);
    my $plane_of = sub ($id) { $own{$id} // $lasting->{$id} };
    my %is_temporary;
    for my $i (keys @makers) {
        my @operands = map { $_->{id} } $makers[$i]{operands}->@*;
        my @results  = map { $makers[$i]{id} + $_ } 0 .. $makers[$i]{results} - 1;
        push @free,
            map { $own{$_} } grep { $last_use{$_} == $i && delete $is_temporary{$_} } @operands;

        for my $id (grep { !defined $lasting->{$_} } @results) {
            my $variable = $self->{goes_to}{$id};
            my $is_clear = $variable && ($last_use{ $variable->{id} } // 0) <= $i;
            $own{$id} = $is_clear ? $lasting->{ $variable->{id} } : pop(@free) // $spare++;
            push @late, encoded('copy', [$lasting->{ $variable->{id} }], [$own{$id}])
                if $variable && !$is_clear;
            $is_temporary{$id} = 1 if !$variable;
        }
        push @code, encoded(
            $makers[$i]{operation},
            map {
                [map { $plane_of->($_) } @$_]
            } \@results,
            \@operands
        );
        push @free,
            map { $own{$_} } grep { !defined $last_use{$_} && delete $is_temporary{$_} } @results;
    }
    return ([@code, @late], [map { $plane_of->($_->{id}) } ($self->{results} // [])->@*], $spare);
}

sub encoded ($operation, $results, $operands) {
    return [Fractal::Formula::Graph::code_of($operation),
        $results->[0], $results->[1] // 0, @$operands];
}

1;
