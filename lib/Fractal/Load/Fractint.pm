package Fractal::Load::Fractint;

# What the readers of Fractint's .par, .frm and .l files share. Each says which `prefix` its entries
# may have.

use Fractal::Perl;

use Fractal::Load::Entries           ();
use Fractal::Load::Fractint::Entries ();
our @ISA = ('Fractal::Load::Entries');

sub form_of_entry ($) { return 'name { ... }' }

sub entries ($class, $input) {
    return $input->kept->{own_entries} //=
        [grep { $_->{prefix} eq q{} || $_->{prefix} eq $class->prefix }
            Fractal::Load::Fractint::Entries::of($input)->@*];
}

sub entry_named ($, $entries, $name) {
    return Fractal::Load::Fractint::Entries::finder(@$entries)->($name);
}

1;
