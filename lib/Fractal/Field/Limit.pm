package Fractal::Field::Limit;

# The default max_iterations: surveys of the view, with rising limits, until its structure shows.

use Fractal::Perl;

use Fractal::Core        ();
use Fractal::Field::Grid ();
use List::Util           qw(max min);

my $SIDE           = 48;
my $NEGLIGIBLE     = int($SIDE**2 / 500); # points that may be wrongly left inside
my $PATIENCE       = 16;                  # how far to look past the slowest escapes for slower ones
my $LOWEST         = 256;
my $HIGHEST        = 100_000_000;
my $LONGEST_TRACED = 2**24;
my $LONG_ORBIT     = 10_000;
my @TRIALS         = ((map { 4**$_ } 6 .. 13), $HIGHEST);
my $USUAL_TRIAL    = 2**22;               # the last, unless a deep view makes more of them cheap
my $PROGRAM_TRIAL  = 2**14;               # the last for a formula that the machine must run

# Inside the set of a formula with folds, orbits can wander for ever and find no cycle. Each such
# pixel costs the whole limit, and those near it escape at any count at all, as specks of dust.
my $WANDERING_TRIAL = 2**16;    # the last, unless a reference orbit is long
my $MOST_LAPS       = 256;      # of that orbit
my $STRAGGLING      = 32;       # times the median count: slower escapes are not waited for
my $NEVER_DUST      = 2048;

sub choose ($field, $run) {
    my $slowest;
    for my $trial (@TRIALS) {
        my $plan = Fractal::Field::Grid->for_survey($field, $SIDE)->plan($run, $trial);
        my ($undecided, $levels) = Fractal::Core::survey($run->quietly, $plan);
        my @levels         = unpack 'd*', $levels;
        my $enough_escaped = @levels > $NEGLIGIBLE;
        $slowest = $levels[$enough_escaped ? -1 - $NEGLIGIBLE : -1] // 0;

        last if $undecided <= $NEGLIGIBLE;
        if ($enough_escaped && can_wander($plan)) {
            my $dust = max($NEVER_DUST, $STRAGGLING * $levels[@levels / 2]);
            $slowest = min($slowest, $dust);
            last if $dust < $trial;
        }
        last if $enough_escaped && $slowest * $PATIENCE < $trial;
        last if !is_worth_more($plan, $trial, $enough_escaped);
    }

    my $limit = $LOWEST;
    $limit *= 2 while $limit < 1.5 * $slowest;
    return min($limit, $HIGHEST);
}

sub can_wander ($plan) { return $plan->{program} || $plan->{formula}{creases} }

sub last_trial_in_doubles ($plan) {
    return $plan->{program} ? $PROGRAM_TRIAL : can_wander($plan) ? $WANDERING_TRIAL : $USUAL_TRIAL;
}

sub is_worth_more ($plan, $trial, $enough_escaped) {
    my $deep      = $plan->{deep} // return $trial < last_trial_in_doubles($plan);
    my $reference = $deep->{first};
    return $trial < max($WANDERING_TRIAL, $MOST_LAPS * $reference->{steps})
        if $reference->{is_whole} && can_wander($plan);

    # An orbit that has ended costs nothing more, and a long one has long shortcuts.
    return $trial < $USUAL_TRIAL || $reference->{steps} >= $LONG_ORBIT if $reference->{is_whole};
    return 0 if Fractal::Core::has_settled($reference, $deep->{exponent});
    return $trial < ($enough_escaped ? $USUAL_TRIAL : $LONGEST_TRACED);
}

1;
