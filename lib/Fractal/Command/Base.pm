package Fractal::Command::Base;

# What a subcommand is like unless it says otherwise.

use Fractal::Perl;

use Fractal::Option qw(declare);

sub name ($class) { return lc $class =~ s/.*:://r }

sub declared ($) { return declare() }

# Its options under headings, for --help.
sub sections ($class) { return (Options => $class->declared) }

# Whether it works on a preset or a file; which it takes if none is named; and whether a class of
# source is of use to it, perhaps given the words of the line.
sub has_subject ($)   { return 1 }
sub usual_subject ($) { return }
sub suits ($, $, @)   { return 1 }

# Whether an option belongs to the group that it stands in, such as a track.
sub is_of_a_group ($, $) { return 0 }

# The other words that may follow it, if it has no subject.
sub arguments ($) { return }

# How its use of a source's options differs from the function's.
sub adapted ($, $options) { return $options }

sub quiet_option () {
    return declare(quiet => { type => 'flag', letter => 'q', help => 'print only errors' });
}

1;
