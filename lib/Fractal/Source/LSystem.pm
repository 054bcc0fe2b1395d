package Fractal::Source::LSystem;

# An L-system: the corners that a turtle passes, as rows of x, y and the depth of branching.

use Fractal::Perl;

use Fractal::Error                    qw(fail setting);
use Fractal::Option::Check            qw(choice);
use Fractal::Source::LSystem::Named   ();
use Fractal::Source::LSystem::Options ();
use Fractal::Source::Points           ();
use Fractal::System::Lazy             qw(lazily);
use List::Util                        qw(max min);
our @ISA = ('Fractal::Source::Points');

my $USUAL_SIDE    = 600;
my $TUNE_SEGMENTS = 400;

sub presets ($, $) {
    return map { $_ => $_ } Fractal::Source::LSystem::Named::names();
}

sub definition ($which) {
    return ref $which ? { rules => $which } : Fractal::Source::LSystem::Named::named($which);
}

sub declared_for ($, $, $which) {
    my $system = definition($which);
    return Fractal::Source::LSystem::Options::declared()->changed(
        map  { $_ => { default => $system->{$_}, usually => undef } }
        grep { $system->{$_} } qw(axiom angle heading)
    );
}

sub new ($class, $kind, $given, @pairs) {
    my $which =
        ref $given || !defined $given
        ? Fractal::Source::LSystem::Options::rules('an L-system that has no name', $given)
        : choice('L-system', $given, Fractal::Source::LSystem::Named::names());
    my $options = $class->declared_for($kind, $which)->completed(\@pairs);
    fail(setting('draws') . ' is for plain letters: with those of Fractint, F and D draw')
        if defined $options->{draws} && ($options->{letters} // q{}) eq 'fractint';

    my $self = bless { kind => $kind, which => $which, options => $options }, $class;
    $self->walk->check_depth($options->{depth} // 0);
    return $self;
}

sub rules ($self) { return $self->{options}{rules} // definition($self->{which})->{rules} }

sub axiom ($self) {
    my @letters = keys $self->rules->%*;
    return $self->{options}{axiom} // (@letters == 1 ? $letters[0] : undef)
        // fail(setting('axiom') . ' is required: the string to begin with');
}

# It is kept here and not in the source, which may be stored.
sub walk ($self) {
    lazily { require Fractal::Field::Rule; require Fractal::Source::LSystem::Walk };
    my %options =
        ($self->{options}->%{qw(angle heading draws letters seed)}, axiom => $self->axiom);
    return Fractal::Field::Rule::kept([$self->rules, \%options],
        sub { Fractal::Source::LSystem::Walk->new($self->rules, \%options) });
}

sub depth  ($self) { return $self->{options}{depth} // $self->walk->depth_for($USUAL_SIDE) }
sub hue    ($self) { return $self->{hue}            // 'branch' }
sub survey ($self) { return $self->walk->survey($self->depth, $self->hue) }
sub count  ($self) { return $self->survey->{rows} }

sub columns ($) { return 3 }
sub is_path ($) { return 1 }

sub known_extremes ($self) {
    $self->check_drawn;
    return { map { $_ => [$self->survey->{extremes}{$_}->@*] } qw(low high) };
}

sub whole_plan ($self) {
    $self->check_drawn;
    return $self->walk->plan($self->depth, $self->hue);
}

sub check_drawn ($self) {
    return if $self->count;
    my $depth = $self->{options}{depth};
    return fail('this L-system draws nothing'
            . (defined $depth ? " at depth $depth" : q{})
            . ': it has no F, nor any other letter that '
            . setting('draws')
            . ' names');
}

sub at_depth ($self, $choose) {
    return defined $self->{options}{depth} ? $self : $self->with(depth => $choose->($self->walk));
}

sub filling ($self, $pixels, $) {
    return $self->at_depth(sub ($walk) { $walk->depth_for(sqrt $pixels) });
}

sub for_a_tune ($self) {
    return $self->at_depth(sub ($walk) { $walk->depth_within($TUNE_SEGMENTS) });
}
sub outline ($self) { return $self }

sub own_look ($self) {
    return (
        aspect => 'equal',
        fills  => 'always',
        $self->walk->grammar->has_colours ? (background => 'black') : ()
    );
}

sub usual_coloring ($self) {
    my $grammar = $self->walk->grammar;
    return definition($self->{which})->{coloring}
        // ($grammar->has_colours ? 'fractint' : $grammar->branches ? 'branch' : 'path');
}

sub palette_for ($self, $coloring) {
    return definition($self->{which})->{palette} // 'peacock' if $coloring ne 'fractint';
    lazily { require Fractal::Field::Fractint::Colours };
    return [Fractal::Field::Fractint::Colours::standard()];
}

# The same rows, with what a coloring shows for their third column.
sub hued ($self, $coloring) { return bless { %$self, hue => $coloring }, ref $self }

# In pixels: thin enough to leave a gap between neighbouring lines.
sub line_width ($self, $side) {
    $self->check_drawn;
    my $width = min($self->walk->step_in($self->depth, $side) * 0.35, $side / 220);
    return int(10 * max(1, $side / 1200, $width) + 0.5) / 10;
}

1;
