package Fractal::Perl;

# Gives the module that uses it these four lines. Saying them anew in each would take a tenth of the
# start-up time.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

my ($HINTS, $WARNINGS, %FEATURES);
BEGIN { ($HINTS, $WARNINGS, %FEATURES) = ($^H, ${^WARNING_BITS}, %^H) }

sub import ($) {
    ## no critic (RequireLocalizedPunctuationVars) they belong to the file that is being compiled
    $^H |= $HINTS;
    ${^WARNING_BITS} = $WARNINGS;
    @^H{ keys %FEATURES } = values %FEATURES;
    return;
}

1;
