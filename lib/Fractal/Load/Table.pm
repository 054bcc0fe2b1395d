package Fractal::Load::Table;

# Columns of numbers from text, JSON or a workbook.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check               qw(as_array as_number choice options);
use Fractal::Error               qw(fail refuse describe unknown);
use Fractal::Lazy                qw(need);
use Fractal::Load::Table::Body   ();
use Fractal::Load::Table::Column ();
use Fractal::Load::Table::Header ();
use Fractal::Load::Table::Names  ();
use Fractal::Load::Table::Shape  ();
use Fractal::Load::Table::Totals ();
use Fractal::Source::Table       ();
use List::Util                   qw(any first);

sub source ($class, $input, @given) {
    my $self = $class->opened($input, @given);
    return Fractal::Source::Table->of_columns('table', [$self->only_row]) if $self->is_one_row;

    my @wanted = $self->wanted_columns;
    my @names  = ($self->{names} // [])->@[@wanted];
    return Fractal::Source::Table->of_columns(
        'table',
        $self->columns(@wanted),
        (any { defined } @names) ? (names => \@names) : ()
    );
}

sub sheet_class ($input) {
    return 'Workbook' if $input->head =~ /\APK\x03\x04/;
    my $is_json = $input->extension =~ /json/
        || $input->text
        =~ /\A\s*+(?:[{]\s*+"[^"]*+"\s*+:|\[\s*+(?:[\[{"]|\/[*\/]|[-0-9n][-+.\w]*+\s*+[,\]]))/;
    return $is_json ? 'JSON' : 'Text';
}

sub checked_options ($sheet_class, @given) {
    my $options = options(
        \@given,
        qw(column columns missing decimal date_order totals),
        $sheet_class->option_names
    );
    fail('give column or columns, but not both')
        if exists $options->{column} && exists $options->{columns};
    refuse('decimal', q{'.' or ','}, $options->{decimal})
        if ($options->{decimal} // q{.}) !~ /\A[.,]\z/;
    $options->{date_order} &&= choice('date_order', $options->{date_order}, qw(dmy mdy));
    $options->{totals}     &&= choice('totals',     $options->{totals},     qw(drop keep));

    my $wanted = $options->{columns} // $options->{column} // return $options;
    my $list   = $options->{columns} = as_array($wanted) // [$wanted];
    refuse('columns', 'one or more names or numbers', $wanted)
        if !@$list || any { !defined || ref } @$list;
    $options->{wanted} = first { !/\A[0-9]{1,3}\z/ } @$list;
    return $options;
}

sub opened ($class, $input, @given) {
    my $sheet_class = need('Fractal::Load::Table::' . sheet_class($input));
    my $options     = checked_options($sheet_class, @given);
    my $sheet       = $sheet_class->new($input, $options);
    my @marks       = (as_array($options->{missing}) // [$options->{missing} // ()])->@*;
    my $missing     = { map { (as_number($_) // $_ // q{}) => 1 } @marks };
    my $sample      = [$sheet->sample];
    my $shape       = Fractal::Load::Table::Shape->new($sample, $missing);
    $input->fail_reading('it holds no numbers') if !$shape->width;

    my %table = (input => $input, sheet => $sheet, sample => $sample, shape => $shape);
    $table{header} = Fractal::Load::Table::Header->new(
        %table,
        wanted => $options->{wanted},
        header => $sheet->names ? 0 : $options->{header}
    );
    my $names = $sheet->names // $table{header}->names;
    return bless {
        %table,
        options => $options,
        missing => $missing,
        names   => (any { length } ($names // [])->@*) ? $names : undef
    }, $class;
}

# "3,1,4,1,5" is a series, but "3,1" may be one number.
sub is_one_row ($self) {
    my ($first, @others) = grep { $_->{line} >= $self->{header}->first_line } $self->{sample}->@*;
    return
           !$self->{options}{columns}
        && !$self->{names}
        && !@others
        && $self->{shape}->width > (($self->{sheet}->separator // q{}) eq q{,} ? 2 : 1);
}

sub only_row ($self) {
    my $record = $self->{sample}[-1];
    my @cells  = $record->{cells}->@*;
    pop @cells if !length $cells[-1];
    return $self->column('0', \@cells, [($record->{line}) x @cells])->numbers;
}

sub wanted_columns ($self) {
    return map { $self->column_number($_) } $self->{options}{columns}->@*
        if $self->{options}{columns};

    my @used = grep {
        my $column = $_;
        any { length $_->{cells}[$column] } $self->{sample}->@*
    } 0 .. $self->{shape}->width - 1;
    return @used                    if @used == 1;
    return $self->{shape}->measures if $self->{shape}->measures == 1;
    return fail(
        $self->{input}->name
            . ' has several columns: choose with column or columns, from '
            . join ', ',
        map { $self->{names} && length $self->{names}[$_] ? $self->{names}[$_] : $_ } @used
    );
}

sub column_number ($self, $wanted) {
    my ($names, $width, $file) =
        ($self->{names} // [], $self->{shape}->width, $self->{input}->name);
    return 0 + $wanted if $wanted =~ /\A[0-9]+\z/ && $wanted < $width;

    my @found = Fractal::Load::Table::Names::matching($wanted, $names);
    return $found[0] if @found == 1;
    fail("$file has several columns named '$wanted': choose by number, from " . join ', ', @found)
        if @found;
    fail(     "$file has no column "
            . describe($wanted)
            . ': its columns are numbered 0 to '
            . ($width - 1))
        if !@$names || defined as_number($wanted);
    return unknown("column of $file:", $wanted, @$names);
}

sub complainer ($self, $lines) {
    return sub ($cause, $row) {
        $self->{input}->fail_reading($cause, $self->{sheet}->place($lines->[$row]));
    };
}

sub column ($self, $number, $cells, $lines) {
    my $first_line = $self->{header}->first_line;
    return Fractal::Load::Table::Column->new(
        $self->{options}->%{qw(decimal date_order)},
        name       => $self->{names} ? "'$self->{names}[$number]'" : $number,
        cells      => $cells,
        missing    => $self->{missing},
        separator  => scalar $self->{sheet}->separator,
        neighbours =>
            [map { $_->{cells}->@* } grep { $_->{line} >= $first_line } $self->{sample}->@*],
        complain => $self->complainer($lines),
    );
}

sub columns ($self, @wanted) {
    my ($cells, $lines, $candidates) =
        Fractal::Load::Table::Body->read_rows($self->%{qw(input sheet shape header)},
        wanted => \@wanted);
    for my $column (@$cells) {
        $column->[$_->{row}] = q{} for grep { $_->{is_certain} } @$candidates;
    }
    my @columns = map { $self->column($wanted[$_], $cells->[$_], $lines)->numbers } 0 .. $#wanted;

    my %is_total = map { $_ => 1 } !@$candidates ? () : Fractal::Load::Table::Totals->rows_among(
        columns    => \@columns,
        candidates => $candidates,
        choice     => $self->{options}{totals},
        complain   => $self->complainer($lines)
    );
    $self->{input}->fail_reading('it holds no row of numbers') if keys %is_total == @$lines;
    @columns = map {
        [$_->@[grep { !$is_total{$_} } 0 .. $#$lines]]
    } @columns if %is_total;
    return \@columns;
}

1;
