package Fractal::Music::MIDI;

# Tracks as a format 1 MIDI file. MIDI-Perl checks few values, so all are sound before it sees them.

use Fractal::Perl;

use Fractal::Error          qw(fail setting);
use Fractal::System::Lazy   qw(lazily);
use Fractal::Music::Pattern ();
use List::Util              qw(max pairmap);

my $DRUM_CHANNEL    = 9;
my @MELODY_CHANNELS = grep { $_ != $DRUM_CHANNEL } 0 .. 15;
my $LONGEST_DELTA   = 0x0FFF_FFFF;
my $MOST_REMEMBERED = 10_000;
my $MOST_NOTES      = 1_000_000;
my %CONTROLLERS     = (volume => 7, pan => 10, reverb => 91);

sub check_channels (@tracks) {
    my $melodies = grep { !$_->{is_drums} } @tracks;
    fail(
        'MIDI has channels for 15 tracks and one of drums, and this piece has more: choose a column, or fewer tracks'
    ) if $melodies > @MELODY_CHANNELS || @tracks > @MELODY_CHANNELS + 1;
    return;
}

sub check_note_count ($count) {
    fail(
        sprintf
            'a piece holds at most %d notes and rests, and this has %.0f or more: give %s, to average them',
        $MOST_NOTES, $count, setting('seconds')
    ) if $count > $MOST_NOTES;
    return;
}

# A score is { tempo, tracks }, perhaps with a `metre` and a `key`. Gives { midi, seconds, clock }: the
# file's bytes, how long it plays for, and a sub that gives the second of a tick.
sub encode ($score) {
    lazily { require MIDI::Event } 'libmidi-perl';    # the rest of it would double the start-up
    check_channels($score->{tracks}->@*);
    my $piece    = { $score->%{qw(tempo metre key)}, changes => [], notes => 0, end => 0 };
    my @channels = @MELODY_CHANNELS;
    my @voices =
        map { voice($piece, $_, $_->{is_drums} ? $DRUM_CHANNEL : shift @channels) }
        $score->{tracks}->@*;

    my $format = 1;
    my $header = pack 'n3', $format, 1 + @voices, Fractal::Music::Pattern::ticks_per_beat();
    my @chunks = (MThd => $header, map { (MTrk => $_) } conductor($piece), @voices);
    my $clock  = clock($piece->{changes});
    return {
        midi    => pack('(a4 N/a*)*', @chunks),
        seconds => $clock->($piece->{end}),
        clock   => $clock
    };
}

sub voice ($piece, $track, $channel) {
    my $name = $track->{name};
    utf8::encode($name) if utf8::is_utf8($name);
    my $sheet = new_sheet(
        [track_name => 0, $name],
        key_of($piece),
        [patch_change => 0, $channel, $track->{program}],
        pairmap { [control_change => 0, $channel, $CONTROLLERS{$a}, $b] }
        ($track->{controls} // [])->@*
    );
    my $tempo = delete $piece->{tempo};    # the first track leads
    my ($reached, $side, @held) = (0, -1);
    my %encoded;                           # steps repeat, and encoding them is most of the work
    my ($overlaps, $changes) = ($track->{overlaps}, $piece->{changes});

    my $write_step = sub ($step) {
        my ($value, $position, $start, $end, $pitches, $velocity, $pan) = @$step;
        if ($tempo) {
            my $now = $tempo->($value, $position);
            note_tempo($changes, $start, $now) if !@$changes || $now && $now != $changes->[-1][1];
        }
        check_note_count($piece->{notes} += @$pitches) if @$pitches > 1;
        $reached = $end                                if $end > $reached;
        return                                         if !@$pitches;
        return push @held, $step if $overlaps;

        add($sheet, $start, [control_change => 0, $channel, $CONTROLLERS{pan}, $side = $pan])
            if defined $pan && $pan != $side;
        my ($wait, $length) = ($start - $sheet->{tick}, $end - $start);
        %encoded = () if keys %encoded > $MOST_REMEMBERED;
        $sheet->{data} .= $encoded{"$wait $length $velocity @$pitches"} //= encoded(
            after($wait,   map { [note_on  => 0, $channel, $_, $velocity] } @$pitches),
            after($length, map { [note_off => 0, $channel, $_, 0] } @$pitches)
        );
        $sheet->{tick} = $end;
    };
    $track->play($write_step);
    add_overlapping($sheet, $channel, \@held) if @held;
    $piece->{end} = max($piece->{end}, $reached);
    return finish($sheet, $reached);
}

sub add_overlapping ($sheet, $channel, $steps) {
    lazily { require Fractal::Music::Overlaps };
    my %encoded;
    my $add = sub ($tick, $kind, $number, $amount) {
        my $wait = $tick - $sheet->{tick};
        %encoded = () if keys %encoded > $MOST_REMEMBERED;
        $sheet->{data} .= $encoded{"$wait $kind $number $amount"} //=
            encoded(after($wait, [$kind, 0, $channel, $CONTROLLERS{$number} // $number, $amount]));
        $sheet->{tick} = $tick;
    };
    return Fractal::Music::Overlaps::each_event($steps, $add);
}

# The first holds from the very start.
sub note_tempo ($changes, $tick, $tempo) {
    push @$changes, [@$changes ? $tick : 0, $tempo // Fractal::Music::Pattern::usual_tempo()];
    return;
}

# Some notation programs look for it on each track.
sub key_of ($piece) {
    return $piece->{key} ? [key_signature => 0, $piece->{key}->@*] : ();
}

# The note that the metre counts is given as a power of two, and a pulse in 24ths of a beat.
sub conductor ($piece) {
    my ($count, $note, $pulse) = ($piece->{metre} // [4, 4, 1])->@*;
    my $sheet = new_sheet(
        [track_name     => 0, 'Fractal'],
        [time_signature => 0, $count, length(sprintf '%b', $note) - 1, 24 * $pulse, 8],
        key_of($piece)
    );
    add($sheet, $_->[0], [set_tempo => 0, $_->[1]]) for $piece->{changes}->@*;
    return finish($sheet, $sheet->{tick});
}

# The sub is quickest with ticks that rise.
sub clock ($changes) {
    my ($change, $elapsed) = (0, 0);
    return sub ($tick) {
        ($change, $elapsed) = (0, 0) if $tick < $changes->[$change][0];
        while ($change < $#$changes && $changes->[$change + 1][0] <= $tick) {
            $elapsed +=
                ($changes->[$change + 1][0] - $changes->[$change][0]) * $changes->[$change][1];
            $change++;
        }
        my ($since, $tempo) = $changes->[$change]->@*;
        return
              ($elapsed + ($tick - $since) * $tempo)
            / Fractal::Music::Pattern::ticks_per_beat()
            / 1e6;
    };
}

# A sheet is a track being written.
sub new_sheet (@events) {
    return { data => encoded(@events), tick => 0 };
}

sub encoded (@events) {
    return MIDI::Event::encode(\@events, { never_add_eot => 1 })->$*;
}

sub after ($ticks, @events) {
    fail(
        sprintf 'a wait of %d beats is longer than MIDI can hold',
        $ticks / Fractal::Music::Pattern::ticks_per_beat()
    ) if $ticks > $LONGEST_DELTA;
    $events[0][1] = $ticks;
    return @events;
}

sub add ($sheet, $tick, $event) {
    $sheet->{data} .= encoded(after($tick - $sheet->{tick}, $event));
    $sheet->{tick} = $tick;
    return;
}

# The track ends at its last tick, so a closing rest is kept.
sub finish ($sheet, $tick) {
    add($sheet, $tick, [end_track => 0]);
    return $sheet->{data};
}

1;
