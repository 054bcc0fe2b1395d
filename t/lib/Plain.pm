package Plain;

# The plain loops that Fractal must agree with.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use List::Util qw(min);
our @EXPORT_OK = qw(count_at field_rows landing);

# On a perl with long doubles, only a result forced through a double is rounded as C's are.
my $IS_WIDE = length(pack 'F', 0) > 8;

sub rounded ($number) {
    return $IS_WIDE ? unpack 'd', pack 'd', $number : $number;
}

sub is_past_four ($size) { return $size > 4 }

# Gives the count, and x*x + y*y at that point.
sub count_at ($x, $y, $c, $limit, $escapes = \&is_past_four) {
    for my $count (1 .. $limit) {
        ($x, $y) = (
            rounded(rounded(rounded($x * $x) - rounded($y * $y)) + $c->[0]),
            rounded(rounded(2 * $x * $y) + $c->[1])
        );
        my $size = rounded(rounded($x * $x) + rounded($y * $y));
        return ($count, $size) if $escapes->($size);
    }
    return ($limit, undef);
}

sub field_rows (%view) {
    my ($width, $height) = $view{size}->@*;
    my ($center_re, $center_im, $range) = map { rounded($_) } $view{center}->@*, $view{range};
    my $step = rounded($range / min($width, $height));
    my $c    = $view{c} && [map { rounded($_) } $view{c}->@*];

    my @rows;
    for my $row (0 .. $height - 1) {
        for my $column (0 .. $width - 1) {
            my $re      = rounded($center_re + rounded(($column + 0.5 - $width / 2) * $step));
            my $im      = rounded($center_im - rounded(($row + 0.5 - $height / 2) * $step));
            my ($count) = count_at($c ? ($re, $im, $c) : (0, 0, [$re, $im]), $view{max_iterations});
            push @rows, [$re, $im, $count];
        }
    }
    return \@rows;
}

# 'column,row' for a point in a window.
sub landing ($point, $low, $high, $width, $height) {
    my $column = int(($width - 1) * ($point->[0] - $low->[0]) / ($high->[0] - $low->[0]) + 0.5);
    my $row =
        int($height - 0.5 - ($height - 1) * ($point->[1] - $low->[1]) / ($high->[1] - $low->[1]));
    return "$column,$row";
}

1;
