package Fractal::Music;

# compose: shares the call's options out among its tracks, and writes them.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_array);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(caution fail refuse setting);
use Fractal::System::Lazy   qw(lazily);
use Fractal::Music::Format  ();
use Fractal::Music::MIDI    ();
use Fractal::Music::Pattern ();
use Fractal::Music::Series  ();
use Fractal::Music::Track   ();
use Fractal::Music::Values  ();
use Fractal::System::Output ();

my ($MOST_AVERAGED, $MOST_ARRANGED) = (10_000_000, 100_000);    # values

my $TRACK_OPTIONS = Fractal::Music::Track::declared();
my $TEMPO_OPTIONS = Fractal::Music::Pattern::piece_options();
my $PIECE_OPTIONS = declare(
    file   => { type => 'path', flag => 'output', letter => 'o', help => 'where the piece goes' },
    format => {
        type    => 'name',
        choices => \&Fractal::Music::Format::names,
        usually => "the file's extension, or mid",
        help    => 'of the file'
    },
    style =>
        { type => 'choice', choices => \&styles, help => 'arranges the values as a whole piece' },
    seconds => {
        type  => 'number',
        least => 0.01,
        most  => 36_000,
        help  => 'how long it lasts, in place of bpm'
    },
    soundfont =>
        { type => 'path', usually => "the system's", help => 'the instruments of an audio file' },
    size => { type => 'size', usually => '1280x720', help => 'of a video, in pixels' },
    fps  => {
        type    => 'number',
        least   => 1,
        most    => 240,
        usually => 30,
        help    => "a video's frames a second"
    },
    tracks => { type => 'hashes', help => 'the options of each track' },
)->plus($TEMPO_OPTIONS);

sub piece_options () { return $PIECE_OPTIONS }
sub track_options () { return $TRACK_OPTIONS }

# Two ways to say one thing. A track's choice of one sets aside the call's choice of the other.
my @RIVALS = (
    [['notes'],     [qw(scale root octaves)]],
    [['noteindex'], [qw(mapping limits)]],
    [['tempo'],     ['bpm']],
    [['seconds'],   [qw(bpm tempo)]],
);

sub styles () {
    lazily { require Fractal::Music::Style };
    return Fractal::Music::Style::names();
}

sub compose (@given) {
    my ($options, @tracks) = checked(\@given);
    my $output = Fractal::System::Output->new($options->{file});
    my $format =
        Fractal::Music::Format->new($options->{format} // $output->extension // 'mid', $options);
    my $score = score($options, voices($options, @tracks));
    $score->{tempo} = $options->{bpm} // $options->{tempo} // $score->{tempo}
        // $TEMPO_OPTIONS->with_defaults({})->{tempo};

    if ($format->is_video) {
        lazily { require Fractal::Music::Part };
        $_ = Fractal::Music::Part->recorded($_) for $score->{tracks}->@*;
    }
    my $piece = { %$score, Fractal::Music::MIDI::encode($score)->%*, lasts => $options->{seconds} };
    $output->fill(sub ($write) { $format->write_piece($write, $piece) });
    return 1;
}

# The options of the piece, and then those of each track.
sub checked ($pairs) {
    my $options = without_rivals($PIECE_OPTIONS->plus($TRACK_OPTIONS)->sorted_out($pairs));
    my $given   = as_array($options->{tracks} // [{}]);
    refuse('tracks', 'a list of one or more hashes', $options->{tracks}) if !$given || !@$given;

    my @tracks = map { without_rivals(own_options($_, $given->[$_]), $options) } 0 .. $#$given;
    warn_of_idle_notes($_) for @tracks;
    return $PIECE_OPTIONS->checked($options), map {
        +{
            $TRACK_OPTIONS->checked($_)->%*,
            usual_beats => Fractal::Music::Pattern::usual_beats($_->{duration})
        }
    } @tracks;
}

# Each is { series, options }. A track with several columns to play has a voice for each.
sub voices ($options, @tracks) {
    my ($values, @voices) = (0);
    for my $track (@tracks) {
        my @series = Fractal::Music::Values::series(
            $track->{pts},
            column       => $track->{column},
            roles        => Fractal::Music::Track::roles($track),
            wants_guides => $options->{style},
            check_count  => sub ($more) { check_count($options, $values + $more) },
        );
        $values += Fractal::Music::Series::count($_) for @series;
        push @voices, map { +{ series => $_, options => $track } } @series;
        Fractal::Music::MIDI::check_channels(map { $_->{options}{patch} // {} } @voices);
    }
    Fractal::Music::Series::share_times(map { $_->{series} } @voices);
    return @voices;
}

sub check_count ($options, $count) {
    if ($options->{seconds}) {
        fail(sprintf 'a piece is made from at most %d values, and this has %.0f or more',
            $MOST_AVERAGED, $count)
            if $count > $MOST_AVERAGED;
        return;
    }
    fail(
        sprintf
            'a style plays at most %d values one by one, and this has %.0f or more: give %s, to average them',
        $MOST_ARRANGED,
        $count,
        setting('seconds')
    ) if $options->{style} && $count > $MOST_ARRANGED;
    return Fractal::Music::MIDI::check_note_count($count);
}

# As Fractal::Music::MIDI takes it.
sub score ($options, @voices) {
    if ($options->{style}) {
        lazily { require Fractal::Music::Style::Arrangement };
        return Fractal::Music::Style::Arrangement->score($options->@{qw(style seconds)}, @voices);
    }
    if ($options->{seconds} || grep { $_->{series}{time} } @voices) {
        lazily { require Fractal::Music::Timing };
        return Fractal::Music::Timing::score($options->{seconds}, @voices);
    }
    return { tracks => [map { Fractal::Music::Track->new($_->@{qw(series options)}) } @voices] };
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

# The hook `note` chooses each pitch. A scale then only says how many indexes `mapping` gives it.
sub warn_of_idle_notes ($options) {
    return if !$options->{note};
    my ($idle) = grep { exists $options->{$_} } $options->{style} ? () : 'root',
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
