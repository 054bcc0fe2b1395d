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

sub make ($kind, $which, @options) {
    return Fractal::Source::Kinds::class_of($kind)->new($kind, $which, @options);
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
    Fractal::Source::Kinds::class_of($given->{kind}) if $is_ours;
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
# `which`, and `presets` the names that the command knows, each with its `which`.
sub declared ($self) { return $self->declared_for($self->@{qw(kind which)}) }
sub presets  ($, $)  { return }
sub is_field ($) { return 0 }

# How it is drawn: the painter in Fractal::Picture, and defaults for the options of draw.
sub form ($) { return 'points' }
sub look ($) { return }

# The same source with enough points to fill so many pixels, or to make a tune.
sub filling    ($self, $, $) { return $self }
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

sub with ($self, @changes) {
    my %kept = $self->options_surviving($self->declared->sorted_out(\@changes));
    return ref($self)->new($self->@{qw(kind which)}, %kept, @changes);
}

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
