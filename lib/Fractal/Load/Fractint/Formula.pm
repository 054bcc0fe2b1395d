package Fractal::Load::Fractint::Formula;

# Fractint's .frm files.

use Fractal::Perl;

use Fractal::Formula::Frm     ();
use Fractal::Load::Fractint   ();
use Fractal::Source           ();
use Fractal::Source::Fractint ();
our @ISA = ('Fractal::Load::Fractint');

sub what ($)   { return 'formulas from Fractint' }
sub prefix ($) { return 'frm' }

sub source_options ($, $) {
    return Fractal::Source::Fractint->declared_for('fractint', undef)->without('formula');
}

sub made ($, $, $entry, $) {
    return Fractal::Source::make('fractint', undef, formula => text_of($entry));
}

# It is read here first, so that a mistake is told by its line in the file.
sub text_of ($entry) { return Fractal::Formula::Frm->new($entry->@{qw(body line)})->text }

1;
