package Fractal::Music::Scale;

# The notes that a track chooses among.

use Fractal::Perl;

use Fractal::Option::Check qw(as_array);
use Fractal::Option        qw(declare);
use Fractal::Error         qw(fail refuse);
use Fractal::Music::Pitch  qw(chord pitch);

# Semitones above the root.
my %SCALES = (
    major             => [0, 2, 4, 5, 7, 9, 11],
    minor             => [0, 2, 3, 5, 7, 8, 10],
    ionian            => [0, 2, 4, 5, 7, 9, 11],
    dorian            => [0, 2, 3, 5, 7, 9, 10],
    phrygian          => [0, 1, 3, 5, 7, 8, 10],
    lydian            => [0, 2, 4, 6, 7, 9, 11],
    mixolydian        => [0, 2, 4, 5, 7, 9, 10],
    aeolian           => [0, 2, 3, 5, 7, 8, 10],
    locrian           => [0, 1, 3, 5, 6, 8, 10],
    harmonic_minor    => [0, 2, 3, 5, 7, 8, 11],
    melodic_minor     => [0, 2, 3, 5, 7, 9, 11],
    hungarian_minor   => [0, 2, 3, 6, 7, 8, 11],
    double_harmonic   => [0, 1, 4, 5, 7, 8, 11],
    phrygian_dominant => [0, 1, 4, 5, 7, 8, 10],
    lydian_dominant   => [0, 2, 4, 6, 7, 9, 10],
    pentatonic        => [0, 2, 4, 7, 9],
    major_pentatonic  => [0, 2, 4, 7, 9],
    minor_pentatonic  => [0, 3, 5, 7, 10],
    blues             => [0, 3, 5, 6, 7, 10],
    hirajoshi         => [0, 2, 3, 7, 8],
    insen             => [0, 1, 5, 7, 10],
    yo                => [0, 2, 5, 7, 9],
    bebop             => [0, 2, 4, 5, 7, 9, 10, 11],
    octatonic         => [0, 2, 3, 5, 6, 8, 9,  11],
    augmented         => [0, 3, 4, 7, 8, 11],
    whole_tone        => [0, 2, 4, 6, 8, 10],
    chromatic         => [0 .. 11],
);

sub names () {
    my @names = sort keys %SCALES;
    return @names;
}

my $OPTIONS = declare(
    scale => {
        type    => 'choice',
        choices => \&names,
        default => 'major',
        usually => "major, or the style's",
        help    => 'see `fractal list scales`'
    },
    root => {
        type    => 'text',
        word    => 'NOTE',
        check   => \&root,
        default => 'C4',
        help    => 'the lowest note'
    },
    octaves => {
        type    => 'integer',
        least   => 1,
        most    => 10,
        default => 2,
        help    => 'how far the notes reach above it'
    },
    notes => {
        type  => 'notes',
        check => \&listed,
        help  => 'in place of those three: C4,E4,G4+B4,rest or 55..89'
    },
);

sub declared () { return $OPTIONS }

sub root ($name, $given) {
    return {
        name  => $given,
        pitch => pitch($name, $given =~ /\A[a-g][#b]?\z/i ? "${given}4" : $given)
    };
}

# A list of chords, most of them of one note.
sub chords ($options) {
    return $options->{notes} if $options->{notes};

    my ($steps, $octaves) = ($SCALES{ $options->{scale} }, $options->{octaves});
    my ($given, $root)    = $options->{root}->@{qw(name pitch)};
    my $top = $root + 12 * $octaves;
    fail(
        "$octaves octaves from root $given reach note $top, and the highest is 127: lower root or octaves"
    ) if $top > 127;
    return [
        (
            map { [$root + 12 * int($_ / @$steps) + $steps->[$_ % @$steps]] }
                0 .. $octaves * @$steps - 1
        ),
        [$top]
    ];
}

sub listed ($, $given) {
    my $notes = as_array($given);
    refuse('notes', 'a list of one or more notes', $given) if !$notes || !@$notes;
    return [map { chord("notes[$_]", $notes->[$_]) } 0 .. $#$notes];
}

1;
