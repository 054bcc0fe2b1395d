package Fractal::Formula::Graph;

# Real values, and the machine's instructions that make them. Asking twice for one value gives the
# same one, and what can be known now is worked out now.
#
# A value is { id, pace } with its `constant`, the instruction it is `made_by`, or neither for a
# variable. Its pace is how often it changes: never, from pixel to pixel, or from step to step.

use Fractal::Perl;

use Fractal::Core ();
use List::Util    qw(all max pairs);

my ($NEVER, $BY_PIXEL, $BY_STEP) = (0 .. 2);

my @OPERATIONS = pairs Fractal::Core::operations();
my %OPERATION =
    map { $OPERATIONS[$_][0] => { code => $_, results => $OPERATIONS[$_][1] } } keys @OPERATIONS;
my %NEEDS_TABLE = (find => 1, rank => 1);

# Each gives a simpler value that is the same, if it knows of one.
my %SHORTCUT_FOR = (
    add => sub ($self, $x, $y) {
        return $x if is($y, 0);
        return $y if is($x, 0);
        for my $order ([$x, $y], [$y, $x]) {
            my ($term, $other) = @$order;
            next if $term->{pace} < $other->{pace};
            return $self->subtract($other, operands_of($term, 'negate'))
                if operands_of($term, 'negate');
            return $self->value('multiply_add', operands_of($term, 'multiply'), $other)
                if operands_of($term, 'multiply');
        }
        return;
    },
    subtract => sub ($self, $x, $y) {
        return $self->add($x, $self->negate($y))
            if is($x, 0)
            || $y->{pace} < $x->{pace}
            || operands_of($y, 'negate') && !operands_of($x, 'negate');
        return;
    },
    multiply => sub ($self, $x, $y) {
        my ($factor, $other) = $x->{pace} == $NEVER ? ($x, $y) : ($y, $x);
        return
              is($factor, 0)  ? $factor
            : is($factor, 1)  ? $other
            : is($factor, -1) ? $self->negate($other)
            :                   ();
    },
    divide => sub ($,     $x, $y) { is($y, 1) ? $x : () },
    negate => sub ($,     $x) { operands_of($x, 'negate') },
    abs    => sub ($self, $x) {
        map { $self->value('abs', $_) } map { operands_of($x, $_) } qw(abs negate);
    },
    select => sub ($, $test, $if_so, $if_not) {
              $test->{pace} == $NEVER ? ($test->{constant} != 0 ? $if_so : $if_not)
            : $if_so == $if_not       ? $if_so
            :                           ();
    },
);

sub new ($class) { return bless { made => {}, count => 0 }, $class }

sub code_of ($operation) { return $OPERATION{$operation}{code} }

sub is ($value, $number) { return $value->{pace} == $NEVER && $value->{constant} == $number }
sub is_constant ($value) { return $value->{pace} == $NEVER }
sub is_steady   ($value) { return $value->{pace} < $BY_STEP }

# If that operation made the value.
sub operands_of ($value, $operation) {
    my $maker    = $value->{made_by};
    my @operands = $maker && $maker->{operation} eq $operation ? $maker->{operands}->@* : ();
    return @operands;
}

sub fresh ($self, %value) { return { id => $self->{count}++, %value } }

# There is no -0, which would put sqrt(-1) on the wrong side of its cut.
sub constant ($self, $number) { return $self->exactly($number == 0 ? 0 : $number) }

sub exactly ($self, $number) {
    my $bits = pack 'd', $number;
    return $self->{made}{"=$bits"} //= $self->fresh(pace => $NEVER, constant => unpack 'd', $bits);
}

sub variable ($self) { return $self->fresh(pace => $BY_STEP) }

# What the machine itself fills in: see src/machine/machine.h.
my %PLANE_OF = (re => 0, im => 1, column => 2, row => 3, steps => 4, ending => 5);

sub input_count ($self) { return $self->extra_inputs + keys %PLANE_OF }

# These are in the planes that follow, for whoever runs the program to fill.
sub extra_inputs ($self) { return $self->{extra_inputs} // 0 }

sub extra_input ($self) {
    my $value = $self->fresh(plane => $self->input_count, pace => $BY_PIXEL);
    $self->{extra_inputs}++;
    return $value;
}

sub input ($self, $name) {
    my $plane = $PLANE_OF{$name};
    return $self->{made}{$name} //=
        $self->fresh(plane => $plane, pace => $plane < $PLANE_OF{steps} ? $BY_PIXEL : $BY_STEP);
}

sub has_ended_by_a_step ($self) { return $self->value('equal', $self->input('ending'), 1) }

# The results of an operation. An operand may be a plain number.
sub results ($self, $operation, @given) {
    my @operands = map { ref ? $_ : $self->constant($_) } @given;
    my $key      = join q{ }, $operation, map { $_->{id} } @operands;
    return ($self->{made}{$key} //= [$self->make($operation, @operands)])->@*;
}

sub value ($self, @how) { return ($self->results(@how))[0] }

sub make ($self, $operation, @operands) {
    my ($code, $count) = $OPERATION{$operation}->@{qw(code results)};
    if (!$NEEDS_TABLE{$operation} && all { is_constant($_) } @operands) {
        my $packed = Fractal::Core::evaluate($code, pack 'd6', map { $_->{constant} } @operands);
        return map { $self->constant($_) } unpack "d$count", $packed;
    }
    my @simpler = $self->simpler($operation, @operands);
    return @simpler ? @simpler : $self->instruct($operation, @operands);
}

sub simpler ($self, $operation, @operands) {
    return $SHORTCUT_FOR{$operation} ? $SHORTCUT_FOR{$operation}->($self, @operands) : ();
}

# A new instruction, as it is. Its results have the ids that begin at its own.
sub instruct ($self, $operation, @operands) {
    my $count = $OPERATION{$operation}{results};
    my $maker = {
        id        => $self->{count},
        operation => $operation,
        operands  => \@operands,
        results   => $count
    };
    my $pace = max($BY_PIXEL, map { $_->{pace} } @operands);
    return map { $self->fresh(pace => $pace, made_by => $maker) } 1 .. $count;
}

sub add      ($self, $x, $y) { return $self->value('add',      $x, $y) }
sub subtract ($self, $x, $y) { return $self->value('subtract', $x, $y) }
sub multiply ($self, $x, $y) { return $self->value('multiply', $x, $y) }
sub divide   ($self, $x, $y) { return $self->value('divide',   $x, $y) }
sub negate   ($self, $x)     { return $self->value('negate',   $x) }

sub choose ($self, $test, $if_so, $if_not) { return $self->value('select', $test, $if_so, $if_not) }

sub remainder ($self, $x, $divisor) {
    return $self->subtract($x,
        $self->multiply($self->value('floor', $self->divide($x, $divisor)), $divisor));
}

sub clamped ($self, $x, $least, $most) {
    return $self->value('lesser', $self->value('greater', $x, $least), $most);
}

1;
