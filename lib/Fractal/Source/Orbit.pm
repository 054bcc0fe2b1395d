package Fractal::Source::Orbit;

# The orbit of a named map. The maps themselves are in src/points/maps.c.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_array choice double number numbers);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(refuse);
use Fractal::System::Lazy   qw(lazily);
use Fractal::Source::Points ();
use List::Util              qw(pairkeys pairmap);
our @ISA = ('Fractal::Source::Points');

# Parameters stand in the order that C reads them, each with its default. One that `wanders` keeps
# finding new ground, so its shape stays the same at every size only if its count does.
# The rest is for pictures: see `fill`.
my %MAPS = (
    logistic => { parameters => [a => 3.82], start => 0.4, count => 256, length => 80 },
    henon    => {
        parameters => [a => 1.4, b => 0.3],
        start      => [0.4, 0.2],
        count      => 256,
        palette    => 'berry'
    },
    mandelbrot => { parameters => [c => [-0.1, -0.9]], start => [0, 0], count => 256 },
    quadratic  =>
        { parameters => [coefficients => 'DSYUECINGQNV'], start => [-0.5, 0], palette => 'copper' },
    clifford => {
        parameters => [a => -1.4, b => 1.6, c => 1, d => 0.7],
        start      => [0.1, 0.1],
        palette    => 'peacock'
    },
    de_jong => {
        parameters => [a => 1.4, b => -2.3, c => 2.4, d => -2.1],
        start      => [0.1, 0.1],
        palette    => 'berry'
    },
    hopalong => {
        parameters => [a => 7.17, b => 8.44, c => 2.56],
        start      => [0, 0],
        wanders    => 1,
        coloring   => 'tint',
        palette    => 'reef'
    },
    gingerbread =>
        { parameters => [], start => [-0.1, 0], coloring => 'tint', palette => 'saffron' },
    lorenz => {
        parameters => [sigma => 10, rho => 28, beta => 8 / 3, dt => 0.002],
        start      => [1, 1, 1],
        per_pixel  => 3,
        palette    => 'saffron'
    },
);
my $DEFAULT_COUNT = 1_000_000;

# These are many orbits each, and have classes of their own.
my %LOADER_OF = (
    bifurcation => sub { require Fractal::Source::Bifurcation; 'Fractal::Source::Bifurcation' },
    buddhabrot  => sub { require Fractal::Source::Buddhabrot;  'Fractal::Source::Buddhabrot' },
);

sub names () {
    my @names = sort keys %MAPS, keys %LOADER_OF;
    return @names;
}

sub presets ($, $) {
    return map { $_ => $_ } names();
}
sub usual_palette ($self) { return $MAPS{ $self->{which} }{palette} }

sub usual_coloring ($self) {
    return $MAPS{ $self->{which} }{coloring} // $self->SUPER::usual_coloring;
}

sub has_hues ($self) { return $self->columns == 2 }

sub fill ($self) {
    my $map = $MAPS{ $self->{which} };
    return {
        index   => [1, 2e7],
        density => $map->{wanders} ? [400, 1.5e7] : [$map->{per_pixel} // 40, 1e8],
        length  => $map->{length}
    };
}

sub outline ($self) {
    return $MAPS{ $self->{which} }{wanders} ? $self : $self->SUPER::outline;
}

sub checked_which ($, $which) { return choice('map', $which, names()) }

sub class_for ($class, $which) {
    return lazily { require Fractal::Source::OwnOrbit; 'Fractal::Source::OwnOrbit' } if ref $which;
    my $loader = $LOADER_OF{ $class->checked_which($which) } // return $class;
    return lazily { $loader->() };
}

sub declared_for ($class, $kind, $which) {
    return $class->class_for($which)->declared_for($kind, $which) if $LOADER_OF{$which};
    my $map = $MAPS{$which};
    return declare(
        (
            pairmap { $a => { like_its_default($b), default => $b, help => "the map's $a" } }
            $map->{parameters}->@*
        ),
        start => {
            like_its_default($map->{start}),
            default => $map->{start},
            help    => 'the first point'
        },
    )->plus(Fractal::Source::Points::span_options($map->{count} // $DEFAULT_COUNT));
}

sub like_its_default ($default) {
    return (
        type  => 'numbers',
        count => scalar @$default,
        word  => join q{,},
        qw(X Y Z) [0 .. $#$default]
    ) if ref $default;
    return (type => 'pattern', check => \&coefficients, word => 'LETTERS|N,...')
        if $default =~ /\A[A-Y]+\z/;
    return (type => 'number', check => \&lone_number);
}

sub lone_number ($name, $value) {
    return as_array($value) ? numbers($name, $value, 1)->[0] : number($name, $value);
}

# Sprott's code: A is -1.2, and each letter adds a tenth. His own begin with an E, for the family.
sub coefficients ($, $value) {
    return numbers('coefficients', $value, 12) if ref $value;
    my ($letters) = uc($value) =~ /\AE?([A-Y]{12})\z/
        or refuse('coefficients', 'twelve numbers, or twelve letters from A to Y', $value);
    return [map { double((ord($_) - ord 'M') / 10) } split //, $letters];
}

sub parameter_names ($self) {
    return pairkeys $MAPS{ $self->{which} }{parameters}->@*;
}

sub packed ($self, @names) {
    return pack 'd*', map { ref ? @$_ : $_ } $self->{options}->@{@names};
}

sub columns ($self) {
    return $self->{gives_hues} ? 3 : length($self->packed('start')) / 8;
}

sub plan ($self) {
    return (
        name       => $self->{which},
        parameters => $self->packed($self->parameter_names),
        start      => $self->packed('start')
    );
}

1;
