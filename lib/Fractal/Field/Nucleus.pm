package Fractal::Field::Nucleus;

# Finds the small copy of the Mandelbrot set that has the lowest period in a view.
#
# The view is cut into squares. The core says of each how soon one of its orbits may come back to 0, and
# the square with the soonest is always taken next: to Newton's method if that is sure to be of use, or
# else to be cut in four. So the first copy that is found has the lowest period.

use Fractal::Perl;

use Fractal::Core           ();
use Fractal::Error          qw(fail);
use Fractal::Field::Decimal ();
use Fractal::Field::View    ();
use Fractal::Sorted         ();
use Fractal::System::Run    ();
use List::Util              qw(max min sum);
use POSIX                   qw(ceil);

my $LONGEST_PERIOD = 2**24;
my $GUARD_BITS     = 160;
my $SMALLEST       = 2**-40;    # square, beside the view
my $FRAME          = 5;         # the range that shows a copy, beside its size
my $STEPS_A_PERIOD = 500;       # the limit that shows it well

# The search gives up after so many steps, or so many orbits of the period that it has reached.
my ($MOST_STEPS, $MOST_ORBITS, $STEPS_A_SQUARE) = (30_000_000, 200, 100);

sub framed_copy ($field, @pairs) {
    my $run = Fractal::System::Run->new(
        Fractal::System::Run::declared()->only('progress')->sorted_out(\@pairs));
    fail('only the Mandelbrot set of z^2 + c can be searched for its small copies')
        if !$field->is_plain || $field->constant;
    fail(
        q{cannot look for a small copy without MPFR: install it (Debian's libmpfr-dev), then build Fractal again}
    ) if !Fractal::Core::has_mpfr();

    $run->report(0);
    my $copy = __PACKAGE__->new($field, $run)->search;
    $run->report(1);
    return $copy ? frame($field, $copy) : ();
}

# MPFR writes the decimal mark of the locale.
sub frame ($field, $copy) {
    my $limit = $field->recipe->{max_iterations};
    my ($size, $exponent) = $copy->{size}->@*;
    my $power  = $exponent * log(2) / log 10;
    my $framed = $field->with(
        center => [map { s/[^-0-9]+/./r =~ s/[.]?0*\z//r =~ s/\A-0\z/0/r } $copy->{center}->@*],
        range  => Fractal::Field::Decimal::text(
            sprintf('%.3g', $FRAME * $size * 10**($power - int $power)),
            int $power
        ),
        stretch        => undef,
        max_iterations => $limit && max($limit, min(1e8, $STEPS_A_PERIOD * $copy->{period})),
    );
    return $framed->with_period($copy->{period});
}

# Places are right and up from the middle of the picture, in ranges. No part of the set lies beyond `reach`.
sub new ($class, $field, $run) {
    my (undef, $exponent) = Fractal::Core::binary_parts($field->range);
    my @size  = $field->size->@*;
    my %patch = (range => $field->range);
    @patch{qw(center_re center_im)} = $field->center->@*;
    return bless {
        run     => $run,
        patch   => \%patch,
        depth   => max(0, -$exponent),
        turn    => [$field->turn],
        squeeze => $field->squeeze,
        edges   => [map { $_ / min(@size) / 2 } @size],
        reach   => (2 + sum map { abs } $field->center->@*)
            * $field->squeeze
            / max(1e-200, $field->range),
        limit   => $field->recipe->{max_iterations} // $LONGEST_PERIOD,
        waiting => [],
        spent   => 0,
    }, $class;
}

# Gives { period, center, size }, or undef. Of several with that period, it is the nearest to the middle.
sub search ($self) {
    my ($waiting, $best) = $self->{waiting};
    $self->consider({ x => 0, y => 0, half => min($self->{reach}, max $self->{edges}->@*) }, 1);
    while (my $square = shift @$waiting) {
        last if $best && $square->{period} > $best->{period};
        next if $best && $square->{is_sharp} && is_near($square, $best->{place}->@*);
        $self->account_for($square);
        my $found =
            $square->{is_sharp} && $self->nucleus_in($square, 0, $self->{run}->next_part(0.2));
        if (!$found) {
            $self->cut($square);
        }
        elsif ($found->{is_copy} && $self->is_in_view($found)) {
            $best = $found if !$best || $found->{distance} < $best->{distance};
            $self->{limit} = $found->{period};
        }
        else { $self->consider($square, $square->{period}) }
    }

    # The copy may be far smaller than its square, and its centre needs digits to match.
    return $best
        && $self->nucleus_in($best->{square}, -$best->{size}[1], $self->{run}->next_part(1));
}

# A sharp square has no second nucleus of that period so near.
sub is_near ($square, $x, $y) {
    return max(abs($x - $square->{x}), abs($y - $square->{y})) < 1.5 * $square->{half};
}

sub account_for ($self, $square) {
    my $share = $self->{spent} / max($MOST_STEPS, $MOST_ORBITS * $square->{period});
    fail('cannot find a small copy here in a reasonable time: move closer to a filament of the set')
        if $share > 1;
    return $self->{run}->report($share);
}

sub patch_of ($self, $square, $least_depth = 0) {
    my ($xx, $xy, $yx, $yy) = $self->{turn}->@*;
    my $depth = $self->{depth} - log($square->{half} / $self->{squeeze}) / log 2;
    return {
        $self->{patch}->%*,
        bits      => ceil(max(0, $depth, $least_depth)) + $GUARD_BITS,
        offset_re => $square->{x} * $xx + $square->{y} * $xy,
        offset_im => $square->{x} * $yx + $square->{y} * $yy,
        radius    => 1.415 * $square->{half} * $self->{squeeze},
    };
}

# Puts a square in its place among those that wait, if it may hold a period beyond `after`.
sub consider ($self, $square, $after) {
    my ($steps, $may_return, $is_sharp) = Fractal::Core::sight_nucleus(
        $self->{run}->quietly,
        $self->patch_of($square),
        $after, $self->{limit}
    );
    $self->{spent} += $steps + $STEPS_A_SQUARE;
    return if !$may_return;

    my ($waiting, $period) = ($self->{waiting}, max($steps, $after + 1));
    my $place =
        Fractal::Sorted::count_before($waiting, sub ($other) { $other->{period} <= $period });
    splice @$waiting, $place, 0, { %$square, period => $period, is_sharp => $is_sharp };
    return;
}

sub cut ($self, $square) {
    my $half = $square->{half} / 2;
    return if $half < $SMALLEST * min(1, $self->{reach});
    for my $corner ([-1, -1], [-1, 1], [1, -1], [1, 1]) {
        my ($x, $y) = ($square->{x} + $corner->[0] * $half, $square->{y} + $corner->[1] * $half);
        next if abs $x >= $self->{edges}[0] + $half || abs $y >= $self->{edges}[1] + $half;
        $self->consider({ x => $x, y => $y, half => $half }, $square->{period} - 1);
    }
    return;
}

sub nucleus_in ($self, $square, $depth, $run) {
    my $period = $square->{period};
    my ($re, $im, $is_copy, @rest) =
        Fractal::Core::find_nucleus($run, $self->patch_of($square, $depth), $period);
    $self->{spent} += 10 * $period;
    return if !defined $re;

    my ($xx, $xy, $yx, $yy) = Fractal::Field::View::inverse($self->{turn}->@*);
    my @place = ($re * $xx + $im * $xy, $re * $yx + $im * $yy);
    return {
        square   => $square,
        period   => $period,
        is_copy  => $is_copy,
        place    => \@place,
        distance => $place[0]**2 + $place[1]**2,
        size     => [@rest[0, 1]],
        center   => [@rest[2, 3]]
    };
}

sub is_in_view ($self, $found) {
    return !grep { abs $found->{place}[$_] > $self->{edges}[$_] } 0, 1;
}

1;
