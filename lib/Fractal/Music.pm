package Fractal::Music;

# compose: shares the call's options out among its tracks, and writes them.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_array choice);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(caution fail refuse);
use Fractal::System::Lazy   qw(lazily);
use Fractal::Music::MIDI    ();
use Fractal::Music::Pattern ();
use Fractal::Music::Track   ();
use Fractal::Music::Values  ();
use Fractal::System::Output ();

my $TRACK_OPTIONS = Fractal::Music::Track::declared();
my $TEMPO_OPTIONS = Fractal::Music::Pattern::piece_options();
my $PIECE_OPTIONS = declare(
    file   => { type => 'path', flag => 'output', letter => 'o', help => 'where the piece goes' },
    format => {
        type    => 'name',
        choices => \&formats,
        usually => "the file's extension, or mid",
        help    => 'of the file'
    },
    soundfont =>
        { type => 'path', usually => "the system's", help => 'the instruments of a WAV file' },
    tracks => { type => 'hashes', help => 'the options of each track' },
)->plus($TEMPO_OPTIONS);

sub piece_options () { return $PIECE_OPTIONS }
sub track_options () { return $TRACK_OPTIONS }

# Two ways to say one thing. A track's choice of one sets aside the call's choice of the other.
my @RIVALS =
    ([['notes'], [qw(scale root octaves)]], [['noteindex'], ['mapping']], [['tempo'], ['bpm']]);

my %ALIASES = (midi => 'mid', wave => 'wav');

sub formats () { return qw(mid wav) }

sub compose (@given) {
    my $options = without_rivals($PIECE_OPTIONS->plus($TRACK_OPTIONS)->sorted_out(\@given));
    my $output  = Fractal::System::Output->new($options->{file});
    my $named   = $options->{format} // $output->extension // 'mid';
    my $format  = choice('music format', $ALIASES{ lc $named } // $named, formats());
    my $synth   = $format eq 'wav' && synthesizer($options->{soundfont});
    caution('soundfont has no effect on a MIDI file: write a .wav to hear it')
        if !$synth && exists $options->{soundfont};
    my ($tempo) = values $TEMPO_OPTIONS->with_defaults($TEMPO_OPTIONS->checked($options))->%*;

    my ($midi, $seconds) = Fractal::Music::MIDI::encode($tempo, tracks($options));
    $output->fill(
        sub ($write) { $synth ? $synth->render($write, $midi, $seconds) : $write->($midi) });
    return 1;
}

sub synthesizer ($soundfont) {
    lazily { require Fractal::Music::Audio };
    return Fractal::Music::Audio->new($soundfont);
}

sub without_rivals ($options, $inherited = {}) {
    my %merged = %$inherited;
    for my $rivals (@RIVALS) {
        my ($one, $other) = map {
            [grep { exists $options->{$_} } @$_]
        } @$rivals;
        fail("give $one->[0] or $other->[0], but not both") if @$one && @$other;
        delete @merged{ $rivals->[1]->@* }                  if @$one;
        delete @merged{ $rivals->[0]->@* }                  if @$other;
    }
    return { %merged, %$options };
}

sub tracks ($options) {
    my $given = as_array($options->{tracks} // [{}]);
    refuse('tracks', 'a list of one or more hashes', $options->{tracks}) if !$given || !@$given;

    my ($steps, @tracks) = (0);
    for my $number (0 .. $#$given) {
        my $own = without_rivals(own_options($number, $given->[$number]), $options);
        warn_of_idle_notes($own);
        for my $values (Fractal::Music::Values::lists($own->@{qw(pts column)})) {
            Fractal::Music::Values::check_note_count($steps += @$values);
            push @tracks, Fractal::Music::Track->new($values, $own);
            Fractal::Music::MIDI::check_channels(@tracks);
        }
    }
    return @tracks;
}

# The hook `note` chooses each pitch. A scale then only says how many indexes `mapping` gives it.
sub warn_of_idle_notes ($options) {
    return if !$options->{note};
    my ($idle) = grep { exists $options->{$_} } 'root',
        $options->{noteindex} ? qw(scale octaves notes) : ();
    caution("$idle has no effect when the hook note chooses the pitches: leave out one of them")
        if $idle;
    return;
}

sub own_options ($number, $given) {
    refuse("tracks[$number]", 'a hash of options', $given) if ref $given ne 'HASH';
    my ($misplaced) = grep { defined $given->{$_} } $PIECE_OPTIONS->names;
    fail("$misplaced belongs to the whole call, not to tracks[$number]") if $misplaced;
    return $TRACK_OPTIONS->sorted_out([$given->%{ sort keys %$given }]);
}

1;
