package Musicianship;

# What a listener would notice of a piece, measured from its decoded MIDI file.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use List::Util qw(first max sum0 uniq);
our @EXPORT_OK = qw(correlation faults measures notes_of);

sub notes_of ($piece, $name) {
    my $track = first { $piece->{names}[$_] =~ /\A$name/ } 0 .. $piece->{names}->$#*;
    return grep { $_->{track} == ($track // -1) } $piece->{notes}->@*;
}

sub mean (@numbers) { return sum0(@numbers) / (@numbers || 1) }

sub correlation ($xs, $ys) {
    my ($x, $y) = map { mean(@$_) } $xs, $ys;
    my @pairs  = map { [$xs->[$_] - $x, $ys->[$_] - $y] } 0 .. $#$xs;
    my $spread = sqrt(sum0(map { $_->[0]**2 } @pairs) * sum0(map { $_->[1]**2 } @pairs));
    return $spread && sum0(map { $_->[0] * $_->[1] } @pairs) / $spread;
}

# The pitch that a line is sounding at each half beat.
sub timeline (@notes) {
    my @pitches;
    for my $note (@notes) {
        $pitches[$_] = $note->{pitch}
            for int(2 * $note->{beat} + 0.99) .. 2 * ($note->{beat} + $note->{length}) - 0.01;
    }
    return \@pitches;
}

# The strong beats are the first of a bar and, unless it has three, the middle one.
sub measures ($piece) {
    my ($count, $note) = $piece->{metre}->@*;
    my $bar    = 4 * $count / $note;
    my @melody = grep { $_->{track} == 1 } $piece->{notes}->@*;
    my @steps  = map  { abs($melody[$_]{pitch} - $melody[$_ - 1]{pitch}) } 1 .. $#melody;
    my ($top, $bass) = (timeline(@melody), timeline(notes_of($piece, 'Bass')));
    my @strong =
        grep { !($_ % ($count == 3 ? 2 * $bar : $bar)) && $top->[$_] && $bass->[$_] } 0 .. $#$top;
    my $is_first = sub ($sounded) { $sounded->{beat} / $bar == int($sounded->{beat} / $bar) };
    my $end      = max $piece->{ends}->@*;
    return {
        lengths => scalar uniq(map { sprintf '%.3f', $_->{length} } @melody),
        leaps   => mean(map { $_ >= 12 } @steps),
        repeats => mean(map { $_ == 0 } @steps),
        strong  => scalar @strong,
        clashes =>
            mean(map { (($top->[$_] - $bass->[$_]) % 12) =~ /\A(?:1|6|11)\z/ ? 1 : 0 } @strong),
        accent => mean(map { $_->{velocity} } grep { $is_first->($_) } @melody)
            - mean(map { $_->{velocity} } grep { !$is_first->($_) } @melody),
        bars         => $end / $bar,
        last_class   => $melody[-1]{pitch} % 12,
        is_last_long => $melody[-1]{length} >= max($bar, map { $_->{length} } @melody)
            && $melody[-1]{beat} + $melody[-1]{length} == $end,
    };
}

# `root` is a class of pitch, from 0 for C.
sub faults ($piece, $root = 0) {
    my $is   = measures($piece);
    my %must = (
        'three lengths'       => $is->{lengths} >= 3,
        'few leaps'           => $is->{leaps} < 0.1,
        'a bass'              => $is->{strong} >= $is->{bars} / 2,
        'few clashes'         => $is->{clashes} < 0.1,
        'louder downbeats'    => $is->{accent} > 5,
        'whole bars'          => $is->{bars} == int $is->{bars},
        'a long last note'    => $is->{is_last_long},
        'the root at the end' => $is->{last_class} == $root,
        'a key signature'     => $piece->{key},
    );
    return [grep { !$must{$_} } sort keys %must];
}

1;
