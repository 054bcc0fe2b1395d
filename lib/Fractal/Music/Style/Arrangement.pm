package Fractal::Music::Style::Arrangement;

# The score of a piece in a style: first the rhythm of the melody, then the harmony, then its pitches,
# and last the parts that go with it.

use Fractal::Perl;

use Fractal::Error                      qw(fail setting);
use Fractal::Music::Mapping             ();
use Fractal::Music::Pattern             ();
use Fractal::Music::Series              ();
use Fractal::Music::Style               ();
use Fractal::Music::Style::Backing      ();
use Fractal::Music::Style::Counterpoint ();
use Fractal::Music::Style::Harmony      ();
use Fractal::Music::Style::Key          ();
use Fractal::Music::Style::Melody       ();
use Fractal::Music::Style::Metre        ();
use Fractal::Music::Style::Rhythm       ();
use Fractal::Music::Track               ();
use List::Util                          qw(any max min sum0);

my $MOST_BARS = 50_000;
my $SWELL     = 16;       # in velocity, from the calmest phrase to the most lively

# A voice is { series, options }. The first is the melody, and any others are more lines beside it.
sub score ($class, $name, $seconds, @voices) {
    fail(setting(style => $name) . q{ needs a melody, so the first track's patch cannot be drums})
        if $voices[0]{options}{patch} && $voices[0]{options}{patch}{is_drums};
    my $style = Fractal::Music::Style::named($name);
    my $self =
        bless { style => $style, metre => Fractal::Music::Style::Metre->new($style->{metre}->@*) },
        $class;
    my @lines = $self->lines($seconds, @voices);
    my $key   = Fractal::Music::Style::Key->new($lines[0]->root, $lines[0]->pitches);
    $self->harmonise($key, @lines);
    $self->shade(@lines);

    my @tracks =
        map { $_->part(volume => $style->{volume}, reverb => $style->{reverb}) } @lines;
    my $has_drums = any { $_->{is_drums} } @tracks;
    push @tracks, map { Fractal::Music::Style::Backing::part($self, $_) }
        grep { !$has_drums || $_->{plays} ne 'drums' } $style->{parts}->@*;
    return {
        tracks => \@tracks,
        metre  => $style->{metre},
        key    => $key->signature,
        tempo  => $self->tempo($seconds),
        fade   => 1
    };
}

sub beats_a_bar ($self) { return $self->{metre}->bar / Fractal::Music::Pattern::ticks_per_beat() }

# To last so many seconds, a piece takes the nearest whole number of bars, and the tempo gives a little.
sub tempo ($self, $seconds) {
    my $bpm =
        $seconds ? 60 * ($self->{bars} + 1) * $self->beats_a_bar / $seconds : $self->{style}{bpm};
    return Fractal::Music::Pattern::pattern('bpm', $bpm);
}

# `bars` leaves out the last, which holds one note.
sub lines ($self, $seconds, @voices) {
    my ($style, $metre, $lead) = ($self->@{qw(style metre)}, $voices[0]{series});
    my $rows = Fractal::Music::Series::count($lead);
    my $bars =
        $seconds ? max(1, int($seconds * $style->{bpm} / 60 / $self->beats_a_bar + 0.5) - 1)
        : (any { $_->{series}{time} } @voices)
        ? Fractal::Music::Style::Rhythm::usual_bars($style, $rows)
        : undef;

    my @lines;
    for my $voice (@voices) {
        my $options = $self->with_defaults($voice->{options}, !@lines);
        my ($notes, $series) = Fractal::Music::Style::Rhythm->laid_out(
            style   => $style,
            metre   => $metre,
            series  => $voice->{series},
            options => $options,
            bars    => $bars
        );
        $bars //= $notes->[-1]{end} / $metre->bar;
        fail(     "a style lasts at most $MOST_BARS bars, and this piece has $bars: give "
                . setting('seconds')
                . ', or shorter notes')
            if $bars > $MOST_BARS;
        push @lines, Fractal::Music::Style::Melody->new($notes, $series, $options, $metre);
    }
    ($self->{bars}, $self->{melody}) = ($bars, $lines[0]);
    return @lines;
}

sub with_defaults ($self, $options, $is_first) {
    my $defaults = Fractal::Music::Track::declared()
        ->checked({ $self->{style}{melody}->%*, $is_first ? (name => 'Melody') : () });
    return { %$defaults, %$options };
}

sub harmonise ($self, $key, @lines) {
    my $is_canon = any { $_->{slower} } $self->{style}{parts}->@*;
    my $kind = $is_canon ? 'Fractal::Music::Style::Counterpoint' : 'Fractal::Music::Style::Harmony';
    $self->{harmony} = $kind->new(
        $self->%{qw(style metre bars)},
        key   => $key,
        notes => $lines[0]->notes,
        guide => $lines[0]->guide
    );
    $_->settle($self->{harmony}) for @lines;
    $_->end_on($key->root, $self->last_bar) for @lines;

    for my $note (grep { $_->{pitches} } $lines[0]->notes->@*) {
        $self->{on_beat}{$_} = $note->{pitches}
            for $self->{metre}->beats_within($note->@{qw(start end)});
    }
    return;
}

# The higher a phrase of the melody lies, the louder and busier it is played. If the caller sets the
# melody's velocity, the band keeps to that.
sub shade ($self, @lines) {
    $self->{phrase} = $self->{metre}->phrase;
    my ($notes, @aims) = $lines[0]->notes;
    push $aims[$_->{start} / $self->{phrase}]->@*, $_->{aim} for grep { defined $_->{aim} } @$notes;
    $self->{energies} =
        Fractal::Music::Mapping::levels('rank', [map { $_ && sum0(@$_) / @$_ } @aims]);

    $self->{usual} = $self->{style}{loudness};
    $_->shade(sub ($tick) { $self->loudness($tick) }) for @lines;
    my @velocities = grep { defined } map { $_->{velocity} } @$notes;
    $self->{usual} = sum0(@velocities) / @velocities;
    return;
}

# What the parts ask.
sub last_bar ($self)        { return $self->{bars} * $self->{metre}->bar }
sub energy   ($self, $tick) { return $self->{energies}[$tick / $self->{phrase}] // 0.5 }

sub loudness ($self, $tick) {
    my $accent = $self->{accents}{ $tick % $self->{phrase} } //= $self->{metre}->accent($tick);
    return max(1, min(127, int($self->{usual} + $accent + $SWELL * ($self->energy($tick) - 0.5))));
}

sub melody_on_beats ($self, $start, $end) {
    return map { ($self->{on_beat}{$_} // [])->@* } $self->{metre}->beats_within($start, $end);
}

1;
