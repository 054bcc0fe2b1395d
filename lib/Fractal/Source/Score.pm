package Fractal::Source::Score;

# The notes of a MIDI file: a table of beat, pitch, track, length and velocity.

use Fractal::Perl;

use Fractal::Error         qw(advice refuse);
use Fractal::Option        qw(declare);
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

sub declared_for (@) { return declare() }
sub framing ($self)  { return $self->Fractal::Source::Rows::framing }
sub form ($)         { return 'bars' }

sub why_unplayable ($) {
    return 'a loaded score is music already: give it to '
        . advice('draw, or play its pitches with pts => [map { $_->[1] } @$score]',
        '`fractal draw`');
}

1;
