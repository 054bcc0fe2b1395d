package Fractal::Command::List;

# fractal list

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal    ();
use Text::Wrap ();

my @OVERVIEW =
    qw(fields systems orbits sequences palettes field_colorings point_colorings colours formats scales patches kernels);

sub run ($, @kinds) {
    say for map { Fractal::names($_) } @kinds;
    return if @kinds;

    say "$_:\n", Text::Wrap::wrap(q{  }, q{  }, join q{ }, Fractal::names($_)) for @OVERVIEW;
    return;
}

1;
