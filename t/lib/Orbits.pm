package Orbits;

# Counts of any formula, by iterating a Perl sub on pairs [re, im].

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal    ();
use List::Util qw(min uniq);
use POSIX      qw(cosh sinh);
use Test::More ();
our @EXPORT_OK =
    qw(plus minus times_by over raised sine folds pixels_of agrees_with counts_by_kernel);

my $NUDGE  = 1e-7;
my $DEGREE = atan2(1, 1) / 45;

sub plus ($z, $w) { return [$z->[0] + $w->[0], $z->[1] + $w->[1]] }
sub minus ($z, $w) { return [$z->[0] - $w->[0], $z->[1] - $w->[1]] }

sub times_by ($z, $w) {
    return [$z->[0] * $w->[0] - $z->[1] * $w->[1], $z->[0] * $w->[1] + $z->[1] * $w->[0]];
}
sub norm   ($z)     { return $z->[0] * $z->[0] + $z->[1] * $z->[1] }
sub raised ($z, $n) { return $n ? times_by($z, raised($z, $n - 1)) : [1, 0] }

sub over ($z, $w) {
    my $norm = norm($w) or return [9**9**9, 0];
    return times_by($z, [$w->[0] / $norm, -$w->[1] / $norm]);
}

sub sine ($x, $y) { return [sin($x) * cosh($y), cos($x) * sinh($y)] }

sub folds () {
    return (
        abs  => sub ($x, $y) { [abs $x, abs $y] },
        absx => sub ($x, $y) { [abs $x, $y] },
        absy => sub ($x, $y) { [$x,     abs $y] },
        conj => sub ($x, $y) { [$x,     -$y] },
        q{-} => sub ($x, $y) { [-$x,    -$y] },
    );
}

sub turned ($z, $degrees) {
    return times_by($z, [cos($degrees * $DEGREE), sin($degrees * $DEGREE)]);
}

sub pixels_of ($field) {
    my $recipe = $field->recipe;
    my ($width, $height) = $field->size->@*;
    my ($factor, $angle) = ($recipe->{stretch} // [1, 0])->@*;
    my $step = $field->range / min($width, $height);
    my @pixels;
    for my $i (0 .. $width * $height - 1) {
        my @offset = ($i % $width + 0.5 - $width / 2, $height / 2 - int($i / $width) - 0.5);
        my ($x, $y) = turned([map { $_ * $step } @offset], -$angle)->@*;
        push @pixels,
            plus($field->center,
            turned([$x * $factor, $y / $factor], $angle + ($recipe->{rotate} // 0)));
    }
    return @pixels;
}

sub count_at ($pixel, $recipe, $bailout, @steps) {
    my ($z, $c) = $recipe->{c} ? ($pixel, $recipe->{c}) : ($recipe->{start} // [0, 0], $pixel);
    for my $count (1 .. $recipe->{max_iterations}) {
        $z = $steps[($count - 1) % @steps]->($z, $c);
        my $is_within = norm($z) <= $bailout**2;
        return $count if !$is_within;
    }
    return $recipe->{max_iterations};
}

# The subs take turns. Pixels whose counts hang on rounding are left out. Gives the counts compared.
sub agrees_with ($name, $field, $bailout, @steps) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;    ## no critic (ProhibitPackageVars)
    my ($recipe, @ours) = ($field->recipe, unpack 'L*', $field->counts);
    my @plain  = map  { steady_count_at($_, $recipe, $bailout, @steps) } pixels_of($field);
    my @steady = grep { $plain[$_] } keys @plain;
    Test::More::is("@ours[@steady]", "@plain[@steady]", $name);
    return @plain[@steady];
}

sub steady_count_at ($pixel, @how) {
    my @counts = uniq map { count_at(plus($pixel, $_), @how) } [0, 0], [$NUDGE, $NUDGE],
        [-$NUDGE, -$NUDGE];
    return @counts == 1 ? $counts[0] : 0;
}

# Each on another number of threads.
sub counts_by_kernel ($field) {
    my @each;
    for my $kernel (Fractal::names('kernels')) {
        local @ENV{qw(FRACTAL_KERNEL FRACTAL_THREADS)} = ($kernel, 1 + @each);
        push @each, $field->counts;
    }
    return @each;
}

1;
