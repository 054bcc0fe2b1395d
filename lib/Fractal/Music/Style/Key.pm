package Fractal::Music::Style::Key;

# What follows from the notes of a melody: its key signature, and the chords that they can make.
# A class is a pitch without its octave, from 0 for C to 11.

use Fractal::Perl;

use List::Util qw(first);

my @MAJOR = (0, 2, 4, 5, 7, 9, 11);

# The roots of chords, in semitones above the key's own, from the most homely to the most remote.
my @ROOTS     = (0, 5,  7, 9, 8, 10, 2, 3, 4, 1,  11, 6);
my @DOMINANTS = (7, 10, 5, 2, 9, 1,  8, 3, 4, 11, 6,  0);    # which best lead back home

# The name of the root says whether a key such as F# or Gb is written with flats.
sub new ($class, $root, $name, @pitches) {
    my %has = map { ($_ - $root) % 12 => 1 } $root, @pitches;
    return bless {
        root     => $root % 12,
        has      => \%has,
        is_minor => $has{3} && !$has{4} ? 1  : 0,
        lean     => $name =~ /\A.b/i    ? -1 : $name =~ /[#]/ ? 1 : 0
    }, $class;
}

sub root ($self) { return $self->{root} }

# How many sharps, or flats if it is negative, and whether it is minor: the signature that needs the
# fewest accidentals, and of those the nearest to the root's own.
sub signature ($self) {
    my $home = 7 * ($self->{root} + 3 * $self->{is_minor}) % 12;
    my %cost;
    for my $sharps (-7 .. 7) {
        my %is_in = map { (7 * $sharps + $_ - $self->{root}) % 12 => 1 } @MAJOR;
        my $away  = abs(($sharps - $home + 6) % 12 - 6);
        $cost{$sharps} =
            1000 *
            grep({ !$is_in{$_} } keys $self->{has}->%*)
            + 100 * $away
            + 10 * ($sharps * $self->{lean} < 0)
            + abs $sharps;
    }
    my ($best) = sort { $cost{$a} <=> $cost{$b} } -7 .. 7;
    return [$best, $self->{is_minor}];
}

# Each is { degree, classes, seventh }, the key's own first. The classes are its root, third and fifth.
sub chords ($self) {
    my $has = $self->{has};
    return map { $self->chord_on($_) } grep { !$_ || $has->{$_} && $has->{ ($_ + 7) % 12 } } @ROOTS;
}

# Where the scale lacks a note of the plain triad, a near one stands in.
sub chord_on ($self, $degree) {
    my $class_of = sub (@steps) {
        ($self->{root} + $degree + first { $self->{has}{ ($degree + $_) % 12 } } @steps, 0) % 12;
    };
    my @thirds = $degree == 7 || !$self->{is_minor} && $degree =~ /\A[05]\z/ ? (4, 3) : (3, 4);
    return {
        degree  => $degree,
        classes => [map { $class_of->(@$_) } [0], [@thirds, 2, 5], [7, 8]],
        seventh => $class_of->(10, 11, 9),
    };
}

sub dominant_among ($, @chords) {
    my %chord_on = map { $_->{degree} => $_ } @chords;
    return first { $_ } @chord_on{@DOMINANTS};
}

# A semitone or a tritone, in any octave.
sub clashes ($one, $other) {
    my $interval = ($one - $other) % 12;
    return $interval == 1 || $interval == 6 || $interval == 11;
}

1;
