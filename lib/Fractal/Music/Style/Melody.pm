package Fractal::Music::Style::Melody;

# One line of an arrangement. Each note aims at a height, and takes whichever pitch near it best suits
# the harmony, without going against the way that the values move.

use Fractal::Perl;

use Fractal::Music::Part           ();
use Fractal::Music::Style::Contour ();
use Fractal::Music::Track          ();
use List::Util                     qw(any max min reduce);

# With any of these the caller has said which note a value is to get, and that stands.
my @BINDING = qw(limits notes noteindex note);

# What a pitch pays for going the wrong way, standing still as the value moves, moving as it stands
# still, and leaping an octave. A miss of one step of the scale costs 1.
my ($CONTRARY, $STUCK, $RESTLESS, $LEAP) = (100, 0.5, 0.8, 50);

# The series has a row for each of the notes.
sub new ($class, $notes, $series, $options, $metre) {
    my $track = Fractal::Music::Track->new($series, $options);
    my $self  = bless {
        notes   => $notes,
        series  => $series,
        track   => $track,
        options => $options,
        metre   => $metre
    }, $class;
    for my $row (0 .. $#$notes) {
        my $note = $notes->[$row];
        $note->@{qw(value weight)} =
            ($series->{values}[$row], $metre->weight_within($note->@{qw(start end)}));
    }
    (any { $options->{$_} } @BINDING) ? $self->take_pitches : $self->take_aim;
    return $self;
}

sub notes ($self) { return $self->{notes} }
sub guide ($self) { return $self->{series}{chords} // $self->{series}{values} }

sub pitches ($self) {
    return map { @$_ } $self->{options}{note}
        ? map  { $_->{pitches} // () } $self->{notes}->@*
        : $self->{track}{chords}->@*;
}

# Its pitch and its name. Where the caller gives the notes, it is the lowest of them.
sub root ($self) {
    my $own =
        ($self->{options}{notes} || $self->{options}{note} && !$self->{options}{root})
        ? min $self->pitches
        : undef;
    return defined $own ? ($own, q{}) : $self->{track}{root}->@{qw(pitch name)};
}

sub take_pitches ($self) {
    my $notes = $self->{notes};
    for my $row (grep { defined $notes->[$_]{value} } 0 .. $#$notes) {
        $notes->[$row]{pitches} = $self->{track}->chord_for($notes->[$row]{value}, $row);
        $notes->[$row]{aim}     = max $notes->[$row]{pitches}->@*;
    }
    return;
}

sub take_aim ($self) {
    my @scale   = $self->pitches;
    my $heights = Fractal::Music::Style::Contour::heights(
        $self->{series}{values},
        $self->{options}{mapping},
        $#scale, $scale[-1] - $scale[0]
    );
    for my $row (grep { defined $heights->[$_] } 0 .. $#$heights) {
        my $height = max(0, min($#scale, $heights->[$row]));
        $self->{notes}[$row]->@{qw(height aim)} = ($height, $scale[$height + 0.5]);
    }
    return;
}

sub settle ($self, $harmony) {
    my ($notes, $chords, $before) = ($self->{notes}, $self->{track}{chords});
    for my $row (grep { defined $notes->[$_]{height} } 0 .. $#$notes) {
        my ($note,   $costs) = ($notes->[$row], $harmony->costs_for($notes, $row));
        my ($height, $least) = $note->{height};
        for my $index (max(0, int($height) - 2) .. min($#$chords, int($height) + 3),
            $before ? $before->{index} : ())
        {
            my $pitch = $chords->[$index][0];
            my $cost  = ($index - $height)**2 + $costs->[$pitch % 12];
            next if defined $least && $cost >= $least;
            $cost +=
                motion_cost($pitch - $before->{pitches}[0], $note->{value} <=> $before->{value})
                if $before;
            ($least, $note->{index}) = ($cost, $index) if !defined $least || $cost < $least;
        }
        ($note->{pitches}, $before) = ($chords->[$note->{index}], $note);
    }
    return;
}

sub motion_cost ($semitones, $way) {
    return !$semitones
        ? $way && $STUCK
        : (abs $semitones >= 12 && $LEAP)
        + (!$way ? $RESTLESS : $way * $semitones < 0 && $CONTRARY);
}

# One more bar, on the root that is nearest to the last note.
sub end_on ($self, $root, $tick) {
    my ($latest) =
        grep { defined } map { $_->{pitches} && $_->{pitches}[0] } reverse $self->{notes}->@*;
    my @roots = grep { $_ % 12 == $root } $self->pitches;
    @roots = map { $root + 12 * $_ } 0 .. 9 if !@roots;
    $latest //= $roots[@roots / 2];
    my $nearest = reduce { abs($b - $latest) < abs($a - $latest) ? $b : $a } @roots;
    push $self->{notes}->@*,
        {
        start   => $tick,
        end     => $tick + $self->{metre}->bar,
        pitches => $self->{track}{is_drums} ? [] : [$nearest]
        };
    return;
}

# `loudness` gives the style's velocity for a tick. The last note keeps the caller's for the one before.
sub shade ($self, $loudness) {
    my ($notes, $track, $velocity, $pan) = $self->@{qw(notes track)};
    for my $row (grep { ($notes->[$_]{pitches} // [])->@* } 0 .. $#$notes) {
        my ($note, $value) = ($notes->[$row], $notes->[$row]{value});
        $velocity = $track->{velocity}->($value, $row)
            if defined $value && $self->{options}{velocity};
        $pan = $track->{pan}->($value, $row) if defined $value && $track->{pan};
        $note->@{qw(velocity pan)} = ($velocity // $loudness->($note->{start}), $pan);
    }
    return;
}

sub part ($self, @controls) {
    my $notes = $self->{notes};
    my $play  = sub ($visit) {
        for my $row (0 .. $#$notes) {
            my $note = $notes->[$row];
            $visit->(
                [
                    $note->{value},          $row,
                    $note->@{qw(start end)}, $note->{pitches} // [],
                    $note->@{qw(velocity pan)}
                ]
            );
        }
    };
    return Fractal::Music::Part->new($self->{track}, $play, controls => \@controls);
}

1;
