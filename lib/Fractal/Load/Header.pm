package Fractal::Load::Header;

# Where a table's data begins. Titles, then perhaps a header and a row of units, may stand above it.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check         qw(as_array);
use Fractal::Load::Cells   qw(is_missing is_number);
use Fractal::Load::Records ();
use List::Util             qw(all any first);

my $NEARLY_A_NUMBER = qr/\A[<>~\$]?[ ]?[-+]?[0-9][0-9.,]*+\S?\z/;

# Gives the number of columns, their names or undef, and the first line of data.
sub find ($class, %table) {
    my $self = bless \%table, $class;
    $self->{width} = Fractal::Load::Records::usual_width($self->{sample}->@*)
        || $self->{input}->fail_reading('it holds no numbers');
    $self->{numeric} = [grep { $self->is_numeric_column($_) } 0 .. $self->{width} - 1];

    my @above;
    for my $record ($self->{sample}->@*) {
        if (   !$self->is_past_its_name(@above)
            && !$self->is_data($record, any { $self->is_full($_) } @above))
        {
            push @above, $record;
            next;
        }

        # In a single column, an empty line is a missing value.
        my $first_line = $self->{width} == 1 && @above ? $above[-1]{line} + 1 : $record->{line};
        return ($self->{width}, $self->names($self->header_among(@above), $record->{comment}),
            $first_line);
    }
    return $self->{input}->fail_reading('it holds no row of numbers');
}

# One row of units may follow the name asked for, but in a single column it would be a bad value.
sub is_past_its_name ($self, @above) {
    my @rows = grep { !is_rule($_) } @above;
    pop @rows if $self->{width} > 1;
    return any { ($self->{width} == 1 || $self->is_full($_)) && $self->has_wanted_name($_) } @rows;
}

sub is_rule ($record) {
    return all { /\A-*\z/ } $record->{cells}->@*;
}

# As in "Month,2023,2024".
sub is_row_of_years ($self, $record) {
    my $has_years = sub ($row) {
        all { /\A(?:1[89]|20)[0-9]{2}\z/ } $self->numeric_cells($row);
    };
    return
           $self->{numeric}->@* > 1
        && $self->{numeric}[0] > 0
        && $has_years->($record)
        && $self->{sample}->@* > 1
        && 1 == grep { $has_years->($_) } $self->{sample}->@*;
}

sub numeric_cells ($self, $record) {
    return map { $record->{cells}[$_] // q{} } $self->{numeric}->@*;
}

sub is_text ($self, $cell) {
    return !is_number($cell) && !is_missing($cell) && !$self->{missing}{$cell};
}

sub is_numeric_column ($self, $column) {
    my @cells =
        map { $_->{cells}[$column] } grep { $_->{cells}->@* >= $self->{width} } $self->{sample}->@*;
    my $numbers = grep { is_number($_) } @cells;
    return $numbers && $numbers + 1 >= grep { $self->is_text($_) } @cells;
}

# A spreadsheet pads a title with empty cells; a header may lack the name of its first column.
sub is_full ($self, $record) {
    my ($width, $filled) = ($self->{width}, scalar grep { length } $record->{cells}->@*);
    return
           $record->{cells}->@* >= $width
        && $filled <= $width
        && ($filled == $width || $filled > 1 && $filled >= $width / 2);
}

# Below a header, a row with a number in it is data, so that a bad cell there gets its error.
sub is_data ($self, $record, $is_below_header) {
    my $has_header = $self->{options}{header};
    return 1 if defined $has_header && !$has_header;
    return 0 if !$is_below_header   && ($has_header || $self->is_row_of_years($record));
    return 0 if $self->{width} > 1  && is_rule($record);

    my @cells    = $self->numeric_cells($record);
    my $has_text = any { $self->is_text($_) } @cells;
    return 1 if $is_below_header && any { $_ =~ $NEARLY_A_NUMBER } @cells;
    return !$has_text || $is_below_header if any { is_number($_) || /\A[#].*[!?]\z/ } @cells;
    return !$has_text && ($is_below_header || $self->is_full($record));
}

sub has_wanted_name ($self, $record) {
    my $wanted = $self->{options}{columns} // $self->{options}{column};
    my ($name) = (as_array($wanted) // [$wanted])->@*;
    return any { fc eq fc($name // "\n") } $record->{cells}->@*;
}

# The row that has the name asked for; else the first full one after the last empty line.
sub header_among ($self, @rows) {
    my @full  = grep { $self->is_full($_) } @rows;
    my $named = first { $self->has_wanted_name($_) } reverse @full;
    return $named // $rows[-1] if $named || !@full || $self->{width} == 1;

    my $header = pop @full;
    $header = pop @full while @full && $full[-1]{line} == $header->{line} - 1;
    return $header;
}

# Some publishers put the header in the last comment.
sub names ($self, $header, $comment) {
    my $separator = $self->{records}->separator;
    my $gap       = $separator eq q{ } ? qr/\s+/   : qr/\s*\Q$separator\E\s*/;
    my @names     = $header ? $header->{cells}->@* : split $gap, ($comment // q{}) =~ s/\A\s+//r;
    pop @names while @names > $self->{width} && !length $names[-1];

    my @below = grep { $header && $_->{line} > $header->{line} } $self->{sample}->@*;
    push @names, q{}
        if @below && @names == $self->{width} - 1 && all { !length $_->{cells}[-1] } @below;
    return @names == $self->{width} ? \@names : undef;
}

1;
