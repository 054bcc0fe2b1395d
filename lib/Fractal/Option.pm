package Fractal::Option;

# An option, declared once, beside the code that uses it. Checking, the command's flags, its help and
# completion, the explorer and the scripts that it writes all read the declaration:
#
#   type          how it is checked, below, and how it is spelled, in Fractal::Option::Text
#   help          a line for --help
#   default       a value, or a sub that is given the other options
#   usually       the default in words, where no one value will do
#   yields_to     the option that, if given, sets the default aside
#   is_required
#   least, most   for a number; `above` is a least that is not itself allowed
#   count         how many numbers
#   choices       a list of names, or a sub that gives them; `noun` says what they are
#   check         a sub of the name and the value, in place of the type's
#   span          the values that people mostly want, for a slider: from, to and the step
#   is_program    it is text that says what to compute, and that people edit
#   word          what stands for the value in --help, in place of the type's

use Fractal::Perl;

use Exporter 'import';
use Fractal::Error         qw(refuse);
use Fractal::Option::Check qw(choice code integer number numbers size window);
use Fractal::Option::Set   ();
use List::Util             qw(pairmap);
our @EXPORT_OK = qw(declare);

# A type that is not here passes as it is, for the option's user to judge.
my %CHECK_OF = (
    integer => sub ($self, $value) { integer($self->{name}, $value, $self->@{qw(least most)}) },
    number  => \&bounded_number,
    numbers => sub ($self, $value) { numbers($self->{name}, $value, $self->{count}) },
    choice  =>
        sub ($self, $value) { choice($self->{noun} // $self->{name}, $value, $self->choices) },
    boolean => sub ($,     $value) { $value && $value !~ /\A(?:no?|false|off)\z/i ? 1 : 0 },
    code    => sub ($self, $value) { code($self->{name}, $value) },
    text    => sub ($self, $value) { ref $value ? refuse($self->{name}, 'text', $value) : $value },
    size    => sub ($,     $value) { size($value) },
    window  => sub ($,     $value) { window($value) },
);

# Takes names and their declarations, and gives a Fractal::Option::Set.
sub declare (@pairs) {
    return Fractal::Option::Set->new(pairmap { bless { %$b, name => $a }, __PACKAGE__ } @pairs);
}

sub name ($self) { return $self->{name} }

sub choices ($self) {
    my $choices = $self->{choices} // [];
    return ref $choices eq 'CODE' ? $choices->() : @$choices;
}

sub checked ($self, $value) {
    return $self->{check}->($self->{name}, $value) if $self->{check};
    my $check = $CHECK_OF{ $self->{type} } // return $value;
    return $check->($self, $value);
}

sub bounded_number ($self, $value) {
    my ($name, $least, $most, $above) = $self->@{qw(name least most above)};
    my $number = number($name, $value);
    refuse($name, "greater than $above",  $value) if defined $above && $number <= $above;
    refuse($name, "from $least to $most", $value)
        if defined $least && ($number < $least || $number > $most);
    return $number;
}

1;
