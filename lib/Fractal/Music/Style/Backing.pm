package Fractal::Music::Style::Backing;

# The parts that a style adds to its melody: bass, chords, drums and echoes.

use Fractal::Perl;

use Fractal::Music::Part       ();
use Fractal::Music::Patch      ();
use Fractal::Music::Style::Key ();
use List::Util                 qw(any first max min uniq);

my ($LOWEST_BASS, $LOWEST_CHORD) = (36, 53);

# Than the melody, and twice that for a soft hit of a drum.
my $SOFTER = 14;

# A part waits for at most this share of the piece, or else not at all.
my $LONGEST_WAIT = 1 / 3;

my %DRUMS = (
    kick       => 36,
    rim        => 37,
    snare      => 38,
    clap       => 39,
    hat        => 42,
    low_tom    => 43,
    open_hat   => 46,
    crash      => 49,
    tambourine => 54,
    maracas    => 70
);
my %PLAYERS = (bass => \&bass, chords => \&chords, drums => \&drums, echo => \&echo);

# The band is the Fractal::Music::Style::Arrangement that the part belongs to.
sub part ($band, $role) {
    my $patch = Fractal::Music::Patch::patch($role->{patch} // 'drums');
    my $play  = sub ($visit) {
        my $strike = sub ($start, $length, $pitches, $softer) {
            $visit->(
                [
                    undef,    0, $start, $start + $length,
                    $pitches, max(1, $band->loudness($start) - $softer)
                ]
            );
        };
        $PLAYERS{ $role->{plays} }->($band, $role, $strike);
    };
    return Fractal::Music::Part->new(
        $patch, $play,
        name     => $role->{name} // $patch->{name},
        overlaps => $patch->{is_drums},
        controls => [
            volume => $role->{volume},
            pan    => $role->{pan} // 64,
            reverb => $band->{style}{reverb}
        ]
    );
}

# Calls $play with the first tick and the figure of each bar but the last.
sub each_bar ($band, $role, $play) {
    my ($figures, $wait) = ($role->{figures}, $role->{enters} // 0);
    $wait = 0 if $wait > $LONGEST_WAIT * $band->{bars};
    for my $bar ($wait .. $band->{bars} - 1) {
        my $start   = $bar * $band->{metre}->bar;
        my $is_fill = $role->{fill} && ($bar % 8 == 7 || $bar == $band->{bars} - 1);
        $play->(
            $start,
            $is_fill
            ? $role->{fill}
            : $figures->[min($#$figures, $band->energy($start) * @$figures)]
        );
    }
    return;
}

# Calls $play with the letter, the start and the length of each note, the last bar's too.
sub each_note ($band, $role, $ending, $play) {
    my $play_bar = sub ($start, $figure) {
        $play->($_->[0], $start + $_->[1], $_->[2])
            for grep { $_->[0] ne q{.} } $band->{metre}->notes_of($figure)->@*;
    };
    each_bar($band, $role, $play_bar);
    return $play_bar->($band->last_bar, $ending);
}

sub above ($lowest, $class) { return $lowest + ($class - $lowest) % 12 }

# Where its note would jar with the melody on a beat, it takes another of the chord.
sub bass ($band, $role, $strike) {
    my %place_of = (1 => 0, 3 => 1, 5 => 2, 8 => 0);
    my $play     = sub ($letter, $start, $length) {
        my $classes = $band->{harmony}->chord_at($start)->{classes};
        my @above   = $band->melody_on_beats($start, $start + $length);
        my $agrees  = sub ($class) {
            !any { Fractal::Music::Style::Key::clashes($_, $class) } @above;
        };
        my $class = (
            first { $agrees->($_) } $classes->@[$place_of{$letter}, 0, 1, 2],
            map { $_ % 12 } @above
        ) // $classes->[0];
        $strike->($start, $length, [above($LOWEST_BASS, $class) + ($letter eq '8' && 12)], 0);
    };
    return each_note($band, $role, '1', $play);
}

# Every chord is folded into the same octave, so that the voices move by small steps.
sub chords ($band, $role, $strike) {
    my %voicings;
    my $play = sub ($letter, $start, $length) {
        my $chord   = $band->{harmony}->chord_at($start);
        my $is_rich = $band->{style}{has_sevenths} && $start < $band->last_bar;
        my $voicing = $voicings{ $chord->{degree} }{ $is_rich || 0 } //= voicing(
            $is_rich ? ($chord->{seventh}, $chord->{classes}->@[1, 2]) : $chord->{classes}->@*);
        $strike->($start, $length, $voicing->{$letter}, $SOFTER);
    };
    return each_note($band, $role, 'x', $play);
}

sub voicing (@classes) {
    my @pitches = sort { $a <=> $b } map { above($LOWEST_CHORD, $_) } @classes;
    my %voicing = (x => [uniq @pitches]);
    @voicing{qw(a b c d e)} = map { [$_] } @pitches, map { $_ + 12 } @pitches;
    return \%voicing;
}

sub drums ($band, $role, $strike) {
    my ($metre, %hits_of) = $band->{metre};
    my $play = sub ($start, $figures) {
        my $hits = $hits_of{$figures} //= hits($metre, $figures);
        $strike->($start + $_->[0], $_->@[1 .. 3]) for @$hits;
    };
    each_bar($band, $role, $play);
    return $strike->($band->last_bar, $metre->bar, [@DRUMS{qw(kick crash)}], 0);
}

# In order, each [ticks into the bar, length, pitches, how much softer].
sub hits ($metre, $figures) {
    my @hits;
    for my $drum (sort keys %$figures) {
        push @hits, map { [$_->@[1, 2], [$DRUMS{$drum}], $_->[0] eq 'o' ? 2 * $SOFTER : 0] }
            grep { $_->[0] ne q{.} } $metre->notes_of($figures->{$drum})->@*;
    }
    return [sort { $a->[0] <=> $b->[0] } @hits];
}

# It gets as far as it can, and joins the melody on the last note.
sub echo ($band, $role, $strike) {
    my ($notes, $end) = ($band->{melody}->notes, $band->last_bar);
    my $lowered = sub ($note) {
        [uniq map { max($_ - 12 * $role->{lower}, $_ % 12) } ($note->{pitches} // [])->@*];
    };
    for my $note (@$notes) {
        my ($from, $to) = map { min($end, $_ * $role->{slower}) } $note->@{qw(start end)};
        last if $from == $end;
        $strike->($from, $to - $from, $lowered->($note), $SOFTER / 2);
    }
    return $strike->($end, $band->{metre}->bar, $lowered->($notes->[-1]), $SOFTER / 2);
}

1;
