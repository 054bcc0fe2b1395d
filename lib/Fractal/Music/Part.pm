package Fractal::Music::Part;

# A voice whose steps come from a sub, which is given the visitor. To a file it is the same as a
# Fractal::Music::Track. `controls` are its settings at the start, `overlaps` says that a note may
# begin before the last has ended, and `shows_values` that a video is to plot it.

use Fractal::Perl;

sub new ($class, $like, $play, %more) {
    return bless {
        $like->%{qw(name program is_drums controls overlaps shows_values)}, %more,
        play => $play
    }, $class;
}

sub play ($self, $visit) { return $self->{play}->($visit) }

# A voice that can be played again, without calling any hook again.
sub recorded ($class, $voice) {
    my @steps;
    $voice->play(sub ($step) { push @steps, $step });
    return $class->new($voice, sub ($visit) { $visit->($_) for @steps }, steps => \@steps);
}

1;
