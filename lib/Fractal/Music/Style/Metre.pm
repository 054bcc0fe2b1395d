package Fractal::Music::Style::Metre;

# Bars and beats, in ticks: where a figure's notes fall, how strong each moment is, and how loud.

use Fractal::Perl;

use Fractal::Music::Pattern ();
use List::Util              qw(max);

my @ACCENTS = (-10, -3, 3, 10);    # by weight
my @ARCH    = (-2,  1,  3, -2);    # by the bar of a phrase

sub new ($class, $count, $note, $pulse) {
    my $beat = Fractal::Music::Pattern::ticks_per_beat();
    return bless { bar => 4 * $beat * $count / $note, pulse => $beat * $pulse }, $class;
}

sub bar    ($self) { return $self->{bar} }
sub phrase ($self) { return $self->{bar} * @ARCH }

# Each is [letter, ticks into the bar, length]. The letter of a silence is a full stop.
sub notes_of ($self, $figure) {
    return $self->{notes_of}{$figure} //= do {
        my $letters = $figure =~ tr/ //dr;
        my ($step, @notes) = $self->{bar} / length $letters;
        push @notes, [substr($1, 0, 1), $step * $-[1], $step * length $1]
            while $letters =~ /([.]+|\w-*)/g;
        \@notes;
    };
}

# 3 for the first beat of a bar, 2 for a beat in its very middle, 1 for another, and 0 between beats.
sub weight ($self, $tick) {
    return
          $tick % $self->{pulse}   ? 0
        : !($tick % $self->{bar})  ? 3
        : 2 * $tick % $self->{bar} ? 1
        :                            2;
}

# The ticks of the beats on which a note is sounding.
sub beats_within ($self, $start, $end) {
    my $pulse = $self->{pulse};
    return map { $_ * $pulse } int(($start + $pulse - 1) / $pulse) .. int(($end - 1) / $pulse);
}

sub weight_within ($self, $start, $end) {
    return 3 if $end - $start >= $self->{bar};
    return $self->{weights}{ $start % $self->{bar} }{ $end - $start } //=
        max(0, map { $self->weight($_) } $self->beats_within($start, $end));
}

# How much louder than its phrase a note is.
sub accent ($self, $tick) {
    return $ACCENTS[$self->weight($tick)] + $ARCH[$tick / $self->{bar} % @ARCH];
}

1;
