package Fractal::Source::Bifurcation;

# Where the logistic map settles, for each of many values of its parameter.

use Fractal::Perl;

use Fractal::Error          qw(refuse);
use Fractal::Option         qw(declare);
use Fractal::Option::Check  qw(numbers);
use Fractal::Source::Points ();
our @ISA = ('Fractal::Source::Points');

my $OPTIONS = declare(
    a => {
        type    => 'numbers',
        count   => 2,
        check   => \&span,
        word    => 'FROM,TO',
        default => [2.8, 4],
        help    => "the span of the map's a"
    },
    start => {
        type    => 'number',
        least   => 0,
        most    => 1,
        default => 0.4,
        help    => 'the first x of each orbit'
    },
)->plus(Fractal::Source::Points::span_options(1_000_000));

sub declared_for (@)     { return $OPTIONS }
sub checked_which ($, $) { return 'bifurcation' }
sub columns ($)          { return 2 }
sub has_proportions ($)  { return 0 }
sub usual_palette ($)    { return 'porcelain' }
sub fill ($)             { return { index => [1, 2e7], density => [100, 1e9] } }

# Beyond these, orbits run off to infinity.
sub span ($name, $value) {
    my ($from, $to) = numbers($name, $value, 2)->@*;
    return
           $from >= 0
        && $from < $to
        && $to <= 4 ? [$from, $to] : refuse($name, 'two rising numbers from 0 to 4', $value);
}

sub plan ($self) {
    my ($span, $start) = $self->{options}->@{qw(a start)};
    return (kind => 'bifurcation', first_a => $span->[0], last_a => $span->[1], start => $start);
}

1;
