package Fractal::Command::List;

# fractal list

use Fractal::Perl;

use Fractal                ();
use Fractal::Command::Base ();
use Fractal::Source::Kinds ();
use Text::Wrap             ();
our @ISA = ('Fractal::Command::Base');

my @OVERVIEW = (
    Fractal::Source::Kinds::families(),
    qw(palettes field_colorings point_colorings colours formats scales patches kernels)
);

sub has_subject ($) { return 0 }
sub arguments ($)   { return Fractal::names() }

sub manual ($) {
    return {
        purpose => 'show the presets, palettes, scales, patches and formats',
        usage   => '[KIND]',
        about   => 'Shows every name that Fractal knows, or those of one kind, a line each: '
            . join(', ', Fractal::names()) . q{.},
        examples => ['palettes'],
    };
}

sub run ($, $line) {
    say for map { Fractal::names($_) } $line->arguments;
    return if $line->arguments;
    say "$_:\n", Text::Wrap::wrap(q{  }, q{  }, join q{ }, Fractal::names($_)) for @OVERVIEW;
    return;
}

1;
