package Fractal::Source::Rows;

# A source of points, generated or loaded: the questions that it is asked, and the usual answers.

use Fractal::Perl;

use Fractal::Source         ();
use Fractal::Source::Values ();
our @ISA = ('Fractal::Source');

my $MARGIN = 0.05;

# More of the look, for the command to use when it is given no window.
sub framing ($) { return (margin => $MARGIN) }

# The same source, of which draw may take as many points as it likes, unless a PNG has settled that.
sub freely_counted ($self) {
    my %look = ($self->{look} // {})->%*;
    return $look{size} ? $self : bless { %$self, look => { %look, fills => 'always' } }, ref $self;
}

# The coloring and the palette that suit it.
sub usual_coloring ($) { return 'index' }
sub usual_palette ($)  { return }

# Whether its x and y have one unit; whether most of it is a faint halo; and whether its rows run
# from left to right.
sub has_proportions ($) { return 0 }
sub is_hazy ($)         { return 0 }
sub is_series ($self)   { return $self->columns == 1 }

# Whether its rows are the corners of a line. If so, it has a `line_width` and a `palette_for`
# each coloring, and can be `hued`.
sub is_path ($) { return 0 }

# Its recipe, if a PNG has room for that.
sub short_recipe ($self) { return $self->recipe }

# The same source with enough points to fill so many pixels, to find its extremes, or to make a
# tune; and with a third column that makes better hues than its own.
sub filling    ($self, $, $) { return $self }
sub outline    ($self)       { return $self }
sub for_a_tune ($self)       { return $self }
sub with_hues  ($self)       { return $self }

sub column_number ($, $column, $) { return $column }

# Visits plans that C can read. Unless a class knows better, those are its blocks.
sub each_part ($self, $run, $visit) {
    return Fractal::Source::Values::each_block_as_part($self, $run, $visit);
}

sub block_of ($, @block) { return Fractal::Source::Values::block_of(@block) }

1;
