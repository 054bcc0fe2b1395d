package Fractal::Music::Overlaps;

# Steps that may overlap, as events in order. A channel can sound each pitch only once at a time, so a
# note is cut short when its pitch is struck again.

use Fractal::Perl;

use Fractal::Music::Pattern ();
use List::Util              qw(max);

# Two strikes of one pitch that are closer than this are heard as one.
my $BLUR = Fractal::Music::Pattern::ticks_per_beat() / 10;

# Takes steps in the order of their starts. $add is given a tick, a kind of event, and its two numbers.
sub each_event ($steps, $add) {
    my @notes = notes($steps);
    my @ends  = sort { $a->{end} <=> $b->{end} } @notes;
    my $side  = -1;
    for my $note (@notes, undef) {
        while (@ends && (!$note || $ends[0]{end} <= $note->{start})) {
            my $ended = shift @ends;
            $add->($ended->{end}, note_off => $ended->{pitch}, 0);
        }
        last if !$note;
        $add->($note->{start}, control_change => pan => $side = $note->{pan})
            if ($note->{pan} // $side) != $side;
        $add->($note->{start}, note_on => $note->@{qw(pitch velocity)});
    }
    return;
}

sub notes ($steps) {
    my (@notes, @latest_of);
    while (my $step = shift @$steps) {
        my (undef, undef, $start, $end, $pitches, $velocity, $pan) = @$step;
        for my $pitch (@$pitches) {
            my $before = $latest_of[$pitch];
            if ($before && $start - $before->{start} < $BLUR) {
                $before->@{qw(end velocity)} =
                    (max($end, $before->{end}), max($velocity, $before->{velocity}));
                next;
            }
            $before->{end} = $start if $before && $before->{end} > $start;
            push @notes,
                $latest_of[$pitch] = {
                start    => $start,
                end      => $end,
                pitch    => $pitch,
                velocity => $velocity,
                pan      => $pan
                };
        }
    }
    return @notes;
}

1;
