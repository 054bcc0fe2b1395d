package Fractal::Source;

# What every source shares. A source is { kind, which, options }, all plain data: `which` is the
# first argument of ifs, orbit or sequence, or the data that was loaded.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check qw(as_array choice double exact_text options);
use Fractal::Core  ();
use Fractal::Error qw(fail refuse describe);
use Fractal::Lazy  qw(need);
use Fractal::Run   ();
use Scalar::Util   qw(blessed looks_like_number);

use overload '@{}' => \&expansion, fallback => 1;

my $RECIPE_VERSION = 1;
my $MOST_EXPANDED  = 10_000_000;
my $COLUMNS_IN_C   = 3;

my %CLASS_OF = (
    mandelbrot => 'Field',
    julia      => 'Field',
    ifs        => 'IFS',
    orbit      => 'Orbit',
    sequence   => 'Sequence',
    table      => 'Table',
    score      => 'Score',
);

sub make ($kind, $which, @options) {
    return need("Fractal::Source::$CLASS_OF{$kind}")->new($kind, $which, @options);
}

sub from_recipe ($recipe) {
    refuse('a recipe', 'a hash', $recipe) if ref $recipe ne 'HASH';
    my %options = %$recipe;
    my ($version, $kind, $which) = delete @options{qw(version kind which)};
    fail('this release reads recipes of version 1, not ' . describe($version))
        if ($version // q{}) ne $RECIPE_VERSION;
    return make(choice('kind of recipe', $kind, sort keys %CLASS_OF),
        $which, %options{ sort keys %options });
}

# The source or the plain array that a caller means by `pts`.
sub points_given ($pts) {
    if (blessed $pts && ref($pts) =~ /\AFractal::Source::\w+\z/) {
        need(ref $pts);    # Storable may have brought it into a fresh process
        return $pts;
    }
    return as_array($pts) // refuse('pts', 'an array reference or a source', $pts);
}

sub is_source ($pts) {
    return blessed $pts && $pts->isa(__PACKAGE__);
}

sub min_max ($given) {
    my $pts = points_given($given);
    my $found =
        is_source($pts) ? $pts->extremes(Fractal::Run->new) : Fractal::Core::array_extremes($pts);
    my ($low, $high) = $found->@{qw(low high)};
    fail('pts holds no values') if !grep { defined } @$low;
    return $found->{of_rows} ? ($low, $high) : ($low->[0], $high->[0]);
}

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
    options(\@changes, $self->option_names);
    my %kept = $self->options_surviving({@changes});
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
    $self->each_block(Fractal::Run->new,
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
