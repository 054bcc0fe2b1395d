package Fractal::Command::Compose;

# fractal compose

use Fractal::Perl;

use Fractal                ();
use Fractal::Command::Base ();
use Fractal::Field::Scan   ();
use Fractal::Music         ();
use Fractal::System::Lazy  qw(lazily);
use Fractal::Option        qw(declare);
our @ISA = ('Fractal::Command::Base');

my $OF_THE_PIECE = Fractal::Music::piece_options()->changed(
    file => {
        help =>
            'a .mid, .wav, .mp3, .ogg or .flac; a .mp4 or .webm, with a plot; - for standard output',
        usually => 'a new MIDI file, here'
    }
)->plus(declare(play => { type => 'flag', help => 'play it now; with no -o, no file is kept' }),
    Fractal::Command::Base::quiet_option());
my $OF_A_PICTURE =
    Fractal::Field::Scan::declared()
    ->changed(count =>
        { help => 'how many points of it, or of any preset', usually => '128; of a preset, 256' });
my $OF_A_TRACK = Fractal::Music::track_options()->plus(
    declare(
        track => {
            type         => 'flag',
            begins_group => 1,
            help         => 'begins a track; the options that follow are its own'
        }
    )
);
my $OPTIONS = $OF_THE_PIECE->plus($OF_A_TRACK);

my $ASKS_FOR_A_VIEW = qr/\A--(?:scan|place|cent[er]{2}|range|zoom|window|formula|power)(?:=|\z)/;

sub declared ($) { return $OPTIONS->plus($OF_A_PICTURE) }

sub sections ($) {
    return ('The piece' => $OF_THE_PIECE, 'A track' => $OF_A_TRACK, 'A picture' => $OF_A_PICTURE);
}
sub is_of_a_group ($, $option) { return !!$OF_A_TRACK->named($option->name) }

# Unless the line says otherwise, mandelbrot is the orbit of a point and not the picture.
sub suits ($, $class, @words) {
    return $class->is_field ? scalar grep { /$ASKS_FOR_A_VIEW/ } @words : !$class->why_unplayable;
}

sub manual ($) {
    return {
        purpose => 'make a piece of music',
        usage   => 'PRESET|FILE [OPTIONS]',
        about   =>
            'Start with a --style, such as waltz or ambient: without one, each value is a plain note. '
            . 'FILE is a table of numbers, a picture or a location, a Fractint .ifs, a .flame, or - for standard input. Of a table with several '
            . 'columns of numbers, choose one with --column, or a track for each of some with --columns. A style plays the first of those, and takes its chords and rhythm from the next two.',
        examples => [
            'logistic --style waltz -o waltz.mid',
            'mandelbrot --place seahorse_valley --style ambient --seconds 40',
            'pink --scale minor_pentatonic --duration 1,0.5,0.5 -o pink.mid',
            'henon --track --column 0 --patch flute --track --column 1 --root C2',
        ],
    };
}

# An option that the source has too, such as a table's column, is the source's. A scale and a size
# are the music's, even of a flame.
sub run ($, $line) {
    my ($subject, @tracks) = ($line->subject, $line->groups);
    my %options = $line->take($subject->declared->without(qw(scale size)));
    my %scan    = $line->take($OF_A_PICTURE);
    my %compose = ($line->take($OPTIONS), @tracks ? (tracks => \@tracks) : ());
    my %own     = map { $_ => delete $compose{$_} } qw(file format quiet play size fps);
    die "--$_ is for a file, and --play keeps none: name one with -o\n"
        for grep { $own{play} && !defined $own{file} && defined $own{$_} } qw(format size fps);
    if ($subject->declared->named('columns')) {
        lazily { require Fractal::Command::Columns };
        Fractal::Command::Columns::choose($subject->file, \%options, \%compose);
    }

    my $source = $subject->source(%options);

    # With nothing but --c, it may be the orbit of that point that is meant.
    my $is_picture =
        $source->is_field && (%scan || $compose{style} || "@{[ keys %options ]}" ne 'c');
    die '--'
        . (sort keys %scan)[-1]
        . ' is for a picture of a set, such as a Julia set, not for '
        . $subject->title . "\n"
        if %scan && !$is_picture;
    $source  = $source->for_a_tune if !exists $options{count} && !$source->why_unplayable;
    %compose = ($is_picture ? scanned($source, \%scan, \%compose) : (pts => $source), %compose);

    my $write =
        sub ($file) { Fractal::compose(%compose, %own{qw(format size fps)}, file => $file) };
    $subject->deliver(\%own, lc($own{format} // 'mid'), $write)
        if !$own{play} || defined $own{file};
    return $own{play} ? play(%compose) : ();
}

# A few counts of a picture are far above the rest, and would leave those on the lowest note.
sub scanned ($field, $scan, $compose) {
    my $is_mapped = grep { $_->{style} || $_->{limits} } $compose, ($compose->{tracks} // [])->@*;
    return (
        pts => $field->scan($scan->{scan}, $scan->%{'count'}),
        $is_mapped ? () : (mapping => 'rank')
    );
}

sub play (%compose) {
    lazily { require Fractal::Command::Player };
    return Fractal::Command::Player::play(
        sub ($format, $file) { Fractal::compose(%compose, format => $format, file => $file) });
}

1;
