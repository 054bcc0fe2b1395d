# Which rows of a table are data. None that may be is dropped on a guess.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Helpers qw(fails has_module needs);
use Tables  qw(values_of);
use Test::More;

needs('Text::CSV', has_module('Text::CSV'));

sub table ($rows, @options) {
    return values_of($rows =~ s/[ ]?[|][ ]?/\n/gr . "\n", @options ? @options : (column => 'v'));
}

my %SAME = (
    'three header rows' =>
        'Price,v,w | Ticker,XYZ,XYZ | Date,, | 2024-01-02,3,1 | 2024-01-03,4,1 | 2024-01-04,8,1',
    'groups of columns'   => ',v, | day,v,w | Mon,3,1 | Tue,4,1 | Wed,8,1',
    'units by labels'     => 'day,v | ,mm | Mon,3 | Tue,4 | Wed,8',
    'no unit, by labels'  => 'day,v | ,- | Mon,3 | Tue,4 | Wed,8',
    'labels after values' => 'v,day | 3,Mon | 4,Tue | 8,Wed',
    'round prices'        => 'day;v | Mon;3,- | Tue;4,-- | Wed;8,00',
    'units with no key'   => 'v,w | degC,m/s | 3,9 | 4,1 | 8,5',
    'details above'       => 'Station,1234 | Height,63 | | year,v | 2020,3 | 2021,4 | 2022,8',
    'an average'          => 'month,v | Jan,3 | Feb,4 | Mar,8 | Average,5',
    'a total above'       => 'region,v | Total,15 | North,3 | South,4 | West,8',
    'subtotals'           => 'town,v | A,3 | B,4 | Subtotal,7 | C,8 | Subtotal,8 | Grand Total,15',
    'a longer label'      => 'town,v | A,3 | B,4 | Total North,7 | C,8',
    'statistics' => 'town,v | A,3 | B,4 | C,8 | | Mean,5 | Std dev,2.6 | Min,3 | Max,8 | Count,3',
    'a total in German'     => 'Ort;v | A;3 | B;4 | C;8 | Summe;15',
    'a total with no label' => 'town,v | A,3 | B,4 | C,8 | ,15',
    'a total among years'   => 'year,v | 2020,3 | 2021,4 | 2022,8 | Mean (weighted),4.1',
    'notes'                 =>
        'year,v | 2020,3 | 2021,4 | 2022,8 | | Source: the harbour office | Last updated in March',
    'padded notes' => 'town,v | A,3 | B,4 | C,8 | , | Figures are rounded, | * provisional,',
    'a note with a number' => 'town,v | A,3 | B,4 | C,8 | Source: Harbour Office, 2024',
    'notes in spaced text' =>
        'year v | 2020 3 | 2021 4 | 2022 8 | | Compiled by the office in 2024',
    'a note under a column' => 'v | 3 | 4 | 8 | | Source: the office',
    'a section heading'     => 'year,v | 2020,3 | Revised series, | 2021,4 | 2022,8',
    'an empty row'          => 'year,v | 2020,3 | , | 2021,4 | 2022,8',
    'a database listing'    => "id\tv | ---+--- | 1\t3 | 2\t4 | 3\t8 | (3 rows)",
    'two files joined' => "Rain | t,v | s,mm | 1,3 | 2,4 | \xEF\xBB\xBFRain | T,V | s,mm | 3,8",
    'a remark'         => 'y m v | 2023 10 3 | 2023 11 4 Provisional | 2023 12 8 (not yet checked)',
    'a code fence'     => '```csv | t,v | 1,3 | 2,4 | 3,8 | ```',
    'a NUL after text' => "t,v | a\0,3 | b,4 | c,8",
    'a name with its unit' => 't,V (mm) | 1,3 | 2,4 | 3,8',
    'a very long cell'     => 't,v | "' . 'a ""b"", ' x 40_000 . '",3 | b,4 | c,8',
    'and one over lines'   => 't,v | "' . 'a' x 100_000 . ' | b",3 | b,4 | c,8',
    'and one among spaces' => 't v | "' . 'a ' x 100_000 . '" 3 | b 4 | c 8',
);
local $SIG{__WARN__} = sub ($warning) { fail("warned: $warning") };
is eval { table($SAME{$_}) } // $@, '3 4 8', $_ for sort keys %SAME;
is eval { table($SAME{$_}, column => 1) } // $@, '3 4 8', "$_, by number"
    for 'three header rows', 'groups of columns', 'units by labels', 'notes', 'two files joined';
is values_of("| t | v |\n|---|--:|\n| 1 | 3 |\n| 2 | 4 |\n", column => 'v'), '3 4', 'Markdown';

is table('name,v | Ann,3 | Max,4 | Min,8'), '3 4 8', 'people called Max and Min';
is table('month,v | Jan,3 | Feb, | Mar,'),  '3 - -', 'rows that lack their values';
is table('w,v | 5,3 | , | 1,4 | 7,8'), '3 - 4 8',    'an empty row where nothing tells rows apart';
is table(',0 | 0,1.5 | 1,2.5', column => 1),         '1.5 2.5',   'an index, and a column called 0';
is table('land,2020 | A,10 | B,20', column => 2020), '10 20',     'a year for a name';
is table('A,2020 | B,1500', column => 1),            '2020 1500', 'a number that is only like one';
is values_of($_), '3 1 4', 'one row' for "3,1,4\n", '3 1 4', "3;1;4;\n";

fails sub { table('day,v | Mon,T | Tue,0.2 | Wed,1.4 | Thu,2', @$_) }, qr/line 2: 'T' in column 'v'/
    for [], [column => 1];
fails sub { table('v,w | T,calm | 3,9 | 4,1') }, qr/line 2: 'T'/;
fails sub { table('land,2020 | A,10 | B,20', column => 1) },
    qr/line 1: .*a header or data.*header =>/;
is table('land,2020 | A,10', column => 1, header => 0), '2020 10', 'which an option settles';
fails sub { table('t,v | 1,3 | 2,4 | | t,w | 1,5') },         qr/line 5: /;
fails sub { table('town v | Rome 3 | New York 4 | Oslo 8') }, qr/line 3: the row has 3 cells/;

my $firms = 'firm,v | Shell,5 | BP,3 | Total,4';
fails sub { table($firms) }, qr/line 4: the row 'Total' may be data.*totals =>/;
is table($firms, column => 1, totals => 'keep'), '5 3 4', 'kept';
is table($firms, column => 1, totals => 'drop'), '5 3',   'or dropped';
fails sub { table('name,v | Ann,3 | Bo,8 | Max,8') }, qr/the row 'Max' may be data/;

is values_of("day,rain,remark\nMon,3,\nTue,4,late\n"), '3 4',
    'the only column of numbers needs no name';

done_testing;
