package Fractal::Source;

# What every source shares. A source is { kind, which, options }, all plain data: `which` is the
# first argument of ifs, orbit or sequence, or the data that was loaded.

use Fractal::Perl;

use Fractal::Error         qw(fail refuse describe);
use Fractal::Option::Check qw(as_array choice double exact_text);
use Fractal::Source::Kinds ();
use Fractal::System::Lazy  qw(lazily);
use Scalar::Util           qw(blessed looks_like_number);

use overload '@{}' => \&expansion, fallback => 1;

my $RECIPE_VERSION = 1;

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

# Questions that each class answers for itself. `declared_for` gives the options of a kind and a
# `which`, `class_for` any class that a `which` has to itself, and `presets` the names that the
# command knows, each with its `which`. `preset_options` are those that such a name implies.
sub declared       ($self)     { return $self->declared_for($self->@{qw(kind which)}) }
sub class_for      ($class, $) { return $class }
sub presets        ($, $)      { return }
sub preset_options ($, $, $)   { return }
sub is_field ($) { return 0 }
sub can_loop ($) { return 0 }

# How it is drawn: the painter in Fractal::Picture, and defaults for the options of draw, as
# Fractal::Picture::Look describes them. Fractal::Source::Rows has more questions for points.
sub form ($)     { return 'points' }
sub own_look ($) { return }

sub look ($self) {
    return ($self->own_look, ($self->{look} // {})->%*);
}

# What the source has been told before, as by a PNG, wins.
sub with_look ($self, %look) {
    return bless { %$self, look => { %look, ($self->{look} // {})->%* } }, ref $self;
}

sub why_unplayable ($) { return }

# As { low, high }, if it has no need to look at every row.
sub known_extremes ($) { return }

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
    lazily { require Fractal::Source::Values };
    return $self->{expansion} //= Fractal::Source::Values::all_of($self);
}

1;
