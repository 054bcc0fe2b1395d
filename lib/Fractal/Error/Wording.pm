package Fractal::Error::Wording;

# How a message shows a value, a list, or a name that nothing has.

use Fractal::Perl;

use Fractal::Error          qw(advice without_password);
use Fractal::Error::Nearest qw(nearest);

my $LONGEST_QUOTE = 60;

sub unknown ($kind, $given, @known) {
    my $nearest = nearest($given, @known);
    my $choices =
        @known <= 30
        ? 'choose from ' . join(', ', @known)
        : advice('Fractal::names lists them', '`fractal list` shows them');
    my $help = defined $nearest ? "did you mean '$nearest'?" : @known ? $choices : 'there are none';
    return "unknown $kind " . describe($given) . " ($help)";
}

sub listed (@words) {
    my $final = pop @words;
    return @words ? join(', ', @words) . " and $final" : $final;
}

sub describe ($value, $depth = 0) {
    return 'undef' if !defined $value;
    if (ref $value eq 'ARRAY') {
        return '[...]' if $depth > 1;
        my @shown = map { describe($value->[$_], $depth + 1) } 0 .. ($#$value < 6 ? $#$value : 5);
        return '[' . join(', ', @shown, @$value > @shown ? '...' : ()) . ']';
    }
    return 'a ' . ref($value) . ' reference' if ref $value && "$value" =~ /\(0x[[:xdigit:]]+\)\z/;

    my $text = without_password("$value");
    $text = substr($text, 0, $LONGEST_QUOTE) . '...' if length $text > $LONGEST_QUOTE;
    return $text if $text =~ /\A-?[0-9]+(?:[.][0-9]+)?(?:e[-+]?[0-9]+)?\z/;
    return q{'} . $text =~ s/([\x00-\x1F\x7F])/sprintf '\\x%02X', ord $1/ger . q{'};
}

1;
