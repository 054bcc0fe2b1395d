package Fractal::Music::Style::Harmony;

# A chord for each bar. Four things have a say: the notes that the melody aims at; the source, by its
# next column or its own slow course; the chord before; and the place in the phrase.

use Fractal::Perl;

use Fractal::Music::Mapping    ();
use Fractal::Music::Series     ();
use Fractal::Music::Style::Key ();
use List::Util                 qw(any max sum0 uniq);

my ($FIT, $GUIDE) = (2, 1.2);

# How well a chord follows another, by the semitones that the root goes up. Up a fourth is the best.
my @MOTION = (-0.8, 0.5, 0.7, 0.1, 0.1, 1, -0.5, 0.5, 0.7, 0.7, 0.4, 0.2);

# Eight chords set out from home, pause on the dominant, and come back through it.
my @PULL_HOME     = (1.5, 0, 0, 0,   0.3, 0, 0,   2);
my @PULL_DOMINANT = (0,   0, 0, 1.5, 0,   0, 1.2, 0);

# What a note of the melody pays, by its weight: for being outside the chord, and for jarring with it.
my @OUTSIDE = (0,   0.3, 1.6, 2.2);
my @JARRING = (0.1, 1.2, 2,   2);

# Takes style, metre, key and bars; the melody's notes, each with the `aim` of its pitch; and a `guide`
# value for each of those.
sub new ($class, %given) {
    my $self = bless {
        span => $given{metre}->bar * ($given{style}{bars_a_chord} // 1),
        end  => $given{bars} * $given{metre}->bar
    }, $class;
    my @chords = $given{key}->chords;
    $_->{costs} = costs($_->{classes}) for @chords;
    $self->@{qw(home dominant)} = ($chords[0], $given{key}->dominant_among(@chords));

    my ($heard, $guides) = $self->listen_to(%given);
    push $self->{chords}->@*, $self->best(\@chords, $_, $heard->[$_], $guides->[$_])
        for 0 .. $#$heard;
    $self->{chords}[-1] = $self->{dominant};
    $self->{chords}[0]  = $self->{home} if $self->{chords}->@* > 1;
    return $self;
}

# For each chord: how much is heard of each class of pitch, and the rank of its guide.
sub listen_to ($self, %given) {
    my @heard = map { [(0) x 12] } 0 .. ($self->{end} - 1) / $self->{span};
    my @rows;
    for my $row (0 .. $given{notes}->$#*) {
        my ($start, $end, $aim, $weight) = $given{notes}[$row]->@{qw(start end aim weight)};
        my $number = int($start / $self->{span});
        ($rows[$number] //= [$row])->[1] = $row;
        $heard[$number][$aim % 12] += ($end - $start) * (1 + $weight) if defined $aim;
    }
    my $means = Fractal::Music::Series::means($given{guide}, [map { $_ // [0, -1] } @rows]);
    return (\@heard, Fractal::Music::Mapping::levels('rank', $means));
}

# The chords stand in order from home, and the higher the guide, the further along it points.
sub best ($self, $chords, $number, $heard, $guide) {
    my ($before, $all) = ($self->{chords} && $self->{chords}[-1], sum0(@$heard) || 1);
    my ($best,   $highest);
    for my $index (0 .. $#$chords) {
        my $chord = $chords->[$index];
        my $score = $FIT * sum0($heard->@[uniq $chord->{classes}->@*]) / $all;
        $score += $GUIDE * max(0, 1 - abs($index - $guide * $#$chords) / 1.5) if defined $guide;
        $score += $MOTION[($chord->{degree} - $before->{degree}) % 12]        if $before;
        $score += $PULL_HOME[$number % @PULL_HOME]         if $chord == $self->{home};
        $score += $PULL_DOMINANT[$number % @PULL_DOMINANT] if $chord == $self->{dominant};
        ($best, $highest) = ($chord, $score) if !$best || $score > $highest;
    }
    return $best;
}

# By weight, and then by class.
sub costs ($classes) {
    my @costs;
    for my $class (0 .. 11) {
        my $is_outside = !any               { $_ == $class } @$classes;
        my $jars       = $is_outside && any { Fractal::Music::Style::Key::clashes($class, $_) }
            $classes->@[0, 2];
        $costs[$_][$class] = $is_outside * $OUTSIDE[$_] + $jars * $JARRING[$_] for 0 .. $#OUTSIDE;
    }
    return \@costs;
}

sub chord_at ($self, $tick) {
    return $tick < $self->{end} ? $self->{chords}[$tick / $self->{span}] : $self->{home};
}

# What each class of pitch would cost one of the notes.
sub costs_for ($self, $notes, $row) {
    return $self->chord_at($notes->[$row]{start})->{costs}[$notes->[$row]{weight}];
}

1;
