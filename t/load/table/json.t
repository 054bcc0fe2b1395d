# Tables in JSON.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Helpers qw(fails);
use Tables  qw(values_of);
use Test::More;

my %JSON = (
    'records'       => '[{"t":1,"v":1.200},{"t":2,"v":null},{"v":"4","t":3}]',
    'a missing key' => qq([\n {"t": 1, "v": 1.2},\n {"t": 2},\n {"t": 3, "v": 4}\n]),
    'rows'          => '[["t","v"],[1,1.2],[2,NaN],[3,4]]',
    'columns'       => '{"t":[1,2,3],"v":[1.2,null,4],"tags":["a"]}',
    'keyed columns' => '{"t":{"9":1,"10":2,"2":3},"v":{"9":1.2,"10":null,"2":4}}',
    'keyed records' => '{"b":{"v":1.2},"a":{"v":null},"c":{"v":4}}',
    'split'         => '{"columns":["t","v"],"index":[0,1,2],"data":[[1,1.2],[2,null],[3,4]]}',
    'wrapped'       => '{"bbox":[0,1],"features":[{"p":{"v":1.2}},{"p":{"v":null}},{"p":{"v":4}}]}',
    'one to a line' => qq({"t":1,"v":1.2}\n{"t":2,"v":null}\n\n{"t":3,"v":4}\n),
    'typed by hand' => qq([ // "a" 1\n{"t":"\\"//,]\\\\","v":1.2,},{"v":null}, /* 2 */ {"v":4},]),
    'a long string' => '[{"t":"' . '\\"a' x 100_000 . '","v":1.2},{"v":null},{"v":4}]',
);
is eval { values_of($JSON{$_}, column => 'v') } // $@,     '1.2 - 4',     $_ for sort keys %JSON;
is values_of('[3, null, 1e2, null]'),                      '3 - 100 -',   'a list of numbers';
is values_of('[[1,2],[3,4]]', columns => [1, 0]),          '[2 1] [4 3]', 'rows by number';
is values_of('[{"z":1,"a":2}]', column => 0),              '1',           'keys keep their order';
is values_of('{"2021": 5, "2020": 6}', column => 'value'), '5 6',         'an object of numbers';
is values_of('[{"d":"2024-02-13"}]'),                      '1707782400',  'dates';
fails sub { values_of(qq([1,\n2,\nx])) },               qr/line 3: it is not valid JSON/;
fails sub { values_of('[{"v":1},{"v":"x"},{"v":2}]') }, qr/record 2: 'x' in column 'v'/;
fails sub { values_of('{"a":[{"v":1}],"b":[{"v":2}]}', column => 'v') },
    qr/several tables, 'a' and 'b'/;

done_testing;
