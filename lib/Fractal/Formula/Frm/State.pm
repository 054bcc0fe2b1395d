package Fractal::Formula::Frm::State;

# The variables of one of Fractint's formulas, as values of a graph, and what statements do to them.
# Both sides of an if are run, unless its test is known, and each pixel then takes one or the other.
#
# Names with a space in them are the state's own.

use Fractal::Perl;

use Fractal::Formula::Frm::Complex   ();
use Fractal::Formula::Frm::Functions ();
use Fractal::Formula::Graph          ();

my $LEAST_DIVISOR = Fractal::Formula::Frm::Complex::least_divisor();

# Products of two numbers below this prime are exact.
my ($MODULUS, $MULTIPLIER) = (67_108_859, 26_590_841);

# `functions` names the function in each of the slots fn1 to fn4.
sub new ($class, $graph, $functions = {}) {
    my $zero = Fractal::Formula::Frm::Complex->new($graph, 0, 0);
    return bless {
        zero      => $zero,
        functions => $functions,
        values    => { 'least divisor' => $zero->like(1, 0) }
    }, $class;
}

sub copy ($self) { return bless { %$self, values => { $self->{values}->%* } }, ref $self }

sub graph ($self)        { return $self->{zero}->graph }
sub value ($self, $name) { return $self->{values}{$name} // $self->{zero} }

sub names ($self) {
    my @names = sort keys $self->{values}->%*;
    return @names;
}

sub assign ($self, $name, $value) {
    $self->{earlier}{$name} //= $self->value($name) if $self->{earlier};
    return $self->{values}{$name} = $value;
}

# Takes names, each with its parts as numbers or values of the graph.
sub define ($self, %parts_of) {
    $self->assign($_, $self->{zero}->like(($parts_of{$_}->@*, 0)[0, 1])) for sort keys %parts_of;
    return $self;
}

# The real part of the last statement that was run.
sub outcome ($self) { return $self->value('last statement')->re }

# An orbit ends when that is 0, or once anything has been divided by 0.
sub has_ended ($self) {
    my $graph = $self->graph;
    return $graph->either($graph->opposite($self->outcome),
        $graph->value('at_most', $self->value('least divisor')->re, $LEAST_DIVISOR));
}

# Notes a divisor, which is never negative, and gives whether it is large enough.
sub divides_by ($self, $divisor) {
    my $graph = $self->graph;
    $self->define(
        'least divisor' => [$graph->value('lesser', $divisor, $self->value('least divisor')->re)])
        if !(($divisor->{constant} // 0) > $LEAST_DIVISOR);
    return $graph->opposite($graph->value('at_most', $divisor, $LEAST_DIVISOR));
}

sub run ($self, $statements) {
    $_->{terms} ? $self->evaluate($_->{terms}) : $self->branch($_->{branches}) for @$statements;
    return $self;
}

sub evaluate ($self, $terms) {
    my @stack;
    for my $term (@$terms) {
        my @operands = splice @stack, @stack - ($term->{operands} // 0);
        push @stack, $self->of_term($term, @operands);
    }
    return $self->assign('last statement', $stack[0]);
}

sub of_term ($self, $term, @operands) {
    return $self->value($term->{name})               if $term->{name};
    return $self->{zero}->like($term->{number}->@*)  if $term->{number};
    return $self->assign($term->{assign}, @operands) if $term->{assign};
    my $name = $term->{operator} // $self->{functions}{ $term->{function} } // $term->{function};
    return Fractal::Formula::Frm::Functions::value($self, $name, @operands);
}

sub branch ($self, $branches) {
    my ($graph, @taken) = $self->graph;
    my $reached = $graph->constant(1);
    for my $branch (@$branches) {
        my $test = $graph->constant(1);
        $self->merge(
            [$reached, $self->changes(sub () { $test = $self->evaluate($branch->{test})->re })])
            if $branch->{test};
        next if Fractal::Formula::Graph::is($test, 0);

        my $is_last = Fractal::Formula::Graph::is_constant($test);
        push @taken,
            [
            $is_last ? $reached : $graph->both($reached, $test),
            $self->changes(sub () { $self->run($branch->{statements}) }),
            $is_last
            ];
        last if $is_last;
        $reached = $graph->both($reached, $graph->opposite($test));
    }
    return $self->merge(@taken);
}

# The values that a sub would assign, by name. The state is left as it was.
sub changes ($self, $act) {
    local $self->{earlier} = {};
    $act->();
    my %changes = $self->{values}->%{ keys $self->{earlier}->%* };
    $self->{values}{$_} = $self->{earlier}{$_} for keys %changes;
    return \%changes;
}

# Each branch is a mask, some changes, and whether it is for all the pixels that no other is for. A
# variable that every pixel assigns has no more need of its old value.
sub merge ($self, @branches) {
    my %choices_for;
    for my $branch (@branches) {
        my ($mask, $changes) = @$branch;
        push $choices_for{$_}->@*, [$mask, $changes->{$_}] for keys %$changes;
    }
    for my $name (sort keys %choices_for) {
        my $choices = $choices_for{$name};
        my $value =
            $branches[-1][2] && @$choices == @branches ? pop(@$choices)->[1] : $self->value($name);
        $value = $_->[1]->where($_->[0], $value) for reverse @$choices;
        $self->assign($name, $value);
    }
    return;
}

# Starts the random numbers from two values, and gives the first.
sub seed ($self, @values) {
    my ($graph, $seed) = ($self->graph, 1);
    for my $value (@values, 0) {
        my $sum = $self->reduced(
            $graph->add($graph->value('floor', $graph->multiply($value, 7919)), $seed));
        $seed = $self->reduced($graph->add($graph->multiply($sum, $sum), $MULTIPLIER));
    }
    $self->define('random state' => [$seed]);
    return $self->draw_random;
}

sub draw_random ($self) {
    my ($graph, @numbers) = ($self->graph, $self->value('random state')->re);
    push @numbers, $self->reduced($graph->add($graph->multiply($numbers[-1], $MULTIPLIER), 1))
        for 0, 1;
    $self->define(
        'random state' => [$numbers[-1]],
        rand           => [map { $graph->divide($_, $MODULUS) } @numbers[1, 2]]
    );
    return $self->value('rand');
}

sub reduced ($self, $whole) { return $self->graph->remainder($whole, $MODULUS) }

1;
