# Sparse, tied, shared and overloaded values read as plain ones do.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal        qw(:all);
use Math::BigFloat ();
use Notes          qw(pitches);
use Pictures       qw(drawn);
use Test::More;
use Tie::Array ();

package Counted {

    sub TIESCALAR ($class, $value, $on_fetch = sub { }) {
        return bless { value => $value, on_fetch => $on_fetch }, $class;
    }
    sub FETCH ($self) { $self->{fetches}++; $self->{on_fetch}->(); return $self->{value} }
}

package RowLike {    ## no critic (ProhibitMultiplePackages)
    use overload '@{}' => sub ($self, @) { $self->{row} }, fallback => 1;
}

my @PLAIN = ([0, 0, 1], [1, 2, 2], [2, 1, 3]);

sub outcomes ($pts) {
    my $hook = sub ($row) { 80 * $row->[2] };
    return [
        [min_max($pts)],
        pitches(pts => $pts),
        map { drawn(pts => $pts, size => 3, @$_)->pixels } [],
        [rgbindex => $hook]
    ];
}

sub tied_array (@values) {
    tie my @array, 'Tie::StdArray';
    @array = @values;
    return \@array;
}

my @sparse;
@sparse[1, 4, 5] = @PLAIN;
$#sparse = 99;

my %FORMS = (
    'sparse'  => \@sparse,
    'tied'    => tied_array(map { tied_array(@$_) } @PLAIN),
    'strings' => [
        map {
            [map { " $_.0" } @$_]
        } @PLAIN
    ],
    'big numbers' => [
        map {
            [map { Math::BigFloat->new($_) } @$_]
        } @PLAIN
    ],
    'blessed'         => bless([map { bless [@$_], 'Row' } @PLAIN], 'Rows'),
    'overloaded rows' =>
        bless({ row => [map { bless { row => $_ }, 'RowLike' } @PLAIN] }, 'RowLike'),
);
is_deeply outcomes($FORMS{$_}), outcomes(\@PLAIN), $_ for sort keys %FORMS;

subtest 'holes within a row' => sub {
    my @row;
    $row[2] = 5;
    is_deeply [min_max([\@row, [1, 1, 1]])], [[1, 1, 1], [1, 1, 5]], 'are missing values';
};

subtest 'get-magic runs once' => sub {
    for my $read (
        \&min_max,
        sub ($pts) { drawn(pts => $pts, size => 2) },
        sub ($pts) { pitches(pts => $pts) }
        )
    {
        my @rows = ([0, 0], [1, 1]);
        my @ties = (tie($rows[0][1], 'Counted', 7), tie($rows[1], 'Counted', [1, 1]));
        $read->(\@rows);
        is_deeply [map { $_->{fetches} } @ties], [1, 1], 'for a value and for a row';
    }
    '640' =~ /(\d+)/;
    is_deeply mandelbrot(size => $1)->size, [640, 640],
        'a capture as an option';    ## no critic (ProhibitCaptureWithoutTest)
};

subtest 'reading a value frees the array' => sub {
    my @rows = map { [$_, $_, $_] } 1 .. 100;
    tie $rows[1][0], 'Counted', 9, sub { @rows = () };
    is_deeply [min_max(\@rows)], [[1, 1, 1], [9, 2, 2]], 'what was in hand is read';
};

done_testing;
