# Deep views of many kinds, every pixel against direct iteration in MPFR.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib', 'xt/lib';
use Direct  qw(agrees wander);
use Fractal qw(mandelbrot julia);
use Math::BigFloat try => 'GMP';
use Test::More;

# The small copies of the set along the needle, one for each period.
sub nucleus ($period) {
    my $digits = 2 * $period + 30;
    my $c      = Math::BigFloat->new('14.8')->bdiv(Math::BigFloat->new(4)**$period, 20);
    $c = Math::BigFloat->new("$c") - 2;
    for (1 .. 8) {
        my ($z, $slope) = map { Math::BigFloat->new(0, $digits) } 1, 2;
        ($z, $slope) = ($z * $z + $c, 2 * $z * $slope + 1) for 1 .. $period;
        $c -= $z / $slope;
    }
    return "$c";
}

sub nucleus_range ($period, $times) {
    my $power = log(59 * $times) / log(10) - $period * log(16) / log 10;
    return sprintf '%.3fe%d', 10**($power - int $power), int $power;
}

srand($ENV{FRACTAL_SEED} // 1);
agrees("a walk to 1e-$_", wander(mandelbrot(max_iterations => 10_000), $_)) for 14, 17, 30;
for my $c ([-0.8, 0.156], [-1, 0], [0, 1], [-0.123, 0.745], [0.285, 0.01], [-2, 0]) {
    agrees("Julia @$c to 1e-$_", wander(julia(c => $c, max_iterations => 5000), $_))
        for $c->[0] == -2 ? 14 : (15, 40);
}

for my $period (14, 60, 300) {
    my $nucleus = nucleus($period);
    my %small   = (size => [8, 5], max_iterations => 20 * $period);
    agrees(
        "period $period, $_ times its size",
        mandelbrot(
            %small,
            center => [$nucleus, nucleus_range($period, 0.1 * $_)],
            range  => nucleus_range($period, $_)
        )
    ) for 0.7, 3, 1e3;
    agrees(
        "period $period, the middle of its Julia set",
        julia(
            %small,
            c      => [$nucleus, nucleus_range($period, 1.2)],
            center => [0,        0],
            range  => nucleus_range($period / 2, 0.5)
        )
    ) if $period > 14;
}

for my $depth (8, 10, 12, 16, 30, 320) {
    my %view = (range => "1e-$depth", size => [8, 6], max_iterations => 3000);
    agrees("the tip at 1e-$depth", mandelbrot(%view, center => [-2, 0])) if $depth > 12;
    agrees("the rim at 1e-$depth", julia(%view, c => [-2, 0], center => [2, 0])) if $depth > 12;
    agrees("Julia @$_ at 0, 1e-$depth", julia(%view, c => $_, center => [0, 0]))
        for [0, 1], [-2, 0];
}

# Either is too small for a long double. The first takes a minute.
my $tiny = $ENV{FRACTAL_FULL_SIZE} ? '1e-10000' : '1e-5000';
agrees("$tiny at i",
    mandelbrot(center => [$tiny, 1], range => $tiny, size => 1, max_iterations => 30_000));

# Each pixel takes about pi / sqrt(gap) steps to get past the cusp.
cmp_ok mandelbrot(center => ['0.250000000025', 0], range => '1e-19', size => 1)->max_iterations,
    '>',
    628_318, 'the default limit outlasts a very slow view';

subtest 'the limit does not depend on the orbit that a run has kept' => sub {
    my $run  = Fractal::System::Run->new;
    my %view = (center => [-0.75, '1.6e-6'], range => '1e-25', size => 1);
    mandelbrot(%view, max_iterations => 3e6)->plan($run);
    cmp_ok mandelbrot(%view)->limit($run), '>', 3.1416 / 1.6e-6, 'which is pi / 1.6e-6 steps long';
};

subtest 'choosing a limit gives up where that would take too long' => sub {
    my @warnings;
    local $SIG{__WARN__} = sub ($text) { push @warnings, $text };
    for my $threads (1, 5) {
        local $ENV{FRACTAL_THREADS} = $threads;
        is mandelbrot(center => [0.25, 0], range => 1e-13)->max_iterations, 256, 'with the lowest';
    }
    like $warnings[0], qr/gave up choosing a limit.*give a higher max_iterations/, 'and says so';
    is $warnings[1], $warnings[0], 'at the same place on any number of threads';
};

done_testing;
