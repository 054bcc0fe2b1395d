package Fractal::Movie::Grading;

# The tones of each frame. Fitted to each frame alone they would flicker, so they are fitted at
# stations along the way, smoothed, and blended between. The two ends keep those that draw gives them.

use Fractal::Perl;

use List::Util qw(max min sum);
use POSIX      qw(ceil expm1 log1p);

my $SMOOTHING_SECONDS = 0.5;

sub new ($class, $board, $fps) {
    my $spans = ceil($board->frames / $fps / $SMOOTHING_SECONDS);
    my $legs  = max(1, min($board->frames - 1, max($spans, ceil($board->doublings))));
    return bless { board => $board, legs => $legs, reach => ceil($legs / $spans), fitted => {} },
        $class;
}

# Frames must be asked for in order.
sub tones ($self, $run, $frame) {
    my $place   = $self->{board}->time_of($frame) * $self->{legs};
    my $station = int $place;
    delete $self->{fitted}->@{ grep { $_ < $station - $self->{reach} } keys $self->{fitted}->%* };
    my $own = $self->fitted($run, $station);
    return $own if !$own || $place == 0 || $place == $self->{legs};

    my @either = map { $self->smoothed($run, $_) } $station, $station + 1;
    return blend([$either[0], $station + 1 - $place], [$either[1], $place - $station]);
}

sub fitted ($self, $run, $station) {
    return $self->{fitted}{$station} //=
        $self->{board}->tones_at($run->quietly, $station / $self->{legs});
}

# The base is left as it is: it rises steadily, and colours wash out if it lags.
sub smoothed ($self, $run, $station) {
    my $reach = min($self->{reach}, $station, $self->{legs} - $station);
    my $mean = blend(map { [$self->fitted($run, $station + $_), $reach + 1 - abs] } -$reach .. $reach);
    return on_base_of($self->fitted($run, $station), $mean);
}

# The same where the way ahead is not known: a share of the way from the last tones to the next.
sub drifted ($before, $fitted, $share) {
    return unpack('d', $fitted) ? on_base_of($fitted, blend([$fitted, $share], [$before, 1 - $share])) : $before;
}

sub on_base_of ($one, $other) { return substr($one, 0, 8) . substr $other, 8 }

# Each part is [tones, weight]. All but the base are sizes, which blend geometrically. A station
# with nothing but the inside in view has no say.
sub blend (@parts) {
    my @voters = grep { $_->[1] && unpack 'd', $_->[0] } @parts or return $parts[0][0];
    my ($total, @mean) = sum map { $_->[1] } @voters;
    for my $voter (@voters) {
        my ($base, @sizes) = unpack 'd*', $voter->[0];
        my @values = ($base, map { log1p($_) } @sizes);
        $mean[$_] += $values[$_] * $voter->[1] / $total for 0 .. $#values;
    }
    return pack 'd*', shift @mean, map { expm1($_) } @mean;
}

1;
