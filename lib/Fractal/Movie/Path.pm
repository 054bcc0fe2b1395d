package Fractal::Movie::Path;

# The way from one field to another, by a time from 0 to 1. The range moves geometrically, and the
# centre in step with it, so that every view is a magnification about one point of the screen.

use Fractal::Perl;

use Fractal::Field::Decimal ();
use Fractal::Field::View    ();
use Fractal::Movie::Morph   ();
use List::Util              qw(all max);
use POSIX                   qw(expm1);

my $FARTHEST_ANCHOR = 16;    # in ranges

sub new ($class, $from, $to) {
    my @recipes = map { $_->recipe } $from, $to;
    my $morph   = Fractal::Movie::Morph->new($from, $to);
    my $depth =
        Fractal::Field::Decimal::log10(Fractal::Field::Decimal::quotient($from->range, $to->range));
    my ($wide, $deep) = $depth < 0 ? ($to, $from) : ($from, $to);
    return bless {
        ends      => [$from, $to],
        wide      => $wide,
        deep      => $deep,
        depth     => abs $depth,
        is_out    => $depth < 0,
        shift     => Fractal::Field::Decimal::differences($wide->center, $deep->center),
        rotates   => [map { $_->{rotate}  // 0 } @recipes],
        stretches => [map { $_->{stretch} // [1, 0] } @recipes],
        morph     => $morph,
    }, $class;
}

sub doublings ($self) { return $self->{depth} * log(10) / log 2 }
sub is_out    ($self) { return $self->{is_out} }

sub has_one_set ($self) { return $self->{morph}->is_none }

sub has_one_stretch ($self) {
    my ($first, $final) = $self->{stretches}->@*;
    return "@$first" eq "@$final";
}

# Whether the picture only moves and grows.
sub is_rigid ($self) {
    return
           $self->has_one_set
        && $self->has_one_stretch
        && $self->{rotates}[0] == $self->{rotates}[1];
}

sub stands_still ($self) {
    return !$self->{depth} && $self->is_rigid && all { $_ eq '0' } $self->{shift}->@*;
}

# Where the point that holds still is: right and up from the middle, in ranges. Empty if none does.
sub still_spot ($self) {
    return if !$self->{depth} || !$self->is_rigid;
    my ($re, $im) =
        map {
              Fractal::Field::Decimal::quotient($_, $self->{wide}->range)
            / expm1(-$self->{depth} * log 10)
        } $self->{shift}->@*;
    my ($xx, $xy, $yx, $yy) = Fractal::Field::View::inverse($self->{ends}[0]->turn);
    return ($re * $xx + $im * $xy, $im * $yy + $re * $yx);
}

# Whether a reference orbit may serve a view whose centre is so many ranges away.
sub can_anchor (@offset) {
    return all { abs $_ <= $FARTHEST_ANCHOR } @offset;
}

sub field_at ($self, $time) {
    my ($deep, $depth) = $self->@{qw(deep depth)};
    my $inward = $self->{is_out} ? 1 - $time : $time;
    my $shrink = Fractal::Field::Decimal::power_of_ten(-$inward * $depth);
    my $range  = Fractal::Field::Decimal::product($self->{wide}->range, $shrink);

    # How much of the way between the centres is left: (range - deep range) / (wide - deep range).
    my $share =
        $depth ? expm1(($inward - 1) * $depth * log 10) / expm1(-$depth * log 10) : 1 - $inward;
    my @shift = map {
        Fractal::Field::Decimal::product($_, Fractal::Field::Decimal::scaled($shrink, $share))
    } $self->{shift}->@*;

    my $field = $time == int $time ? $self->{ends}[$time] : $deep->with(
        center => Fractal::Field::Decimal::sums($deep->center, \@shift),
        range  => $range,
        rotate => $self->{rotates}[0] + $time * ($self->{rotates}[1] - $self->{rotates}[0]),
        $self->stretch_at($time), $self->{morph}->options_at($time)
    );

    # One reference orbit, that of the deep end, serves all the way.
    my @offset = map { 0 + Fractal::Field::Decimal::quotient($_, $range) } @shift;
    return $field if !$self->has_one_set || !can_anchor(@offset);
    my $squeeze = max map { $_->squeeze } $self->{ends}->@*;
    return $field->anchored({ $deep->anchor->%*, offset => \@offset, squeeze => $squeeze });
}

# A stretch is like an arrow, log(factor) long and at twice the angle. Its tip moves in a line.
sub stretch_at ($self, $time) {
    return if $self->has_one_stretch;
    my ($x, $y) = (0, 0);
    for my $end (0, 1) {
        my ($factor, $angle) = $self->{stretches}[$end]->@*;
        my ($cosine, $sine)  = Fractal::Field::View::direction(2 * $angle);
        my $length = log($factor) * ($end ? $time : 1 - $time);
        ($x, $y) = ($x + $length * $cosine, $y + $length * $sine);
    }
    return (stretch => [exp sqrt($x**2 + $y**2), atan2($y, $x) * 22.5 / atan2 1, 1]);
}

1;
