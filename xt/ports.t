# The core gives the same bits when clang builds it, and on aarch64.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal        qw(ifs mandelbrot);
use Helpers        qw(run scratch);
use Math::BigFloat ();
use Plain          qw(field_rows);
use Test::More;

my @SOURCES = (
    qw(xt/lib/core.c src/call.c src/job.c src/field/field.c src/points/ifs.c src/points/points.c),
    glob 'src/kernel/*.c src/deep/*.c src/machine/*.c'
);
my @FLAGS =
    qw(-std=gnu11 -O2 -Wall -Wextra -Werror -ffp-contract=off -fno-trapping-math -fno-math-errno -pthread -Isrc);
my %VIEW = (size => [37, 23], max_iterations => 1500);

my %EXPECTED = (
    shallow => join(q{ },
        map { $_->[2] } field_rows(%VIEW, center => [-0.7435, 0.1314], range => 0.002)->@*),
    deep => join(q{ },
        unpack 'L*',
        mandelbrot(%VIEW, center => [0, 1], range => Math::BigFloat->new('0.5')**1400)->counts),
    points => join(
        q{ },
        map { sprintf '%.17g', $_->[0] } ifs(
            [[0.5, -0.4, 0.4, 0.5, 0, 0], [0.3, 0.1, -0.1, 0.3, 1, 1]],
            weights => [2, 1],
            seed    => 7,
            count   => 50
        )->@*
    ),
);

for my $port ([['clang'], [], 'scalar'],
    [[qw(aarch64-linux-gnu-gcc -static)], ['qemu-aarch64'], 'neon'])
{
    my ($compiler, $emulator, $wanted_kernel) = @$port;
    my $program = scratch() . '/core';
    is run(q{.}, @$compiler, @FLAGS, @SOURCES, '-lm', '-o', $program)->{err}, q{},
        "$compiler->[0] builds it";

    my $output = run(q{.}, @$emulator, $program)->{out};
    like $output, qr/^$wanted_kernel[|]/m, "with the $wanted_kernel kernel";
    for my $line (split /\n/, $output) {
        my %found;
        (
            my $kernel,
            @found{qw(shallow shallow_levels deep deep_levels points hybrid hybrid_levels)}
        ) = split /[ ]?(?:[|]|\z)/, $line;
        ok $found{$_} eq ($EXPECTED{$_} //= $found{$_}), "$kernel: $_" for sort keys %found;
    }
}

done_testing;
