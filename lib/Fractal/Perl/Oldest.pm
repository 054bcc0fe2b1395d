package Fractal::Perl::Oldest;

# What Fractal::Perl turns on, before Perl 5.36.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

my @HINTS;
BEGIN { @HINTS = ($^H, ${^WARNING_BITS}, %^H) }

sub hints () { return @HINTS }

1;
