package Fractal::Picture::Painter::Score;

# Paints a score as a piano roll: time across, pitch up, a bar for each note.

use Fractal::Perl;

use Fractal::Picture::Colour          qw(colour);
use Fractal::Picture::Painter::Points ();
use Fractal::Error                    qw(fail);
use Fractal::System::Lazy             qw(lazily);
use List::Util                        qw(max min uniq);
our @ISA = ('Fractal::Picture::Painter::Points');

my $ROOM_FOR_A_GAP = 6;    # pixels of a bar, from which one may be spared to set it off

# Neighbours differ most, and each shows on white and on black.
my @TRACK_COLOURS = map { colour('track', "#$_") } qw(
    2b6fd0 e5622a 1c9e6b b23aa8 d9a514 17a5bd d2314f 6f55d6 7da52a a8683a ef7fb0 4f7f8c 0d4f9e 8c1a3c 52663a 9aa0b4
);

sub new ($class, @arguments) {
    my $self = $class->SUPER::new(@arguments);
    fail(q{a score is drawn as bars, so its coloring can only be 'index'})
        if $self->is_by_density;
    fail("a score is drawn as bars, so it takes no $_")
        for grep { defined $self->{options}{given}{$_} } qw(point_size lines);
    fail(q{beats and pitches have no common unit, so a score's aspect can only be 'fill'})
        if ($self->{options}{aspect} // q{}) eq 'equal';
    return $self;
}

sub picture ($self, $run) {
    return ($self->SUPER::picture($run), is_of_strokes => 0);
}

sub paint ($self, $run, $picture) {
    my $block;
    $self->{pts}->each_block($run, sub ($only) { $block = $only });
    my ($beats, $pitches, $tracks, $lengths) =
        map { [unpack 'd*', $_] } unpack "(a@{[ 8 * $block->{count} ]})*", $block->{values};
    my @ends = map { $beats->[$_] + $lengths->[$_] } 0 .. $#$beats;

    my ($low, $high) =
        ($self->{window} // [[min(0, @$beats), min @$pitches], [max(@ends), max @$pitches]])->@*;
    my ($side, $margin)  = ($picture->{antialias}, $self->margin);
    my ($width, $height) = map { $_ - 2 * $margin } $picture->@{qw(width height)};
    my $across = sub ($beat) { $width * ($beat - $low->[0]) / ($high->[0] - $low->[0] || 1) };
    my $down   = sub ($pitch) { $height * ($high->[1] - $pitch) / ($high->[1] - $low->[1] + 1) };

    my $canvas = {
        %$picture,
        kind    => 'colour',
        palette => pack('L', 0),
        map { $_ => 0 } qw(left right top bottom index_low index_high)
    };
    my @colours = $self->colours($block, $tracks);
    $canvas->{cells} = Fractal::Core::buffer($picture->{width} * $picture->{height} * $side**2, 4);

    for my $note (0 .. $#$beats) {
        my ($left, $columns) =
            samples($across->($beats->[$note]), $across->($ends[$note]), $width, $side)
            or next;
        my ($top, $rows) =
            samples($down->($pitches->[$note]), $down->($pitches->[$note] - 1), $height, $side)
            or next;
        my $bar = pack('L', $colours[$note]) x $columns;
        substr $canvas->{cells},
            4 * (($_ + $margin * $side) * $picture->{width} * $side + $margin * $side + $left),
            length $bar, $bar
            for $top .. $top + $rows - 1;
    }
    return $self->develop($run, $canvas, $picture);
}

# The first sample and how many, for a span of pixels; nothing if it is out of sight.
sub samples ($from, $to, $pixels, $side) {
    return if $from > $pixels || $to < 0 || $to > $from && ($from == $pixels || $to == 0);
    $to--  if $to - $from >= $ROOM_FOR_A_GAP            && $to < $pixels;
    my $first = min(int(max(0, $from) * $side + 0.5), $pixels * $side - 1);
    return ($first, max(1, int(min($pixels, $to) * $side + 0.5) - $first));
}

sub colours ($self, $block, $tracks) {
    my @used = sort { $a <=> $b } uniq @$tracks;
    if ($self->{has_hook} || $self->{palette}) {
        my $options = $self->{has_hook} ? $self->{options} : {};
        lazily { require Fractal::Picture::Hooks };
        my $hooks = Fractal::Picture::Hooks->plan(
            $options,
            $self->fitting_palette({ kind => 'colour' }),
            @used[0, -1]
        );
        return unpack 'L*', Fractal::Core::colour_points($block, undef, $hooks);
    }
    my %colour_of = map { $used[$_] => $TRACK_COLOURS[$_ % @TRACK_COLOURS] } 0 .. $#used;
    return @colour_of{@$tracks};
}

1;
