package Fractal::Flame::Framing;

# A view for a flame that has none: one that holds nearly all of its points.

use Fractal::Perl;

use Fractal::Core        ();
use Fractal::Field::View ();
use Fractal::System::Run ();
use List::Util           qw(max min);

my $LOOKED_AT = 4096;
my $BLOCK     = 65_536;
my $STRAYS    = 0.02;     # the share that may lie beyond each side
my $ROOM      = 1.34;

# Some points of a game's plan, spread over all its runs: their x, and their y.
sub points ($game) {
    my $block;
    Fractal::Core::emit_points(
        Fractal::System::Run->new->emitting(sub ($values) { $block = $values }),
        { %$game, skip => 0, count => $BLOCK });
    my $gap = 8 * ($BLOCK / $LOOKED_AT - 1);
    return map {
        [grep { $_ == $_ } unpack "x$_ (d x$gap)$LOOKED_AT", $block]
    } 0, 8 * $BLOCK;
}

# For each axis of the picture, the values at these shares of the points; or nothing, if there are none.
sub spread ($game, $rotate, @shares) {
    my ($cosine, $sine) = Fractal::Field::View::direction($rotate);
    my ($xs,     $ys)   = points($game);
    return if !@$xs;
    my $along = sub ($of_x, $of_y) {
        my @places = sort { $a <=> $b } map { $xs->[$_] * $of_x + $ys->[$_] * $of_y } keys @$xs;
        return [@places[map { $_ * $#places } @shares]];
    };
    return ($along->($cosine, -$sine), $along->($sine, $cosine));
}

# Gives center and scale. Any center that the options have is kept.
sub view ($game, $options) {
    my ($cosine, $sine) = Fractal::Field::View::direction($options->{rotate});
    my @ends = spread($game, $options->{rotate}, $STRAYS, 1 - $STRAYS)
        or return (center => $options->{center} // [0, 0], scale => 100);
    my ($x, $y) = ($options->{center} // [])->@*;
    my @middle =
        defined $x
        ? ($x * $cosine - $y * $sine, $x * $sine + $y * $cosine)
        : map { ($_->[0] + $_->[1]) / 2 } @ends;
    my @halves = map { max(1e-9, $middle[$_] - $ends[$_][0], $ends[$_][1] - $middle[$_]) } 0, 1;
    return (
        center => $options->{center} // [$middle[0] * $cosine + $middle[1] * $sine,
            $middle[1] * $cosine - $middle[0] * $sine],
        scale => min(map { $options->{size}[$_] / (2 * $ROOM * $halves[$_]) } 0, 1),
    );
}

1;
