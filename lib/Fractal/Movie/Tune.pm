package Fractal::Movie::Tune;

# What a zoom sounds like. The melody goes round and round a circle in the view, so it climbs as the
# zoom goes deeper and moves with the detail that is passing.

use Fractal::Perl;

use Fractal::Field::Scan ();
use List::Util           qw(max min sum);
use POSIX                qw(ceil);

my $VIEWS_A_SECOND = 2;
my ($POINTS, $POINTS_A_VIEW) = (24, 3);    # of the circle
my $MOST_VIEWS = 2000;

# As options of compose. A style takes its chords from how much the view varies, and its rhythm from
# how rough that is.
sub of_views ($run, $board, $seconds) {
    my $views = max(2, min($MOST_VIEWS, ceil($seconds * $VIEWS_A_SECOND)));
    my @rows;
    for my $view (0 .. $views - 1) {
        my $field  = $board->field_at(($view + 0.5) / $views);
        my @levels = map { log(1 + $_) }
            Fractal::Field::Scan::counts($field, $run, 'circle', count => $POINTS)->@*;
        my $rough = sum map { abs($levels[$_] - $levels[$_ - 1]) } 0 .. $#levels;
        push @rows, map {
            [$levels[($view * $POINTS_A_VIEW + $_) % $POINTS], max(@levels) - min(@levels), $rough]
        } 0 .. $POINTS_A_VIEW - 1;
    }
    return (pts => \@rows, column => 0);
}

1;
