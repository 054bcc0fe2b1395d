# Reading tables as they are published and saved.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Encode  qw(encode);
use Fractal qw(:all);
use Helpers qw(fails has_module needs);
use Notes   qw(pitches);
use Tables  qw(values_of);
use Test::More;

needs('Text::CSV', has_module('Text::CSV'));

my %SAME = (
    'commas'                => "year,mean\n1,-.18\n2,\n3,1500\n",
    'a title'               => "Means, 2024 edition\n\nyear,Mean\n1,-.18\n2,***\n3,1.5e3",
    'a padded title'        => "Means,,\nyear,mean,x\n1,-.18,a\n2,NA,b\n3,1500,c\n,,\n,,\n\n",
    'units'                 => "year,mean\nyr,degrees\n1,-.18\n2,n/a\n3,1500\n",
    'comments'              => qq{# a "note, b\n#\nyear,mean\n1,-.18\n# more\n2,NaN\n3,1500\n},
    'a header in a comment' => "# year mean\n 1  -0.18\n 2  NA\n 3  +1500\n",
    'a rule and a total'    => "year\tmean\n----\t----\n1\t-.18\n2\t\n3\t1500\nTotal\t1499.82\n",
    'spaces and commas'     => "year mean\n1,0 -0,18\n2,0 NA\n3,0 1500,0\n",
    'tabs'                  => "year\tmean\r\n1\t-0.18\r\n2\t\r\n3\t1500\r\n",
    'padding'               => " year , mean \n 1 , -0.18 \n 2 ,  \n 3 , 1500 \n",
    'decimal commas'        => "year;mean\n1;-0,18\n2;\n3;1.500,0\n",
    'quoted decimals'       => qq{year,mean\n1,"-0,18"\n2,""\n3,"1500"\n},
    'thousands'             => qq{year,mean\n1,-0.18\n2,\n3,"1,500"\n},
    'quoted text'     => qq{place,mean\n"4 km W, ""Aitape""",-.18\n"two\n# lines",\n5" pipe,1500\n},
    'a sep= line'     => "sep=|\nyear|mean\n1|-.18\n2|\n3|1500\n",
    'one column'      => "mean\n-0.18\n\n1500\n\n",
    'one with commas' => "mean\n-0,18\nNA\n1500,0\n",
    'trailing separators' => "year,mean\n1,-.18,\n2,,\n3,1500,\n",
    'UTF-16'              => encode('UTF-16', "year\tmean\n1\t\x{2212}0.18\n2\t\n3\t1500\n"),
);
is values_of($SAME{$_}, column => 'MEAN'), '-0.18 - 1500', $_ for sort keys %SAME;

is values_of("3\n4\n"), '3 4', 'a bare column';
is values_of("1 2 3\n4 5 6\n", columns => [2, 0]), '[3 1] [6 4]', 'columns by number';
is values_of("a\n-1.0\n-9.99\nM\n5\n6\n", missing => [-1, 'M']), '- -9.99 - 5 6',
    'only the marks named are missing';
is values_of("a;b\n1;1,500\n",   column => 1,    decimal => q{,}), '1.5', 'a doubt settled';
is values_of("1990,1991\n5,6\n", column => 1991, header  => 1),    '6',   'a header of numbers';
is values_of("caf\xE9,b\n1,2\n", column => "CAF\x{C9}"), '1', 'a Latin-1 name';

my $table = load(\"a,b\n1,9\n2,8\n", columns => [qw(a b)]);
is_deeply pitches(pts => $table, column => 'b'), [84, 60], 'compose knows the names';
is_deeply [min_max(from_recipe($table->recipe))], [[1, 8], [2, 9]],
    'a table is a source like any other';

fails sub { values_of("a,b\n1,2\n") },
    qr/several columns: choose with column or columns, from a, b/;
fails sub { values_of("mean,b\n1,2\n", column => 'maen') }, qr/did you mean 'mean'/;
fails sub { values_of("a,a\n1,2\n",    column => 'a') },    qr/several columns named 'a'/;
fails sub { values_of("a,b\n1,2\n",    column => 2) },
    qr/no column 2: its columns are numbered 0 to 1/;
fails sub { values_of("a,b\n1,x\n3,4\n", column => 'b') },
    qr/line 2: 'x' in column 'b' is not a number/;
fails sub { values_of("day,v\nMon,$_\nTue,3\nWed,4\n", column => 1) },
    qr/line 2: '$_' in column 'v'/
    for qw(<5 5x 1O T);
fails sub { values_of("day,v\nMon,off\nTue,off\nWed,3\nThu,4\nFri,5\n", column => 'v') },
    qr/'off' in column 'v'/;
is values_of("Month,2023,2024\nJan,1,2\nFeb,3,4\n", column => 2023), '1 3', 'a header of years';
is values_of("colour,v\nred,1\n#ff0000,5\n",        column => 'v'), '1 5', 'a colour is no comment';
fails sub { values_of("a;b\n1;1,500\n", column => 'b') },
    qr/line 2: '1,500' may have a decimal comma or a thousands/;
fails sub { values_of("a;b\n1;1,5\n2;2.5\n", column => 1) },  qr/line 3: 2.5 .* decimal mark ','/;
fails sub { values_of("a b\n1 2\n3 4\n5\n", column => 0) },   qr/line 4: the row has 1 cells/;
fails sub { values_of(qq{a,b\n1,2\n3,"4\n}, column => 0) },   qr/line 3: a quote is never closed/;
fails sub { values_of("v\nword\n2.25\n3\n", column => 'v') }, qr/line 2: 'word' in column 'v'/;
fails sub { values_of("v\n#DIV/0!\n2.25\n3\n") },             qr/line 2: '#DIV.0!' in column 'v'/;
fails sub { values_of("1,2\n3,4\n") },                        qr/several columns/;
is values_of("1,2\n3,4\n", decimal => q{,}), '1.2 3.4', 'a bare column with decimal commas';
fails sub { values_of(qq{sep="\n1\n}) },  qr/cannot be a separator/;
fails sub { values_of("words\nonly\n") }, qr/holds no numbers/;
fails sub { values_of("GIF\3\4\0\0\0") }, qr/it is not text/;

done_testing;
