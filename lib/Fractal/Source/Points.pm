package Fractal::Source::Points;

# A source of `count` points, after `skip`, that C generates from a plan.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check  qw(integer);
use Fractal::Source ();
our @ISA = ('Fractal::Source');

my $MOST_POINTS  = 1e12;
my $LARGEST_SEED = 2**53 - 1;

sub check_span ($self, $default_count) {
    my $options = $self->{options};
    $options->{count} = integer('count', $options->{count} // $default_count, 1, $MOST_POINTS);
    $options->{skip}  = integer('skip',  $options->{skip}  // 0,              0, $MOST_POINTS);
    return;
}

sub check_seed ($self) {
    $self->{options}{seed} = integer('seed', $self->{options}{seed} // 1, 0, $LARGEST_SEED);
    return;
}

sub count ($self) {
    return $self->{options}{count};
}

sub whole_plan ($self) {
    return { $self->plan, kind => $self->{kind}, $self->{options}->%{qw(skip count)} };
}

sub each_part ($self, $run, $visit) {
    return $visit->($self->whole_plan, $run);
}

sub each_block ($self, $run, $visit) {
    my $position = 0;
    my $emit     = sub ($values) {
        my $block = $self->block_of($values, $self->columns, $position);
        $position += $block->{count};
        $visit->($block);
    };
    Fractal::Core::emit_points($run->emitting($emit), $self->whole_plan);
    return;
}

1;
