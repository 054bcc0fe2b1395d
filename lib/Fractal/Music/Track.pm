package Fractal::Music::Track;

# One voice: its options checked, and its values played as timed chords.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(as_number code is_finite);
use Fractal::Error          qw(fail refuse describe);
use Fractal::Music::Mapping ();
use Fractal::Music::Patch   ();
use Fractal::Music::Pattern ();
use Fractal::Music::Pitch   qw(chord);
use Fractal::Music::Scale   ();

my $USUAL_DURATION = 1;
my $USUAL_VELOCITY = 96;

sub new ($class, $values, $options) {
    refuse('name', 'text', $options->{name}) if ref $options->{name};
    my $patch = Fractal::Music::Patch::patch($options->{patch} // 0);
    my $self  = bless {
        %$patch,
        name     => $options->{name} // $patch->{name},
        values   => $values,
        duration =>
            Fractal::Music::Pattern::pattern(duration => $options->{duration} // $USUAL_DURATION),
        velocity =>
            Fractal::Music::Pattern::pattern(velocity => $options->{velocity} // $USUAL_VELOCITY),
        chords => Fractal::Music::Scale::chords($options),
    }, $class;

    $self->{$_} = code($_, $options->{$_}) for grep { exists $options->{$_} } qw(noteindex note);
    $self->{mapping} = Fractal::Music::Mapping::named($options->{mapping} // 'linear')
        ->($values, scalar $self->{chords}->@*);
    return $self;
}

# Calls $visit with each step: [value, position, first tick, end tick, pitches, velocity].
sub play ($self, $visit) {
    my ($values, $duration, $velocity) = $self->@{qw(values duration velocity)};
    my $per_beat = Fractal::Music::Pattern::ticks_per_beat();
    my ($beat, $tick, $beats) = (0, 0, $USUAL_DURATION);

    for my $position (0 .. $#$values) {
        my $value   = $values->[$position];
        my $pitches = defined $value ? $self->chord_for($value, $position) : [];

        # Rounding times, not lengths, keeps tracks together.
        $beats = $duration->($value, $position) // $beats;
        $beat += $beats;
        my $end = int($beat * $per_beat + 0.5);
        $end = $tick + 1 if $end == $tick;
        $visit->(
            [
                $value, $position, $tick, $end, $pitches,
                @$pitches ? $velocity->($value, $position) : 0
            ]
        );
        $tick = $end;
    }
    return;
}

sub chord_for ($self, $value, $position) {
    my $index =
        $self->{noteindex} ? $self->index_by_hook($value, $position) : $self->{mapping}->($value);
    return chord("note at position $position", scalar $self->{note}->($index)) if $self->{note};

    my $chords = $self->{chords};
    return $chords->[$index < 0 ? 0 : $index > $#$chords ? -1 : $index];
}

sub index_by_hook ($self, $value, $position) {
    my $given = $self->{noteindex}->($value);
    my $index = as_number($given);
    return int $index if defined $index && is_finite($index);
    return fail(
        'noteindex must return a number, but gave ' . describe($given) . " at position $position");
}

1;
