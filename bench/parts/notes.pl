#!/usr/bin/env perl
# One call of compose on 100,000 values, beside a loop on MIDI::Simple.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util   qw(max min);
use MIDI::Simple ();

my @values = Fractal::orbit('logistic', count => 100_000)->@*;
my @SCALE  = (60, 62, 64, 65, 67, 69, 71, 72, 74, 76, 77, 79, 81, 83, 84);

sub plain_compose () {
    my ($low, $high) = (min(@values), max(@values));
    my $score = MIDI::Simple->new_score;
    $score->set_tempo(250_000);
    $score->patch_change(0, 0);
    $score->n('c0', 'qn', $SCALE[$#SCALE * ($_ - $low) / ($high - $low)]) for @values;
    return $score->write_score('plain.mid');
}

my ($ours, $plain) =
    race(sub () { Fractal::compose(pts => \@values, file => 'ours.mid') }, \&plain_compose);
compare('compose, 100,000 notes', $ours, 'MIDI::Simple', $plain, 2);
