package Fractal::Formula::Disguised;

# Finds a folded power that is spelled out, as in real(z)^2 - imag(z)^2 + ..., by trying the
# expression at points in every direction. Their parts are small whole numbers, so nothing is
# rounded. Each is tried very large and very small too, where any other term would show.

use Fractal::Perl;

use Fractal::Formula::Graph   ();
use Fractal::Formula::Meaning ();
use List::Util                qw(all first);

my @SIDES  = ([2, 1], [1, 2], [7, 1], [1, 7], [5, 4], [4, 5]);
my @POINTS = map { ($_, [-$_->[0], $_->[1]], [$_->[0], -$_->[1]], [-$_->[0], -$_->[1]]) } @SIDES;
my @SCALES = (1, 2**-50, 2**50);
my @C      = (3, -5);
my @FOLDS  = map { ($_, "${_}Y", "${_}XY", "${_}X") } q{}, qw(x y xy);

# As Fractal::Formula::Folded writes it, or undef.
sub chain_of ($expression, $parameters, $highest) {
    my ($x, $y) = without_c($expression, $parameters, $POINTS[0], 1, 1);
    my $degree = first { $x * $x + $y * $y == 5**$_ } 2 .. $highest;
    return if !$degree;

    my @chains = map { with_each_ending($_) } @FOLDS;
    for my $scale (@SCALES) {
        for my $point (@POINTS) {
            my @found  = without_c($expression, $parameters, $point, $scale, $degree);
            my %raised = map { $_ => [raised($degree, folded($_, @$point))] } @FOLDS;
            @chains = grep {
                my @due = folded($_->[1], $raised{ $_->[0] }->@*);
                all { $due[$_] == $found[$_] } 0, 1;
            } @chains;
            return if !@chains;
        }
    }
    return "$chains[0][0]($degree)$chains[0][1]";
}

sub with_each_ending ($folds) {
    return map { [$folds, $_] } @FOLDS;
}

# The value at a scaled point, scaled back, and less c.
sub without_c ($expression, $parameters, $point, $scale, $degree) {
    my $values = Fractal::Formula::Meaning::values_in(
        Fractal::Formula::Graph->new, %$parameters,
        z => [map { $_ * $scale } @$point],
        c => [map { $_ * $scale**$degree } @C]
    );
    my @parts = Fractal::Formula::Meaning::value($expression, $values)->parts;
    return map { $parts[$_]{constant} / $scale**$degree - $C[$_] } 0, 1;
}

sub folded ($folds, $x, $y) {
    return (
        ($folds =~ /x/ ? abs $x : $x) * ($folds =~ /X/ ? -1 : 1),
        ($folds =~ /y/ ? abs $y : $y) * ($folds =~ /Y/ ? -1 : 1)
    );
}

sub raised ($degree, $x, $y) {
    my ($re, $im) = (1, 0);
    ($re, $im) = ($re * $x - $im * $y, $re * $y + $im * $x) for 1 .. $degree;
    return ($re, $im);
}

1;
