package Fractal::Field::Deep;

# Plans a view that is finer than doubles resolve: its reference orbits, and their shortcuts.

use Fractal::Perl;

use Fractal::Core  ();
use Fractal::Error qw(fail refuse);
use List::Util     qw(max);

my $MOST_ITERATIONS = 100_000_000;
my $GUARD_BITS      = 128;
my $BITS_PER_DIGIT  = log(10) / log 2;
my $WIDEST_TRAP     = 1e300;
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
    my $reach  = sqrt($re**2 + $im**2) + $corner / $grid->{steps} * $grid->{squeeze};

    # An orbit must serve the narrow way of a stretched view.
    my $finer  = doublings($grid->{squeeze});
    my $widest = $anchor->{c} ? 0 : $reach * 2**$finer;
    my @references;
    for my $seed (seeds($anchor, $grid->{formula})) {
        my %use = (
            $grid->%{is_resampled},
            role     => $seed->{role},
            exponent => $exponent - $finer,
            limit    => $grid->{max_iterations} + ($grid->{uncounted_steps} // 0)
        );
        my $orbit = orbit($run, $seed, $use{limit},
            $seed->{slot} ? 0 : $reach * 2**($exponent - $seed->{exponent}));
        push @references,
            {
            %$orbit,
            shortcuts => Fractal::Core::build_shortcuts($run->quietly, $orbit, \%use, $widest)
            };
        last if $orbit->{is_trapped};
    }
    my ($c_re, $c_im) = ($anchor->{c} // $anchor->{center})->@*;
    return {
        exponent     => $exponent,
        center_re    => $re,
        center_im    => $im,
        c_re         => $c_re,
        c_im         => $c_im,
        range_across => $across,
        range_down   => $down,
        is_inside    => $references[0]{is_trapped},
        first        => $references[0],
        homes        => [@references[-$grid->{formula}{phases} .. -1]],
    };
}

sub doublings ($squeeze) { return $squeeze > 1 ? 1 + int(log($squeeze) / log 2) : 0 }

# A pixel starts on the first orbit. Whenever it comes nearer to 0 than to that, it moves to one that
# starts from 0, and in a hybrid each phase needs its own.
sub seeds ($anchor, $formula) {
    my ($center, $c, $start) = $anchor->@{qw(center c start)};
    my (undef, $exponent) = Fractal::Core::binary_parts($anchor->{range});
    $exponent -= doublings($anchor->{squeeze});

    # Passing 0 raises the spacing of a Julia set's pixels to the power, and its c may be deep itself.
    my $bits =
        $c
        ? max(-$formula->{degree} * $exponent, map { $BITS_PER_DIGIT * length } @$c)
        : -$exponent;
    my %shared =
        (formula => $formula, exponent => $exponent, bits => int max($bits, 0) + $GUARD_BITS);
    @shared{qw(c_re c_im)} = ($c // $center)->@*;

    my $first = $c ? $center : (grep { /\A[^eE]*[1-9]/ } ($start // [])->@*) ? $start : undef;
    my @seeds = map {
        { role => $c ? 'critical' : 'mandelbrot', phase => $_, start_re => 0, start_im => 0 }
    } 0 .. $formula->{phases} - 1;
    unshift @seeds,
        {
        role     => $c ? 'julia' : 'mandelbrot',
        phase    => 0,
        start_re => $first->[0],
        start_im => $first->[1]
        }
        if $first;
    return map { +{ %shared, $seeds[$_]->%*, slot => $_ } } keys @seeds;
}

# A run keeps its latest orbit in each slot: that serves any lower limit, and any wider view. But one
# that ended in a trap serves only views within the `trap` radius, all of which is inside the set.
sub orbit ($run, $seed, $limit, $trap) {
    my $key = join q{ }, $seed->{formula}->@{qw(steps bound)},
        $seed->@{ grep { $_ ne 'formula' } sort keys %$seed };
    my $kept = $run->{orbits}{ $seed->{slot} };
    return $kept
        if $kept
        && $kept->{key} eq $key
        && ($kept->{is_trapped} ? $trap <= $kept->{trap} : $kept->{is_whole}
        || $kept->{steps} >= $limit);

    undef $kept;
    delete $run->{orbits}{ $seed->{slot} };
    my %orbit = (key => $key, trap => $trap, $seed->%{qw(formula phase bits)});
    @orbit{qw(points grazes creases is_trapped)} = Fractal::Core::trace_reference(
        $run->next_part($PROGRESS_SHARE / $seed->{formula}{phases}),
        $seed,
        { $seed->%{qw(role exponent)}, limit => $limit, trap => $trap < $WIDEST_TRAP ? $trap : 0 }
    );
    $orbit{steps}    = length($orbit{points}->$*) / $POINT_BYTES - 1;
    $orbit{is_whole} = $orbit{steps} < $limit;
    return $run->{orbits}{ $seed->{slot} } = \%orbit;
}

1;
