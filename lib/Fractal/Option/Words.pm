package Fractal::Option::Words;

# Options written out as a command line, which Fractal::Option::Text reads back.

use Fractal::Perl;

use Fractal::Option::Text ();
use List::Util            qw(pairmap);

# What stands between the items of a list, by the option's type.
my %JOINER_OF = (size => 'x', window => q{:}, formula => q{;});

sub text_of ($option, $value) {
    return "$value" if !ref $value;
    return join q{;}, map { alternatives($_, $value->{$_}) } sort keys %$value
        if $option->{type} eq 'rules';
    return join q{;}, map { "$_=" . join q{,}, $value->{$_}->@* } sort keys %$value
        if ref $value eq 'HASH';
    return join $JOINER_OF{ $option->{type} } // q{,}, map { ref ? join q{,}, @$_ : $_ } @$value;
}

sub alternatives ($letter, $rule) {
    return map { "$letter=$_" } ref $rule ? @$rule : $rule;
}

# Flags and their values, for options of a set.
sub words_for ($declared, @pairs) {
    return pairmap {
        (Fractal::Option::Text::flag_for($declared->named($a)), text_of($declared->named($a), $b))
    }
    @pairs;
}

# For a POSIX shell.
sub command_line (@words) {
    return join q{ }, map { m{\A[-+.,:/\w]+\z}a ? $_ : q{'} . s/'/'\\''/gr . q{'} } @words;
}

1;
