#!/usr/bin/env perl
# The explorer's continuous zoom, in Chromium at 1280x720. It needs `scripts/setup author`.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

my @explore = Bench::perl_command(project_file('bin/fractal'), qw(explore --port 0 --no-browser));
## no critic (RequireBriefOpen)
my $server = open my $said, '-|', @explore or die "cannot start the explorer: $!\n";
## use critic
my ($address) = <$said> =~ m{(http://\S+)};

sub dive ($name, $center, $first, $final, $target) {
    my ($re, $im) = map { s/[+]/%2B/r } @$center;
    my ($rate, $worst, $width, $jump) = split q{ },
        output_of(
        'node',
        project_file('bench/lib/zoom.js'),
        "$address#re=$re&im=$im&range=$first", $final
        );
    report("zoom $name", "$rate/s", "worst $worst/s, $width wide", undef, "$target/s");
    return report('  its greatest change of colour', "$jump of 255");
}

my (undef, $re, $im, $range) = (scenes())[1]->@*;
dive('from the whole set to seahorse', [$re, $im], 2.7, $range, 20);
dive('through 1e-100, at i', [0, 1], 1e-98, 1e-102, 5);
if (my $location = Bench::location('5e113')) {
    dive('through 1e-100, towards 5e113', Fractal::load($location)->center, 1e-98, 1e-102, 5);
}
kill INT => $server;
close $said;
