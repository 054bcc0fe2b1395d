package Fractal::Explorer::Parameters;

# Declared options as the parameters of a request. Each is a number, a name from a list or text that is parsed,
# so none can name a file.

use Fractal::Perl;

use Fractal::Option::Check qw(is_decimal);
use Fractal::Option::Text  ();
use Fractal::Option::Words ();
use List::Util             qw(min);

my $LONGEST_SIDE = 8192;
my $LARGEST      = 100_000_000;
my $LONGEST_TEXT = 250_000;

my $NUMBER =
    ['a decimal number', sub ($text) { is_decimal($text) && $text !~ /[eE][-+]?[0-9]{10}/ }];
my $TEXT =
    ["text of at most $LONGEST_TEXT characters", sub ($text) { length $text <= $LONGEST_TEXT }];

# These are written as on the command line, and their own options check them.
my %IS_TYPED = map { $_ => 1 } qw(formula parameters stretch text);

# By an option's type: what its parameters must be, in words and as a test.
my %RULE_OF = (
    number => sub ($) { $NUMBER },
    point  => sub ($) { $NUMBER },
    colour => sub ($) {
        [q{a colour's name, or one such as #ff8000}, sub ($text) { $text =~ /\A[#]?\w{1,20}\z/a }]
    },
    boolean => sub ($) { one_of(0, 1) },
    size    => sub ($) { whole_number($LONGEST_SIDE) },
    integer => sub ($option) { whole_number(largest($option)) },
    (
        map {
            $_ => sub ($) { $TEXT }
        } keys %IS_TYPED
    ),
    map {
        $_ => sub ($option) { one_of($option->choices) }
    } qw(choice name palette),
);

my %PARTS_OF = (center => [qw(re im)], size => [qw(width height)]);

sub can_be_sent ($option) { return !!$RULE_OF{ $option->{type} } }
sub longest_side ()       { return $LONGEST_SIDE }
sub text_rule ()          { return $TEXT }
sub largest ($option)     { return min($option->{most}, $LARGEST) }

# A pair of numbers is two parameters.
sub names_for ($option) {
    my $name = $option->name;
    return ($PARTS_OF{$name} // [$option->{type} eq 'point' ? ("${name}_re", "${name}_im") : $name])
        ->@*;
}

sub rules_for ($option) {
    my $rule = $RULE_OF{ $option->{type} }->($option);
    return map { $_ => $rule } names_for($option);
}

sub whole_number ($most) {
    return [
        "a whole number from 1 to $most",
        sub ($text) { $text =~ /\A[1-9][0-9]*\z/ && $text <= $most }
    ];
}

sub one_of (@names) {
    my %is_known = map { $_ => 1 } @names;
    return [@names > 1 ? 'one of ' . join(', ', @names) : "@names",
        sub ($text) { $is_known{$text} }];
}

# The option's value among a request's parameters, or undef.
sub value_in ($option, $parameters) {
    my @names  = names_for($option);
    my @values = grep { defined } $parameters->@{@names};
    die "$names[0] and $names[1] must be given together\n" if @values && @values < @names;
    return Fractal::Option::Text::value_of($option, @values)
        if @values && $IS_TYPED{ $option->{type} };
    return @values > 1 ? \@values : $values[0];
}

# The other way.
sub pairs_for ($option, $value) {
    return ($option->name => Fractal::Option::Words::text_of($option, $value))
        if $IS_TYPED{ $option->{type} };
    $value = min($value, largest($option)) if $option->{type} eq 'integer';
    my @values = ref $value ? @$value : $value;
    return map { $_ => q{} . shift @values } names_for($option);
}

1;
