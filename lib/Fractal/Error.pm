package Fractal::Error;

# Errors that name the public function and point at the line that called it.
# A message begins with "cannot" when the fault lies outside the call's own arguments.

use Fractal::Perl;

use Exporter 'import';
use Fractal::System::Lazy qw(lazily);
our @EXPORT_OK = qw(
    fail caution refuse unknown describe advice setting
    without_password located without_place cause_of is_outside
);

my %READER = (types_commands => 0);

# Within this, advice is given in flags and not in Perl.
sub at_the_command ($code) {
    local $READER{types_commands} = 1;
    return $code->();
}

sub advice ($in_perl, $at_the_command) {
    return $READER{types_commands} ? $at_the_command : $in_perl;
}

# How the reader would name an option, or give it a value.
sub setting ($name, $value = undef) {
    my $flag = q{--} . $name =~ tr/_/-/r;
    return defined $value ? advice("$name => $value", "$flag $value") : advice($name, $flag);
}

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

sub is_outside ($cause) {
    return scalar $cause =~ /\Acannot /;
}

sub refuse ($name, $wanted, $given) {
    return fail("$name must be $wanted, not " . describe($given));
}

sub unknown ($kind, $given, @known) {
    lazily { require Fractal::Error::Wording };
    return fail(Fractal::Error::Wording::unknown($kind, $given, @known));
}

sub describe ($value) {
    lazily { require Fractal::Error::Wording };
    return Fractal::Error::Wording::describe($value);
}

sub without_password ($text) {
    return $text =~ s{\A.*?://[^:\s]*+:\K.*@}{***@}sr =~ s/[?&;]password=\K[^&;\s']+/***/gir;
}

1;
