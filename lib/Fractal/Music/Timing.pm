package Fractal::Music::Timing;

# The score of a piece that has no style, but has `seconds`, or a column of times.

use Fractal::Perl;

use Fractal::Music::MIDI    ();
use Fractal::Music::Part    ();
use Fractal::Music::Pattern ();
use Fractal::Music::Series  ();
use Fractal::Music::Track   ();
use List::Util              qw(max min sum0);
use POSIX                   qw(ceil);

my $BEAT   = Fractal::Music::Pattern::ticks_per_beat();
my $SECOND = $BEAT * 1e6 / Fractal::Music::Pattern::usual_tempo();    # in ticks

# In notes a second. Those with times may overlap, so the ear can take more of them.
my ($FASTEST, $FASTEST_OVERLAPPING) = (20, 40);

my $SHORTEST_RING = 0.4 * $BEAT;

# A voice is { series, options }.
sub score ($seconds, @voices) {
    my @timed = grep { $_->{series}{time} } @voices;
    my @even  = grep { !$_->{series}{time} } @voices;
    if ($seconds) {
        thin_even($seconds, @even);
        thin_timed($seconds, $_) for @timed;
        Fractal::Music::MIDI::check_note_count(
            sum0 map { Fractal::Music::Series::count($_->{series}) } @voices);
    }
    $_->{track} = Fractal::Music::Track->new($_->@{qw(series options)}) for @voices;

    my $end = $seconds && max(1, int($seconds * $SECOND + 0.5));
    place($end, @timed) if @timed;
    my $tempo = $seconds && fit($seconds, !@timed, @even);
    return { tracks => [map { $_->{track} } @voices], $tempo ? (tempo => sub (@) { $tempo }) : () };
}

# A note that stands for a `group` of rows will last for as long as they would have.
sub thin_even ($seconds, @voices) {
    my $beats = max map { Fractal::Music::Series::count($_->{series}) * $_->{options}{usual_beats} }
        @voices;
    for my $voice (@voices) {
        my $count = Fractal::Music::Series::count($voice->{series});
        $voice->{group} = min($count,
            ceil($beats / $voice->{options}{usual_beats} / max(1, int($seconds * $FASTEST)) - 1e-9)
        );
        $voice->{series} =
            Fractal::Music::Series::averaged($voice->{series},
            Fractal::Music::Series::groups($count, $voice->{group}))
            if $voice->{group} > 1;
    }
    return;
}

# The rows of each slice of time become one.
sub thin_timed ($seconds, $voice) {
    my $series = $voice->{series};
    return if Fractal::Music::Series::count($series) <= max(1, $seconds * $FASTEST_OVERLAPPING);

    my $slices = max(2, int($seconds * $FASTEST));
    my @firsts = map { Fractal::Music::Series::row_at($series, $_ / $slices) } 0 .. $slices - 1;
    push @firsts, Fractal::Music::Series::count($series);
    my @filled = grep { $firsts[$_ + 1] > $firsts[$_] } 0 .. $slices - 1;
    $voice->{series} = Fractal::Music::Series::averaged($series,
        [map { [$firsts[$_], $firsts[$_ + 1] - 1] } @filled]);
    $voice->{series}{time} = [map { $_ / ($slices - 1) } @filled];
    return;
}

# Gives each voice its times. With no end to keep to, the usual gap is a beat.
sub place ($end, @voices) {
    my @series = map { $_->{series} } @voices;
    my $gap =
        $end
        ? Fractal::Music::Series::usual_gap(@series)
        : Fractal::Music::Series::step_of(@series);
    my $reach = $end ? $end - min($end / 2, max($BEAT, $end * $gap / (1 + $gap))) : $BEAT / $gap;
    my $usual = $end ? $gap * $reach                                              : $BEAT;

    for my $voice (@voices) {
        my ($track, $has_lengths) = ($voice->{track}, $voice->{options}{duration});
        my @starts = map { int($_ * $reach + 0.5) } $voice->{series}{time}->@*;
        my $play   = sub ($visit) {
            my $move = sub ($step) {
                my ($value, $position, $from, $to, @sound) = @$step;
                my ($start, $next) = @starts[$position, $position + 1];
                my $length =
                      $has_lengths
                    ? $to - $from
                    : max($SHORTEST_RING,
                    min($usual, $next && $next > $start ? $next - $start : ()));
                $visit->(
                    [
                        $value, $position, $start, min($start + int($length + 0.5), $end || ()),
                        @sound
                    ]
                );
            };
            $track->play($move);
            $visit->([undef, scalar @starts, $end, $end, []]) if $end;
        };
        $voice->{track} = Fractal::Music::Part->new($track, $play, overlaps => 1);
    }
    return;
}

# Makes the longest voice last so long, and gives the tempo. If that cannot do it, the notes are stretched.
sub fit ($seconds, $is_tempo_free, @voices) {
    $_->{track} = Fractal::Music::Part->recorded($_->{track}) for @voices;
    my $least = min map { $_->{group} } @voices;
    stretch($_->{track}{steps}, $_->{group} / $least) for grep { $_->{group} != $least } @voices;

    my $ticks = max(1, map { $_->{track}{steps}[-1][3] } @voices);
    my $tempo = int($seconds * 1e6 * $BEAT / $ticks + 0.5);
    return $tempo if $is_tempo_free && Fractal::Music::Pattern::can_be_tempo($tempo);
    stretch($_->{track}{steps}, $seconds * $SECOND / $ticks) for @voices;
    return Fractal::Music::Pattern::usual_tempo();
}

sub stretch ($steps, $factor) {
    my $tick = 0;
    for my $step (@$steps) {
        $step->@[2, 3] = ($tick, max($tick + 1, int($step->[3] * $factor + 0.5)));
        $tick = $step->[3];
    }
    return;
}

1;
