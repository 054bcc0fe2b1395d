package Fractal::Music::Plot;

# A piece as a video: its values against the time at which they sound, lit up as a playhead passes.

use Fractal::Perl;

use Fractal::Error          qw(fail);
use Fractal::Music::Mapping ();
use Fractal::Option::Check  qw(shaped);
use Fractal::Picture        ();
use Fractal::Picture::Video ();
use List::Util              qw(max min);
use POSIX                   qw(ceil);

my ($LEAST_SIDE, $LONGEST_SIDE)   = (16, 4096);
my ($BORDER_ACROSS, $BORDER_DOWN) = (0.04, 0.1);    # as shares of the plot
my $BACKGROUND = '#0d1220';
my $PLAYHEAD   = "\xFF\xFF\xFF";
my @LIT        = ('#ffb547', '#ff6b8b', '#b58cff', '#4fd6e8');
my @UNLIT      = ('#55607c', '#3f4a63');

sub new ($class, $format, $options) {
    my ($width, $height) = shaped($options->{size} // [1280, 720], 16, 9)->@*;
    fail(
        "size ${width}x$height will not do for a video of music: each side must be from $LEAST_SIDE to $LONGEST_SIDE"
    ) if min($width, $height) < $LEAST_SIDE || max($width, $height) > $LONGEST_SIDE;
    my $fps = $options->{fps} // 30;
    return bless {
        fps   => $fps,
        video => Fractal::Picture::Video->new(
            undef, $format, { width => $width, height => $height, fps => $fps }
        )
    }, $class;
}

# A frame shows the middle of the time for which it is seen.
sub film ($self, $write, $piece, $sound, $seconds) {
    my ($width, $height) = $self->{video}->size->@*;
    my ($lit,   $frame)  = $self->pictures($piece);
    my $thickness = max(2, int($width / 500));

    my $feed = sub ($add) {
        my $reached = 0;
        for my $number (0 .. ceil($seconds * $self->{fps} - 1e-6) - 1) {
            my $share = min(1, ($number + 0.5) / $self->{fps} / $piece->{seconds});
            my $left  = min(
                $width - $thickness,
                max(
                    0,
                    int(
                              $width * ($share + $BORDER_ACROSS) / (1 + 2 * $BORDER_ACROSS)
                            - $thickness / 2 + 0.5
                    )
                )
            );
            for my $at (map { 3 * ($_ * $width + $reached) } 0 .. $height - 1) {
                my $span = substr($lit, $at, 3 * ($left - $reached)) . $PLAYHEAD x $thickness;
                substr $frame, $at, length $span, $span;
            }
            $reached = $left;
            $add->($frame);
        }
    };
    return $self->{video}->encode($write, $feed, $sound);
}

# Three bytes for each pixel: all lit, and all unlit.
sub pictures ($self, $piece) {
    my ($width, $height) = $self->{video}->size->@*;
    my @tracks  = grep  { $_->{shows_values} } $piece->{tracks}->@*;
    my @rows    = map   { rows_of($tracks[$_], $_, $piece) } 0 .. $#tracks;
    my $is_even = !grep { $_->{overlaps} && !is_even($_) } @tracks;
    my $unit    = $height / 720;
    my $dot     = $unit * max(3, min(11, ($is_even ? 110 : 190) / sqrt(@rows / @tracks)));

    my $picture = sub (@colours) {
        Fractal::Picture::draw(
            pts    => \@rows,
            size   => [$width,                           $height],
            window => [[-$BORDER_ACROSS, -$BORDER_DOWN], [1 + $BORDER_ACROSS, 1 + $BORDER_DOWN]],
            background => $BACKGROUND,
            palette    => @tracks > 1 ? \@colours : [$colours[0]],
            point_size => max(1.5, $dot),
            $is_even ? (lines => max(1, 1.6 * $unit)) : (),
            format => 'ppm',
            file   => \my $bytes
        );
        substr $bytes, -3 * $width * $height;
    };
    return ($picture->(@LIT), $picture->(@UNLIT));
}

# Each track has its own scale. A missing row lifts the pen.
sub rows_of ($track, $number, $piece) {
    my $steps  = $track->{steps};
    my $levels = Fractal::Music::Mapping::levels('linear', [map { $_->[0] } @$steps]);
    my $row_of = sub ($step, $level) {
        defined $level
            ? [$piece->{clock}->($step->[2]) / $piece->{seconds}, $level, $number]
            : undef;
    };
    return (map { $row_of->($steps->[$_], $levels->[$_]) } 0 .. $#$steps), undef;
}

# Events at scattered times are not joined by a line.
sub is_even ($track) {
    my @starts = map  { $_->[2] } $track->{steps}->@*;
    my @gaps   = sort { $a <=> $b } map { $starts[$_] - $starts[$_ - 1] } 1 .. $#starts;
    return @gaps > 2 && $gaps[-1 - int(0.1 * $#gaps)] <= 1.5 * $gaps[0.1 * $#gaps];
}

1;
