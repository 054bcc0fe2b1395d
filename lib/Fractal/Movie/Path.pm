package Fractal::Movie::Path;

# The way from one field to another, by a time from 0 to 1. The range moves geometrically, and the
# centre in step with it, so that every view is a magnification about one point of the screen.

use Fractal::Perl;

use Fractal::Field::Decimal ();
use Fractal::Error          qw(fail);
use Fractal::Field::View    ();
use List::Util              qw(all);
use POSIX                   qw(expm1);

my $FARTHEST_ANCHOR = 16;    # in ranges

sub new ($class, $from, $to) {
    my @recipes = map { $_->recipe } $from, $to;
    fail(
        "from and to must both be views of one kind of set, not of $recipes[0]{kind} and $recipes[1]{kind}"
    ) if $recipes[0]{kind} ne $recipes[1]{kind};

    my $depth =
        Fractal::Field::Decimal::log10(Fractal::Field::Decimal::quotient($from->range, $to->range));
    my ($wide, $deep) = $depth < 0 ? ($to, $from) : ($from, $to);
    my ($first, $final) = map { +{ $_->constants } } $from, $to;
    return bless {
        ends      => [$from, $to],
        wide      => $wide,
        deep      => $deep,
        depth     => abs $depth,
        is_out    => $depth < 0,
        shift     => differences($wide->center, $deep->center),
        rotates   => [map { $_->{rotate} // 0 } @recipes],
        constants => $first,
        changes   => { map { $_ => differences($final->{$_}, $first->{$_}) } keys %$first },
    }, $class;
}

sub differences ($one, $other) {
    return [map { Fractal::Field::Decimal::difference($one->[$_], $other->[$_]) } 0, 1];
}

sub doublings ($self) { return $self->{depth} * log(10) / log 2 }
sub is_out    ($self) { return $self->{is_out} }

sub has_one_set ($self) {
    return all { $_ eq '0' } map { @$_ } values $self->{changes}->%*;
}

sub stands_still ($self) {
    return
          !$self->{depth}
        && $self->has_one_set
        && $self->{rotates}[0] == $self->{rotates}[1]
        && all { $_ eq '0' } $self->{shift}->@*;
}

# Where the point that holds still is: right and up from the middle, in ranges. Empty if none does.
sub still_spot ($self) {
    return if !$self->{depth} || !$self->has_one_set || $self->{rotates}[0] != $self->{rotates}[1];
    my ($re, $im) =
        map {
              Fractal::Field::Decimal::quotient($_, $self->{wide}->range)
            / expm1(-$self->{depth} * log 10)
        } $self->{shift}->@*;
    my ($cosine, $sine) = Fractal::Field::View::turn({ rotate => $self->{rotates}[0] });
    return ($re * $cosine + $im * $sine, $im * $cosine - $re * $sine);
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
        center => sums($deep->center, \@shift),
        range  => $range,
        rotate => $self->{rotates}[0] + $time * ($self->{rotates}[1] - $self->{rotates}[0]),
        map { $_ => $self->constant_at($_, $time) } keys $self->{constants}->%*
    );

    # One reference orbit, that of the deep end, serves all the way.
    my @offset = map { 0 + Fractal::Field::Decimal::quotient($_, $range) } @shift;
    return $field if !$self->has_one_set || grep { abs > $FARTHEST_ANCHOR } @offset;
    return $field->anchored({ $deep->anchor->%*, offset => \@offset });
}

sub constant_at ($self, $name, $time) {
    return sums($self->{constants}{$name},
        [map { Fractal::Field::Decimal::product($_, $time) } $self->{changes}{$name}->@*]);
}

sub sums ($one, $other) {
    return [map { Fractal::Field::Decimal::sum($one->[$_], $other->[$_]) } 0, 1];
}

1;
