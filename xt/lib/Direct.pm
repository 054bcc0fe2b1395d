package Direct;

# Every pixel of a deep view, against direct iteration in MPFR.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Config qw(%Config);
use Exporter 'import';
use Helpers    qw(run scratch);
use List::Util qw(max);
use Math::BigFloat try => 'GMP';
use Test::More;
our @EXPORT_OK = qw(agrees wander);

my $direct = scratch() . '/direct';
my $built  = run(q{.}, $Config{cc}, qw(-O2 xt/lib/direct.c -lmpfr -lgmp -o), $direct);
die $built->{err} if $built->{status};

# The steps are written as direct.c wants them. A Julia orbit near 0 needs `degree` times the digits.
sub agrees ($name, $field, $steps = '2c', $degree = 2) {
    my $c       = $field->recipe->{c};
    my ($depth) = sprintf('%s', $field->range) =~ /e-(\d+)/;
    my $bits    = 200 + 4 * max($depth * ($c ? $degree : 1), map { length } ($c // [])->@*);
    my @exact   = split /\n/,
        run(
        q{.},                   $direct,          $steps,        $bits,
        $field->max_iterations, $field->size->@*, $field->range, $field->center->@*,
        ($c // [])->@*
    )->{out};
    my @ours   = unpack 'L*', $field->counts;
    my @steady = grep { $exact[$_] } 0 .. $#exact;
    is_deeply [@ours[@steady]], [@exact[@steady]], "$name: " . @steady . ' pixels';
    return cmp_ok scalar @steady, '>', @ours / 20, 'enough of them are steady';
}

# Zooms towards slow pixels, as an explorer would. One that differs from the next by more than
# `roughest` is passed over: folded powers have regions of pure noise.
sub wander ($field, $depth, $roughest = 9**9**9) {
    my @center = map { Math::BigFloat->new($_) } $field->center->@*;
    for my $power (0 .. $depth - 1) {
        my @counts = unpack 'L*',
            $field->with(center => \@center, range => "4e-$power", size => 40)->counts;
        my @slowest = sort { $counts[$b] <=> $counts[$a] || $a <=> $b }
            grep {
            $counts[$_] < $field->max_iterations
                && abs($counts[$_] - $counts[$_ - 1]) + abs($counts[$_] - $counts[$_ - 40])
                <= $roughest
            } 0 .. $#counts;
        my $chosen = $slowest[rand(@slowest / 40)];
        $center[0] += (($chosen % 40 - 19.5) / 10) . "e-$power";
        $center[1] -= ((int($chosen / 40) - 19.5) / 10) . "e-$power";
    }
    return $field->with(center => \@center, range => "4e-$depth", size => [10, 6]);
}

1;
