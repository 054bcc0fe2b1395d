package Fractal::Compose;

# compose: shares the call's options out among its tracks, and writes them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(as_array choice options);
use Fractal::Error          qw(caution fail refuse);
use Fractal::Lazy           qw(need);
use Fractal::Music::MIDI    ();
use Fractal::Music::Pattern ();
use Fractal::Music::Track   ();
use Fractal::Music::Values  ();
use Fractal::Output         ();

my @CALL_OPTIONS = qw(file format soundfont tempo bpm tracks);
my @TRACK_OPTIONS =
    qw(pts column name patch noteindex note scale root octaves notes mapping duration velocity);

# Two ways to say one thing. A track's choice of one sets aside the call's choice of the other.
my @RIVALS =
    ([['notes'], [qw(scale root octaves)]], [['noteindex'], ['mapping']], [['tempo'], ['bpm']]);

my %ALIASES = (midi => 'mid', wave => 'wav');

sub formats () { return qw(mid wav) }

sub compose (@given) {
    my $options = without_rivals(options(\@given, @CALL_OPTIONS, @TRACK_OPTIONS));
    my $output  = Fractal::Output->new($options->{file});
    my $named   = $options->{format} // $output->extension // 'mid';
    my $format  = choice('music format', $ALIASES{ lc $named } // $named, formats());
    my $synth   = $format eq 'wav' && need('Fractal::Music::Audio')->new($options->{soundfont});
    caution('soundfont has no effect on a MIDI file: write a .wav to hear it')
        if !$synth && exists $options->{soundfont};
    my $tempo = Fractal::Music::Pattern::pattern(
        exists $options->{bpm}
        ? (bpm => $options->{bpm})
        : (tempo => $options->{tempo} // Fractal::Music::MIDI::usual_tempo())
    );

    my ($midi, $seconds) = Fractal::Music::MIDI::encode($tempo, tracks($options));
    $output->fill(
        sub ($write) { $synth ? $synth->render($write, $midi, $seconds) : $write->($midi) });
    return 1;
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
        my $own = without_rivals(track_options($number, $given->[$number]), $options);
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

sub track_options ($number, $given) {
    refuse("tracks[$number]", 'a hash of options', $given) if ref $given ne 'HASH';
    my ($misplaced) = grep { defined $given->{$_} } @CALL_OPTIONS;
    fail("$misplaced belongs to the whole call, not to tracks[$number]") if $misplaced;
    return options([$given->%{ sort keys %$given }], @TRACK_OPTIONS);
}

1;
