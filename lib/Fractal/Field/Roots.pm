package Fractal::Field::Roots;

# Finds the roots that Newton's method leads to, by trying it from grids of points.

use Fractal::Perl;

use Fractal::Core        ();
use Fractal::System::Run ();
use List::Util           qw(any);

my $SIDE  = 40;
my $LIMIT = 400;
my $MOST  = 500;
my $APART = 1e-4;    # as ROOT_TOLERANCE in src/kernel/operate.h
my $TURN  = 8 * atan2 1, 1;

# Each grid is { center_re, center_im, range_across, range_down, turn }. The roots that are not yet
# `known` follow those: the nearest to 0 first, and then anticlockwise from the positive reals.
sub found ($program, $known, @grids) {
    my %taken = map { join(q{ }, cell_of(@$_)) => 1 } @$known;
    my @new;
    for my $point (map { settled($program, $_) } @grids) {
        my ($column, $row) = cell_of(@$point);
        next if $taken{"$column $row"} || any { $taken{$_} } around($column, $row);
        $taken{"$column $row"} = 1;
        push @new, $point;
    }
    my @roots = (
        @$known,
        map { $_->[2] } sort { $a->[0] <=> $b->[0] || $a->[1] <=> $b->[1] } map { ranked($_) } @new
    );
    splice @roots, @$known + $MOST if @new > $MOST;
    return \@roots;
}

sub grid_about_zero ($range) {
    return {
        center_re    => 0,
        center_im    => 0,
        range_across => $range,
        range_down   => $range,
        turn         => pack 'd4',
        0.8, -0.6, 0.6, 0.8
    };
}

sub settled ($program, $grid) {
    my %plan = (
        %$grid,
        program        => $program,
        max_iterations => $LIMIT,
        map { $_ => $SIDE } qw(width height steps)
    );
    my ($counts, @packed) = Fractal::Core::field_samples(Fractal::System::Run->new, \%plan);
    my @counts = unpack 'L*', $counts;
    my ($re, $im) = map { [unpack 'd*', $_] } @packed;
    return map { [$re->[$_], $im->[$_]] } grep { $counts[$_] } keys @counts;
}

# Points in neighbouring cells are less than $APART from each other.
sub cell_of (@parts) {
    return map { 0 + sprintf '%.0f', 4 * $_ / $APART } @parts;
}

sub around ($column, $row) {
    return map { (($column - 1) . " $_", "$column $_", ($column + 1) . " $_") } $row - 1, $row,
        $row + 1;
}

sub ranked ($root) {
    my ($re, $im) = @$root;
    my $angle = atan2 abs($im) < $APART / 2 ? 0 : $im, $re;
    return [sprintf('%.3f', sqrt($re**2 + $im**2)), $angle < 0 ? $angle + $TURN : $angle, $root];
}

1;
