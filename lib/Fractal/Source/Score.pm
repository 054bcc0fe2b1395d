package Fractal::Source::Score;

# The notes of a MIDI file: a table of beat, pitch, track, length and velocity.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Error         qw(refuse);
use Fractal::Source::Table ();
our @ISA = ('Fractal::Source::Table');

my $COLUMNS = 5;

sub new ($class, @arguments) {
    my $self = $class->SUPER::new(@arguments);
    refuse('a score', "$COLUMNS columns with no gaps", $self->{which})
        if $self->columns != $COLUMNS || grep {
        grep { !defined }
            @$_
        } $self->{which}->@*;
    return $self;
}

sub of_rows ($class, $kind, $rows) {
    my $column = sub ($number) {
        [map { $_->[$number] } @$rows]
    };
    return $class->of_columns($kind, [map { $column->($_) } 0 .. $COLUMNS - 1]);
}

sub option_names ($) { return }

1;
