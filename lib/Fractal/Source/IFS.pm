package Fractal::Source::IFS;

# An iterated function system.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(as_array choice numbers options);
use Fractal::Error          qw(refuse);
use Fractal::Source::Points ();
use Fractal::Systems        ();
use List::Util              qw(max);
our @ISA = ('Fractal::Source::Points');

my $DEFAULT_COUNT = 1_000_000;
my $MOST_MAPS     = 10_000;
my %DIMENSIONS_OF = (6 => 2, 12 => 3);

sub new ($class, $kind, $which, @given) {
    my $self = bless { kind => $kind }, $class;
    $self->{which} =
        ref $which || !defined $which
        ? check_maps($which)
        : choice('system', $which, Fractal::Systems::names());

    my $options = $self->{options} = options(\@given, $self->option_names);
    $self->check_span($DEFAULT_COUNT);
    $self->check_seed;
    $options->{weights} = check_weights($options->{weights}, scalar $self->maps->@*)
        if exists $options->{weights};
    $options->{start} = numbers('start', $options->{start}, $self->dimensions)
        if exists $options->{start};
    return $self;
}

sub option_names ($) { return qw(count skip seed weights start) }
sub columns ($)      { return 3 }

sub check_maps ($given) {
    my $maps = as_array($given);
    refuse('the system', "a name, or a list of 1 to $MOST_MAPS maps", $given)
        if !$maps || !@$maps || @$maps > $MOST_MAPS;
    my $length = (as_array($maps->[0]) // [])->@* == 12 ? 12 : 6;
    return [map { numbers("map $_", $maps->[$_], $length) } 0 .. $#$maps];
}

sub check_weights ($given, $count) {
    my $weights = numbers('weights', $given, $count);
    refuse('weights', '0 or more, and not all 0', $given)
        if !max(@$weights) || grep { $_ < 0 } @$weights;
    return $weights;
}

sub definition ($self) {
    return
        ref $self->{which} ? { maps => $self->{which} } : Fractal::Systems::named($self->{which});
}

sub maps       ($self) { return $self->definition->{maps} }
sub dimensions ($self) { return $DIMENSIONS_OF{ $self->maps->[0]->@* } }

sub plan ($self) {
    my $options = $self->{options};
    my $weights = $options->{weights} // $self->definition->{weights} // [(1) x $self->maps->@*];
    my $largest = max @$weights;
    return (
        dimensions   => $self->dimensions,
        coefficients => pack('d*', map { @$_ } $self->maps->@*),
        weights      => pack('d*', map { $_ / $largest } @$weights),
        start        => $options->{start} && pack('d*', $options->{start}->@*),
        seed         => $options->{seed},
    );
}

1;
