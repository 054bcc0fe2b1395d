package Fractal::Source::Table;

# Numbers or rows that were loaded from a file. `which` is the data, a list for each column.

use Fractal::Perl;

use Fractal::Option::Check qw(as_array as_number number);
use Fractal::Option        qw(declare);
use Fractal::Error         qw(refuse unknown);
use Fractal::Source::Rows  ();
use List::Util             qw(first uniq);
our @ISA = ('Fractal::Source::Rows');

my $MOST_CARRIED = 50_000;              # values, in a PNG
my $MISSING      = 9**9**9 / 9**9**9;
my $OPTIONS      = declare(names => { type => 'list', help => 'a name for each column' });

sub new ($class, $kind, $which, @given) {
    my @columns = map { as_array($_) // [] } (as_array($which) // [])->@*;
    refuse("a $kind", 'a list of columns, all of one length', $which)
        if !@columns || grep { !@$_ || @$_ != $columns[0]->@* } @columns;

    my $self = $class->of_columns(
        $kind,
        [
            map {
                [map { defined ? number("a value of the $kind", $_) : undef } @$_]
            } @columns
        ]
    );
    my $names = $self->declared->completed(\@given)->{names} // return $self;
    refuse('names', 'a list with a name for each column', $names)
        if (as_array($names) // [])->@* != @columns;
    $self->{options}{names} = [map { "@{[ $_ // q{} ]}" } @$names];
    return $self;
}

# For the readers, whose numbers need no second check.
sub of_columns ($class, $kind, $columns, %options) {
    return bless { kind => $kind, which => $columns, options => \%options }, $class;
}

sub declared_for (@) { return $OPTIONS }
sub columns ($self) { return scalar $self->{which}->@* }
sub count   ($self) { return scalar $self->{which}[0]->@* }

sub framing ($self) { return ($self->SUPER::framing, is_plot => 1) }

sub short_recipe ($self) {
    return $self->columns * $self->count <= $MOST_CARRIED ? $self->recipe : undef;
}

# Rows may stand in either order, as long as they keep to it.
sub is_series ($self) {
    return 1 if $self->columns == 1;
    my @x = grep { defined } $self->{which}[0]->@*;
    return 1 == uniq(map { $x[$_] <=> $x[$_ - 1] } 1 .. $#x) && $x[0] != $x[-1];
}

sub column_number ($self, $column, $noun) {
    return $column if defined as_number($column);
    my $names = $self->{options}{names} // [];
    return (first { fc $names->[$_] eq fc $column } 0 .. $#$names)
        // unknown($noun, $column, @$names);
}

sub each_block ($self, $, $visit) {
    my $packed = join q{}, map {
        pack 'd*',
            map { $_ // $MISSING }
            @$_
    } $self->{which}->@*;
    return $visit->($self->block_of($packed, $self->columns, 0));
}

1;
