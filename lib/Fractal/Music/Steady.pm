package Fractal::Music::Steady;

# One of our MIDI files again at a single tempo, with each note at its true time. FluidSynth applies a
# change of tempo a moment late, and over many changes the moments add up.
# Releases before 2.3.1 also stop at the last event, so a silent one is put at the very end.

use Fractal::Perl;

use MIDI           ();
use Fractal::Error qw(fail);

my $TICK_MICROSECONDS = 500;
my $UNUSED_CONTROLLER = 110;

sub steady ($midi, $seconds) {
    open my $in, '<:raw', \$midi or fail("cannot read from memory: $!");
    my $opus = MIDI::Opus->new({ from_handle => $in });
    close $in;

    my ($conductor, @voices) = $opus->tracks;
    my @tempos = grep { $_->[0] eq 'set_tempo' } $conductor->events;
    retime($_->events_r, $opus->ticks, @tempos) for @voices;
    $conductor->events([set_tempo => 0, $TICK_MICROSECONDS * $opus->ticks],
        [control_change => int($seconds * 1e6 / $TICK_MICROSECONDS), 0, $UNUSED_CONTROLLER, 0]);

    local ($\, $,) = (undef, undef);
    open my $out, '>:raw', \my $bytes or fail("cannot write to memory: $!");
    $opus->write_to_handle($out);
    close $out;
    return $bytes;
}

# Each event and each tempo is [kind, ticks since the one before, ...].
sub retime ($events, $per_beat, @tempos) {
    my ($tick, $written, $change_tick, $change_time, $tempo) = (0) x 5;
    for my $event (@$events) {
        $tick += $event->[1];
        while (@tempos && $change_tick + $tempos[0][1] <= $tick) {
            my (undef, $ticks, $next_tempo) = (shift @tempos)->@*;
            ($change_tick, $change_time, $tempo) =
                ($change_tick + $ticks, $change_time + $ticks * $tempo, $next_tempo);
        }
        my $due =
            int(($change_time + ($tick - $change_tick) * $tempo) / $per_beat / $TICK_MICROSECONDS
                + 0.5);
        ($event->[1], $written) = ($due - $written, $due);
    }
    return;
}

1;
