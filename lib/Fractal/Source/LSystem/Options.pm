package Fractal::Source::LSystem::Options;

# The options of lsystem, and the checks of its rules.

use Fractal::Perl;

use Fractal::Error          qw(fail refuse);
use Fractal::Option         qw(declare);
use Fractal::Option::Check  qw(as_array);
use Fractal::Source::Points ();
use List::Util              qw(sum0);

my $DEEPEST      = 1000;
my $LONGEST      = 100_000;
my $MOST_STRINGS = 256;

my $OPTIONS = declare(
    depth => {
        type    => 'integer',
        span    => [0, 12, 1],
        least   => 0,
        most    => $DEEPEST,
        usually => 'to suit the size',
        help    => 'how many times the letters are replaced'
    },
    rules => {
        type       => 'rules',
        is_program => 1,
        check      => \&rules,
        help       => 'what replaces each letter, in place of its own rules'
    },
    axiom => {
        type       => 'text',
        is_program => 1,
        check      => \&string,
        usually    => 'the one letter with a rule',
        help       => 'the string to begin with'
    },
    angle => {
        type    => 'number',
        span    => [0, 180, 0.5],
        word    => 'DEGREES',
        default => 90,
        least   => -360,
        most    => 360,
        help    => 'of each turn'
    },
    heading => {
        type    => 'number',
        span    => [-180, 180, 1],
        word    => 'DEGREES',
        least   => -360,
        most    => 360,
        usually => '0, to the right',
        help    => 'the way that the turtle first faces'
    },
    draws => {
        type    => 'text',
        check   => \&letters,
        word    => 'LETTERS',
        usually => 'FG',
        help    => 'those that draw a step'
    },
    letters => {
        type    => 'choice',
        choices => [qw(plain fractint)],
        usually => 'plain',
        help    => 'whose meanings the letters have'
    },
)->plus(Fractal::Source::Points::seed_option());

sub declared () { return $OPTIONS }

# Blanks mean nothing. Books and web pages print a minus sign for -.
sub string ($name, $given) {
    refuse($name, 'a string of letters', $given)       if ref $given || !defined $given;
    fail("$name may have $LONGEST characters at most") if length $given > $LONGEST;
    utf8::decode(my $text = "$given");
    fail("$name has a long dash, which may stand for - or for --: write one of those")
        if $text =~ /[\x{2012}-\x{2015}]/;
    return $text =~ tr/\x{2212}\x{2010}\x{2011}/\-/r =~ s/[\s\xA0]+//gr;
}

sub letters ($name, $given) {
    my $text =
        string($name, as_array($given) ? join q{}, map { $_ // q{} } as_array($given)->@* : $given);
    return $text =~ /\A[^-+|[\]]+\z/ ? $text : refuse($name, 'one or more letters', $given);
}

sub rules ($name, $given) {
    refuse($name, q{a hash of letters and what replaces each, such as {F => 'F+F--F+F'}}, $given)
        if ref $given ne 'HASH';
    fail("an L-system may have $MOST_STRINGS rules, counting each alternative")
        if $MOST_STRINGS < sum0 map { scalar((as_array($_) // [$_])->@*) } values %$given;

    my ($length, %rules) = (0);
    for my $key (sort keys %$given) {
        my ($letter, $choices) =
            (string(q{a rule's letter}, $key), as_array($given->{$key}) // [$given->{$key}]);
        refuse('what a rule replaces', 'one character', $key) if length $letter != 1;
        refuse("the rule for $letter", 'a string, or a list of one or more', $choices)
            if !@$choices;
        my @strings = map { string("the rule for $letter", $_) } @$choices;
        fail("the rules may have $LONGEST characters in all")
            if ($length += length join q{}, @strings) > $LONGEST;
        $rules{$letter} = @strings > 1 ? \@strings : $strings[0];
    }
    return \%rules;
}

1;
