package Fractal::Music::Pitch;

# Notes as MIDI numbers. C4 is 60.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Option::Check qw(as_array as_number);
use Fractal::Error         qw(refuse);
our @EXPORT_OK = qw(pitch chord);

my %SEMITONES = (c => 0, d => 2, e => 4, f => 5, g => 7, a => 9, b => 11);

sub pitch ($name, $value) {
    my $number = as_number($value) // number_named($value);
    return 0 + $number
        if defined $number && $number >= 0 && $number <= 127 && $number == int $number;
    return refuse($name, q{a note: a whole number from 0 to 127, or a name from 'C-1' to 'G9'},
        $value);
}

sub number_named ($name) {
    my ($letter, $sharps, $flats, $octave) =
        lc($name // q{}) =~ /\A([a-g])(?:([#]{1,2})|(b{1,2}))?(-1|[0-9])\z/
        or return;
    return 12 * ($octave + 1) + $SEMITONES{$letter} + length($sharps // q{})
        - length($flats // q{});
}

# The distinct pitches of a note, a list of notes, or undef for a rest.
sub chord ($name, $value) {
    return [] if !defined $value;
    my %seen;
    return [grep { !$seen{$_}++ } map { pitch($name, $_) } (as_array($value) // [$value])->@*];
}

1;
