package Fractal::Formula::Frm::Loop;

# Makes a loop of a step that acts on some Fractal::Formula::Frm::State objects. The machine is given
# a variable only for what the step changes and something then reads.

use Fractal::Perl;

use Fractal::Formula::Frm::Facts ();

my $PATIENCE = 8;    # tries, before every value is taken to change

# The step is given copies of the states, to change, and gives a value that says when to stop.
#
# It is tried first as if nothing changed. Whatever does change becomes a variable, with the facts
# that have held so far, and it is tried again, until no more is learnt.
sub new ($class, $first, $step) {
    my $self = bless { first => $first, during => [map { $_->copy } @$first] }, $class;
    for (my $try = 1, my $is_settled = 0; !$is_settled; $try++)
    {    ## no critic (ProhibitCStyleForLoops)
        $self->{after} = [map { $_->copy } $self->during];
        $self->{stop}  = $step->($self->{after}->@*);
        $self->{of}    = {};
        $is_settled    = !grep { $self->loosen($_, $try > $PATIENCE) } keys @$first;
    }
    return $self;
}

# The states at the start of any step, or when the loop has ended.
sub during ($self) { return $self->{during}->@* }
sub after  ($self) { return $self->{after}->@* }
sub stop   ($self) { return $self->{stop} }

# Gives whether any of a state's values had been taken for steadier than it is.
sub loosen ($self, $number, $is_hasty) {
    my ($first, $during, $after) = map { $self->{$_}[$number] } qw(first during after);
    my $has_learnt = 0;
    for my $name ($after->names) {
        my ($initial, $parts, $next) = map { [$_->value($name)->parts] } $first, $during, $after;
        for my $i (0, 1) {
            my @facts  = Fractal::Formula::Frm::Facts::of($parts->[$i]);
            my @kept   = grep { !$is_hasty && $next->[$i]{$_} } @facts;
            my $is_own = $self->{is_own}{"$number $name $i"};
            if ($is_own ? @kept < @facts : $is_hasty || $next->[$i] != $parts->[$i]) {
                $parts->[$i] = $first->graph->variable_with(@kept);
                $self->{is_own}{"$number $name $i"} = $has_learnt = 1;
            }
            elsif ($is_own) { $self->add_variable($parts->[$i], $initial->[$i], $next->[$i]) }
        }
        $during->define($name => $parts);
    }
    return $has_learnt;
}

sub add_variable ($self, $variable, $first, $next) {
    $self->{of}{ $variable->{id} } = { variable => $variable, first => $first, next => $next };
    return $variable;
}

# The variables that some values depend on, now or after more steps, as { variable, first, next }.
sub needed_by ($self, @values) {
    my (%is_seen, @needed);
    while (my $value = pop @values) {
        next if $is_seen{ $value->{id} }++;
        my $own = $self->{of}{ $value->{id} };
        push @needed, $own if $own;
        push @values,
            $own ? $own->{next} : $value->{made_by} ? $value->{made_by}{operands}->@* : ();
    }
    my @in_order = sort { $a->{variable}{id} <=> $b->{variable}{id} } @needed;
    return @in_order;
}

1;
