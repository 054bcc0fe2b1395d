package Fractal::Load::Table::Header;

# Where a table's data begins. Titles, then perhaps a header and rows of units, may stand above it.

use Fractal::Perl;

use Fractal::Error              qw(setting);
use Fractal::Load::Table::Cell  qw(is_number);
use Fractal::Load::Table::Names ();
use List::Util                  qw(all any first uniq);

my $NEARLY_A_NUMBER = qr/\A (?: [<>~]? [ ]? [-+]? [0-9] [0-9.,]*+ \S? | [#] .* [!?] ) \z/x;
my $YEAR            = qr/\A(?:1[89]|20)[0-9]{2}\z/;

my %IS_UNIT = map { $_ => 1 } qw(
    unit units - 1 mm cm m km in inch inches ft feet mi miles ha mg g kg t tonnes tons lb lbs ml l
    ms s sec seconds min minutes h hr hours d day days month months yr year years utc date time
    c f k deg degc degf degree degrees celsius pa hpa kpa mbar bar ppm ppb pct percent count number
    w kw mw gw kwh mwh gwh twh v mv a ma hz khz db kt knots mph kph usd eur gbp people persons
    thousands millions billions index text string int integer float double
);

# Takes input, sheet, sample, shape, wanted (a name or undef) and header (true, false or undef).
sub new ($class, %table) {
    my $self  = bless \%table, $class;
    my @rows  = $self->{sample}->@*;
    my $named = $self->named_row;
    my $start = 1 + ($named // -1);
    $start++ while $start < @rows && !$self->is_data($start, $named);
    $self->{input}->fail_reading('it holds no row of numbers') if $start == @rows;

    $self->{above} = [@rows[0 .. $start - 1]];
    $self->{row}   = defined $named ? $rows[$named] : $self->likeliest_header;
    $self->{start} = $self->first_doubtful_row // $rows[$start];
    return $self;
}

sub width ($self) { return $self->{shape}->width }

# The records before the data. They may come again, where two files were joined.
sub headings ($self) {
    return grep { $_->{line} < $self->{start}{line} } $self->{above}->@*;
}

# In a single column, an empty line is a missing value.
sub first_line ($self) {
    my @headings = $self->headings;
    return $self->width == 1 && @headings ? $headings[-1]{line} + 1 : $self->{start}{line};
}

# The row that has the name asked for. One that only groups the columns may have it too.
sub named_row ($self) {
    return if !defined $self->{wanted} || !($self->{header} // 1);
    my ($rows, $found) = $self->{sample};
    for my $number (grep { $self->is_full($rows->[$_]) } 0 .. $#$rows) {
        my $cells = $rows->[$number]{cells};
        last
            if $self->{shape}->has_value($cells)
            && (defined $found || $number && is_number($self->{wanted}));
        next             if !Fractal::Load::Table::Names::matching($self->{wanted}, $cells);
        $found = $number if !defined $found || !$self->names_each($rows->[$found]);
    }
    return $found;
}

# A spreadsheet pads a title with empty cells; a header may lack the name of its first column.
sub is_full ($self, $record) {
    my ($width, $cells) = ($self->width, $record->{cells});
    my $filled      = grep { length } @$cells;
    my $lacks_first = !length $cells->[0] && $filled == $width - 1;
    return
           @$cells >= $width - $self->ends_with_gap
        && $filled <= $width
        && ($filled == $width || $lacks_first || $filled > 1 && $filled >= $width / 2);
}

# As when every row of data ends with a separator.
sub ends_with_gap ($self) {
    return $self->{ends_with_gap} //=
        0 + all { !length $_->{cells}[$self->width - 1] } $self->{sample}->@*;
}

sub is_rule ($record) {
    return
        join(q{}, $record->{cells}->@*) =~ /\A(?=.*?[-=]{2})[-=:+\h]++\z/ && !any { $_ eq q{-} }
        $record->{cells}->@*;
}

# Below a header, a row with a number in it is data, so that a bad cell there gets its error.
sub is_data ($self, $number, $named) {
    my ($shape, $record) = ($self->{shape}, $self->{sample}[$number]);
    my $cells = $record->{cells};
    return 1 if !($self->{header} // 1);
    return 0
        if is_rule($record) && $self->width > 1
        || $number && is_rule($record) && $cells->[0] =~ /---|==/;

    my $is_below_header =
        defined $named || any { $self->is_full($_) } $self->{sample}->@[0 .. $number - 1];
    return $self->is_first_data($number) if !$is_below_header;
    return 0
        if $shape->lacks_key($cells) && !any { is_number($cells->[$_] // q{}) } $shape->measures;
    return 0
        if $shape->lacks_label($cells) && !$shape->has_value($cells) && !$shape->has_text($cells);
    return 1
        if $shape->has_value($cells)
        || !$shape->has_text($cells) && @$cells >= $self->width && any { length } @$cells;
    return any { ($cells->[$_] // q{}) =~ $NEARLY_A_NUMBER } $shape->measures;
}

# Whether the table begins with this row, and has no header.
sub is_first_data ($self, $number) {
    my ($shape, $record) = ($self->{shape}, $self->{sample}[$number]);
    my $cells = $record->{cells};
    return 0 if $self->{header} || $shape->has_text($cells);
    return $shape->has_value($cells)
        ? !$self->has_numbers_for_names($number)
        : @$cells >= $self->width && $self->is_full($record);
}

# Years, as in "Month,2023,2024"; or the 0, 1, 2 that a program gives to columns with no names.
sub has_numbers_for_names ($self, $number) {
    my ($first, @below) = map { $_->{cells} } $self->{sample}->@[$number .. $self->{sample}->$#*];
    return 0 if !@below || $self->width == 1;
    my ($corner, @names) = @$first;
    my $lacks_corner = !length $corner && all { length $_->[0] } @below;
    my @measures     = grep { !$lacks_corner || $_ } $self->{shape}->measures;

    my $is_near_a_year = sub ($cell) { ($cell // q{}) =~ /\A[12][0-9]{3}(?:[.,][0-9]+)?\z/ };
    my $has_years =
        ($lacks_corner || $measures[0] > 0) && all { ($first->[$_] // q{}) =~ $YEAR } @measures;
    my $is_alone = @measures > 1
        ? !any {
        my $row = $_;
        all { ($row->[$_] // q{}) =~ $YEAR } @measures
        } @below
        : !any { $is_near_a_year->($_->[$measures[0] // 0]) } @below;
    return 1
        if $lacks_corner && ("@names" eq "@{[ 0 .. $#names ]}" || $has_years)
        || $has_years && $is_alone && @measures > 1;

    my $is_counting =
        @$first > 2 && "@$first" eq "@{[ 0 .. $#$first ]}" && all { /[.]/ } map { @$_ } @below;
    return 0 if !($lacks_corner || $has_years && $is_alone || $is_counting);
    return $self->{input}->fail_reading(
        'this row may be a header or data: say which with ' . setting(header => '1 or 0'),
        $self->{sheet}->place($self->{sample}[$number]{line}));
}

# The first full row of the last block, but for one that only groups the columns.
sub likeliest_header ($self) {
    my @rows = grep { !is_rule($_) } $self->{above}->@*;
    my @full = grep { $self->is_full($_) } @rows;
    return $rows[-1] if !@full || $self->width == 1 && $self->is_titled(@rows);

    my $header = pop @full;
    $header = pop @full
        while @full && $full[-1]{line} == $header->{line} - 1 && $self->names_each($full[-1]);
    return $header;
}

# In a single column, a title has words or an empty line after it, and a header has neither.
sub is_titled ($self, @rows) {
    return @rows < 2 || $rows[-2]{cells}[0] =~ /[\s:]/ || $rows[-2]{line} < $rows[-1]{line} - 1;
}

sub names_each ($self, $record) {
    my @names = grep { length } $record->{cells}->@*;
    return
           @names >= $self->width - 1 - $self->ends_with_gap
        && @names == uniq(@names)
        && $names[0] !~ /:\z/;
}

# A row of text between the header and the numbers is passed over only if it cannot be data.
sub first_doubtful_row ($self) {
    my $header = $self->{row} // return;
    return
        first { $_->{line} > $header->{line} && !is_rule($_) && !$self->is_units($_) }
        $self->{above}->@*;
}

# Text in the very column that is wanted may be a bad value. But no row of data lacks its date.
sub is_wanted ($self, $column) {
    return 0 if !defined $self->{wanted} || $self->{shape}->holds_dates($column);
    return
        any { $_ == $column }
        Fractal::Load::Table::Names::matching($self->{wanted}, $self->{row}{cells});
}

sub is_units ($self, $record) {
    my ($shape, $cells) = ($self->{shape}, $record->{cells});
    return 1 if $shape->lacks_key($cells) && $shape->measures > 1 && !$self->is_wanted($shape->key);
    return 1
        if $self->width > 1
        && (@$cells == 1 || $shape->has_labels && !$shape->fits($cells, 0) && !length $cells->[0]);
    return all {
        /\A[(\[].*[)\]]\z|\w\/\w|[%^\xB0\xB2\xB3\xB5\p{Sc}]/
            || $self->width > 1
            && $IS_UNIT{ lc() }
            && $_ ne 'T'
        }
        grep { length } @$cells;
}

# Some publishers put the header in the last comment. Undef if there are no names.
sub names ($self) {
    my ($header, $width) = ($self->{row}, $self->width);
    my @names =
        $header ? $header->{cells}->@* : $self->{sheet}->words_of($self->{start}{comment} // q{});
    pop @names while @names > $width && !length $names[-1];
    push @names, q{} if @names == $width - 1 && $self->ends_with_gap;
    return @names == $width ? \@names : undef;
}

1;
