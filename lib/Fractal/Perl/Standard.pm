package Fractal::Perl::Standard;

# What Fractal::Perl turns on, from Perl 5.36 on.

use v5.36;

my @HINTS;
BEGIN { @HINTS = ($^H, ${^WARNING_BITS}, %^H) }

sub hints () { return @HINTS }

1;
