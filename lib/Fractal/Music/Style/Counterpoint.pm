package Fractal::Music::Style::Counterpoint;

# The harmony of a canon. Its slower voices play notes that the melody has played already, so each new
# note can be chosen to agree with them.

use Fractal::Perl;

use Fractal::Sorted ();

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
    my ($notes, @pitches) = $self->{leader};
    my $next = Fractal::Sorted::count_before($notes, sub ($note) { $note->{end} <= $start });
    push @pitches, ($notes->[$next++]{pitches} // [])->@*
        while $next < @$notes && $notes->[$next]{start} < $end;
    return @pitches;
}

1;
