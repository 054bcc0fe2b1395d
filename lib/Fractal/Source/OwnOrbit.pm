package Fractal::Source::OwnOrbit;

# The orbit of the caller's own sub, replayed from its start whenever it is read.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(as_array as_number code is_finite number numbers options);
use Fractal::Error          qw(fail refuse describe);
use Fractal::Source::Points ();
use List::Util              qw(min);
use Scalar::Util            qw(looks_like_number);
our @ISA = ('Fractal::Source::Points');

my $DEFAULT_COUNT = 256;
my $BLOCK_VALUES  = 2**14;

sub new ($class, $kind, $which, @given) {
    my $self    = bless { kind => $kind, which => code('the map', $which) }, $class;
    my $options = $self->{options} = options(\@given, $self->option_names);
    $self->check_span($DEFAULT_COUNT);

    my $start = $options->{start}
        // fail('start is required: a number, or a list with one for each dimension');
    my $list = as_array($start);
    refuse('start', 'at least one number', $start) if $list && !@$list;
    $options->{start} = $list ? numbers('start', $list, scalar @$list) : [number('start', $start)];
    return $self;
}

sub option_names ($) { return qw(count skip start) }
sub columns ($self)  { return scalar $self->{options}{start}->@* }

sub each_part ($self, @arguments) {
    return $self->Fractal::Source::each_part(@arguments);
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
