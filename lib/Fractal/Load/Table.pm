package Fractal::Load::Table;

# Columns of numbers from text, JSON or a workbook.

use Fractal::Perl;

use Fractal::Load::Table::Options ();
use Fractal::Option::Check        qw(as_array as_number);
use Fractal::Error                qw(fail describe setting unknown);
use Fractal::System::Lazy         qw(lazily);
use Fractal::Load::Table::Body    ();
use Fractal::Load::Table::Column  ();
use Fractal::Load::Table::Header  ();
use Fractal::Load::Table::Names   ();
use Fractal::Load::Table::Shape   ();
use Fractal::Load::Table::Totals  ();
use Fractal::Source::Table        ();
use List::Util                    qw(any pairmap reduce);

my $JSON =
    qr/\A \s*+ (?: [{] \s*+ "[^"]*+" \s*+ : | \[ \s*+ (?: [\[{"] | \/[*\/] | [-0-9n] [-+.\w]*+ \s*+ [,\]] ) )/x;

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

sub declared (@) { return Fractal::Load::Table::Options::declared() }

sub contents ($class, $input, @given) {
    my $self = $class->opened($input, @given);
    return { what => 'a row of numbers', calls => [['compose'], ['draw']] } if $self->is_one_row;

    my $shape = $self->{shape};
    $input->fail_reading('none of its columns holds numbers') if !$shape->measures;
    my $best  = reduce { $shape->variety($b) > $shape->variety($a) ? $b : $a } $shape->measures;
    my @facts = map {
        (
            "column $_" => join ': ',
            grep { length } ($self->{names} // [])->[$_], $shape->holdings($_)
        )
    } 0 .. $shape->width - 1;
    my @choice = (@given, column => $self->title_of($best));
    my (undef, $lines) =
        Fractal::Load::Table::Body->read_rows($self->%{qw(input sheet shape header)}, wanted => []);
    return {
        what  => 'a table',
        facts => [rows => scalar @$lines, @facts],
        calls => [map { [$_ => @choice] } qw(compose draw)]
    };
}

sub columns_beside ($class, $input, $roles, @given) {
    my $self     = $class->opened($input, @given);
    my %is_taken = pairmap { $self->column_number($b, " for $a") => 1 } @$roles;
    return $self->{options}{columns}->@* if $self->{options}{columns};
    my @free = grep { !$is_taken{$_} } $self->{shape}->measures;
    return @free == 1 ? @free : $self->wanted_columns;
}

sub sheet_class ($input) {
    $input->fail_reading(
        'it is an old or a locked workbook: save it as .xlsx or CSV, with no password')
        if $input->head =~ /\A\xD0\xCF\x11\xE0/;
    return lazily { require Fractal::Load::Table::Workbook; 'Fractal::Load::Table::Workbook' }
    if $input->head =~ /\APK\x03\x04/;
    return lazily { require Fractal::Load::Table::JSON; 'Fractal::Load::Table::JSON' }
    if $input->extension =~ /json/ || $input->text =~ $JSON;
    return lazily { require Fractal::Load::Table::Text; 'Fractal::Load::Table::Text' };
}

sub opened ($class, $input, @given) {
    my $sheet_class = sheet_class($input);
    my $options     = Fractal::Load::Table::Options::checked($sheet_class, @given);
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
        sprintf '%s has several columns: choose with %s or %s, from %s',
        $self->{input}->name,
        setting('column'), setting('columns'), join ', ', map { $self->title_of($_) } @used
    );
}

# Its name, if that is enough to choose it by.
sub title_of ($self, $column) {
    my $name = ($self->{names} // [])->[$column] // q{};
    return $name =~ /\D/ && 1 == grep({ fc($_) eq fc $name } $self->{names}->@*) ? $name : $column;
}

sub column_number ($self, $wanted, $purpose = q{}) {
    my ($names, $width, $file) =
        ($self->{names} // [], $self->{shape}->width, $self->{input}->name);
    return 0 + $wanted if $wanted =~ /\A[0-9]+\z/ && $wanted < $width;

    my @found = Fractal::Load::Table::Names::matching($wanted, $names);
    return $found[0] if @found == 1;
    fail("$file has several columns named '$wanted': choose by number, from " . join ', ', @found)
        if @found;
    fail(     "$file has no column "
            . describe($wanted)
            . "$purpose: its columns are numbered 0 to "
            . ($width - 1))
        if !@$names || defined as_number($wanted);
    return unknown("column of $file$purpose:", $wanted, @$names);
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
