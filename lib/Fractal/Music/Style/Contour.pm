package Fractal::Music::Style::Contour;

# The heights that a melody aims at, as places among its notes. They rise and fall with the values,
# but slow changes and quick ones each get their own scale: the leaps of a chaotic orbit are narrowed
# until they could be sung, and the ripple on a long trend is enlarged until it can be heard.

use Fractal::Perl;

use Fractal::Music::Mapping ();
use List::Util              qw(max min sum0);

my $REACH         = 6;      # notes on each side, over which the slow part is the mean
my $WIDE_LEAP     = 9;      # semitones, which nine steps in ten stay within
my $LEAST_STEP    = 0.8;    # of the scale, on average
my $MOST_ENLARGED = 10;
my $RIPPLE_SHARE  = 0.4;    # of the range, that an enlarged ripple may take
my $MOST_DRIFT    = 1.5;    # times the slow part's true size

# `top` is the index of the highest note, and `semitones` how far that is above the lowest.
sub heights ($values, $mapping, $top, $semitones) {
    my @rows   = grep { defined $values->[$_] } 0 .. $#$values or return [];
    my @levels = levels([$values->@[@rows]], $mapping);
    my @slow   = smoothed(\@levels);
    my @quick  = map { $levels[$_] - $slow[$_] } 0 .. $#levels;

    my $ripple     = quantile(0.98, \@quick) - quantile(0.02, \@quick);
    my $quick_gain = quick_gain(\@levels, $ripple, $top, $semitones);
    my ($low, $high) = (min(@slow), max @slow);
    my $slow_gain =
        min($MOST_DRIFT * $top, max($top / 4, $top - $quick_gain * $ripple) / ($high - $low || 1));

    my @heights;
    @heights[@rows] =
        map { $top / 2 + $slow_gain * ($slow[$_] - ($low + $high) / 2) + $quick_gain * $quick[$_] }
        0 .. $#rows;
    return \@heights;
}

# Unless told otherwise, halfway to the ranks, so that a few vast values do not flatten the rest.
sub levels ($values, $mapping) {
    my ($one, $other) = map { Fractal::Music::Mapping::levels($_, $values) } $mapping
        // qw(linear rank);
    return $other ? map { ($one->[$_] + $other->[$_]) / 2 } 0 .. $#$one : @$one;
}

sub smoothed ($levels) {
    my @sums = (0);
    push @sums, $sums[-1] + $_ for @$levels;
    my @means;
    for my $row (0 .. $#$levels) {
        my ($from, $to) = (max(0, $row - $REACH), min($#$levels, $row + $REACH) + 1);
        push @means, ($sums[$to] - $sums[$from]) / ($to - $from);
    }
    return @means;
}

sub quick_gain ($levels, $ripple, $top, $semitones) {
    my @steps = map { abs($levels->[$_] - $levels->[$_ - 1]) } 1 .. $#$levels;
    my $mean  = sum0(@steps) / (@steps || 1) or return $top;
    my $enlarged =
        min($LEAST_STEP / $mean, $MOST_ENLARGED * $top, $RIPPLE_SHARE * $top / ($ripple || 1));
    my $singable = $WIDE_LEAP * $top / ($semitones || 1) / (quantile(0.9, \@steps) || $mean);
    return min($singable, max($top, $enlarged));
}

sub quantile ($share, $numbers) {
    my @sorted = sort { $a <=> $b } @$numbers;
    return $sorted[$share * $#sorted + 0.5];
}

1;
