package Fractal::Formula;

# From the options that choose a formula to the rule that the core follows: a folded power, which
# has kernels of its own and any depth, or else a program for the machine.

use Fractal::Perl;

use Fractal::Error               qw(describe fail refuse setting);
use Fractal::Formula::Expression ();
use Fractal::Formula::Folded     ();
use Fractal::Formula::Functions  ();
use Fractal::Formula::Meaning    ();
use Fractal::Formula::Named      ();
use Fractal::Formula::Spelling   ();
use Fractal::Option::Check       qw(as_array as_number number numbers);
use Fractal::System::Lazy        qw(lazily);
use List::Util                   qw(all any sum uniq);

my $LONGEST         = 4000;
my $MOST_ENTRIES    = 256;
my $MOST_PARAMETERS = 100;
my $FOLDED_BAILOUT  = 2;
my $OTHER_BAILOUT   = 100;
my $FARTHEST_FOLDED = '1e+15';

sub most_entries () { return $MOST_ENTRIES }

# The option: one text, or a list of them.
sub checked ($name, $value) {
    my $list = as_array($value) // return checked_text($name, $value);
    refuse($name, "a list of 1 to $MOST_ENTRIES expressions", $value)
        if !@$list || @$list > $MOST_ENTRIES;
    my @texts = map { checked_text($name, $_) } @$list;
    check_length($name, sum map { length } uniq @texts);
    return @texts == 1 ? $texts[0] : \@texts;
}

sub checked_text ($name, $value) {
    refuse($name, q{an expression, such as 'z^3 + c', or a name}, $value)
        if ref $value || ($value // q{}) !~ /\S/;
    check_length($name, length $value);
    my $text = Fractal::Formula::Spelling::plain($value);
    check_length($name, length $text);
    return $text;
}

sub check_length ($name, $length) {
    fail("$name may have $LONGEST characters, and this one has $length") if $length > $LONGEST;
    return;
}

sub checked_parameters ($option, $given) {
    refuse($option, "a hash of at most $MOST_PARAMETERS names, each with a number or [re, im]",
        $given)
        if ref $given ne 'HASH' || keys %$given > $MOST_PARAMETERS;
    my %parameters;
    for my $name (sort keys %$given) {
        refuse(q{a parameter's name}, 'a letter, and then letters, digits or _', $name)
            if !Fractal::Formula::Expression::is_name($name) || length $name > 32;
        fail("a parameter cannot be called '$name', which has a meaning already")
            if Fractal::Formula::Functions::named($name) || any { $_ eq $name } 'z',
            Fractal::Formula::Meaning::built_in_names();
        my ($what, $value) = ("the parameter $name", $given->{$name});
        $parameters{$name} =
            defined as_number($value) ? [number($what, $value), 0] : numbers($what, $value, 2);
    }
    return \%parameters;
}

sub entries ($formula) { return ref $formula ? @$formula : $formula // 'mandelbrot' }

sub takes_a_power ($formula) {
    return any { Fractal::Formula::Named::text_of($_) } entries($formula);
}

sub expression ($text, $parameters, @variables) {
    return Fractal::Formula::Expression->new(
        $text, @variables,
        keys %$parameters,
        Fractal::Formula::Meaning::built_in_names()
    );
}

# { formula } or { program }, as a field's plan has them.
sub rule ($options) {
    my ($formula, $power, $bailout) = $options->@{qw(formula power bailout)};
    my $parameters = $options->{parameters} // {};
    fail(setting('power') . ' is for a named formula: write the power into ' . describe($formula))
        if $power && !takes_a_power($formula);
    fail(q{a parameter cannot be called 'c', which has a meaning already}) if $parameters->{c};

    my @texts = map { Fractal::Formula::Named::text_of($_, $power) // $_ } entries($formula);
    my %read  = map { $_ => expression($_, $parameters, qw(z c)) } uniq @texts;
    my %step =
        map { $_ => scalar Fractal::Formula::Folded::step_of($read{$_}, $parameters) } uniq @texts;
    if (all { defined } values %step) {
        refuse('bailout', "at most $FARTHEST_FOLDED for a folded power", $bailout)
            if ($bailout // 0) > $FARTHEST_FOLDED;
        return {
            formula => {
                Fractal::Formula::Folded::plan(@step{@texts})->%*,
                bound => ($bailout // $FOLDED_BAILOUT)**2
            }
        };
    }

    lazily { require Fractal::Formula::Iteration };
    return {
        program => Fractal::Formula::Iteration::escape(
            [@read{@texts}], { %$options, bailout => $bailout // $OTHER_BAILOUT }
        )
    };
}

1;
