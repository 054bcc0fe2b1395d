package Fractal::Sorted;

# Finds a place in a sorted list by halving.

use Fractal::Perl;

# How many items come before the place. $is_before is asked about an item.
sub count_before ($items, $is_before) {
    my ($low, $high) = (0, scalar @$items);
    while ($low < $high) {
        my $middle = ($low + $high) >> 1;
        ($low, $high) = $is_before->($items->[$middle]) ? ($middle + 1, $high) : ($low, $middle);
    }
    return $low;
}

1;
