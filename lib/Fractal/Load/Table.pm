package Fractal::Load::Table;

# Columns of numbers from CSV, TSV or plain text.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check         qw(as_array as_number is_finite options);
use Fractal::Error         qw(fail refuse describe unknown);
use Fractal::Load::Cells   qw(is_missing is_number number_by);
use Fractal::Load::Header  ();
use Fractal::Load::Records ();
use Fractal::Source::Table ();
use List::Util             qw(all any);

my $MOST_VALUES = 10_000_000;

sub source ($class, $input, @given) {
    my $options = options(\@given, qw(column columns missing separator decimal header));
    fail('give column or columns, but not both')
        if exists $options->{column} && exists $options->{columns};
    refuse('separator', 'one character other than a quote', $options->{separator})
        if !Fractal::Load::Records::can_separate($options->{separator} // q{,});
    refuse('decimal', q{'.' or ','}, $options->{decimal})
        if ($options->{decimal} // q{.}) !~ /\A[.,]\z/;

    my $self = bless {
        input   => $input,
        options => $options,
        records => Fractal::Load::Records->new($input, $options),
        missing => {
            map { (as_number($_) // $_ // q{}) => 1 }
                (as_array($options->{missing}) // [$options->{missing} // ()])->@*
        },
    }, $class;
    $self->{sample} = [$self->{records}->sample];
    $self->@{qw(width names first_line)} =
        Fractal::Load::Header->find($self->%{qw(input options records missing sample)});

    my @wanted = $self->wanted_columns;
    my ($cells, $lines) = $self->read_cells(@wanted);
    my $mark    = $options->{decimal} // $self->decimal_mark($cells, $lines);
    my @columns = map { $self->numbers($wanted[$_], $cells->[$_], $lines, $mark) } 0 .. $#wanted;
    return Fractal::Source::Table->of_columns('table', \@columns,
        $self->{names} ? (names => [$self->{names}->@[@wanted]]) : ());
}

sub wanted_columns ($self) {
    my ($options, $names) = $self->@{qw(options names)};
    my $wanted = $options->{columns} // $options->{column};
    if (!defined $wanted) {
        my @used = grep {
            my $column = $_;
            any { length $_->{cells}[$column] } $self->{sample}->@*
        } 0 .. $self->{width} - 1;
        return @used if @used == 1;
        fail(
            $self->{input}->name
                . ' has several columns: choose with column or columns, from '
                . join ', ',
            map { $names && length $names->[$_] ? $names->[$_] : $_ } @used
        );
    }
    my $list = as_array($wanted) // [$wanted];
    refuse('columns', 'one or more names or numbers', $wanted)
        if !@$list || any { !defined || ref } @$list;
    return map { $self->column_number($_) } @$list;
}

sub column_number ($self, $wanted) {
    my @names = ($self->{names} // [])->@*;
    return 0 + $wanted if $wanted =~ /\A[0-9]+\z/ && $wanted < $self->{width};

    utf8::decode(my $decoded = $wanted);    # as from a command line
    my @found = grep { $names[$_] eq $wanted || $names[$_] eq $decoded } 0 .. $#names;
    @found = grep { fc $names[$_] eq fc $decoded =~ s/\A\s+|\s+\z//gr } 0 .. $#names if !@found;
    return $found[0] if @found == 1;

    my $file = $self->{input}->name;
    fail("$file has several columns named '$wanted': choose by number, from " . join ', ', @found)
        if @found;
    fail(     "$file has no column "
            . describe($wanted)
            . ': its columns are numbered 0 to '
            . ($self->{width} - 1))
        if !@names || defined as_number($wanted);
    return unknown("column of $file:", $wanted, @names);
}

# Gives the cells of each wanted column, and the line of each row. Empty rows and a spreadsheet's
# total at the end are no part of the series.
sub read_cells ($self, @wanted) {
    my ($next,        $width, $input)   = ($self->{records}->reader, $self->@{qw(width input)});
    my ($rows_in_use, @lines, @columns) = (0);
    while (my $record = $next->()) {
        next                                             if $record->{line} < $self->{first_line};
        $input->fail_reading($record->@{qw(fault line)}) if $record->{fault};

        my $cells    = $record->{cells};
        my $is_empty = !any { length } @$cells;
        next                                 if $is_empty && @$cells < $width;
        $self->check_width($record, @wanted) if @$cells != $width;
        push $columns[$_]->@*, $cells->[$wanted[$_]] for 0 .. $#wanted;
        push @lines,           $record->{line};
        $rows_in_use = @lines if !$is_empty && $cells->[0] !~ /\A(?:grand )?totals?:?\z/i;
        $input->fail_reading("it has more than the $MOST_VALUES values allowed")
            if @lines * @wanted > $MOST_VALUES;
    }
    splice @$_, $rows_in_use for \@lines, @columns;
    return (\@columns, \@lines);
}

# With spaces between cells, there is no telling which one a short row lacks.
sub check_width ($self, $record, @wanted) {
    my ($cells, $width) = ($record->{cells}, $self->{width});
    return if @$cells > $width && !any { length } $cells->@[$width .. $#$cells];
    return
        if @$cells < $width && $self->{records}->separator ne q{ } && all { $_ < @$cells } @wanted;
    return $self->{input}
        ->fail_reading('the row has ' . @$cells . " cells, and the others have $width",
        $record->{line});
}

# The first cell that can be read in only one way decides.
sub decimal_mark ($self, $columns, $lines) {
    my $doubtful;
    for my $cells (@$columns,
        map { $_->{cells} } grep { $_->{line} >= $self->{first_line} } $self->{sample}->@*)
    {
        for my $row (grep { $cells->[$_] =~ /[.,]/ } 0 .. $#$cells) {
            my @marks = grep { defined number_by($_, $cells->[$row]) } q{.}, q{,};
            return $marks[0] if @marks == 1;
            $doubtful //= [$cells->[$row], $lines->[$row]]
                if @marks && $cells->[$row] =~ /,/ && any { $_ == $cells } @$columns;
        }
    }
    return q{.} if !$doubtful;
    return $self->{input}->fail_reading(
        "'$doubtful->[0]' may have a decimal comma or a thousands separator: say which with decimal => ',' or '.'",
        $doubtful->[1]
    );
}

sub numbers ($self, $column, $cells, $lines, $mark) {
    my ($missing, @numbers) = $self->{missing};
    for my $row (0 .. $#$cells) {
        my $cell   = $cells->[$row];
        my $number = number_by($mark, $cell);
        if (defined $number ? !is_finite($number) : !is_missing($cell) && !$missing->{$cell}) {
            my $name = $self->{names} ? "'$self->{names}[$column]'" : $column;
            my $what = !defined $number
                && is_number($cell) ? "a number with the decimal mark '$mark'" : 'a number';
            $self->{input}->fail_reading(
                describe($cell)
                    . " in column $name is not $what; if it marks a gap, name it in missing",
                $lines->[$row]
            );
        }
        push @numbers, defined $number && !$missing->{$number} ? $number : undef;
    }
    return \@numbers;
}

1;
