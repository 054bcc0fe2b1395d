package Fractal::Error;

# Errors that name the public function and point at the line that called it.
# A message begins with "cannot" when the fault lies outside the call's own arguments.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal::Lazy qw(need);
our @EXPORT_OK =
    qw(fail caution refuse unknown describe without_password located without_place cause_of);

my $LONGEST_QUOTE = 60;

sub located ($message) {
    my ($level, $function, $file, $line) = (0);
    while (my @frame = caller $level++) {
        my $package = $frame[0];
        ($file, $line) = @frame[1, 2];
        $function = $1 if $frame[3] =~ /\AFractal::(?:.*::)?(\w+)\z/;
        last if $package !~ /\AFractal(?:::|\z)/ || $package =~ /\AFractal::Command\b/;
    }
    $function = '@$source' if $function eq 'expansion';
    return "$function: $message at $file line $line.\n";
}

sub fail ($message) {
    die located($message);
}

sub caution ($message) {
    warn located($message);
    return;
}

# Undoes `located`. Any other message stays as it is.
sub without_place ($message) {
    return $message =~ s/\A[\w@\$]+: (.*) at .+? line \d+[.]\n\z/$1/sr;
}

# One of our errors, to be told again in another. Anyone else's is thrown on.
sub cause_of ($error) {
    my $cause = without_place($error);
    return ref $error || $cause eq $error ? die $error : $cause;
}

sub refuse ($name, $wanted, $given) {
    return fail("$name must be $wanted, not " . describe($given));
}

sub unknown ($kind, $given, @known) {
    my $nearest = need('Fractal::Nearest')->can('nearest')->($given, @known);
    my $choices = @known <= 30  ? 'choose from ' . join(', ', @known) : 'Fractal::names lists them';
    my $help = defined $nearest ? "did you mean '$nearest'?" : @known ? $choices : 'there are none';
    return fail("unknown $kind " . describe($given) . " ($help)");
}

sub without_password ($text) {
    return $text =~ s{\A.*?://[^:\s]*+:\K.*@}{***@}sr =~ s/[?&;]password=\K[^&;\s']+/***/gir;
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
