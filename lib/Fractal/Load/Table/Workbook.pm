package Fractal::Load::Table::Workbook;

# A sheet of an .xlsx workbook, with each cell as the spreadsheet shows it, unrounded.

use Fractal::Perl;

use Fractal::Option::Check      qw(exact_text);
use Fractal::Error              qw(unknown);
use Fractal::System::Lazy       qw(lazily);
use Fractal::Load::Table::Names ();
use Fractal::Load::Table::Shape qw(usual_width);
use Fractal::Load::Table::Sheet ();
use IO::File                    ();
use List::Util                  qw(any first max min sum0);
our @ISA = ('Fractal::Load::Table::Sheet');

my $MOST_BYTES     = 256 * 2**20;                        # unpacked
my $MOST_CELLS     = 100_000_000;
my %DAY_OF_1970    = (1900 => 25_569, 1904 => 24_107);
my %IS_DATE_FORMAT = map { $_ => 1 } 14 .. 17, 22, 27 .. 31, 34 .. 36, 50 .. 58;
my %IS_TIME_FORMAT = map { $_ => 1 } 18 .. 21, 32, 33, 45 .. 47;

sub option_names ($)     { return qw(sheet header) }
sub place ($self, $line) { return "sheet '$self->{title}' row $line" }

sub new ($class, $input, $options) {
    lazily { require Spreadsheet::ParseXLSX } 'libspreadsheet-parsexlsx-perl';
    my $book   = parsed($input);
    my @sheets = map {
        bless {
            title     => $_->get_name,
            is_hidden => $_->{SheetHidden},
            rows      => rows_of($input, $book, $_)
            },
            $class
    } $book->worksheets;
    return named($input, $options->{sheet}, @sheets) if defined $options->{sheet};

    my @filled     = grep { !$_->{is_hidden} && usual_width($_->sample) } @sheets;
    my $has_wanted = sub ($sheet) {
        any { () = Fractal::Load::Table::Names::matching($options->{wanted}, $_->{cells}) }
            $sheet->sample;
    };
    return (defined $options->{wanted} ? first { $has_wanted->($_) } @filled : undef) // $filled[0]
        // $input->fail_reading('it holds no numbers');
}

sub named ($input, $wanted, @sheets) {
    my @titles = map { $_->{title} } @sheets;
    my ($number) = (
        Fractal::Load::Table::Names::matching($wanted, \@titles),
        grep { $_ eq $wanted } 0 .. $#titles
    );
    return defined $number
        ? $sheets[$number]
        : unknown('sheet of ' . $input->name . ':', $wanted, @titles);
}

# The parser would format every cell, and compare each with every merged area. Neither is of use here.
sub ValFmt (@) { return q{} }

sub parsed ($input) {
    my $bytes = $input->rest;
    local $SIG{__WARN__} = sub (@) { };
    no warnings qw(once redefine);                                ## no critic (ProhibitNoWarnings)
    local *Spreadsheet::ParseXLSX::_is_merged = sub (@) { 0 };    ## no critic (ProtectPrivateVars)
    check_archive($input, \$bytes);

    local $@ = q{};
    my $book = eval { Spreadsheet::ParseXLSX->new->parse(in_memory(\$bytes), __PACKAGE__) };
    return $book if $book;
    die $@       if ref $@ || $@ !~ /Spreadsheet|XML|Archive/;
    return $input->fail_reading(
        'it is a damaged workbook, or a zip file of another kind: save it as .xlsx or CSV');
}

sub in_memory ($bytes) {
    return IO::File->new($bytes, '<');
}

# The sizes that a zip file states may be false, so its parts are measured as they unpack.
sub check_archive ($input, $bytes) {
    my ($zip, $left) = (Archive::Zip->new, $MOST_BYTES);
    my $refuse = sub () {
        $input->fail_reading(sprintf 'it unpacks to more than the %d MB allowed',
            $MOST_BYTES / 2**20);
    };
    $zip->readFromFileHandle(in_memory($bytes)) == Archive::Zip::AZ_OK()
        or $input->fail_reading('it is not a whole .xlsx file');
    $refuse->() if sum0(map { $_->uncompressedSize } $zip->members) > $left;

    for my $member ($zip->members) {
        my $part = q{};
        $member->desiredCompressionMethod(Archive::Zip::COMPRESSION_STORED());
        my $status = $member->rewindData;
        while ($status == Archive::Zip::AZ_OK() && !$member->readIsDone) {
            (my $chunk, $status) = $member->readChunk(2**12);
            $refuse->() if ($left -= length $$chunk) < 0;
            $part .= $$chunk;
        }
        $member->endRead;
        check_part($input, $part =~ tr/\0//dr);
    }
    return;
}

# The parser expands entities, and makes room for every cell up to the farthest.
sub check_part ($input, $xml) {
    return if $xml !~ /\A[^<]{0,9}</;
    $input->fail_reading('it declares XML entities, which no spreadsheet does')
        if $xml =~ /<!ENTITY/;

    my ($rows, $cells, %widest) = (0, 0);
    while ($xml =~ /\s(?:r|max)\s*=\s*["']([A-Z]*)([0-9]+)/g) {
        my ($letters, $row, $column) = ($1, $2, 0);
        $column = 26 * $column + ord() - ord('@') for split //, $letters;
        $cells += max(0, $column - ($widest{$row} // 0));
        ($rows, $widest{$row}) = (max($rows, $row), max($column, $widest{$row} // 0));
    }
    $input->fail_reading("it has more than the $MOST_CELLS cells allowed")
        if $cells > $MOST_CELLS || $rows > 2**20;
    return;
}

# Every row is as wide as the cells in use.
sub rows_of ($input, $book, $sheet) {
    my @rows = map { $_ // [] } ($sheet->{Cells} // [])->@*;
    my %is_used;
    for my $row (@rows) {
        $row = { map { $_ => cell($book, $row->[$_]) } grep { $row->[$_] } 0 .. $#$row };
        $is_used{$_} = 1 for grep { length $row->{$_} } keys %$row;
    }
    my @columns = %is_used ? min(keys %is_used) .. max(keys %is_used) : ();
    $input->fail_reading("it has more than the $MOST_CELLS cells allowed")
        if @columns * @rows > $MOST_CELLS;
    return [
        map {
            [map { $_ // q{} } $_->@{@columns}]
        } @rows
    ];
}

sub cell ($book, $cell) {
    my $value = $cell->unformatted // q{};
    return Fractal::Load::Table::Sheet::trimmed($value)
        if $cell->type eq 'Text' || $value !~ /\A-?[0-9.]+(?:e[-+][0-9]+)?\z/;

    my $number = $cell->get_format->{FmtIdx};
    my $format = ($book->{FormatStr}{$number} // q{}) =~ s/"[^"]*"|\[[^\]]*\]|[\\_*].//gr;
    return date_cell($value, $book->using_1904_date ? 1904 : 1900)
        if $IS_DATE_FORMAT{$number} || $format =~ /[dy]|mmm/i;
    return sprintf '%.15g', $value * 86_400 if $IS_TIME_FORMAT{$number} || $format =~ /[hs]/i;
    return Fractal::Load::Table::Sheet::number_cell(sprintf '%.15g', $value * 100) . q{%}
        if $format =~ /%/;
    return Fractal::Load::Table::Sheet::number_cell(exact_text($value));
}

# Days from the start of a year. The older system counts a 29 February in 1900.
sub date_cell ($days, $system) {
    return '#DATE!' if $days < 0 || $days > 400_000;
    $days++         if $system == 1900 && $days < 60;
    my $thousandths = int(86_400_000 * $days + 0.5);
    my @time        = gmtime int($thousandths / 1000) - 86_400 * $DAY_OF_1970{$system};
    return sprintf '%d-%02d-%02dT%02d:%02d:%02d.%03d', $time[5] + 1900, $time[4] + 1,
        @time[3, 2, 1, 0], $thousandths % 1000;
}

1;
