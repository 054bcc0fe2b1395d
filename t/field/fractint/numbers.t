# How Fractint chooses the number of a pixel's colour.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractint      qw(agrees pixels size small square);
use List::Util    qw(first max min pairs);
use Math::Complex qw(Re Im arg pi);
use Test::More;

sub sound ($k, $instead = 1) { return $k > 0 && $k <= 12 ? $k : $instead }

sub path ($from, @points) {
    my $length = 0;
    ($length, $from) = ($length + abs($_ - $from), $_) for @points;
    return $length;
}

sub last_below ($bound, @points) {
    return (first { $_ < $bound } reverse map { size($_) } @points) // 0;
}

sub potential ($orbit) {
    return max(1, int(199 - 300 * sqrt(log(size($orbit->{z})) / 2**($orbit->{n} + 2))));
}

# Each is given n, x, y and the orbit.
my @OUTSIDE = (
    'outside=7'    => sub (@) { 7 },
    'outside=-1'   => sub ($n, @) { $n },
    'outside=real' => sub ($n, $x, @) { sound($n + int($x) + 7) },
    'outside=-3'   => sub ($n, $,  $y, $) { sound($n + int($y) + 7) },
    'outside=summ' => sub ($n, $x, $y, $) { sound($n + int($x + $y)) },
    'outside=mult' => sub ($n, $x, $y, $) { sound(int($n * $x / $y)) },
    'outside=atan' => sub ($,  $x, $y, $) { sound(int(abs(atan2 $y, $x) * 256 / pi)) },
    'outside=tdis' => sub ($,  $,  $,  $o) { sound(int path($o->{c}, $o->{watched}->@*)) },
    'outside=fmod proximity=2' => sub ($, $, $, $o) { int(128 * last_below(2, $o->{watched}->@*)) },
    'decomp=256' => sub ($, $x, $y, $) { int(128 * (atan2($y, $x) / pi + ($y < 0   ? 2 : 0))) },
    'decomp=20'  => sub ($, $x, $y, $) { 1 + int(8 * (atan2($y, $x) / pi + ($y < 0 ? 2 : 0))) },
    'decomp=2'              => sub ($,  $,  $y, $) { $y < 0                  ? 2  : 1 },
    'biomorph=99 bailout=4' => sub ($n, $x, $y, $) { min(abs $x, abs $y) < 2 ? 99 : $n },
    'potential=200/300'     => sub ($,  $,  $,  $o) { potential($o) },
);

# The first goes to the kernels, and the second to the machine.
for my $case (pairs @OUTSIDE) {
    for my $field (small("inside=0 $case->[0]"),
        small("inside=0 $case->[0]", formula => 'z = pixel: z = z*z + pixel, |z| < 4'))
    {
        agrees $case->[0], $field, 3, sub ($c) {
            my $orbit = { square($c)->%*, c => $c };
            $orbit->{escaped}
                ? $case->[1]->($orbit->{n}, Re($orbit->{z}), Im($orbit->{z}), $orbit)
                : 0;
        };
    }
}
agrees 'before release 19.61, an unsound number is 0',
    small('reset=1960 outside=mult inside=0'), 3, sub ($c) {
    my $orbit = square($c);
    $orbit->{escaped} ? sound(int($orbit->{n} * Re($orbit->{z}) / Im($orbit->{z})), 0) : 0;
    };

sub least (@points) {
    return min map { size($_) } @points;
}

my @INSIDE = (
    'inside=300'              => sub (@) { 45 },
    'inside=-1'               => sub (@) { 12 },
    'inside=zmag'             => sub ($z, @) { int(size($z) * 6 + 1) },
    'inside=atan'             => sub ($z, @) { int(abs(arg $z) * 256 / pi) },
    'inside=fmod proximity=1' => sub ($,  @seen) { int(256 * last_below(1, @seen)) },
    'inside=bof60 nobof=y'    => sub ($,  @seen) { int(75 * sqrt least(@seen)) },
    'inside=bof61 nobof=y'    => sub ($,  @seen) {
        2 + first { size($seen[$_]) == least(@seen) } keys @seen;
    },
    'inside=zmag potential=9' => sub (@) { 9 },
);
for my $case (pairs @INSIDE) {
    my $field   = small($case->[0]);
    my @numbers = map  { $_->[2] == 12 ? $_->[3] : () } @$field;
    my @orbits  = grep { !$_->{escaped} } map { square($_) } pixels();
    is_deeply \@numbers, [map { $case->[1]->($_->{z}, $_->{watched}->@*) } @orbits], $case->[0];
}
agrees 'bof60 starts a step earlier', small('inside=bof60'), 3, sub ($c) {
    my $orbit = square($c, start => 0, n => -1);
    $orbit->{escaped} ? $orbit->{n} : int(75 * sqrt least($orbit->{watched}->@*));
};
agrees 'epsiloncross', small('inside=epsiloncross proximity=0.1'), 3, sub ($c) {
    my $orbit = square($c);
    my $near  = first { min(abs Re($_), abs Im($_)) < 0.1 } $orbit->{watched}->@*;
    defined $near ? (abs Re($near) < 0.1 ? 2 : 6) : $orbit->{n};
};

done_testing;
