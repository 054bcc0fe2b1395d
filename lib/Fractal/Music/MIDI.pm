package Fractal::Music::MIDI;

# Tracks as a format 1 MIDI file. MIDI-Perl checks few values, so all are sound before it sees them.

use Fractal::Perl;

use Fractal::Error          qw(fail);
use Fractal::System::Lazy   qw(lazily);
use Fractal::Music::Pattern ();
use Fractal::Music::Values  ();
use List::Util              qw(max);

my $DRUM_CHANNEL    = 9;
my @MELODY_CHANNELS = grep { $_ != $DRUM_CHANNEL } 0 .. 15;
my $LONGEST_DELTA   = 0x0FFF_FFFF;
my $MOST_REMEMBERED = 10_000;
my $USUAL_TEMPO     = Fractal::Music::Pattern::piece_options()->named('tempo')->{default};

sub check_channels (@tracks) {
    my $melodies = grep { !$_->{is_drums} } @tracks;
    fail(
        'MIDI has channels for 15 tracks and one of drums, and this piece has more: choose a column, or fewer tracks'
    ) if $melodies > @MELODY_CHANNELS || @tracks > @MELODY_CHANNELS + 1;
    return;
}

# Gives the file's bytes, and how many seconds it plays for.
sub encode ($tempo, @tracks) {
    lazily { require MIDI::Event } 'libmidi-perl';    # the rest of it would double the start-up
    my $piece    = { tempo => $tempo, changes => [], notes => 0, end => 0 };
    my @channels = @MELODY_CHANNELS;
    my @voices =
        map { voice($piece, $_, $_->{is_drums} ? $DRUM_CHANNEL : shift @channels) } @tracks;

    my $format = 1;
    my $header = pack 'n3', $format, 1 + @voices, Fractal::Music::Pattern::ticks_per_beat();
    my @chunks = (MThd => $header, map { (MTrk => $_) } conductor($piece), @voices);
    return (pack('(a4 N/a*)*', @chunks), seconds($piece));
}

sub voice ($piece, $track, $channel) {
    my $name = $track->{name};
    utf8::encode($name) if utf8::is_utf8($name);
    my $sheet =
        new_sheet([track_name => 0, $name], [patch_change => 0, $channel, $track->{program}]);
    my $tempo = delete $piece->{tempo};    # the first track leads
    my ($reached, %encoded);               # steps repeat, and encoding them is most of the work

    my $write_step = sub ($step) {
        my ($value, $position, $start, $end, $pitches, $velocity) = @$step;
        note_tempo($piece->{changes}, $start, scalar $tempo->($value, $position)) if $tempo;
        Fractal::Music::Values::check_note_count($piece->{notes} += @$pitches)    if @$pitches > 1;
        $reached = $end;
        return if !@$pitches;

        my ($wait, $length) = ($start - $sheet->{tick}, $end - $start);
        %encoded = () if keys %encoded > $MOST_REMEMBERED;
        $sheet->{data} .= $encoded{"$wait $length $velocity @$pitches"} //= encoded(
            after($wait,   map { [note_on  => 0, $channel, $_, $velocity] } @$pitches),
            after($length, map { [note_off => 0, $channel, $_, 0] } @$pitches)
        );
        $sheet->{tick} = $end;
    };
    $track->play($write_step);
    $piece->{end} = max($piece->{end}, $reached);
    return finish($sheet, $reached);
}

sub note_tempo ($changes, $tick, $tempo) {
    $tempo //= @$changes ? $changes->[-1][1] : $USUAL_TEMPO;
    push @$changes, [$tick, $tempo] if !@$changes || $tempo != $changes->[-1][1];
    return;
}

sub conductor ($piece) {
    my $sheet = new_sheet([track_name => 0, 'Fractal'], [time_signature => 0, 4, 2, 24, 8]);
    add($sheet, $_->[0], [set_tempo => 0, $_->[1]]) for $piece->{changes}->@*;
    return finish($sheet, $sheet->{tick});
}

sub seconds ($piece) {
    my ($until, $total) = ($piece->{end}, 0);
    for my $change (reverse $piece->{changes}->@*) {
        $total += ($until - $change->[0]) * $change->[1];
        $until = $change->[0];
    }
    return $total / Fractal::Music::Pattern::ticks_per_beat() / 1e6;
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
