package Fractal::Perl;

# Gives the module that uses it Perl 5.26 with signatures and warnings. Saying so anew in each would
# take a tenth of the start-up time; and a perl that has signatures in its standard set of features
# compiles a fifth faster with that than with a set of our own.

use v5.26;
use warnings;

my ($HINTS, $WARNINGS, %FEATURES) =
    $] >= 5.036
    ? do { require Fractal::Perl::Standard; Fractal::Perl::Standard::hints() }
    : do { require Fractal::Perl::Oldest;   Fractal::Perl::Oldest::hints() };

sub import {
    ## no critic (RequireLocalizedPunctuationVars) they belong to the file that is being compiled
    $^H |= $HINTS;
    ${^WARNING_BITS} = $WARNINGS;
    @^H{ keys %FEATURES } = values %FEATURES;
    return;
}

1;
