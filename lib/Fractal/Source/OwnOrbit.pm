package Fractal::Source::OwnOrbit;

# The orbit of the caller's own sub, replayed from its start whenever it is read.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_array as_number code is_finite number numbers);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(fail refuse describe);
use Fractal::Source::Points ();
use List::Util              qw(min);
use Scalar::Util            qw(looks_like_number);
our @ISA = ('Fractal::Source::Points');

my $DEFAULT_COUNT = 256;
my $BLOCK_VALUES  = 2**14;

my $OPTIONS = declare(
    start => {
        type        => 'numbers',
        check       => \&first_point,
        is_required => 1,
        help        => 'a number, or a list with one for each dimension'
    }
)->plus(Fractal::Source::Points::span_options($DEFAULT_COUNT));

sub declared_for (@) { return $OPTIONS }
sub checked_which ($, $which) { return code('the map', $which) }
sub columns       ($self)     { return scalar $self->{options}{start}->@* }

sub usual_coloring ($) { return 'index' }
sub short_recipe ($)   { return }

sub first_point ($name, $start) {
    my $list = as_array($start) // return [number($name, $start)];
    return @$list
        ? numbers($name, $list, scalar @$list)
        : refuse($name, 'at least one number', $start);
}

sub each_part ($self, @arguments) {
    return $self->Fractal::Source::Rows::each_part(@arguments);
}

sub each_block ($self, $run, $visit) {
    my ($skip, $count) = $self->{options}->@{qw(skip count)};
    my $next = $self->walker;
    $next->() for 1 .. $skip;

    my ($columns, $done) = ($self->columns, 0);
    while ($done < $count) {
        my $rows   = min($count - $done, 1 + int($BLOCK_VALUES / $columns));
        my @values = map { $next->() } 1 .. $rows;
        my $packed = join q{}, map { packed_column(\@values, $_, $columns) } 0 .. $columns - 1;
        $visit->($self->block_of($packed, $columns, $done));
        $done += $rows;
        $run->report($done / $count);
    }
    return;
}

sub packed_column ($values, $column, $columns) {
    return pack 'd*', $values->@[map { $_ * $columns + $column } 0 .. @$values / $columns - 1];
}

# A sub that gives the next point each time it is called.
sub walker ($self) {
    my ($map, $step, @point) = ($self->{which}, 0, $self->{options}{start}->@*);
    my $columns = @point;
    return sub () {
        return @point if !$step++;
        @point = $map->(@point);
        @point = checked_point($columns, $step - 1, @point)
            if @point != $columns || grep { ref || !looks_like_number($_) || $_ - $_ != 0 } @point;
        return @point;
    };
}

sub checked_point ($columns, $step, @given) {
    my @point =
        map { as_number($_) } @given == 1 && as_array($given[0]) ? as_array($given[0])->@* : @given;
    fail(     "the map must return $columns number"
            . ($columns > 1 ? 's' : q{})
            . ', but gave '
            . describe(\@given)
            . " at step $step")
        if @point != $columns || grep { !defined } @point;
    Fractal::Core::diverged($step) if grep { !is_finite($_) } @point;
    return @point;
}

1;
