package Fractal::Load::Table::Shape;

# What a table's first records show of its columns: how many, and what each holds.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Load::Table::Cell qw(is_missing is_number spelling);
use Fractal::Load::Table::Date ();
use List::Util                 qw(all any first min uniq);
our @EXPORT_OK = qw(is_value kind_of usual_width);

my $MOST_HEADINGS = 4;

sub kind_of ($cell) {
    return 'number' if is_number($cell);
    return q{}      if $cell !~ /\d/;
    return Fractal::Load::Table::Date::spelling($cell) ? 'date' : spelling($cell) ? 'number' : q{};
}

sub is_value ($cell) {
    return !!kind_of($cell);
}

# How many cells most records with a value in them have. The others break a tie.
sub usual_width (@records) {
    my (%votes, %all_votes);
    for my $cells (map { $_->{cells} } @records) {
        $all_votes{ scalar @$cells }++;
        $votes{ scalar @$cells }++ if any { is_value($_) } @$cells;
    }
    my ($width) =
        sort { $votes{$b} <=> $votes{$a} || $all_votes{$b} <=> $all_votes{$a} || $b <=> $a }
        keys %votes;
    return $width // 0;
}

sub new ($class, $sample, $missing) {
    my $self = bless { missing => $missing, width => usual_width(@$sample) }, $class;
    my @rows = grep { @$_ >= $self->{width} } map { $_->{cells} } @$sample;
    for my $column (0 .. $self->{width} - 1) {
        my @cells = map { $_->[$column] } @rows;
        push $self->{cells}->@*, \@cells;
        push $self->{kinds}->@*, $self->usual_kind(@cells);
        $self->{key} //= $column
            if $self->{kinds}[-1] eq 'date' || !$column && $self->{kinds}[0] && is_in_order(@cells);
    }
    $self->{measures} = [grep { $self->{kinds}[$_] } 0 .. $self->{width} - 1];
    return $self;
}

# Some of the text in a column of values may be headings and notes.
sub usual_kind ($self, @cells) {
    my @kinds    = map  { kind_of($_) } grep { !$self->is_gap($_) } @cells;
    my $values   = grep { $_ } @kinds;
    my $dates    = grep { $_ eq 'date' } @kinds;
    my $headings = first { $kinds[$_] } 0 .. $#kinds;
    return q{} if !$values || @kinds - $values - min($headings, $MOST_HEADINGS) > $values;
    return 2 * $dates > $values ? 'date' : 'number';
}

sub is_in_order (@cells) {
    my @numbers = grep { /\A[0-9]+(?:[.][0-9]+)?\z/ } @cells;
    my @steps   = map  { $numbers[$_] <=> $numbers[$_ - 1] } 1 .. $#numbers;
    return @steps && (all { $_ >= 0 } @steps or all { $_ < 0 } @steps);
}

sub width ($self) { return $self->{width} }

# The columns that hold numbers or dates.
sub measures ($self) { return $self->{measures}->@* }

# The column that says when, or which, each row is: dates, or first numbers that run in order.
sub key ($self) { return $self->{width} > 1 ? $self->{key} : undef }

sub holds_dates ($self, $column) { return $self->{kinds}[$column] eq 'date' }
sub has_labels  ($self)          { return $self->measures < $self->{width} }

sub is_gap ($self, $cell) {
    return is_missing($cell) || $self->{missing}{$cell};
}

sub fits ($self, $cells, $column) {
    my $kind = $self->{kinds}[$column];
    return $kind && kind_of($cells->[$column] // q{}) eq $kind;
}

sub has_value ($self, $cells) {
    return any { $self->fits($cells, $_) } $self->measures;
}

# Whether anything stands among its measures that is neither a value nor a gap.
sub has_text ($self, $cells) {
    return any { !$self->is_gap($cells->[$_] // q{}) && !$self->fits($cells, $_) } $self->measures;
}

# How much there is to hear in a column. One that only counts the rows has little.
sub variety ($self, $column) {
    my @cells = $self->{cells}[$column]->@*;
    return $self->holds_dates($column) || is_in_order(@cells) ? 0 : scalar uniq @cells;
}

sub holdings ($self, $column) {
    return +{ date => 'dates', number => 'numbers' }->{ $self->{kinds}[$column] } // 'text';
}

sub lacks_label ($self, $cells) {
    return !$self->{kinds}[0] && $self->{width} > 1 && !length $cells->[0];
}

sub lacks_key ($self, $cells) {
    return defined $self->key && !$self->fits($cells, $self->key);
}

1;
