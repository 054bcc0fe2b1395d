package Fractal::Source::Buddhabrot;

# The points that escaping orbits of the Mandelbrot set visit.

use Fractal::Perl;

use Fractal::Error          qw(refuse);
use Fractal::Option         qw(declare);
use Fractal::Source::Points ();
use List::Util              qw(max);
our @ISA = ('Fractal::Source::Points');

my $OPTIONS = declare(
    max_iterations => {
        type    => 'integer',
        least   => 4,
        most    => 50_000,
        default => 1000,
        help    => 'orbits that last so long are left out'
    },
    min_iterations => {
        type    => 'integer',
        least   => 2,
        most    => 25_000,
        usually => 'a fiftieth of that',
        help    => 'so are those that escape sooner than this'
    },
    )
    ->plus(Fractal::Source::Points::seed_option(),
    Fractal::Source::Points::span_options(1_000_000));

sub declared_for (@)     { return $OPTIONS }
sub checked_which ($, $) { return 'buddhabrot' }
sub columns ($)          { return 3 }
sub usual_palette ($)    { return 'saffron' }
sub own_look ($)         { return (background => 'black') }
sub is_hazy ($)          { return 1 }
sub fill ($)             { return { index => [1, 2e7], density => [200, 5e8] } }
sub has_hues ($)         { return 1 }

# The rest of the circle is a faint halo.
sub framing ($self) {
    return ($self->SUPER::framing, window => [[-1.85, -1.2], [0.9, 1.2]]);
}

# With less between the two, suitable orbits would be too rare to find.
sub new ($class, @arguments) {
    my $self = $class->SUPER::new(@arguments);
    my ($least, $most) = $self->{options}->@{qw(min_iterations max_iterations)};
    refuse('min_iterations', "at most half of max_iterations, which is $most", $least)
        if 2 * ($least // 0) > $most;
    return $self;
}

sub plan ($self) {
    my $options = $self->{options};
    return (
        kind => 'buddhabrot',
        $options->%{qw(max_iterations seed)},
        min_iterations => $options->{min_iterations}
            // max(2, int($options->{max_iterations} / 50)),
    );
}

1;
