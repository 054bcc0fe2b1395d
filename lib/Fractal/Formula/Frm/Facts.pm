package Fractal::Formula::Frm::Facts;

# What may be known of a value in a Fractal::Formula::Frm::Graph, for every pixel: that it is a `zero`,
# a `size` (never negative, nor -0) or a `truth` (0 or 1). Each is a key of the value.

use Fractal::Perl;

use List::Util qw(all);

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

sub of ($value) {
    return grep { $value->{$_} } @FACTS;
}

sub of_constant ($value) {
    my $number = $value->{constant};
    my $size   = $number == $number && unpack('C', pack 'd>', $number) < 128;
    $value->@{@FACTS} = ($number == 0, $size, $size && ($number == 0 || $number == 1));
    return $value;
}

sub learn ($value, $operation, @operands) {
    my $facts = $FACTS_OF{$operation} // {};
    $value->{$_} ||= $facts->{$_}->($_, @operands) for keys %$facts;
    return;
}

1;
