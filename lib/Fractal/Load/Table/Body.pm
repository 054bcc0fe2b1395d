package Fractal::Load::Table::Body;

# The rows of a table that are data, without its notes and repeated headings.

use Fractal::Perl;

use Fractal::Load::Table::Shape  qw(is_value);
use Fractal::Load::Table::Totals ();
use List::Util                   qw(all any first);

my $MOST_VALUES = 10_000_000;

my $NOTE_WORD =
    qr/ (?:data\h)? sources? | (?:foot)? notes? | quellen? | fuente | fonte | last\hupdated? | copyright /xi;
my $NOTE =
    qr/\A (?: $NOTE_WORD \b \h* (?: : | \w+ \h \w ) | [*\x{2020}\xA9]+ \h* \p{L} | [(]? [0-9]+ \h rows? \b )/x;
my $FIGURES  = qr{\A(?:[-+.,0-9]++|[0-9]{4}-[-0-9]{2,5}+(?:[T ][-+.:0-9Z]++)?)\z};
my $SENTENCE = qr/ \p{L}{2} (?: [,:.]? \h \S+ ){2} | \A \p{L}+ : /x;

# Takes input, sheet, shape, header and wanted, the numbers of the columns. Gives the cells of each of
# those, the line of each row, and the rows that are labelled like totals.
sub read_rows ($class, %table) {
    my $self =
        bless { %table, lines => [], columns => [map { [] } $table{wanted}->@*], totals => [] },
        $class;
    my %is_heading     = map { fingerprint($_->{cells}) => 1 } $self->{header}->headings;
    my %begins_heading = map { fc $_->{cells}[0]        => 1 } $self->{header}->headings;
    my ($next, $first_line) = ($self->{sheet}->reader, $self->{header}->first_line);

    my ($width, $wanted, $columns, $lines) =
        ($self->{shape}->width, $self->@{qw(wanted columns lines)});
    my ($most_rows, $is_amid_data) = $MOST_VALUES / (@$wanted || 1) - 1;

    while (my $record = $next->()) {
        my $cells = $record->{cells};

        # Right after a row, a whole one that begins with a number or a date can only be another.
        if (   $is_amid_data
            && $cells
            && @$cells == $width
            && @$lines < $most_rows
            && $cells->[0] =~ $FIGURES
            && !$begins_heading{ fc $cells->[0] })
        {
            push $columns->[$_]->@*, $cells->[$wanted->[$_]] for 0 .. $#$wanted;
            push @$lines,            $record->{line};
            next;
        }
        $is_amid_data = 0;
        next                                       if $record->{line} < $first_line;
        $self->complain($record, $record->{fault}) if $record->{fault};
        next if $begins_heading{ fc($cells->[0] // q{}) } && $is_heading{ fingerprint($cells) };

        if (!any { length } @$cells) {
            $self->take_empty($record);
        }
        elsif ($self->is_note($cells)) { $self->{is_among_notes}             = 1 }
        else                           { $self->take($record); $is_amid_data = 1 }
    }
    return $self->@{qw(columns lines totals)};
}

sub fingerprint ($cells) {
    return fc join("\0", @$cells) =~ s/(?<!\0)\0++\z//r;
}

sub complain ($self, $record, $cause) {
    return $self->{input}->fail_reading($cause, $self->{sheet}->place($record->{line}));
}

# An empty row is a gap in the series if more data follows, unless rows are known by a label or a key.
sub take_empty ($self, $record) {
    my $shape = $self->{shape};
    return $self->take($record) if $record->{is_a_row};
    $self->{is_after_space} = 1;
    push $self->{gaps}->@*, $record->{line}
        if $record->{cells}->@* >= $shape->width && !$shape->has_labels && !defined $shape->key;
    return;
}

sub is_note ($self, $cells) {
    my ($shape, $label) = ($self->{shape}, first { length } @$cells);
    return 0           if $cells->[0] =~ /\A[-+.,0-9]++\z/ && @$cells == $shape->width;
    $label = "@$cells" if $self->{sheet}->is_spaced;
    return 1
        if $label =~ $NOTE
        && !(@$cells >= $shape->width && $shape->has_value($cells) && $label =~ /\A[*]/);
    return 1 if @$cells < $shape->width && all { /\A[-=_+]{3,}\z/ } @$cells;

    return $self->is_remark($cells, $label) if !$shape->has_value($cells);
    return $self->is_apart && $shape->lacks_key($cells) && $label =~ $SENTENCE;
}

sub is_apart ($self) {
    return $self->{is_after_space} || $self->{is_among_notes};
}

# A line with no value is a note, unless it could be a row whose values are missing.
sub is_remark ($self, $cells, $label) {
    my ($shape, $is_apart) = ($self->{shape}, $self->is_apart);
    my $stands_alone = $self->{sheet}->is_spaced || 1 == grep { length } @$cells;
    return 0 if $shape->is_gap($label) || is_value($label);
    return $stands_alone || $is_apart && $label =~ $SENTENCE
        if $shape->lacks_key($cells) && $shape->measures > 1 && length $cells->[0];
    return
           ($is_apart || @$cells < $shape->width)
        && $label =~ $SENTENCE
        && ($stands_alone || $shape->has_text($cells));
}

sub take ($self, $record) {
    my ($cells, $wanted, $lines) = ($record->{cells}, $self->@{qw(wanted lines)});
    $self->check_width($record) if @$cells != $self->{shape}->width;
    for my $line (splice(($self->{gaps} //= [])->@*)) {
        push @$_,     q{} for $self->{columns}->@*;
        push @$lines, $line;
    }

    my $total = Fractal::Load::Table::Totals::candidate($self->{shape}, $cells);
    push $self->{totals}->@*, { %$total, row => scalar @$lines } if $total;
    push $self->{columns}[$_]->@*, $cells->[$wanted->[$_]] for 0 .. $#$wanted;
    push @$lines,                  $record->{line};
    $self->@{qw(is_after_space is_among_notes)} = (0, 0);
    $self->{input}->fail_reading("it has more than the $MOST_VALUES values allowed")
        if @$lines * @$wanted > $MOST_VALUES;
    return;
}

# A remark may follow a whole row. With spaces between cells, there is no telling which one a short row lacks.
sub check_width ($self, $record) {
    my ($shape, $cells, $width) = ($self->{shape}, $record->{cells}, $self->{shape}->width);
    my @extra = grep { length } $cells->@[$width .. $#$cells];
    return
        if @$cells > $width
        && (!@extra
        || !$shape->has_text($cells)
        && $extra[0] =~ /\A[(\[]?\p{L}|\A[*#]/
        && !is_value($extra[0])
        && !$shape->is_gap($extra[0]));
    return
        if @$cells < $width && !$self->{sheet}->is_spaced && all { $_ < @$cells }
        $self->{wanted}->@*;
    return $self->complain($record,
        'the row has ' . @$cells . " cells, and the others have $width");
}

1;
