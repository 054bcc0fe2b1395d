package Fractal::Command::Compose;

# fractal compose

use Fractal::Perl;

use Fractal                ();
use Fractal::Command::Base ();
use Fractal::Music         ();
use Fractal::Option        qw(declare);
our @ISA = ('Fractal::Command::Base');

my $OF_THE_PIECE =
    Fractal::Music::piece_options()
    ->changed(
    file => { help => 'a .mid or .wav; - for standard output', usually => 'a new MIDI file, here' })
    ->plus(Fractal::Command::Base::quiet_option());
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

sub declared ($) { return $OPTIONS }
sub sections ($) { return ('The piece' => $OF_THE_PIECE, 'A track' => $OF_A_TRACK) }
sub is_of_a_group ($, $option)  { return !!$OF_A_TRACK->named($option->name) }
sub suits         ($, $class)   { return !$class->why_unplayable }
sub adapted       ($, $options) { return $options->changed(count => { usually => 256 }) }

sub manual ($) {
    return {
        purpose => 'make a piece of music',
        usage   => 'PRESET|FILE [OPTIONS]',
        about   =>
            'FILE is a table of numbers, a Fractint .ifs, a .flame, or - for standard input. Of a table with several '
            . 'columns of numbers, choose one with --column, or a track for each of some with --columns.',
        examples => [
            'pink --scale minor_pentatonic --duration 1,0.5,0.5 -o pink.mid',
            'henon --track --column 0 --patch flute --track --column 1 --root C2',
        ],
    };
}

# An option that the source has too, such as a table's column, is the source's. A scale is
# the music's, even of a flame.
sub run ($, $line) {
    my ($subject, @tracks) = ($line->subject, $line->groups);
    my %options = $line->take($subject->declared->without('scale'));
    my %compose = ($line->take($OPTIONS), @tracks ? (tracks => \@tracks) : ());
    my %own     = map { $_ => delete $compose{$_} } qw(file quiet);
    load_only_played_columns(\%options, @tracks) if $subject->declared->named('columns');

    my $source = $subject->source(%options);
    $source = $source->for_a_tune if !exists $options{count} && !$source->why_unplayable;
    return $subject->deliver(
        \%own,
        lc($compose{format} // 'mid'),
        sub ($file) { Fractal::compose(%compose, pts => $source, file => $file) }
    );
}

sub load_only_played_columns ($options, @tracks) {
    return if !grep { exists $_->{column} } @tracks;
    my $usual = delete $options->{column};
    $options->{columns} =
        [map { $_->{column} // $usual // die "each --track needs a --column\n" } @tracks];
    $tracks[$_]{column} = $_ for 0 .. $#tracks;
    return;
}

1;
