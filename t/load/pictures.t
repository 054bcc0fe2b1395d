# Reading systems, palettes and the recipes in PNG files.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Compress::Zlib ();
use Encode         qw(encode);
use Fractal        qw(:all);
use Helpers        qw(fails scratch slurp spew);
use Pictures       qw(decode drawn);
use Test::More;

my %SAVED_AS = (
    'plain'   => sub ($text) { encode('UTF-8',  $text) },
    'Windows' => sub ($text) { encode('cp1252', $text =~ s/\n/\r\n/gr) . "\x1A" },
    'old Mac' =>
        sub ($text) { encode('UTF-8', $text =~ tr/\n /\r\t/r =~ s/\r\z//r =~ s/GIMP\t/GIMP /r) },
    'marked'      => sub ($text) { encode('UTF-8',    "\x{FEFF}$text") },
    'UTF-16'      => sub ($text) { encode('UTF-16',   $text) },
    'bare UTF-16' => sub ($text) { encode('UTF-16LE', $text) },
);

sub file ($name, $bytes) {
    return spew(scratch() . "/$name", $bytes);
}

sub palette_of ($path) {
    return join q{ },
        drawn(pts => [map { [$_, 0, $_] } 0, 1], size => [2, 1], palette => $path)->pixels->@*;
}

my $SYSTEMS = <<"END";
; caf\x{E9} { not an entry }
empty { }
broken { 1 2 3
Pair { .5 0 0 .5 0 0 .25 ; wraps
  .5,0,0,.5,
  1,-1e0,.25 }
solid(3D){ 1 2 3 4 5 6 7 8 9 10 11 12 2 }
word { .5 0 0 .5 O 0 1 }
END

for my $way (sort keys %SAVED_AS) {
    my $recipe =
        load(file('A.IFS', $SAVED_AS{$way}->($SYSTEMS)), name => 'pAIR', count => 5)->recipe;
    is_deeply [$recipe->@{qw(which weights count)}],
        [[[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, -1]], [0.25, 0.75], 5], "a system: $way";
    is palette_of(file('A.MAP', $SAVED_AS{$way}->("  1 2 3 caf\x{E9}\n256 300 255\n"))),
        '010203 002cff', "a .map: $way";
    is palette_of(
        file(
            'a.gpl', $SAVED_AS{$way}->("GIMP Palette\nName: 1\nColumns: 2\n# c\n1 2 3 one\n4 5 6\n")
        )
        ),
        '010203 040506', "a .gpl: $way";
}

subtest 'systems' => sub {
    my $path = file('a.ifs', $SAVED_AS{plain}->($SYSTEMS));
    is_deeply load($path, name => 'solid')->recipe->{which}, [[1 .. 12]], 'in three dimensions';
    is_deeply load(\'one { 0 0 0 0 1 2 1 }', count => 1)->[0], [1, 2, 0],
        'the only entry, known by its content';
    fails sub { load($path) }, qr/several systems.* broken, Pair, solid, word/;
    fails sub { load($path, name => 'pear') },   qr/did you mean 'Pair'/;
    fails sub { load($path, name => 'empty') },  qr/a.ifs' line 2: entry 'empty' is empty/;
    fails sub { load($path, name => 'broken') }, qr/line 3: entry 'broken' has no closing brace/;
    fails sub { load($path, name => 'word') },
        qr/line 8: entry 'word' has 'O' where a number should be/;
    fails sub { load(file('a.ifs', "a {\n1.0 2 3 }")) },          qr/line 2: .* a map of 3 numbers/;
    fails sub { load(file('a.ifs', 'a { 0,5 0 0 0,5 0 0 1 }')) }, qr/decimal commas/;
    fails sub { load(scratch() . '/none.ifs') }, qr/^load: cannot read '.*none.ifs': \S/;
};

subtest 'palettes' => sub {
    is palette_of(file('a.map', "0 0 0\n" x 255 . "9 9 9\nanything\n")), '000000 090909',
        'only 256 lines count';
    fails sub { palette_of(file('a.map', "1 2 3\n4 5\n")) },
        qr/a.map' line 2: a colour is three whole numbers, not '4 5'/;
    fails sub { palette_of(file('a.map', "1 2 3.5\n")) },               qr/line 1/;
    fails sub { palette_of(file('a.gpl', "GIMP Palette\n1 2 300\n")) }, qr/line 2: .*from 0 to 255/;
    fails sub { palette_of(file('a.map', q{})) },                       qr/holds no colours/;
};

sub png_with ($type, $data) {
    my $chunk = sub ($kind, $bytes) {
        pack 'N a* N', length $bytes, "$kind$bytes", Compress::Zlib::crc32("$kind$bytes");
    };
    return \join q{}, "\x89PNG\r\n\x1A\n", $chunk->(IDAT => 'x' x 99),
        $chunk->($type => "Fractal recipe\0$data"), $chunk->(IEND => q{});
}

subtest 'the recipe in a PNG' => sub {
    my $field = julia(
        c      => [-1 / 3,     '0.700000000000000000000001'],
        window => [[-1, -0.5], [1 / 7, 1]],
        rotate => 100 / 3
    );
    draw(pts => $field, size => [30, 20], file => \my $first);
    draw(pts => load(\$first), file => \my $second);
    ok $first eq $second, 'gives the same picture again';
    is load(\$first)->recipe->{c}[1], '0.700000000000000000000001', 'with every digit';
    is load(\$first)->recipe->{max_iterations}, $field->max_iterations,
        'and the limit that was chosen';
    is load(\$first, range => 5)->range, 5, 'options override it';

    is_deeply load('t/samples/recipe-1.png')->recipe,
        {
        version        => 1,
        kind           => 'mandelbrot',
        center         => ['-0.7435', '0.1314'],
        range          => '0.002',
        rotate         => 30,
        size           => [8, 6],
        max_iterations => 500
        },
        'version 1 still opens';
    is_deeply drawn(pts => load($_))->pixels, decode(slurp($_))->pixels, "and so does $_"
        for map { "t/samples/$_-1.png" } qw(fractint lsystem);

    my $json = '{"version":1,"kind":"mandelbrot","range":"7"}';
    is load(png_with(zTXt => "\0" . Compress::Zlib::compress($json)))->range, 7,
        'compressed by another program';
    is load(png_with(iTXt => "\0\0en\0\0$json"))->range, 7, 'or made international';
    fails sub { load(png_with(tEXt => $json =~ s/:1/:2/r)) }, qr/recipes of version 1, not 2/;
    fails sub { load(png_with(tEXt => $json =~ s/"7"/"system(1)"/r)) },
        qr/in its recipe, range must be a finite number/;
    fails sub { load(png_with(tEXt => $json =~ s/mandelbrot/ifs/r)) },
        qr/in its recipe, the system must be/;
    fails sub { load(png_with(zTXt => "\0" . Compress::Zlib::compress(q{ } x 9e6))) }, qr/too long/;
    fails sub { load(\($first =~ s/julia/julie/r)) },                  qr/recipe is damaged/;
    fails sub { load(\substr $first, 0, 60) },                         qr/ends too soon/;
    fails sub { draw(pts => [1], file => \my $bytes); load(\$bytes) }, qr/carries no recipe/;
};

is_deeply load(\"a { @{[ map { qq{.5 0 0 .5 0 0 $_ } } 0.5, -0.25, 0.5, 0.25 ]} }")
    ->recipe->{weights},
    [0.5, 0, 0.25, 0.25], 'a negative probability is taken from the next map';

done_testing;
