package Fractal::Limit;

# The default max_iterations: surveys of the view, with rising limits, until its structure shows.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Core ();
use List::Util    qw(min);

my $SIDE        = 48;
my $NEGLIGIBLE  = int($SIDE**2 / 500);    # points that may be wrongly left inside
my $PATIENCE    = 16;                     # how far to look past the slowest escapes for slower ones
my $LOWEST      = 256;
my $HIGHEST     = 100_000_000;
my $LONG_ORBIT  = 10_000;
my @TRIALS      = ((map { 4**$_ } 6 .. 13), $HIGHEST);
my $USUAL_TRIAL = 2**22;                  # the last, unless a deep view makes more of them cheap

sub choose ($field, $run) {
    my $slowest;
    for my $trial (@TRIALS) {
        my $plan = $field->survey_plan($run, $trial, $SIDE);
        my ($undecided, $levels) = Fractal::Core::survey($run->quietly, $plan);
        my @levels         = unpack 'd*', $levels;
        my $enough_escaped = @levels > $NEGLIGIBLE;
        $slowest = $levels[$enough_escaped ? -1 - $NEGLIGIBLE : -1] // 0;

        last if $undecided <= $NEGLIGIBLE || $enough_escaped && $slowest * $PATIENCE < $trial;
        last if $trial >= $USUAL_TRIAL                       && !is_worth_more($plan);
    }

    my $limit = $LOWEST;
    $limit *= 2 while $limit < 1.5 * $slowest;
    return min($limit, $HIGHEST);
}

# A long reference orbit has long shortcuts, and one that has ended costs nothing more.
sub is_worth_more ($plan) {
    my $reference = $plan->{deep} && $plan->{deep}{home};
    return $reference && $reference->{is_whole} && $reference->{steps} >= $LONG_ORBIT;
}

1;
