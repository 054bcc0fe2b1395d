package Fractal::Formula::Frm::Graph;

# A graph in which zero has a sign, since Fractint's formulas see it at the cut of log and sqrt.
#
# So a zero is not always a constant. It is still known for one, which keeps real arithmetic cheap,
# and its sign is worked out only if something reads it. What is known of a value are its facts:
# that it is a `zero`, a `size` (never negative) or a `truth` (0 or 1).

use Fractal::Perl;

use Fractal::Formula::Graph ();
use List::Util              qw(all any);
our @ISA = ('Fractal::Formula::Graph');

my @FACTS = qw(zero size truth);

my $ALWAYS = sub (@) { 1 };
my $IF_ALL = sub ($fact, @operands) {
    all { $_->{$fact} } @operands;
};
my $IF_FIRST = sub ($fact, $first, @) { $first->{$fact} };

# When an operation's first result has each fact.
my %FACTS_OF = (
    (map { $_ => { size => $ALWAYS, truth => $ALWAYS } } qw(below at_most equal)),
    (map { $_ => { size => $ALWAYS, zero  => $IF_ALL } } qw(abs norm)),
    (map { $_ => { zero => $IF_ALL } } qw(subtract negate)),
    (map { $_ => { zero => $IF_ALL, size  => $IF_ALL } } qw(add root floor)),
    (map { $_ => { size => $IF_ALL, truth => $IF_ALL } } qw(lesser greater)),
    exp       => { size => $ALWAYS },
    copy_sign => { zero => $IF_FIRST },
    divide    => { zero => $IF_FIRST, size => $IF_ALL },
    multiply  => {
        zero  => sub ($, $x, $y) { $x->{zero} || $y->{zero} },
        size  => sub ($, $x, $y) { $x == $y   || $x->{size} && $y->{size} },
        truth => $IF_ALL
    },
    select => {
        map {
            $_ => sub ($fact, $, @either) { $IF_ALL->($fact, @either) }
        } @FACTS
    },
);

my $AT_ZERO = sub ($self, $x) { $x->{zero} ? ($x, $self->constant(1)) : () };

# Each gives simpler values with the same bits, if it knows of any.
my %SHORTCUT_FOR = (
    add => sub ($self, @terms) {
        for my $order (\@terms, [reverse @terms]) {
            my ($x, $y) = @$order;
            return $y if $x->{zero} && ($y->{size} || $y->{constant});
            my @factors = Fractal::Formula::Graph::operands_of($x, 'multiply');
            return $self->value('multiply_add', @factors, $y)
                if @factors && $x->{pace} >= $y->{pace};
        }
        return;
    },
    multiply => sub ($, @factors) {
        for my $order (\@factors, [reverse @factors]) {
            my ($x, $y) = @$order;
            return $y
                if Fractal::Formula::Graph::is($x, 1)
                || $x->{size} && Fractal::Formula::Graph::is($y, 0);
        }
        return;
    },
    subtract => sub ($,     $x, $y) { $y->{zero} && ($y->{size} || $x->{constant}) ? $x : () },
    norm     => sub ($self, $x, $y) { $y->{zero} ? $self->multiply($x, $x)              : () },
    abs      => sub ($,     $x) { $x->{size} ? $x                 : () },
    floor    => sub ($,     $x) { $x->{zero} ? $x                 : () },
    exp      => sub ($self, $x) { $x->{zero} ? $self->constant(1) : () },
    angle    => sub ($,     $y,    $x) { $y->{zero} && $x->{size} ? $y                 : () },
    at_most  => sub ($self, $x,    $y) { $x->{zero} && $y->{size} ? $self->constant(1) : () },
    select   => sub ($self, $test, @either) {
        my @sides = Fractal::Formula::Graph::operands_of($test, 'below');
        return $self->value('lesser', @either) if "@sides" eq "@either";
        return $self->SUPER::simpler('select', $test, @either);
    },
    negate    => sub ($, $x) { Fractal::Formula::Graph::operands_of($x, 'negate') },
    sin_cos   => $AT_ZERO,
    sinh_cosh => $AT_ZERO,
);

sub facts_of ($value) {
    return grep { $value->{$_} } @FACTS;
}

sub variable_with ($self, @facts) {
    my $variable = $self->variable;
    $variable->{$_} = 1 for @facts;
    return $variable;
}

sub constant ($self, $number) {
    my $value = $self->exactly($number);
    my $size  = $number == $number && unpack('C', pack 'd>', $number) < 128;
    $value->@{@FACTS} = ($number == 0, $size, $size && any { $number == $_ } 0, 1);
    return $value;
}

sub make ($self, $operation, @operands) {
    my @results = $self->SUPER::make($operation, @operands);
    return @results if Fractal::Formula::Graph::is_constant($results[0]);
    my $facts = $FACTS_OF{$operation} // {};
    $results[0]{$_} ||= $facts->{$_}->($_, @operands) for keys %$facts;
    return @results;
}

sub simpler ($self, $operation, @operands) {
    return $SHORTCUT_FOR{$operation} ? $SHORTCUT_FOR{$operation}->($self, @operands) : ();
}

sub opposite ($self, $x) {
    my ($inner, $other) = Fractal::Formula::Graph::operands_of($x, 'equal');
    return $inner && $inner->{truth} && $other->{zero} ? $inner : $self->value('equal', $x, 0);
}

sub either ($self, $x, $y) {
    return $y->{zero} ? $x : $self->value('greater', map { $self->truth($_) } $x, $y);
}

sub truth ($self, $x) { return $x->{truth} ? $x : $self->opposite($self->opposite($x)) }

1;
