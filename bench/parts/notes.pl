#!/usr/bin/env perl
# One call of compose on 100,000 values, beside a loop on MIDI::Simple; then styles, and a long table.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util   qw(max min);
use MIDI::Simple ();
use POSIX        qw(strftime);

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

for my $style (qw(waltz dance)) {
    my $compose = sub ($count) {
        Fractal::compose(pts => [@values[0 .. $count - 1]], style => $style, file => 'style.mid');
    };
    $compose->(2000);
    my $count = int(2000 * 100_000 / Fractal::load('style.mid')->count);
    report("100,000 notes of a $style", sprintf '%.3f s', race(sub () { $compose->($count) }));
}

srand 1;
my $row = sub () {
    strftime('%Y-%m-%dT%H:%M:%SZ', gmtime(1.6e9 + rand 3e7)) . sprintf ",%.1f,%.2f\n", 4 + rand 4,
        rand 600;
};
write_file('long.csv', join q{}, "time,size,depth\n", map { $row->() } 1 .. 1e6);
report('A million dated rows to MP3', sprintf('%.1f s', $_->[0]), "$_->[1] MB")
    for [Bench::measured(qw(compose long.csv --column size --time time --seconds 30 -o long.mp3))];
