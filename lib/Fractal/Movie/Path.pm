package Fractal::Movie::Path;

# The way from one field to another, by a time from 0 to 1. The range moves geometrically, and the
# centre in step with it, so that every view is a magnification about one point of the screen.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Decimal ();
use Fractal::Error   qw(fail);
use Fractal::View    ();
use List::Util       qw(all);
use POSIX            qw(expm1);

my $FARTHEST_ANCHOR = 16;    # in ranges

sub new ($class, $from, $to) {
    my @recipes = map { $_->recipe } $from, $to;
    fail('from and to must both be views of the Mandelbrot set, or both of Julia sets')
        if $recipes[0]{kind} ne $recipes[1]{kind};

    my $depth = Fractal::Decimal::log10(Fractal::Decimal::quotient($from->range, $to->range));
    my ($wide, $deep) = $depth < 0 ? ($to, $from) : ($from, $to);
    return bless {
        ends     => [$from, $to],
        wide     => $wide,
        deep     => $deep,
        depth    => abs $depth,
        is_out   => $depth < 0,
        shift    => differences($wide->center, $deep->center),
        rotates  => [map { $_->{rotate} // 0 } @recipes],
        first_c  => $recipes[0]{c},
        c_change => differences(map { $_->{c} // [0, 0] } reverse @recipes),
    }, $class;
}

sub differences ($one, $other) {
    return [map { Fractal::Decimal::difference($one->[$_], $other->[$_]) } 0, 1];
}

sub doublings ($self) { return $self->{depth} * log(10) / log 2 }
sub is_out    ($self) { return $self->{is_out} }

sub has_one_c ($self) {
    return all { $_ eq '0' } $self->{c_change}->@*;
}

sub stands_still ($self) {
    return
          !$self->{depth}
        && $self->has_one_c
        && $self->{rotates}[0] == $self->{rotates}[1]
        && all { $_ eq '0' } $self->{shift}->@*;
}

# Where the point that holds still is: right and up from the middle, in ranges. Empty if none does.
sub still_spot ($self) {
    return if !$self->{depth} || !$self->has_one_c || $self->{rotates}[0] != $self->{rotates}[1];
    my ($re, $im) =
        map {
        Fractal::Decimal::quotient($_, $self->{wide}->range) / expm1(-$self->{depth} * log 10)
        } $self->{shift}->@*;
    my ($cosine, $sine) = Fractal::View::turn({ rotate => $self->{rotates}[0] });
    return ($re * $cosine + $im * $sine, $im * $cosine - $re * $sine);
}

sub field_at ($self, $time) {
    my ($deep, $depth) = $self->@{qw(deep depth)};
    my $inward = $self->{is_out} ? 1 - $time : $time;
    my $shrink = Fractal::Decimal::power_of_ten(-$inward * $depth);
    my $range  = Fractal::Decimal::product($self->{wide}->range, $shrink);

    # How much of the way between the centres is left: (range - deep range) / (wide - deep range).
    my $share =
        $depth ? expm1(($inward - 1) * $depth * log 10) / expm1(-$depth * log 10) : 1 - $inward;
    my @shift = map { Fractal::Decimal::product($_, Fractal::Decimal::scaled($shrink, $share)) }
        $self->{shift}->@*;

    my $field = $time == int $time ? $self->{ends}[$time] : $deep->with(
        center => sums($deep->center, \@shift),
        range  => $range,
        rotate => $self->{rotates}[0] + $time * ($self->{rotates}[1] - $self->{rotates}[0]),
        $self->{first_c}
        ? (
            c => sums(
                $self->{first_c},
                [map { Fractal::Decimal::product($_, $time) } $self->{c_change}->@*]
            )
            )
        : (),
    );

    # One reference orbit, that of the deep end, serves all the way.
    my @offset = map { 0 + Fractal::Decimal::quotient($_, $range) } @shift;
    return $field if !$self->has_one_c || grep { abs > $FARTHEST_ANCHOR } @offset;
    return $field->anchored({ $deep->anchor->%*, offset => \@offset });
}

sub sums ($one, $other) {
    return [map { Fractal::Decimal::sum($one->[$_], $other->[$_]) } 0, 1];
}

1;
