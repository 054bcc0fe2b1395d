package Fractal::Picture::Fit;

# Choices that depend on the size of a picture of points: its open side, and how large its marks are.

use Fractal::Perl;

use Fractal::Option::Check qw(shaped size);
use List::Util             qw(max min);

my @PLOT_SHAPE    = (3, 2);
my $MOST_OBLONG   = 20;       # beyond this, x and y are hardly in one unit
my $WIDEST_STROKE = 1000;

# In points.
my ($MOST_DOTTED, $MOST_JOINED, $MOST_ENLARGED) = (150, 5000, 50_000);

# Completes a painter's size. Marks that come from a saved picture grow with it.
sub resize ($painter, $run) {
    my $options = $painter->{options};
    my $saved   = $painter->{is_source} && +{ $painter->{pts}->look }->{size};
    my @shape   = $saved ? shaped(size($saved), 1, 1)->@* : shape($painter, $run);
    $painter->{size} = shaped($painter->{size}, @shape);
    return if !$saved;

    my $growth = min map { $painter->{size}[$_] / $shape[$_] } 0, 1;
    for my $name (grep { $options->{$_} && !defined $options->{given}{$_} } qw(lines point_size)) {
        next if $name eq 'point_size' && $options->{$name} == 1;
        $options->{$name} = min($WIDEST_STROKE, max(0.01, $options->{$name} * $growth));
    }
    return;
}

sub shape ($painter, $run) {
    my $options  = $painter->{options};
    my $is_equal = $painter->keeps_proportions;
    return @PLOT_SHAPE if !$is_equal && $painter->{is_source} && !$painter->{pts}->has_proportions;

    my ($low, $high) =
        $painter->{window} ? $painter->{window}->@* : $painter->extremes($run->quietly);
    my @sides = map { ($high->[$_] // 0) / 2 - ($low->[$_] // 0) / 2 } 0, 1;
    return @PLOT_SHAPE if min(@sides) <= 0 || !$is_equal && max(@sides) / $MOST_OBLONG > min @sides;

    @sides = map { max(1e-9, $_ / max @sides) } @sides;
    my $share = $options->{margin} // 0;
    return map { $_ + 2 * $share * min(@sides) / (1 - 2 * $share) } @sides;
}

# A few points would be specks: a series is joined up, and points are made larger.
sub mark_plot ($options, $pts, $pixels) {
    my ($count, $unit) = ($pts->count, sqrt($pixels) / 500);
    return if $count > $MOST_ENLARGED;

    my $is_joined = $count <= $MOST_JOINED && $pts->is_series;
    my $diameter  = $unit * (
          $count <= $MOST_DOTTED ? 5.5
        : $is_joined             ? 0
        :                          max(1.6, 5.5 * ($MOST_DOTTED / $count)**0.3)
    );
    $options->{lines} = rounded(max(1, $unit * ($count <= 3 * $MOST_DOTTED ? 1.5 : 1.1)))
        if $is_joined;
    $options->{point_size} = rounded($diameter) if $diameter > 1;
    return;
}

sub rounded ($width) {
    return min($WIDEST_STROKE, int(10 * $width + 0.5) / 10);
}

1;
