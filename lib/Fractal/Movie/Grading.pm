package Fractal::Movie::Grading;

# The tones of each frame. Fitted to each frame alone they would flicker, so they are fitted at
# stations along the way, smoothed, and blended between. The two ends keep those that draw gives them.

use Fractal::Perl;

use List::Util qw(max min sum);
use POSIX      qw(ceil expm1 log1p);

my $SMOOTHING_SECONDS = 0.5;
my $FASTEST_DRIFT     = 0.2;
my $UPPER_QUARTILE    = 25;    # its place after the base, in the core's fr_tones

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
    my $mean =
        blend(map { [$self->fitted($run, $station + $_), $reach + 1 - abs] } -$reach .. $reach);
    return pack 'd a*', unpack('d', $self->fitted($run, $station)), substr $mean, 8;
}

# The same where the way ahead is not known: from the last tones towards the next, by a step that is small
# beside 1. Here the base drifts too, since it leaps when a plain leaves the view. The further it lags, the
# faster it goes.
sub drifted ($before, $fitted, $step) {
    my ($last_base, $span) = unpack "d x[d$UPPER_QUARTILE] d", $before;
    my $base = unpack 'd', $fitted;
    return $base ? $fitted : $before if !$base || !$last_base;

    my $share =
        min(max($step, $FASTEST_DRIFT), $step * (1 + abs($base - $last_base) / ($span || 1)), 1);
    return pack 'd a*', $last_base + $share * ($base - $last_base),
        substr blend([$fitted, $share], [$before, 1 - $share]), 8;
}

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
