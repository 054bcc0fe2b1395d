package Fractal::Load::MIDI;

# The notes of a MIDI file. MIDI-Perl decodes events; the chunks are found here, because it does
# not unwrap RIFF, skip unknown chunks or notice a file that is cut short.

use Fractal::Perl;

use Fractal::Option        qw(declare);
use Fractal::Source::Score ();
use Fractal::System::Lazy  qw(lazily);
use List::Util             qw(max uniq);

my $MOST_BYTES       = 16 * 2**20;
my $BEATS_PER_SECOND = 2;            # MIDI's default tempo, for files that are timed in frames

# Ends a track that lacks an end. MIDI-Perl reads up to six bytes ahead.
my $END_OF_TRACK = "\0\xFF\x2F\0" x 3;

sub declared (@) { return declare() }

sub contents ($class, $input, @options) {
    my @notes = $class->source($input, @options)->@*;
    my @facts = (
        notes  => scalar @notes,
        tracks => scalar uniq(map { $_->[2] } @notes),
        beats  => sprintf '%g',
        max map { $_->[0] + $_->[3] } @notes
    );
    return { what => 'a MIDI file', facts => \@facts };
}

sub source ($, $input, @options) {
    declared()->sorted_out(\@options);
    lazily { require MIDI } 'libmidi-perl';
    my ($per_beat, @tracks) = tracks($input, unwrapped($input->rest($MOST_BYTES)));

    my @notes = sort { $a->[0] <=> $b->[0] || $a->[2] <=> $b->[2] || $a->[1] <=> $b->[1] }
        map { notes($input, $_, $tracks[$_]) } 0 .. $#tracks;
    $input->fail_reading('it holds no notes') if !@notes;
    for my $note (@notes) {
        $_ /= $per_beat for $note->@[0, 3];
    }
    return Fractal::Source::Score->of_rows('score', \@notes);
}

# The file as a synthesizer takes it: with no wrapper, and no chunks but its tracks.
sub playable ($input) {
    my $bytes = unwrapped($input->rest($MOST_BYTES));
    my (undef, @tracks) = tracks($input, $bytes);
    return pack '(a4 N/a*)*',
        MThd => pack('n n a2', 1, scalar @tracks, substr $bytes, 12, 2),
        map { (MTrk => $_) } @tracks;
}

sub unwrapped ($bytes) {
    return $bytes if $bytes !~ /\ARIFF.{4}RMID/s;
    my $at = 12;
    while ($at + 8 <= length $bytes) {
        my ($type, $size) = unpack 'a4 V', substr $bytes, $at, 8;
        return substr $bytes, $at + 8, $size if $type eq 'data';
        $at += 8 + $size + $size % 2;
    }
    return q{};
}

# Gives the ticks in a beat, then the data of each track.
sub tracks ($input, $bytes) {
    $input->fail_reading('it is not a MIDI file') if $bytes !~ /\AMThd.{10}/s;
    my ($header_size, $promised, $division) = unpack 'x4 N x2 n n', $bytes;

    my ($at, @tracks) = (8 + $header_size);
    while (@tracks < $promised) {
        my ($type, $size) =
            $at + 8 <= length $bytes
            ? unpack 'a4 N', substr $bytes, $at, 8
            : (q{}, 0);
        $input->fail_reading('it is cut short in track ' . @tracks)
            if $at + 8 + $size > length $bytes;
        push @tracks, substr $bytes, $at + 8, $size if $type eq 'MTrk';
        $at += 8 + $size;
    }

    my $frames = 256 - ($division >> 8);
    my $per_beat =
          $division < 0x8000
        ? $division
        : ($frames == 29 ? 29.97 : $frames) * ($division & 255) / $BEATS_PER_SECOND;
    return ($per_beat || $input->fail_reading('it has no ticks in a beat'), @tracks);
}

# Rows of [tick, pitch, track, ticks, velocity]. A note that is never let go lasts to the end.
sub notes ($input, $track, $data) {
    my ($tick, $has_ended, $is_damaged, @notes, %sounding) = (0);
    my $hear = sub ($type, $delta, @details) {
        $tick += $delta;
        $has_ended = $type eq 'end_track';
        return if $type ne 'note_on' && $type ne 'note_off';

        my ($channel, $pitch, $velocity) = @details;
        $is_damaged ||= ($pitch | $velocity) > 127;
        my $held = $sounding{"$channel $pitch"} //= [];
        if ($type eq 'note_on' && $velocity) {
            push @notes, [$tick, $pitch, $track, undef, $velocity];
            push @$held, $notes[-1];
        }
        elsif (my $note = shift @$held) {
            $note->[3] = $tick - $note->[0];
        }
    };

    # MIDI-Perl meets damage by warning, by dying or by stopping early.
    local $SIG{__WARN__} = sub (@) { $is_damaged = 1 };
    local $@ = q{};
    eval {
        MIDI::Event::decode(\"$data$END_OF_TRACK",
            { no_eot_magic => 1, exclusive_event_callback => $hear });
        1;
    }
        or $@ =~ /MIDI.Event[.]pm/
        or die $@;
    $input->fail_reading("track $track is damaged, after tick $tick") if $is_damaged || !$has_ended;

    $_->[3] //= $tick - $_->[0] for @notes;
    return @notes;
}

1;
