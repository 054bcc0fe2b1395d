#!/usr/bin/env perl
# Counting alone on the spiral, in iterations a second, beside the bare arithmetic.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util qw(max sum);

my (undef, $re, $im, $range, $limit) = (scenes())[-1]->@*;
my $field = Fractal::mandelbrot(
    center         => [$re, $im],
    range          => $range,
    max_iterations => $limit,
    size           => [1920, 1080]
);
my $iterations = sum unpack 'L*', $field->counts;

my $program = compiled('peak', qw(-march=native -pthread));
my $peak    = max map { output_of($program, Fractal::System::Run->new->{threads}) } 1 .. 5;

for my $kernel (Fractal::names('kernels')) {
    my $is_usual = $kernel eq Fractal::kernel();
    local $ENV{FRACTAL_KERNEL} = $kernel;
    my $rate = $iterations / (race(sub () { $field->counts }))[0];
    report(
        "spiral counts, $kernel",
        sprintf('%.1f G/s', $rate / 1e9),
        $is_usual
        ? (sprintf('peak %.1f G/s', $peak / 1e9), sprintf('%.0f%%', 100 * $rate / $peak), '65%')
        : ()
    );
}
