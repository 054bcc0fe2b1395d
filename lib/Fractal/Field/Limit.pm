package Fractal::Field::Limit;

# The default max_iterations: surveys of the view, with rising limits, until its structure shows.

use Fractal::Perl;

use Fractal::Core        ();
use Fractal::Error       qw(caution setting);
use Fractal::Field::Grid ();
use List::Util           qw(max min sum uniq);

my $SIDE          = 48;
my $NEGLIGIBLE    = int($SIDE**2 / 500);  # points that may be wrongly left inside
my $PATIENCE      = 16;                   # how far to look past the slowest escapes for slower ones
my $LOWEST        = 256;
my $HIGHEST       = 100_000_000;
my $LONG_ORBIT    = 10_000;
my $FIRST_TRIAL   = 2**12;
my $USUAL_TRIAL   = 2**22;                # the last, unless a deep view makes more of them cheap
my $PROGRAM_TRIAL = 2**14;                # the last for a formula that the machine must run

# Inside the set of a formula with folds, orbits can wander for ever and find no cycle. Each such
# pixel costs the whole limit, and those near it escape at any count at all, as specks of dust.
my $WANDERING_TRIAL = 2**16;    # the last, unless a reference orbit is long
my $MOST_LAPS       = 256;      # of that orbit
my $STRAGGLING      = 32;       # times the median count: slower escapes are not waited for
my $NEVER_DUST      = 2048;

# Effort is counted as in src/job.h, and not by a clock, so that every machine chooses alike. This
# much takes two or three seconds.
my $ALLOWANCE       = 1.3e10;
my $SHORTCUT_EFFORT = 900;      # for each step of a reference orbit

sub choose ($field, $run) {
    my ($slowest, $gave_up_at) = slowest_count($field, $run->quietly);
    my $limit = $LOWEST;
    $limit *= 2 while $limit < 1.5 * $slowest;
    $limit = min($limit, $HIGHEST);
    caution(  "gave up choosing a limit, and took $limit: part of this view had still not escaped "
            . "after $gave_up_at steps. It may be inside the set, or only slow: "
            . 'to look further, give a higher '
            . setting('max_iterations'))
        if defined $gave_up_at;
    return $limit;
}

# Also gives how far it looked, if there may well be slower counts.
sub slowest_count ($field, $run) {
    my ($slowest, $looked, $trial, $left) = (0, 0, $FIRST_TRIAL, $ALLOWANCE);
    my @orbits;
    while ($trial > $looked) {
        my $plan      = Fractal::Field::Grid->for_survey($field, $SIDE)->plan($run, $trial);
        my @was_whole = map { $_->{is_whole} } @orbits;
        @orbits = orbits_of($plan, $trial);
        $left -= effort_of($_, $_->{steps}, shift @was_whole) for @orbits;

        my ($spent, $undecided, $levels) = Fractal::Core::survey($run, $plan, max($left, 1));
        last if ($left -= $spent) < 0;    # it was cut short, and its results mean nothing
        my @levels         = unpack 'd*', $levels;
        my $enough_escaped = @levels > $NEGLIGIBLE;
        ($slowest, $looked) = ($levels[$enough_escaped ? -1 - $NEGLIGIBLE : -1] // 0, $trial);

        return $slowest if $undecided <= $NEGLIGIBLE;
        if ($enough_escaped && can_wander($plan)) {
            my $dust = max($NEVER_DUST, $STRAGGLING * $levels[@levels / 2]);
            $slowest = min($slowest, $dust);
            return $slowest if $dust < $trial || $trial >= last_trial($plan, @orbits);
        }
        return $slowest if $enough_escaped && $slowest * $PATIENCE < $trial || has_settled($plan);
        $trial = min(4 * $trial, last_trial($plan, @orbits), affordable($trial, $left, @orbits));
    }
    return ($slowest, $looked);
}

# As if just traced for this trial, though a run may have kept longer ones. They are without their
# points, which would stay in memory while the next are traced.
sub orbits_of ($plan, $trial) {
    my $deep = $plan->{deep} // return;
    return map {
        +{
            $_->%{qw(formula bits)},
            steps    => min($_->{steps}, $trial),
            is_whole => $_->{is_whole} && $_->{steps} < $trial
        }
    } uniq $deep->{first}, $deep->{homes}->@*;
}

sub can_wander ($plan) { return $plan->{program} || $plan->{formula}{creases} }

sub has_settled ($plan) {
    my $deep = $plan->{deep} // return 0;
    return !$deep->{first}{is_whole} && Fractal::Core::has_settled($deep->@{qw(first exponent)});
}

sub last_trial ($plan, $orbit = undef, @) {
    return $PROGRAM_TRIAL                                      if $plan->{program};
    return can_wander($plan) ? $WANDERING_TRIAL : $USUAL_TRIAL if !$orbit;
    return $USUAL_TRIAL                                        if !$orbit->{is_whole};

    # An orbit that has ended costs nothing more, and a long one has long shortcuts.
    return min($HIGHEST, max($WANDERING_TRIAL, $MOST_LAPS * $orbit->{steps})) if can_wander($plan);
    return $orbit->{steps} >= $LONG_ORBIT ? $HIGHEST : $USUAL_TRIAL;
}

# Any picture at a depth needs about as many steps as that has bits, so those come free.
sub effort_of ($orbit, $steps, $is_traced) {
    my $products = $orbit->{formula}{is_square} ? 1 : 1.5 * $orbit->{formula}{doublings};
    my $tracing  = $is_traced                   ? 0 : 1600 + 0.15 * $orbit->{bits}**1.4;
    return max(0, $steps - 2 * $orbit->{bits}) * $products * ($tracing + $SHORTCUT_EFFORT);
}

# The longest trial whose orbits leave something for the survey; 0 if that is hardly any longer.
sub affordable ($last, $left, @orbits) {
    for my $trial (map { $_ * $last } 4, 3, 2) {
        return $trial
            if 0.7 * $left >= sum 0,
            map { $_->{is_whole} ? effort_of($_, $_->{steps}, 1) : effort_of($_, $trial, 0) }
            @orbits;
    }
    return 0;
}

1;
