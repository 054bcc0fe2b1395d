#!/usr/bin/env perl
# One call of draw on 500,000 rows with two hooks, beside the same work in plain Perl on GD.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use GD ();

my $SIZE   = 300;
my @points = map { [@$_] } Fractal::ifs('snowflake', count => 500_000)->@*;
my (undef, $greatest) = Fractal::min_max(\@points);

sub index_of {
    my $point = shift;
    return int($point->[2] / $greatest->[2] * 100);
}

sub purple { return (128, 0, 128) }

sub plain_draw () {
    my @low  = $points[0]->@*;
    my @high = @low;
    for my $point (@points) {
        for my $axis (0, 1) {
            $low[$axis]  = $point->[$axis] if $point->[$axis] < $low[$axis];
            $high[$axis] = $point->[$axis] if $point->[$axis] > $high[$axis];
        }
    }

    my ($image, %colours) = GD::Image->new($SIZE, $SIZE);
    $image->colorAllocate(255, 255, 255);
    for my $point (@points) {
        my $index  = index_of($point);
        my $column = int(($SIZE - 1) * ($point->[0] - $low[0]) / ($high[0] - $low[0]) + 0.5);
        my $row = int($SIZE - 0.5 - ($SIZE - 1) * ($point->[1] - $low[1]) / ($high[1] - $low[1]));
        $image->setPixel($column, $row, $colours{$index} //= $image->colorAllocate(purple($index)));
    }
    return write_file('plain.png', $image->png);
}

my ($ours, $plain) = race(
    sub () {
        Fractal::draw(
            pts      => \@points,
            file     => 'ours.png',
            size     => $SIZE,
            rgbindex => \&index_of,
            rgb      => \&purple
        );
    },
    \&plain_draw
);
compare('draw with hooks, 500,000 rows', $ours, 'plain Perl', $plain, 6);
