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
    my ($style, $metre) = $self->@{qw(style metre)};
    my $bars =
        $seconds && max(1, int($seconds * $style->{bpm} / 60 / $self->beats_a_bar + 0.5) - 1);
    my @series = map { $_->{series} } @voices;
    if (!$seconds) {
        my $step = Fractal::Music::Series::step_of(@series);
        $_ = Fractal::Music::Series::with_rests($_, $step) for @series;
    }

    my @lines;
    for my $voice (0 .. $#voices) {
        my $options =
            $self->with_defaults($voices[$voice]{options}, $voice ? $voices[0]{options} : undef);

        # Lines of one length keep in step.
        my $is_in_step = Fractal::Music::Series::count($series[$voice])
            == Fractal::Music::Series::count($series[0]);
        my ($notes, $series) = Fractal::Music::Style::Rhythm->laid_out(
            style   => $style,
            metre   => $metre,
            series  => $series[$voice],
            leader  => $series[$is_in_step ? 0 : $voice],
            options => $options,
            bars    => $bars
        );
        $self->{bars} = $bars || max($self->{bars} // 1, $notes->[-1]{end} / $metre->bar);
        fail(     "a style lasts at most $MOST_BARS bars, and this piece has $self->{bars}: give "
                . setting('seconds')
                . ', or shorter notes')
            if $self->{bars} > $MOST_BARS;
        push @lines, Fractal::Music::Style::Melody->new($notes, $series, $options, $metre);
    }
    $self->{melody} = $lines[0];
    return @lines;
}

# A further line is in the melody's key, unless it names its own.
sub with_defaults ($self, $options, $of_melody) {
    my $defaults = Fractal::Music::Track::declared()
        ->checked({ $self->{style}{melody}->%*, $of_melody ? () : (name => 'Melody') });
    my @key = map { $of_melody->{$_} ? $of_melody->%{$_} : () } $of_melody ? qw(root scale) : ();
    return { %$defaults, @key, %$options };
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
