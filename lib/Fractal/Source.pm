package Fractal::Source;

# What every source shares. A source is { kind, which, options }, all plain data: `which` is the
# first argument of ifs, orbit or sequence, or the data that was loaded.

use Fractal::Perl;

use Fractal::Core          ();
use Fractal::Error         qw(fail refuse describe);
use Fractal::Option::Check qw(as_array choice double exact_text);
use Fractal::Source::Kinds ();
use Fractal::System::Run   ();
use Scalar::Util           qw(blessed looks_like_number);

use overload '@{}' => \&expansion, fallback => 1;

my $RECIPE_VERSION = 1;
my $MOST_EXPANDED  = 10_000_000;
my $COLUMNS_IN_C   = 3;
my $MARGIN         = 0.05;

sub make ($kind, $which, @options) {
    return Fractal::Source::Kinds::class_of($kind)->class_for($which)->new($kind, $which, @options);
}

sub from_recipe ($recipe) {
    refuse('a recipe', 'a hash', $recipe) if ref $recipe ne 'HASH';
    my %options = %$recipe;
    my ($version, $kind, $which) = delete @options{qw(version kind which)};
    fail('this release reads recipes of version 1, not ' . describe($version))
        if ($version // q{}) ne $RECIPE_VERSION;
    return make(choice('kind of recipe', $kind, Fractal::Source::Kinds::names()),
        $which, %options{ sort keys %options });
}

# The source or the plain array that a caller means by `pts`.
sub points_given ($pts) {
    return as_source($pts) // as_array($pts)
        // refuse('pts', 'an array reference or a source', $pts);
}

# Storable may have brought one into a process that has not loaded its class.
sub as_source ($given) {
    my $is_ours = (blessed($given) // q{}) =~ /\AFractal::Source::\w+\z/;
    Fractal::Source::Kinds::class_of($given->{kind})->class_for($given->{which}) if $is_ours;
    return $is_ours ? $given : undef;
}

sub is_source ($pts) {
    return blessed $pts && $pts->isa(__PACKAGE__);
}

sub min_max ($given) {
    my $pts = points_given($given);
    my $found =
        is_source($pts)
        ? $pts->extremes(Fractal::System::Run->new)
        : Fractal::Core::array_extremes($pts);
    my ($low, $high) = $found->@{qw(low high)};
    fail('pts holds no values') if !grep { defined } @$low;
    return $found->{of_rows} ? ($low, $high) : ($low->[0], $high->[0]);
}

# Questions that each class answers for itself. `declared_for` gives the options of a kind and a
# `which`, `class_for` any class that a `which` has to itself, and `presets` the names that the
# command knows, each with its `which`.
sub declared  ($self)     { return $self->declared_for($self->@{qw(kind which)}) }
sub class_for ($class, $) { return $class }
sub presets   ($, $)      { return }
sub is_field ($) { return 0 }

# How it is drawn: the painter in Fractal::Picture; defaults for the options of draw, as
# Fractal::Picture::Look describes them; and more of those, for the command to use with no window.
sub form ($)     { return 'points' }
sub own_look ($) { return }
sub framing ($)  { return (margin => $MARGIN) }

sub look ($self) {
    return ($self->own_look, ($self->{look} // {})->%*);
}

# What the source has been told before, as by a PNG, wins.
sub with_look ($self, %look) {
    return bless { %$self, look => { %look, ($self->{look} // {})->%* } }, ref $self;
}

# The same source, of which draw may take as many points as it likes, unless a PNG has settled that.
sub freely_counted ($self) {
    my %look = ($self->{look} // {})->%*;
    return $look{size} ? $self : bless { %$self, look => { %look, fills => 'always' } }, ref $self;
}

# For the painter of points: the coloring and palette that suit it; whether its x and y have one unit;
# whether most of it is a faint halo; whether its rows run from left to right; and its recipe,
# if a PNG has room for that.
sub usual_coloring ($)  { return 'index' }
sub usual_palette ($)   { return }
sub has_proportions ($) { return 0 }
sub is_hazy ($)         { return 0 }
sub is_series    ($self) { return $self->columns == 1 }
sub short_recipe ($self) { return $self->recipe }

# The same source with enough points to fill so many pixels in a coloring; with enough to find its
# extremes; with a third column that makes better hues than its own;
# and with enough points to make a tune.
sub filling    ($self, $, $) { return $self }
sub outline    ($self)       { return $self }
sub with_hues  ($self)       { return $self }
sub for_a_tune ($self)       { return $self }

sub why_unplayable ($)         { return }
sub column_number ($, $column) { return $column }

sub recipe ($self) {
    return stored_copy(
        {
            $self->{options}->%*,
            version => $RECIPE_VERSION,
            kind    => $self->{kind},
            defined $self->{which} ? (which => $self->{which}) : (),
        }
    );
}

# A number that needs more digits than Perl prints becomes text, so that no format rounds it.
sub stored_copy ($data) {
    return { map { $_ => stored_copy($data->{$_}) } keys %$data } if ref $data eq 'HASH';
    return [map { stored_copy($_) } @$data]                       if ref $data eq 'ARRAY';
    fail('a source made from a sub has no recipe')                if ref $data;

    return looks_like_number($data) && double("$data") != double($data) ? exact_text($data) : $data;
}

sub with ($self, @pairs) {
    my $changes = $self->declared->sorted_out(\@pairs);
    my $changed = ref($self)
        ->new($self->@{qw(kind which)}, $self->options_surviving($changes), @pairs, %$changes);
    my %look = ($self->{look} // {})->%*;
    delete $look{fills} if $changes->{count};
    delete $changed->{look};
    return %look ? $changed->with_look(%look) : $changed;
}

# A class may also complete the changes here, from what it was.
sub options_surviving ($self, $) {
    return $self->{options}->%*;
}

sub expansion ($self, @) {
    return $self->{expansion} if $self->{expansion};

    fail(
        sprintf
            'an array holds at most %d points, and this source has %.0f; give it to draw or min_max as it is',
        $MOST_EXPANDED, $self->count
    ) if $self->count > $MOST_EXPANDED;

    my @points;
    $self->each_block(Fractal::System::Run->new,
        sub ($block) { Fractal::Core::append_points(\@points, $block) });
    Fractal::Core::seal(\@points);
    return $self->{expansion} = \@points;
}

# Points cross into C as blocks: whole columns of packed doubles, one after another.
sub block_of ($, $values, $columns, $position) {
    return {
        values   => $values,
        columns  => $columns,
        position => $position,
        count    => length($values) / 8 / $columns
    };
}

# Visits plans that C can read. Unless a class knows better, those are its blocks.
sub each_part ($self, $run, $visit) {
    return $self->each_block($run, sub ($block) { $visit->($block, $run->quietly) });
}

sub extremes ($self, $run) {
    my $found = { low => [], high => [] };
    my $widen = sub ($plan, $its_run) {
        my @rows = $found->@{qw(low high)};
        if ($self->columns <= $COLUMNS_IN_C) {
            push @rows, Fractal::Core::extremes($its_run, $plan)->@{qw(low high)};
        }
        else { Fractal::Core::append_points(\@rows, $plan) }
        $found = Fractal::Core::array_extremes(\@rows);
    };
    $self->each_part($run, $widen);
    return { %$found, of_rows => $self->columns > 1 };
}

1;
