# Tables in workbooks.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal           qw(load);
use Helpers           qw(fails has_module needs scratch spew);
use IO::Compress::Zip ();
use Tables            qw(values_of);
use Test::More;

# Written from ECMA-376. Styles 1 to 3 are a date, a date of the file's own design, and per cent.
sub workbook ($sheets, $properties = q{}) {
    my $spaces = 'http://schemas.openxmlformats.org';
    my $main =
        qq{xmlns="$spaces/spreadsheetml/2006/main" xmlns:r="$spaces/officeDocument/2006/relationships"};
    my $related = sub (@links) {
        qq{<Relationships xmlns="$spaces/package/2006/relationships">} . join(
            q{},
            map {
                qq{<Relationship Id="$_->[1]" Type="$spaces/officeDocument/2006/relationships/$_->[0]" Target="$_->[1].xml"/>}
            } @links
        ) . '</Relationships>';
    };
    my @names = sort keys %$sheets;
    my %parts = (
        '_rels/.rels'            => $related->([officeDocument => 'xl/book']),
        'xl/_rels/book.xml.rels' =>
            $related->([styles => 'styles'], map { [worksheet => $_] } @names),
        'xl/book.xml' => "<workbook $main><workbookPr $properties/><sheets>"
            . join(q{}, map { qq{<sheet name="$_" r:id="$_"/>} } @names)
            . '</sheets></workbook>',
        'xl/styles.xml' =>
            qq{<styleSheet $main><numFmts><numFmt numFmtId="164" formatCode="d mmm yy"/></numFmts>}
            . '<fonts><font/></fonts><fills><fill><patternFill patternType="none"/></fill></fills><borders><border/></borders><cellXfs>'
            . join(q{},
            map { qq{<xf numFmtId="$_" fontId="0" fillId="0" borderId="0"/>} } 0,
            14, 164, 10)
            . '</cellXfs></styleSheet>',
        map {
            (         "xl/$_.xml" => "<worksheet $main><sheetData>"
                    . rows($sheets->{$_})
                    . '</sheetData></worksheet>')
        } @names,
    );
    return zipped(%parts);
}

sub zipped (%parts) {
    my ($zip, $bytes);
    for my $name (sort keys %parts) {
        $zip
            ? $zip->newStream(Name => $name)
            : ($zip = IO::Compress::Zip->new(\$bytes, Name => $name, Stream => 0));
        $zip->print($parts{$name});
    }
    $zip->close;
    return $bytes;
}

# A number may have its style after a colon.
sub rows ($text) {
    my $cell = sub ($word) {
        $word =~ /\A([-.0-9]+)(?::(\d))?\z/
            ? '<c s="' . ($2 // 0) . qq{"><v>$1</v></c>}
            : qq{<c t="inlineStr"><is><t>$word</t></is></c>};
    };
    return $text =~ /</ ? $text : join q{}, map {
              '<row>'
            . join(q{}, map { $cell->($_) } split /,/)
            . '</row>'
    } split /[|]/, $text;
}

subtest 'workbooks' => sub {
    needs('Spreadsheet::ParseXLSX', has_module('Spreadsheet::ParseXLSX'));
    my $book = workbook(
        {
            about => 'Read me|2024',
            data  =>
                'Rain||day,v,share|45335:1,1.234,0.015:3|45335.5:2,,0.07:3|45336:1,0.30000000000000004,1:3|Total,1.534',
            more => 'v|7|8'
        }
    );
    is values_of($book, columns => [qw(day v share)]),
        '[1707782400 1.234 1.5] [1707825600 - 7] [1707868800 0.3 100]',
        'the sheet with the column, with dates and per cent as shown';
    cmp_ok load(\$book, column => 'v')->[2], '>', 0.3 + 1e-17, 'every digit is kept';
    is values_of($book, sheet => $_), '7 8', "the sheet $_" for 'MORE', 2;
    is values_of(workbook({ a => 'day|43873:1' }, 'date1904="1"')), 1_707_782_400, 'days from 1904';

    fails sub { values_of($book, sheet => 'mare') },           qr/did you mean 'more'/;
    fails sub { values_of(workbook({ a => 'v|1|#REF!|2' })) }, qr/sheet 'a' row 3: '#REF!'/;
    fails sub { values_of(substr $book, 0, 200) },             qr/not a whole .xlsx file/;
    fails sub { values_of(zipped('a.txt' => 'words')) },       qr/a zip file of another kind/;
    fails sub { values_of(zipped('a.xml' => '<!DOCTYPE a [<!ENTITY b "c">]><a/>')) },
        qr/declares XML entities/;
    fails sub { values_of(workbook({ a => '<row><c r="ZZZZZZZ1"/></row>' })) }, qr/cells allowed/;

    my $claim = zipped(a => 'b') =~ s/PK\x01\x02.{20}\K.{4}/pack 'V', 2**28 + 1/ser;
    fails sub { values_of($claim) }, qr/unpacks to more than the 256 MB allowed/;
};
fails sub { load(spew(scratch() . '/a.xls', "\xD0\xCF\x11\xE0\0")) }, qr/save it as .xlsx or CSV/;

done_testing;
