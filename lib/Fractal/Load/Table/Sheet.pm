package Fractal::Load::Table::Sheet;

# What the kinds of table share. A sheet's `reader` gives a sub, which gives each record in turn as
# { cells, line } or { fault, line }, and then nothing. Cells are text, with no space round them.
# `is_a_row` marks a record that is a row of data even if it is empty.

use Fractal::Perl;

use Fractal::Load::Table::Cell qw(is_grouped);

my $SAMPLE_SIZE = 200;

# The first records that hold anything.
sub sample ($self, @how) {
    my ($next, @records) = $self->reader(@how);
    while (@records < $SAMPLE_SIZE && (my $record = $next->())) {
        push @records, $record if $record->{fault} || grep { length } $record->{cells}->@*;
    }
    return grep { $_->{cells} } @records;
}

# Those of a sheet that is held whole, as rows of cells.
sub reader ($self) {
    my ($rows, $line) = ($self->{rows}, 0);
    return sub () {
        return if ++$line > @$rows;
        return { cells => $rows->[$line - 1], line => $line, is_a_row => $self->{has_only_rows} };
    };
}

sub place ($, $line) { return "row $line" }
sub separator ($)    { return }
sub is_spaced ($)    { return 0 }
sub words_of ($, $)  { return }

# The columns' names, where the format itself says what they are.
sub names ($self) { return $self->{names} }

sub trimmed ($text) {
    return $text =~ s/\e\[[0-9;]*m|[\x{200B}-\x{200F}\x{FEFF}]//gr =~ s/\A\s+|(?<!\s)\s++\z//gr;
}

# A number that the file stores as one, spelled so that its point cannot be taken for anything else.
sub number_cell ($digits) {
    return is_grouped($digits =~ s/\A-//r) ? "${digits}e0" : $digits;
}

1;
