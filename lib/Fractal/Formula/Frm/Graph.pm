package Fractal::Formula::Frm::Graph;

# A graph in which zero has a sign, since Fractint's formulas see it at the cut of log and sqrt.
#
# So a zero is not always a constant. It is still known for one, which keeps real arithmetic cheap,
# and its sign is worked out only if something reads it.

use Fractal::Perl;

use Fractal::Formula::Frm::Facts ();
use Fractal::Formula::Graph      ();
our @ISA = ('Fractal::Formula::Graph');

my $AT_ZERO = sub ($self, $x) { $x->{zero} ? ($x, $self->constant(1)) : () };

# Each gives simpler values with the same bits, if it knows of any.
my %SHORTCUT_FOR = (
    add      => \&simpler_sum,
    multiply => \&simpler_product,
    subtract => sub ($,     $x, $y) { $y->{zero} && ($y->{size} || $x->{constant}) ? $x : () },
    norm     => sub ($self, $x, $y) { $y->{zero} ? $self->multiply($x, $x)              : () },
    abs      => sub ($,     $x) { $x->{size} ? $x                 : () },
    floor    => sub ($,     $x) { $x->{zero} ? $x                 : () },
    exp      => sub ($self, $x) { $x->{zero} ? $self->constant(1) : () },
    angle    => sub ($,     $y,    $x) { $y->{zero} && $x->{size} ? $y : () },
    select   => sub ($self, $test, @either) {
        my @sides = Fractal::Formula::Graph::operands_of($test, 'below');
        return $self->value('lesser', @either) if "@sides" eq "@either";
        return $self->SUPER::simpler('select', $test, @either);
    },
    negate    => sub ($, $x) { Fractal::Formula::Graph::operands_of($x, 'negate') },
    sin_cos   => $AT_ZERO,
    sinh_cosh => $AT_ZERO,
);

sub simpler_sum ($self, @terms) {
    for my $order (\@terms, [reverse @terms]) {
        my ($x, $y) = @$order;
        return $y if $x->{zero} && ($y->{size} || $y->{constant});
        my @factors = Fractal::Formula::Graph::operands_of($x, 'multiply');
        return $self->value('multiply_add', @factors, $y)
            if @factors && $x->{pace} >= $y->{pace};
    }
    return;
}

sub simpler_product ($, @factors) {
    for my $order (\@factors, [reverse @factors]) {
        my ($x, $y) = @$order;
        return $y
            if Fractal::Formula::Graph::is($x, 1)
            || $x->{size} && Fractal::Formula::Graph::is($y, 0);
    }
    return;
}

sub variable_with ($self, @facts) {
    my $variable = $self->variable;
    $variable->{$_} = 1 for @facts;
    return $variable;
}

sub constant ($self, $number) {
    return Fractal::Formula::Frm::Facts::of_constant($self->exactly($number));
}

sub make ($self, $operation, @operands) {
    my @results = $self->SUPER::make($operation, @operands);
    Fractal::Formula::Frm::Facts::learn($results[0], $operation, @operands)
        if !Fractal::Formula::Graph::is_constant($results[0]);
    return @results;
}

sub simpler ($self, $operation, @operands) {
    return $SHORTCUT_FOR{$operation} ? $SHORTCUT_FOR{$operation}->($self, @operands) : ();
}

sub opposite ($self, $x) {
    my ($inner, $other) = Fractal::Formula::Graph::operands_of($x, 'equal');
    return $inner && $inner->{truth} && $other->{zero} ? $inner : $self->value('equal', $x, 0);
}

sub both ($self, $x, $y) {
    return $x->{constant} ? $y : $self->value('lesser', map { $self->truth($_) } $x, $y);
}

sub either ($self, $x, $y) {
    return $y->{zero} ? $x : $self->value('greater', map { $self->truth($_) } $x, $y);
}

sub truth ($self, $x) { return $x->{truth} ? $x : $self->opposite($self->opposite($x)) }

1;
