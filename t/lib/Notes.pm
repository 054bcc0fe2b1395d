package Notes;

# A MIDI decoder written from the specification, so that MIDI-Perl does not check itself.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal    ();
use List::Util qw(max);
our @EXPORT_OK = qw(composed decode pitches midi_file seconds_of);

sub composed (%options) {
    Fractal::compose(file => \my $bytes, %options);
    return decode($bytes);
}

sub pitches (%options) {
    return [map { $_->{pitch} } composed(%options)->{notes}->@*];
}

# Times are in beats. Dies unless every note has one start and then one end.
sub decode ($bytes) {
    my ($format, $count, $per_beat, @tracks) = unpack 'x8 n n n (x4 N/a)*', $bytes;
    die "the header promises $count tracks\n" if $count != @tracks;
    my $piece = {
        format   => $format,
        per_beat => $per_beat,
        map { $_ => [] } qw(notes tempos programs names ends)
    };
    read_track($piece, $_, $tracks[$_]) for 0 .. $#tracks;
    return $piece;
}

sub read_track ($piece, $track, $data) {
    my ($tick, $status, $pan, %sounding) = (0);
    while ($data =~ /\G([\x80-\xFF]{0,3}[\0-\x7F])([\x80-\xFF]?)/gc) {
        $tick += unpack 'w', $1;
        $status = ord $2 if length $2;
        my ($beat, $kind, $channel) = ($tick / $piece->{per_beat}, $status >> 4, $status & 15);
        if ($status == 0xFF) {
            my ($type, $text, $size) = unpack 'C w/a .', substr $data, pos $data, 200;
            pos($data) += $size;
            note_meta($piece, $beat, $type, $text);
            next;
        }
        my ($first, $second) =
            $data =~ ($kind == 0xC ? qr/\G([\0-\x7F])()/ : qr/\G([\0-\x7F])([\0-\x7F])/)
            or die "an illegal byte\n";
        pos($data) += length "$first$second";
        if ($kind == 0xC) {
            push $piece->{programs}->@*, [$channel, ord $first];
        }
        elsif ($kind == 0xB) {
            $pan = ord $second if ord $first == 10;
        }
        elsif ($kind == 9 && ord $second) {
            die "a note starts twice\n" if $sounding{$first};
            push $piece->{notes}->@*,
                $sounding{$first} = {
                beat     => $beat,
                pitch    => ord $first,
                velocity => ord $second,
                channel  => $channel,
                track    => $track,
                defined $pan ? (pan => $pan) : ()
                };
        }
        else {
            my $note = delete $sounding{$first} or die "a note ends that never began\n";
            $note->{length} = $beat - $note->{beat};
        }
    }
    die "a note never ends, or a track is damaged\n" if %sounding || pos $data != length $data;
    return;
}

sub note_meta ($piece, $beat, $type, $text) {
    push $piece->{tempos}->@*, [$beat, unpack 'N', "\0$text"] if $type == 0x51;
    push $piece->{names}->@*,  $text                          if $type == 3;
    push $piece->{ends}->@*,   $beat                          if $type == 0x2F;
    $piece->{metre} //= [ord $text, 2**ord substr $text, 1] if $type == 0x58;
    $piece->{key} //= [unpack 'c C', $text] if $type == 0x59;
    return;
}

# Of a beat, or of the whole piece, at its one tempo.
sub seconds_of ($piece, $beat = max $piece->{ends}->@*) {
    die "the tempo changes\n" if $piece->{tempos}->@* > 1;
    return $beat * $piece->{tempos}[0][1] / 1e6;
}

# A file of the given tracks, each written in hexadecimal.
sub midi_file ($division, @tracks) {
    return pack 'a4 N n n n (a4 N/a)*', 'MThd', 6, 1, scalar @tracks, $division,
        map { (MTrk => pack 'H*', tr/ //dr) } @tracks;
}

1;
