package Fractal::Music::Style::Counterpoint;

# The harmony of a canon. Its slower voices play notes that the melody has played already, so each new
# note can be chosen to agree with them.

use Fractal::Perl;

# By the semitones above the other voice, in any octave; and by the weight of the note.
my @DISCORD  = (0.3, 4,   1, 0, 0, 0.4, 4, 0, 0, 0, 1, 4);
my @EXPOSURE = (0.1, 0.6, 1, 1);

sub new ($class, %given) {
    return bless {
        leader  => $given{notes},
        slowers => [map { $_->{slower} // () } $given{style}{parts}->@*]
    }, $class;
}

sub costs_for ($self, $notes, $row) {
    my ($start, $end, $weight) = $notes->[$row]->@{qw(start end weight)};
    my @costs = (0) x 12;
    for my $pitch (map { $self->sounding($start / $_, $end / $_) } $self->{slowers}->@*) {
        $costs[($pitch + $_) % 12] += $EXPOSURE[$weight] * $DISCORD[$_] for 0 .. 11;
    }
    return \@costs;
}

# The pitches that the melody has been given between two ticks.
sub sounding ($self, $start, $end) {
    my ($notes, $low, @pitches) = ($self->{leader}, 0);
    my $high = @$notes;
    while ($low < $high) {
        my $middle = ($low + $high) >> 1;
        ($low, $high) = $notes->[$middle]{end} <= $start ? ($middle + 1, $high) : ($low, $middle);
    }
    push @pitches, ($notes->[$low++]{pitches} // [])->@*
        while $low < @$notes && $notes->[$low]{start} < $end;
    return @pitches;
}

1;
