package Fractal::Source::IFS;

# An iterated function system.

use Fractal::Perl;

use Fractal::Option::Check      qw(as_array choice numbers);
use Fractal::Option             qw(declare);
use Fractal::Error              qw(refuse);
use Fractal::Source::Points     ();
use Fractal::Source::IFS::Named ();
use List::Util                  qw(max);
our @ISA = ('Fractal::Source::Points');

my $DEFAULT_COUNT = 1_000_000;
my $MOST_MAPS     = 10_000;
my %DIMENSIONS_OF = (6 => 2, 12 => 3);

sub presets ($, $) {
    return map { $_ => $_ } Fractal::Source::IFS::Named::names();
}
sub columns ($)           { return 3 }
sub own_look ($)          { return (aspect => 'equal') }
sub fill ($)              { return { index => [8, 2e8], density => [60, 1e9] } }
sub has_hues ($)          { return 1 }
sub usual_palette ($self) { return definition($self->{which})->{palette} }

sub checked_which ($, $which) {
    return ref $which || !defined $which
        ? check_maps($which)
        : choice('system', $which, Fractal::Source::IFS::Named::names());
}

sub declared_for ($, $, $which) {
    my $system = definition($which);
    my $maps   = $system->{maps};
    return Fractal::Source::Points::span_options($DEFAULT_COUNT)->plus(
        Fractal::Source::Points::seed_option(),
        declare(
            weights => {
                type    => 'numbers',
                check   => sub ($, $value) { check_weights($value, scalar @$maps) },
                usually => $system->{weights} ? join(q{,}, $system->{weights}->@*) : 'all equal',
                help    => 'how likely each map is'
            },
            start => {
                type    => 'numbers',
                count   => dimensions($maps),
                word    => 'X,Y',
                usually => 'on the attractor',
                help    => 'the first point'
            },
        )
    );
}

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

sub definition ($which) {
    return ref $which ? { maps => $which } : Fractal::Source::IFS::Named::named($which);
}

sub dimensions ($maps) { return $DIMENSIONS_OF{ $maps->[0]->@* } }

sub plan ($self) {
    my ($options, $system) = ($self->{options}, definition($self->{which}));
    my $maps    = $system->{maps};
    my $weights = $options->{weights} // $system->{weights} // [(1) x @$maps];
    my $largest = max @$weights;
    return (
        dimensions   => dimensions($maps),
        coefficients => pack('d*', map { @$_ } @$maps),
        weights      => pack('d*', map { $_ / $largest } @$weights),
        start        => $options->{start} && pack('d*', $options->{start}->@*),
        seed         => $options->{seed},
    );
}

1;
