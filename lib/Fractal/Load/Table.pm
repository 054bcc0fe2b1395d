package Fractal::Load::Table;

# Columns of numbers from CSV, TSV or plain text.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check         qw(as_array as_number is_finite options);
use Fractal::Error         qw(fail refuse describe unknown);
use Fractal::Load::Cells   qw(is_missing is_number number_by);
use Fractal::Load::Records ();
use Fractal::Source::Table ();
use List::Util             qw(all any first);

my $MOST_VALUES = 10_000_000;

sub source ($class, $input, @given) {
    my $options = options(\@given, qw(column columns missing separator decimal header));
    fail('give column or columns, but not both') if exists $options->{column} && exists $options->{columns};
    refuse('separator', 'one character other than a quote', $options->{separator}) if ($options->{separator} // q{,}) !~ /\A[\t !#-~]\z/;
    refuse('decimal',   q{'.' or ','},                      $options->{decimal})   if ($options->{decimal}   // q{.}) !~ /\A[.,]\z/;

    my $self = bless {
        input   => $input,
        options => $options,
        records => Fractal::Load::Records->new($input, $options->{separator}),
        missing => { map { (as_number($_) // $_ // q{}) => 1 } (as_array($options->{missing}) // [$options->{missing} // ()])->@* },
    }, $class;
    $self->find_header;

    my @wanted = $self->wanted_columns;
    my ($cells, $lines) = $self->read_cells(@wanted);
    my $mark    = $options->{decimal} // $self->decimal_mark($cells, $lines);
    my @columns = map { $self->numbers($wanted[$_], $cells->[$_], $lines, $mark) } 0 .. $#wanted;
    return Fractal::Source::Table->of_columns('table', \@columns, $self->{names} ? (names => [$self->{names}->@[@wanted]]) : ());
}

sub is_text ($self, $cell) {
    return !is_number($cell) && !is_missing($cell) && !$self->{missing}{$cell};
}

# Titles, then perhaps a header and a row of units, stand above the first row of data.
sub find_header ($self) {
    my $sample = $self->{sample} = [$self->{records}->sample];
    my $width   = $self->{width}  = Fractal::Load::Records::usual_width(@$sample) || $self->{input}->fail_reading('it holds no numbers');
    my @numeric = grep { $self->is_numeric_column($_) } 0 .. $width - 1;

    my @above;
    for my $record (@$sample) {
        my @cells    = map { $_ // q{} } $record->{cells}->@[@numeric];
        my $has_text = any { $self->is_text($_) } @cells;
        my $is_named = any { is_full($_, $width) } @above;
        my $is_data  = (any { is_number($_) } @cells) ? !$has_text || $is_named && $width > 1 : !$has_text && ($is_named || is_full($record, $width));
        $is_data = 0 if $self->{options}{header} && !$is_named;
        if ($is_data || defined $self->{options}{header} && !$self->{options}{header}) {
            $self->{first_line} = $record->{line};
            my $header = $width == 1 ? $above[-1] : (first { is_full($_, $width) } @above) // $above[-1];
            $self->{names} = $self->names_in($header, $record->{comment});
            $self->{first_line} = $above[-1]{line} + 1 if $width == 1 && @above;
            return;
        }
        push @above, $record;
    }
    return $self->{input}->fail_reading('it holds no row of numbers');
}

sub is_numeric_column ($self, $column) {
    my @cells   = map  { $_->{cells}[$column] // () } grep { $_->{cells}->@* >= $self->{width} } $self->{sample}->@*;
    my $numbers = grep { is_number($_) } @cells;
    return $numbers && $numbers + 1 >= grep { $self->is_text($_) } @cells;
}

# A spreadsheet pads a title with empty cells; a header may lack the name of its first column.
sub is_full ($record, $width) {
    my $filled = grep {length} $record->{cells}->@*;
    return $record->{cells}->@* >= $width && $filled <= $width && ($filled == $width || $filled > 1 && $filled >= $width / 2);
}

# Some publishers put the header in the last comment.
sub names_in ($self, $header, $comment) {
    my $separator = $self->{records}->separator;
    my @names     = $header ? $header->{cells}->@* : split $separator eq q{ } ? q{ } : qr/\s*\Q$separator\E\s*/, ($comment // q{}) =~ s/\A\s+//r;
    pop @names while @names > $self->{width} && !length $names[-1];
    push @names, q{} if $header && @names == $self->{width} - 1 && all { !length $_->{cells}[-1] } grep { $_->{line} > $header->{line} } $self->{sample}->@*;
    return @names == $self->{width} ? \@names : undef;
}

sub wanted_columns ($self) {
    my ($options, $names) = $self->@{qw(options names)};
    my $wanted = $options->{columns} // $options->{column};
    if (!defined $wanted) {
        my @used = grep { my $column = $_; any { length $_->{cells}[$column] } $self->{sample}->@* } 0 .. $self->{width} - 1;
        return @used if @used == 1;
        fail($self->{input}->name . ' has several columns: choose with column or columns, from ' . join ', ',
            map { $names && length $names->[$_] ? $names->[$_] : $_ } @used);
    }
    my $list = as_array($wanted) // [$wanted];
    refuse('columns', 'one or more names or numbers', $wanted) if !@$list || any { !defined || ref } @$list;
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
    fail("$file has several columns named '$wanted': choose by number, from " . join ', ', @found) if @found;
    fail("$file has no column " . describe($wanted) . ': its columns are numbered 0 to ' . ($self->{width} - 1))
        if !@names || defined as_number($wanted);
    return unknown("column of $file:", $wanted, @names);
}

# Gives the cells of each wanted column, and the line of each row.
sub read_cells ($self, @wanted) {
    my ($next, $width, $input) = ($self->{records}->reader, $self->@{qw(width input)});
    my ($rows_in_use, @lines, @columns) = (0);
    while (my $record = $next->()) {
        next if $record->{line} < $self->{first_line};
        $input->fail_reading($record->@{qw(fault line)}) if $record->{fault};

        my $cells    = $record->{cells};
        my $is_empty = !any {length} @$cells;
        next if $is_empty && @$cells < $width;
        $self->check_width($record, @wanted) if @$cells != $width;
        push $columns[$_]->@*, $cells->[$wanted[$_]] for 0 .. $#wanted;
        push @lines,           $record->{line};
        $rows_in_use = @lines if !$is_empty;
        $input->fail_reading("it has more than the $MOST_VALUES values allowed") if @lines * @wanted > $MOST_VALUES;
    }
    splice @$_, $rows_in_use for \@lines, @columns;
    return (\@columns, \@lines);
}

# With spaces between cells, there is no telling which one a short row lacks.
sub check_width ($self, $record, @wanted) {
    my ($cells, $width) = ($record->{cells}, $self->{width});
    return if @$cells > $width && !any {length} $cells->@[$width .. $#$cells];
    return if @$cells < $width && $self->{records}->separator ne q{ } && all { $_ < @$cells } @wanted;
    return $self->{input}->fail_reading('the row has ' . @$cells . " cells, and the others have $width", $record->{line});
}

# The first cell that can be read in only one way decides.
sub decimal_mark ($self, $columns, $lines) {
    my $doubtful;
    for my $cells (@$columns, map { $_->{cells} } grep { $_->{line} >= $self->{first_line} } $self->{sample}->@*) {
        for my $row (grep { $cells->[$_] =~ /[.,]/ } 0 .. $#$cells) {
            my @marks = grep { defined number_by($_, $cells->[$row]) } q{.}, q{,};
            return $marks[0] if @marks == 1;
            $doubtful //= [$cells->[$row], $lines->[$row]] if @marks && $cells->[$row] =~ /,/ && any { $_ == $cells } @$columns;
        }
    }
    return q{.} if !$doubtful;
    return $self->{input}->fail_reading(
        "'$doubtful->[0]' may have a decimal comma or a thousands separator: say which with decimal => ',' or '.'", $doubtful->[1]);
}

sub numbers ($self, $column, $cells, $lines, $mark) {
    my ($missing, @numbers) = $self->{missing};
    for my $row (0 .. $#$cells) {
        my $cell   = $cells->[$row];
        my $number = number_by($mark, $cell);
        if (defined $number ? !is_finite($number) : !is_missing($cell) && !$missing->{$cell}) {
            my $name = $self->{names} ? "'$self->{names}[$column]'" : $column;
            my $what = !defined $number && is_number($cell) ? "a number with the decimal mark '$mark'" : 'a number';
            $self->{input}->fail_reading(describe($cell) . " in column $name is not $what; if it marks a gap, name it in missing", $lines->[$row]);
        }
        push @numbers, defined $number && !$missing->{$number} ? $number : undef;
    }
    return \@numbers;
}

1;
