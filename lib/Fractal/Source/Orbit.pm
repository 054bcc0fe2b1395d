package Fractal::Source::Orbit;

# The orbit of a named map. The maps themselves are in src/points/maps.c.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(as_array choice double number numbers options);
use Fractal::Error          qw(refuse);
use Fractal::Lazy           qw(need);
use Fractal::Source::Points ();
use List::Util              qw(pairkeys pairs);
our @ISA = ('Fractal::Source::Points');

# Parameters stand in the order that C reads them, each with its default.
my %MAPS = (
    logistic   => { parameters => [a => 3.82], start => 0.4, count => 256 },
    henon      => { parameters => [a => 1.4, b => 0.3], start => [0.4, 0.2], count => 256 },
    mandelbrot => { parameters => [c => [-0.1, -0.9]], start => [0, 0], count => 256 },
    quadratic  => { parameters => [coefficients => 'DSYUECINGQNV'], start => [-0.5, 0] },
    clifford   => { parameters => [a => -1.4, b => 1.6, c => 1, d => 0.7], start => [0.1, 0.1] },
    de_jong    => { parameters => [a => 1.4, b => -2.3, c => 2.4, d => -2.1], start => [0.1, 0.1] },
    hopalong   => { parameters => [a => 7.17, b => 8.44, c => 2.56], start => [0, 0] },
    gingerbread => { parameters => [], start => [-0.1, 0] },
    lorenz      =>
        { parameters => [sigma => 10, rho => 28, beta => 8 / 3, dt => 0.002], start => [1, 1, 1] },
);
my $DEFAULT_COUNT = 1_000_000;

sub names () {
    my @names = sort keys %MAPS;
    return @names;
}

sub new ($class, $kind, $which, @given) {
    return need('Fractal::Source::OwnOrbit')->new($kind, $which, @given) if ref $which;

    my $self    = bless { kind => $kind, which => choice('map', $which, names()) }, $class;
    my $map     = $MAPS{ $self->{which} };
    my $options = $self->{options} = options(\@given, $self->option_names);
    $self->check_span($map->{count} // $DEFAULT_COUNT);
    for my $parameter (pairs $map->{parameters}->@*, start => $map->{start}) {
        my ($name, $default) = @$parameter;
        $options->{$name} = check_like($default, $name, $options->{$name} // $default);
    }
    return $self;
}

sub check_like ($default, $name, $value) {
    return coefficients($value)                     if $name eq 'coefficients';
    return numbers($name, $value, scalar @$default) if ref $default;
    return as_array($value) ? numbers($name, $value, 1)->[0] : number($name, $value);
}

# Sprott's code: A is -1.2, and each letter adds a tenth. His own begin with an E, for the family.
sub coefficients ($value) {
    return numbers('coefficients', $value, 12) if ref $value;
    my ($letters) = uc($value) =~ /\AE?([A-Y]{12})\z/
        or refuse('coefficients', 'twelve numbers, or twelve letters from A to Y', $value);
    return [map { double((ord($_) - ord 'M') / 10) } split //, $letters];
}

sub parameter_names ($self) {
    return pairkeys $MAPS{ $self->{which} }{parameters}->@*;
}

sub option_names ($self) {
    return qw(count skip start), $self->parameter_names;
}

sub packed ($self, @names) {
    return pack 'd*', map { ref ? @$_ : $_ } $self->{options}->@{@names};
}

sub columns ($self) {
    return length($self->packed('start')) / 8;
}

sub plan ($self) {
    return (
        name       => $self->{which},
        parameters => $self->packed($self->parameter_names),
        start      => $self->packed('start')
    );
}

1;
