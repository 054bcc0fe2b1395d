#!/usr/bin/env perl
# Three of Fractint's parameter sets at 1600x1200, and L-systems of ten million segments or more at
# 2000x2000, whole process. Iterated Dynamics is not packaged, so its times are known in T: the time
# of a thousand million iterations of the textbook loop.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util qw(pairs);

# At 640x480, computing every pixel.
my @PEER_TIMES  = (mathco => 0.085, magnit1 => 0.31, 'lops-db2' => 0.51);
my $ENLARGEMENT = 6.25;

my ($unit) = race(command(compiled('textbook')));
for my $scene (pairs @PEER_TIMES) {
    my $path = Bench::sample("fractint/$scene->[0].par") or last;
    compare(
        "$scene->[0].par",
        race(fractal('draw', $path, qw(--size 1600x1200 -o a.png))),
        'Iterated Dyn.',
        $scene->[1] * $ENLARGEMENT * $unit,
        Fractal::kernel() eq 'avx512' ? 10 : 6
    );
}

for my $system (pairs koch_snowflake => 11, hilbert => 12, weed => 10, bush => 8) {
    my @words = ('draw', $system->[0], '--depth', $system->[1], qw(--size 2000 -o a.png));
    my ($seconds) = race(fractal(@words));
    report(
        "$system->[0], depth $system->[1]",
        sprintf('%.3f s', $seconds),
        sprintf('%d MB', (Bench::measured(@words))[1]),
        sprintf('%.2f T', $seconds / $unit),
        '< 0.5 T'
    );
}
