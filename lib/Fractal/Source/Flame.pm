package Fractal::Source::Flame;

# A fractal flame. Its `which` is its transforms, even if it was made from a name.

use Fractal::Perl;

use Fractal::Error            qw(fail);
use Fractal::Flame::Blur      ();
use Fractal::Flame::Game      ();
use Fractal::Flame::Named     ();
use Fractal::Flame::Options   ();
use Fractal::Flame::Transform ();
use Fractal::Option::Check    qw(choice shaped);
use Fractal::Source::Points   ();
use Fractal::System::Lazy     qw(lazily);
our @ISA = ('Fractal::Source::Points');

my $USUAL_ROWS = 1_000_000;
my $OPTIONS    = Fractal::Flame::Options::declared();

sub presets ($, $) {
    return map { $_ => $_ } 'random', Fractal::Flame::Named::names();
}

sub declared_for ($, $, $which) {
    return ref $which ? $OPTIONS : Fractal::Flame::Options::of_a_ready_flame();
}

sub form ($)     { return 'flame' }
sub columns ($)  { return 3 }
sub can_loop ($) { return 1 }

# A flame brings its own camera and its own count.
sub framing ($)            { return }
sub freely_counted ($self) { return $self }

sub new ($class, $kind, $which, @pairs) {
    my $given = $OPTIONS->checked($OPTIONS->sorted_out(\@pairs));
    if (defined $which && !ref $which) {
        my ($transforms, @own) = named($which, $given->{seed} // 1);
        return $class->new($kind, $transforms, @own)->with(@pairs);
    }
    fail('give samples or count, but not both') if $given->{samples} && $given->{count};

    my $options = $OPTIONS->with_defaults($given);
    $options->{size} = shaped($options->{size}, 1, 1);
    my $self = bless {
        kind    => $kind,
        which   => Fractal::Flame::Transform::checked_list($which),
        options => $options
    }, $class;
    Fractal::Flame::Game::weights(map { Fractal::Flame::Transform::complete($_) }
            $self->transforms->@*);
    Fractal::Flame::Blur::check($self->settings);
    return $self;
}

sub named ($given, $seed) {
    my $name = choice('flame', $given, 'random', Fractal::Flame::Named::names());
    return Fractal::Flame::Named::named($name) if $name ne 'random';
    lazily { require Fractal::Flame::Random };
    return Fractal::Flame::Random::flame($seed);
}

# Another size keeps the width of the view.
sub options_surviving ($self, $changes) {
    my %kept = $self->{options}->%*;
    delete $kept{samples} if $changes->{count};
    delete $kept{count}   if $changes->{samples};
    return %kept          if !defined $changes->{size};

    $changes->{size} = shaped($OPTIONS->named('size')->checked($changes->{size}), $kept{size}->@*);
    $kept{scale} *= $changes->{size}[0] / $kept{size}[0] if $kept{scale};
    return %kept;
}

sub transforms ($self) {
    return [$self->{which}->@*,
        Fractal::Flame::Transform::symmetric($self->{options}{symmetry} || 1)];
}

sub settings ($self) { return Fractal::Flame::Options::complete($self->{options}) }
sub size     ($self) { return [$self->{options}{size}->@*] }
sub count    ($self) { return $self->{options}{count} // $USUAL_ROWS }

# Takes the `phase` and the `blur` of a loop.
sub game ($self, %moment) {
    return Fractal::Flame::Game::plan(
        $self->transforms, $self->{options}{final},
        seed => $self->settings->{seed},
        %moment
    );
}

sub whole_plan ($self) { return { $self->game->%*, skip => 0, count => $self->count } }

# With a center and a scale, fitted to a game if it has none.
sub framed ($self, $game) {
    my $options = $self->{options};
    return $self if $options->{scale} && $options->{center};
    lazily { require Fractal::Flame::Framing };
    return $self->with(
        Fractal::Flame::Framing::view($game, $self->settings),
        $options->{scale} ? $options->%{scale} : ()
    );
}

1;
