package Fractal::Music::Track;

# One voice: its options checked, and its values played as timed chords.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_number is_finite numbers);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(fail describe refuse);
use Fractal::Music::Mapping ();
use Fractal::Music::Patch   ();
use Fractal::Music::Pattern ();
use Fractal::Music::Pitch   qw(chord);
use Fractal::Music::Scale   ();

my $OPTIONS = declare(
    pts    => { type => 'source', help => 'what to play' },
    column => {
        type  => 'text',
        word  => 'NAME|N',
        check => sub ($, $column) { $column },
        help  => 'the one to play; of a preset, each is otherwise a track'
    },
    time => {
        type => 'text',
        word => 'NAME|N',
        help => 'the column that says when each row sounds'
    },
)->plus(
    Fractal::Music::Scale::declared(),
    declare(
        mapping => {
            type    => 'choice',
            choices => \&Fractal::Music::Mapping::names,
            default => 'linear',
            help    => 'how values are shared among the notes'
        },
        limits => {
            type    => 'numbers',
            count   => 2,
            word    => 'LOW,HIGH',
            check   => \&limits,
            usually => 'the least and the greatest',
            help    => 'the values of the lowest and the highest note'
        },
        patch => {
            type    => 'name',
            word    => 'NAME|N',
            check   => sub ($, $given) { Fractal::Music::Patch::patch($given) },
            choices => \&Fractal::Music::Patch::names,
            default => 0,
            usually => "a piano, or the style's",
            help    => 'a General MIDI instrument, or drums'
        },
        name      => { type => 'text', usually => "the instrument's", help => "the track's name" },
        noteindex => { type => 'code', help    => 'gives the index of a value' },
        note      => { type => 'code', help    => 'gives the note of an index' },
    ),
    Fractal::Music::Pattern::track_options(),
);

sub declared () { return $OPTIONS }

sub limits ($name, $given) {
    $given = [$1, $2] if !ref $given && $given =~ /\A(.+?)[.][.](.+)\z/;
    my $limits = numbers($name, $given, 2);
    return $limits->[0] != $limits->[1] ? $limits : refuse($name, 'two different numbers', $given);
}

# The columns that checked options ask for, beside the one to play.
sub roles ($options) {
    return {
        defined $options->{time} ? (time => $options->{time}) : (),
        Fractal::Music::Pattern::followed($options)
    };
}

sub new ($class, $series, $checked) {
    my $options = $OPTIONS->with_defaults($checked);
    my $chords  = Fractal::Music::Scale::chords($options);
    my ($mapping, $limits) = $options->@{qw(mapping limits)};
    return bless {
        $options->{patch}->%*,
        $options->%{qw(noteindex note root)},
        (
            map { $_ => Fractal::Music::Pattern::bound($_, $options, $series) }
                qw(duration velocity pan)
        ),
        name         => $options->{name} // $options->{patch}{name},
        values       => $series->{values},
        shows_values => 1,
        chords       => $chords,
        mapping      => $limits
        ? Fractal::Music::Mapping::within($mapping, $limits, scalar @$chords)
        : Fractal::Music::Mapping::named($mapping)->($series->{values}, scalar @$chords),
    }, $class;
}

# Calls $visit with each step: [value, position, first tick, end tick, pitches, velocity, pan].
sub play ($self, $visit) {
    my ($values, $duration, $velocity, $pan) = $self->@{qw(values duration velocity pan)};
    my $per_beat = Fractal::Music::Pattern::ticks_per_beat();
    my ($beat, $tick, $beats) = (0, 0, $OPTIONS->named('duration')->{default});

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
                $value,
                $position,
                $tick,
                $end,
                $pitches,
                @$pitches ? ($velocity->($value, $position), $pan && $pan->($value, $position)) : 0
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
