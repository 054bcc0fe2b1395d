# A PNG remembers its source and its look.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Compress::Zlib qw(crc32);
use Fractal        qw(:all);
use Helpers        qw(fails slurp);
use JSON::PP       qw(decode_json);
use List::Util     qw(pairs sum);
use Pictures       qw(decode drawn png_chunks);
use Storable       qw(dclone);
use Test::More;

my $VIEW = julia(size => [30, 20]);

sub saved (@options) {
    draw(@options, file => \my $png);
    return $png;
}

sub with_look ($png, $json) {
    my $chunk = "tEXtFractal look\0$json";
    return $png
        =~ s/.{4}tEXtFractal look\0.*?[}].{4}/pack 'N a* N', length($chunk) - 4, $chunk, crc32($chunk)/ser;
}

for my $case (
    pairs
    relief => [
        pts       => $VIEW,
        palette   => 'reef',
        cycles    => 2.5,
        offset    => 1 / 3,
        light     => 10,
        antialias => 2,
        dpi       => 300
    ],
    'own list' => [
        pts      => $VIEW,
        palette  => ['red', 'transparent'],
        inside   => 'transparent',
        coloring => 'distance'
    ],
    'one colour' => [pts => $VIEW, palette => 'teal'],
    'no count'   => [pts => ifs('fern'), size => [150, 140], margin => 0.1, background => 'black'],
    lines        => [
        pts    => orbit('lorenz', count => 999),
        size   => 40,
        lines  => 1.5,
        window => [[-20, -1 / 3], [20, 30]]
    ],
    'own maps' => [
        pts      => ifs([[1 / 3, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 1]], count => 99),
        size     => 20,
        coloring => 'index'
    ],
    series => [pts => sequence('pink', count => 20), size => [300, 200]],
    table  => [
        pts => from_recipe(
            {
                version => 1,
                kind    => 'table',
                which   => [[1, 3, 4],            [2, undef, 0.1]],
                names   => [qq{"\xE9\x{1F327}\\}, 7]
            }
        ),
        size       => 20,
        point_size => 3
    ],
    buddhabrot => [pts => orbit('buddhabrot', count => 999), size => 20],
    )
{
    my $png = saved($case->value->@*);
    ok saved(pts => dclone(load(\$png))) eq $png, $case->key . ' is drawn again byte for byte';
}

my $fern = ifs('fern', seed => 3, count => 999);
is_deeply load(\saved(pts => $fern, size => 9))->recipe, $fern->recipe, 'points carry their recipe';
ok !png_chunks(saved(pts => [1, 2]))->{tEXt}, 'but a plain array has none';

subtest 'the caller has the last word' => sub {
    my $loaded =
        load(\saved(pts => $VIEW, palette => 'reef', light => 10, inside => 'transparent'));
    my $same = sub ($name, $changes, @options) {
        is_deeply drawn(pts => $loaded, @$changes)->pixels,
            drawn(pts => $VIEW, @options, @$changes)->pixels, $name;
    };
    $same->('a palette',  [palette  => 'ice'],   light   => 10,     inside => 'transparent');
    $same->('a coloring', [coloring => 'count'], palette => 'reef', inside => 'transparent');
    $same->('a hook',     [rgb      => sub ($i) { ($i) x 3 }],  inside  => 'transparent');
    $same->('a format with no transparency', [format => 'ppm'], palette => 'reef', light => 10);
    is_deeply drawn(pts => $loaded->with(range => 1))->pixels,
        drawn(
        pts     => $VIEW->with(range => 1),
        palette => 'reef',
        light   => 10,
        inside  => 'transparent'
    )->pixels, 'with keeps the look';
};

subtest 'the same shape, larger' => sub {
    is drawn(pts => load(\saved(pts => $VIEW)), size => '90x')->size, '90x60', 'a field';
    my $small = saved(
        pts     => sequence('digit_sum', count => 4),
        size    => [60, 20],
        lines   => 2,
        palette => ['black'],
        margin  => 0.2
    );
    my ($before, $after) = (decode($small), drawn(pts => load(\$small), size => 'x60'));
    is $after->size, '180x60', 'points';
    my ($thin, $thick) = map {
        sum map { 255 - $_ }
            $_->greys->@*
    } $before, $after;
    cmp_ok abs($thick / $thin - 9), '<', 0.7, 'whose lines grow too';
};

subtest 'a look of version 1' => sub {
    my $png = slurp('t/samples/look-1.png');
    is_deeply decode_json($png =~ /Fractal look\0(.*?[}])/s),
        {
        version   => 1,
        coloring  => 'count',
        palette   => ['#000080', '#ffd70080'],
        inside    => '#ff0000',
        antialias => 1,
        cycles    => 2
        },
        'is JSON';
    is_deeply drawn(pts => load(\$png))->pixels, decode($png)->pixels, 'and gives its picture';
};

subtest 'one that someone else has written' => sub {
    my $png = saved(pts => $VIEW);
    is saved(pts => load(\with_look($png, '{"version":1,"file":"x.png","threads":0}'))), $png,
        'sets only what a look may';
    local $SIG{__WARN__} = sub ($warning) { die $warning };
    fails sub { load(\with_look($png, $_)) }, qr/has a look that this release cannot read/
        for '{"version":2}', '{"version":1,"palette":"t/a.map"}', '{]}';
    fails sub { drawn(pts => load(\with_look($png, '{"version":1,"antialias":99}'))) },
        qr/antialias must be/;
};

done_testing;
