package Fractal::Formula::Complaint;

# What is said of a formula that cannot be read.

use Fractal::Perl;

use Fractal::Error::Nearest     qw(nearest);
use Fractal::Formula::Functions ();
use Fractal::Formula::Named     ();
use List::Util                  qw(all max);

my $SHOWN = 72;

# Other people's names, which no likeness of spelling would find.
my %OURS = (
    ln     => 'log',
    re     => 'real',
    im     => 'imag',
    cot    => 'cotan',
    coth   => 'cotanh',
    mod    => 'cabs',
    arcsin => 'asin',
    arccos => 'acos',
    arctan => 'atan',
    x      => 'real(z)',
    y      => 'imag(z)',
    j      => 'i',
    pixel  => 'c',
);

my %ADVICE_ON = (
    q{|} => 'bars mean different things to different programs: '
        . 'write cabs(z) for the modulus, or abs(z) to make both parts positive',
    q{=} => 'a formula has no =: give the expression alone, as in z^2 + c',
    q{,} => 'a comma has no place here: write 0.5 for a half, and 1 + 2i for a complex number',
    (map { $_ => 'only round brackets will do' } qw([ ] { })),
);

sub pointing ($text, $at, $why) {
    my $start = length $text > $SHOWN ? max(0, $at - $SHOWN / 2) : 0;
    my $shown = substr($text, $start, $SHOWN) =~ s/[^ -~]/?/gr;
    my ($before, $after) = map { $_ ? '...' : q{} } $start, $start + $SHOWN < length $text;
    return sprintf "%s, at character %d of the formula\n    %s\n    %s^",
        $why, $at + 1, "$before$shown$after", q{ } x ($at - $start + length $before);
}

# `wanted` is 'value' or 'operator'.
sub unexpected ($text, $wanted) {
    return $ADVICE_ON{$text} if $ADVICE_ON{$text};
    return sprintf 'the character U+%04X has no meaning here', ord $text if $text =~ /[^ -~]/;
    return 'a value is missing at the end'     if $text eq q{};
    return "'$text' has no meaning here"       if $text !~ m{\A(?:[-+*/^()\w]|[.][0-9])};
    return "a value is missing before '$text'" if $wanted eq 'value';
    return $text eq ')'
        ? 'this bracket was never opened'
        : 'an operator, such as * or +, is missing';
}

sub unknown ($name, $functions, $values) {
    my $meant = meant($name, $functions, $values);
    my $what  = sprintf q{unknown %s '%.40s'}, @$functions ? 'function' : 'name', $name;
    return "$what (did you mean '$meant'?)"                          if defined $meant;
    return "$what (the functions are @{[ join ', ', @$functions ]})" if @$functions;
    return "$what (the names are @{[ join ', ', @$values ]}; parameters can add more)";
}

sub meant ($name, $functions, $values) {
    my %is_value = map { $_ => 1 } @$values;
    my @letters  = split //, $name;
    return $OURS{ lc $name } if $OURS{ lc $name };
    return nearest($name, @$functions) // undef if @$functions && length $name > 2;
    return join q{*}, @letters if @letters <= 3 && all { $is_value{$_} } @letters;
    return "$1^$2" if $name =~ /\A(z)([0-9])\z/;
    return nearest(
        $name, @$values,
        Fractal::Formula::Functions::names(),
        Fractal::Formula::Named::names()
    ) // undef;
}

1;
