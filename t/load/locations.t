# Deep-zoom locations from other programs.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Encode  qw(encode);
use Fractal qw(load);
use Helpers qw(fails has_module needs scratch spew);
use Test::More;

my $folder = scratch();
my $RE     = '-1.25' . '0123456789' x 60;
my $KFR =
    "Re: $RE\nIm: -0.020\nZoom: 8.000E0533\nIterations: 1200\nColors: 0,0,0,\nRotate: 0\nPower: 2\n";
my %FIELD = (
    version        => 1,
    kind           => 'mandelbrot',
    center         => [$RE, '-0.020'],
    range          => '5e-534',
    max_iterations => 1200,
    size           => [600, 600]
);

sub loaded ($name, $text, @options) {
    return load(spew("$folder/$name", $text), @options)->recipe;
}

subtest '.kfr' => sub {
    is_deeply loaded('a.kfr', $KFR), \%FIELD, 'a location';
    is_deeply loaded('A.KFR', encode('UTF-16', $KFR =~ s/\n/\r\n/gr)), \%FIELD,
        'however it was saved';
    is_deeply load(\$KFR)->recipe, \%FIELD, 'known by its content';
    my $angle = sub ($lines) { loaded('a.kfr', $KFR =~ s/Rotate: 0/$lines/r)->{rotate} };
    is $angle->('RotateAngle: 30'),                      30,  'an angle';
    is $angle->("RotateAngle: 30\nImagPointsUp: 1"),     -30, 'with the axis the other way up';
    is $angle->("RotateAngle: 30\nRotate: 1\nRatio: 9"), 30,  'it supersedes the old keys';
    is sprintf('%.9f', $angle->("Rotate: 0.5\nRatio: 351")), '-28.647889757',
        'the old angle, in radians';
    is loaded('a.kfr', $KFR =~ s/1200/9999999999/r, max_iterations => 7)->{max_iterations}, 7,
        'options override it';

    for my $key (qw(SeedR ExponentialMap)) {
        fails sub { loaded('a.kfr', "$KFR$key: 1") }, qr/a[.]kfr' line 8: $key is 1, but/;
    }
    fails sub { loaded('a.kfr', $KFR =~ s/Zoom.*//r) }, qr/no line for Zoom/;
    fails sub { loaded('a.kfr', $KFR =~ s/8[.]/8,/r) }, qr/line 3: Zoom must be a decimal number/;
    fails sub { loaded('a.kfr', $KFR =~ s/8[.]/0./r) }, qr/line 3: Zoom must be greater than 0/;
    fails sub { loaded('a.kfr', $KFR =~ s/E0533/E99999/r) }, qr/at least 1e-50000/;
    fails sub { loaded('a.kfr', $KFR =~ s/789/789\n/r) }, qr/line 2: a line should be 'Key: value'/;
    fails sub { loaded('a.kfr', "${KFR}Im: 1") }, qr/line 8: Im differs from that on line 2/;
};

subtest '.f3.toml' => sub {
    needs('TOML::Tiny', has_module('TOML::Tiny'));
    my $wrapped = $RE =~ s/(.{60})/$1\\\n/gr;
    my $toml =
        qq{location.real = """\\\n$wrapped\\\n"""\nlocation.imag = "-0.020"\nlocation.zoom = "8e533"\n};
    my $plain = "[bailout]\niterations = 1_200\n[[formula]]\nabs_x = false\npower = 2\n";
    is_deeply loaded('a.f3.toml', $toml . $plain), \%FIELD, 'the same field as its .kfr';
    is_deeply load(\"$toml$plain")->recipe,        \%FIELD, 'known by its content';
    is_deeply loaded('a.f3.toml', qq{program = "fraktaler-3"\ntransform.rotate = 12.5}),
        { %FIELD, center => [0, 0], range => 4, max_iterations => 1024, rotate => 12.5 },
        'defaults, and an angle';

    my ($long, $quotes) = ('0.' . '1234567890' x 9999 . '12345678', q{"} x 3);
    ok loaded('a.f3.toml', qq{# $long\nlocation.real = $_\n})->{center}[0] eq $long,
        '100,000 characters'
        for qq{"$long"}, qq{'$long'}, $long, "$quotes\n" . $long =~ s/(.{70})/$1\\\n/gr . $quotes;

    fails sub { loaded('a.f3.toml', "${toml}transform.exponential_map = true") },
        qr/exponential_map is \S+ but/;
    fails sub { loaded('a.f3.toml', "[location]\nreal = 1\nimag = = 2") },
        qr/line 3: it is not valid TOML/;
    fails sub { loaded('a.toml', 'name = "other"') }, qr/holds no location/;
};

done_testing;
