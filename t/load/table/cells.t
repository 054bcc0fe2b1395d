# Numbers and dates as publishers spell them. The seconds are from GNU date.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';
use utf8;

use lib 't/lib';
use Encode  qw(encode);
use Helpers qw(fails has_module needs);
use Tables  qw(values_of);
use Test::More;

needs('Text::CSV', has_module('Text::CSV'));

sub column ($cells, @options) {
    my $text = join q{}, "name\tv\n", map { "x\t$_\n" } split /[|]/, $cells;
    return values_of(encode('UTF-8', $text), column => 'v', @options);
}

my @NUMBERS = (
    '$10.50|$1,211.00|($2.25)|-$3|$-4|$(5)' => '10.5 1211 -2.25 -3 -4 -5',
    '1.234,50 €|-2,25 €|€ 3'                => '1234.5 -2.25 3',
    'R$ 1.234,56|R$ 7,00'                   => '1234.56 7',
    '£1,200|£3,400'                         => '1200 3400',
    '₹1,23,456.50|₹12'                      => '123456.5 12',
    q{CHF 1'234.50|12 CHF}                  => '1234.5 12',
    '12,50 kr|1 200 kr'                     => '12.5 1200',
    '-1.5%|0.25 %|+3%|(2%)|0'               => '-1.5 0.25 3 -2 0',
    '5.5K|1.25M|900|2B|1.1k|3 million'      => '5500 1250000 900 2000000000 1100 3000000',
    '$1.5m|$2bn|$3 B'                       => '1500000 2000000000 3000000000',
    '1.2 M|900 K|15'                        => '1200000 900000 15',
    '300 K|280 K'                           => '300 280',
    '12.5 kg|3kg|0'                         => '12.5 3 0',
    '21.5 °C|−3 °C'                         => '21.5 -3',
    '41|50.2*|3#|4†|5 (p)|6[1]|7e|8 est.'   => '41 50.2 3 4 5 6 7 8',
    '5.5 b|: |6.25 ep|: c|..|n.a.|…'        => '5.5 - 6.25 - - - -',
    '5-|(6.5)|１２．５|="007"'                  => '-5 -6.5 12.5 7',
    '1.200|950|1.350'                       => '1200 950 1350',
    '1,200|950'                             => '1200 950',
    '1.200|1.350'                           => '1.2 1.35',
    '1' . '0' x 99_999 . 'e-999|1'          => undef,
    '0.' . '3' x 100_000 . '|1'             => '0.333333333333333 1',
);
while (my ($cells, $values) = splice @NUMBERS, 0, 2) {
    defined $values
        ? is(column($cells), $values, "read as $values")
        : fails(sub { column($cells) }, qr/too large a number/);
}
fails sub { column('$5|€6') },      qr/line 3: .* is in another unit than '\$5'/;
fails sub { column('5 kg|300 g') }, qr/line 3: '300 g' .* another unit/;
fails sub { column('5|6 B|7') },    qr/line 3: '6 B' .* the others have no such unit/;
fails sub { column('5|3-4|7') },    qr/line 3: '3-4' .* is not a number/;
fails sub { column('1.234|951') },  qr/decimal point or a thousands separator/;
fails sub { values_of("a;b\nx;1.234\ny;2.345\n", column => 1) },
    qr/decimal point or a thousands separator/;
is values_of("a;b\n0.5;1.234\n1.5;2.345\n", column => 1), '1.234 2.345',
    'another column settles it';

my @DAYS = (
    '2024-02-13',        '2024/2/13',             '2024.02.13',       '13/02/2024',
    '2/13/2024',         '13-02-2024',            '13.02.2024',       '13.2.24',
    '2/13/24',           '13 Feb 2024',           '13-Feb-24',        '13FEB2024',
    'February 13, 2024', 'Feb. 13th 2024',        'Tue, 13 Feb 2024', '13. Februar 2024',
    '13 février 2024',   '13 de febrero de 2024', '2024-Feb-13',      '2024年2月13日'
);
is column($_), 1_707_782_400, encode('UTF-8', $_) for @DAYS;
is column($_), 1_707_831_000, encode('UTF-8', $_)
    for '2024-02-13T13:30:00Z', '2024-02-13 13:30', '2024-02-13T19:00:00+05:30',
    '2024-02-13 08:30:00 -0500', '2/13/2024 1:30 PM',
    'Tue, 13 Feb 2024 08:30:00 EST', '20240213T133000Z', '2024-02-13 13:30:00.000 UTC';
is column($_), 1_711_929_600, $_
    for '2024-04', '2024M04', 'Apr 2024', '04/2024', '2024-Q2', 'Q2 2024';
is column('1880-01-01|NA|1969-12-31 23:59:59.5'), '-2840140800 - -0.5',
    'long ago, a gap, and a fraction';
is column('1/1/2024 12:00 AM|1/1/2024 12:00 PM'), '1704067200 1704110400', 'midnight and noon';
is column('01/02/2024|02/13/2024'), '1704153600 1707782400',
    'a later date shows that the month is first';
is column('01/02/2024', date_order => 'dmy'), 1_706_745_600, 'or an option does';
fails sub { column('01/02/2024|03/04/2024') }, qr/line 2: .*the day or the month first.*date_order/;
fails sub { column('13/02/2024|02/14/2024') },
    qr/line 3: .*no day of the calendar, with the day first/;
fails sub { column('2023-02-28|2023-02-29') }, qr/line 3: .*no day of the calendar/;
fails sub { column('2023-02-28|soon') },       qr/line 3: 'soon' .* is not a date/;
is values_of("when\n13 Feb 2024\n14 Feb 2024\n"), '1707782400 1707868800',
    'dates alone are one column';
is values_of("day month year\n13 Feb 2024\n", column => 'year'), 2024,
    'unless the header has three';

done_testing;
