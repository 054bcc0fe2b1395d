package Fractal::Field::Deep;

# Plans a view that is finer than doubles resolve: its reference orbits, and their shortcuts.

use Fractal::Perl;

use Fractal::Core  ();
use Fractal::Error qw(fail refuse);
use List::Util     qw(max);

my $MOST_ITERATIONS = 100_000_000;
my $GUARD_BITS      = 128;
my $BITS_PER_DIGIT  = log(10) / log 2;
my $POINT_BYTES     = 24;
my $PROGRESS_SHARE  = 0.05;

sub is_possible ($limit) {
    return Fractal::Core::has_mpfr() && $limit <= $MOST_ITERATIONS;
}

sub check ($limit) {
    fail(     'cannot go finer than doubles resolve without MPFR: '
            . q{install it (Debian's libmpfr-dev), then build Fractal again})
        if !Fractal::Core::has_mpfr();
    refuse('max_iterations', "at most $MOST_ITERATIONS in a view this deep", $limit)
        if !is_possible($limit // 1);
    return;
}

sub plan ($run, $grid, $anchor) {
    my @ranges   = map { [Fractal::Core::binary_parts($_)] } $grid->@{qw(range_across range_down)};
    my $exponent = max map { $_->[1] } @ranges;
    my ($across, $down) = map { $_->[0] * 2**($_->[1] - $exponent) } @ranges;
    my ($re, $im)       = map { $_ * max($across, $down) } $anchor->{offset}->@*;

    # Distance colouring samples a border around the picture.
    my $corner = sqrt(($across * ($grid->{width} + 2))**2 + ($down * ($grid->{height} + 2))**2) / 2;
    my $widest = $anchor->{c} ? 0 : sqrt($re**2 + $im**2) + $corner / $grid->{steps};

    my @references;
    for my $role ($anchor->{c} ? qw(julia critical) : 'mandelbrot') {
        my %use       = (role => $role, exponent => $exponent, limit => $grid->{max_iterations});
        my $orbit     = orbit($run, $anchor, $role, $use{limit});
        my $shortcuts = Fractal::Core::build_shortcuts($run->quietly, $orbit, \%use, $widest);
        push @references, { %$orbit, shortcuts => $shortcuts };
    }
    return {
        exponent     => $exponent,
        center_re    => $re,
        center_im    => $im,
        range_across => $across,
        range_down   => $down,
        first        => $references[0],
        home         => $references[-1],
    };
}

# A run keeps its latest orbit of each role: that serves any lower limit, and any wider view.
sub orbit ($run, $anchor, $role, $limit) {
    my (undef, $exponent) = Fractal::Core::binary_parts($anchor->{range});
    my %seed = seed($anchor, $role, $exponent);
    my $key  = join q{ }, $exponent, @seed{ sort keys %seed };
    my $kept = $run->{orbits}{$role};
    return $kept
        if $kept && $kept->{key} eq $key && ($kept->{is_whole} || $kept->{steps} >= $limit);

    undef $kept;
    delete $run->{orbits}{$role};
    my ($points, $grazes) = Fractal::Core::trace_reference($run->next_part($PROGRESS_SHARE),
        \%seed, { role => $role, exponent => $exponent, limit => $limit });
    my $steps = length($$points) / $POINT_BYTES - 1;
    return $run->{orbits}{$role} = {
        key      => $key,
        steps    => $steps,
        points   => $points,
        grazes   => $grazes,
        is_whole => $steps < $limit
    };
}

# A Julia set's pixels may pass through 0, which squares their spacing, and its c may be deep itself.
sub seed ($anchor, $role, $exponent) {
    my ($center, $c) = $anchor->@{qw(center c)};
    my $bits = $c ? max(-2 * $exponent, map { $BITS_PER_DIGIT * length } @$c) : -$exponent;

    my %seed = (bits => int max($bits, 0) + $GUARD_BITS);
    @seed{qw(start_re start_im)} = $role eq 'julia' ? @$center : (0, 0);
    @seed{qw(c_re c_im)}         = ($c // $center)->@*;
    return %seed;
}

1;
