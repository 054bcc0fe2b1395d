package Fractal::Field::Framing;

# The default view of a formula's set: a square around the points that are slow to escape.

use Fractal::Perl;

use Fractal::Core        ();
use Fractal::Field::Grid ();
use Fractal::System::Run ();
use List::Util           qw(max min);

my $SIDE      = 64;
my $LIMIT     = 24;
my $SLOW      = 9;
my $FEWEST    = 40;            # points to frame, where few are slow, as in a Julia set of dust
my $MARGIN    = 1.15;
my @SEARCHED  = (5, 12, 48);
my $UNBOUNDED = 8;

# Gives the center and the range. `field_across` makes the field about 0 for a range.
sub whole ($field_across) {
    for my $range (@SEARCHED) {
        my $run = Fractal::System::Run->new;
        my $plan =
            Fractal::Field::Grid->for_survey($field_across->($range), $SIDE)->plan($run, $LIMIT);
        my @counts = unpack 'L*', Fractal::Core::field_counts($run, $plan, 0, $SIDE);
        my $least  = min($SLOW, (sort { $b <=> $a } @counts)[$FEWEST]);
        my @slow   = grep { $counts[$_] >= $least } keys @counts;
        my ($left, $right, $top, $bottom) =
            map { (min(@$_), max(@$_)) } [map { $_ % $SIDE } @slow],
            [map { int($_ / $SIDE) } @slow];
        next if min($left, $top) == 0 || max($right, $bottom) == $SIDE - 1;

        my $cell   = $range / $SIDE;
        my @center = map { 0 + sprintf '%.2f', $_ * $cell / 2 } $left + $right + 1 - $SIDE,
            $SIDE - 1 - $top - $bottom;
        return (
            \@center,
            0 + sprintf '%.2g',
            $MARGIN * $cell * (2 + max($right - $left, $bottom - $top))
        );
    }
    return ([0, 0], $UNBOUNDED);
}

1;
