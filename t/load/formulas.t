# The formulas and stretches in other programs' locations, and locations inside pictures.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Compress::Zlib qw(compress crc32);
use Fractal        qw(load mandelbrot);
use Helpers        qw(fails has_module needs scratch spew);
use List::Util     qw(pairs);
use Test::More;

my $folder = scratch();
my $KFR    = "Re: -0.3\nIm: 0.1\nZoom: 1.25\nIterations: 40\n";
my %VIEW   = (center => [-0.3, 0.1], range => 3.2, max_iterations => 40, size => 24);

sub loaded ($name, $text) { return load(spew("$folder/$name", $text), size => 24) }

sub shows ($field, $name, @options) {
    return ok $field->counts eq mandelbrot(%VIEW, @options)->counts, $name =~ s/\n/; /gr;
}

sub png_with (%text_of) {
    my $chunk =
        sub ($type, $data) { pack 'N a* N', length $data, "$type$data", crc32("$type$data") };
    return join q{}, "\x89PNG\r\n\x1A\n", $chunk->(IHDR => pack 'N2 C5', 1, 8, 8, 0, 0, 0, 0),
        $chunk->(IDAT => compress("\0" x 16)),
        (map { $chunk->(tEXt => "$_\0$text_of{$_}") } sort keys %text_of), $chunk->(IEND => q{});
}

subtest 'Kalles Fraktaler' => sub {
    my $none  = '0,0,0,0,0,0,0';
    my @cases = (
        'Power: 7'                  => [formula => 'z^7 + c'],
        "FractalType: 1\nPower: 3"  => [formula => 'abs(z)^3 + c'],
        "FractalType: 4\nPower: 3"  => [formula => '-conj(z)^3 + c'],
        "FractalType: 17\nPower: 2" => [formula => 'conj(absx(z))^4 + c'],
        'FractalType: 56'           => [formula => 'z^2*abs(z) + c', bailout => 10_000],
        "FractalType: 43\nFactorAR: 0.5\nFactorAI: 1\nBailoutRadiusPreset: 3\nBailoutRadiusCustom: 7"
            => [formula => '(0.5 + i)*z^2 - z^3 + c', bailout => 7],
        "FractalType: 3\nFactorAR: 5\nSmoothMethod: 0"        => [formula => 'celtic'],
        "RotateAngle: 20\nStretchAngle: 50\nStretchAmount: 1" => [rotate => 20, stretch => [2, 30]],
        "RotateAngle: 20\nStretchAngle: 50\nStretchAmount: 1\nImagPointsUp: 1" =>
            [rotate => -20, stretch => [2, -30]],
        "Rotate: 0\nRatio: 90" => [range => 6.4, stretch => [2, 0]],
        "UseHybridFormula: 1\nHybridFormula: 0/1|0,0,0,0,2,1,0;$none;0|1,0,0,0,1,1,0;$none;0" =>
            [formula => 'celtic'],
        "UseHybridFormula: 1\nHybridFormula: 0/2|1,1,0,0,2,1,0;$none;0/1|0,0,0,1,3,1,0;$none;0" =>
            [formula => [('abs(z)^2 + c') x 2, 'conj(z)^3 + c']],
        "UseHybridFormula: 1\nSmoothMethod: 1\nHybridFormula: 0/1|0,0,0,0,3,0.5,-1;1,0,0,0,2,1,0;1"
            => [formula => '(0.5 - i)*z^3 - absx(z)^2 + c', bailout => 2],
        "UseHybridFormula: 0\nHybridFormula: 7/?" => [],
    );
    shows(loaded('a.kfp', $KFR . $_->key), $_->key, $_->value->@*) for pairs @cases;
    shows(
        loaded('a.kfr', "FractalType: 2\nIterations: 40"), 'no view',
        formula => 'buffalo',
        center  => [0, 0],
        range   => 4
    );

    my @drawn = grep {
        eval { loaded('a.kfr', "${KFR}FractalType: $_")->counts }
    } 0 .. 103;
    is "@drawn", "@{[ 0 .. 70, 75 .. 78, 80 .. 91 ]}", 'the types that are drawn';
    fails sub { loaded('a.kfr', "${KFR}FractalType: 93") },
        qr/line 5: FractalType is 93, .* Cosbrot/;
    fails sub { loaded('a.kfr', "${KFR}FractalType: 1\nPower: 6") }, qr/line 6: Power is 6/;
    fails sub { loaded('a.kfr', "${KFR}UseHybridFormula: 1\nHybridFormula: $_->[0]") }, $_->[1]
        for ["1/1|$none;$none;0", qr/after the first step/], ["0/1|$none;$none;3", qr/divides/],
        ["0/999|$none;$none;0", qr/more than 256/];
};

subtest 'Fraktaler 3 and rust-fractal' => sub {
    needs('TOML::Tiny', has_module('TOML::Tiny'));
    my $toml =
        qq{location.real = "-0.3"\nlocation.imag = "0.1"\nlocation.zoom = "1.25"\nbailout.iterations = 40\n};
    my $turn  = "[transform]\nrotate = 20\nstretch_amount = 100\nstretch_angle = 30\n";
    my @cases = (
        "[[formula]]\nabs_x = true\nneg_y = true\npower = 3" => [formula => 'conj(absx(z))^3 + c'],
        "[[formula]]\n[[formula]]\nneg_x = true\npower = 3"  =>
            [formula => ['z^2 + c', '(-conj(z))^3 + c']],
        qq{[[formula]]\nopcodes = "store sqr mul absx add"}  => [formula => 'absx(z^3) + c'],
        qq{[[formula]]\nopcodes = "store absx absy mul add"} => [formula => 'abs(z)*z + c'],
        qq{[[formula]]\nopcodes = "rot{90} sqr add"}         => [formula => '-z^2 + c'],
        $turn                                                => [rotate => 20,  stretch => [2, 30]],
        "${turn}reflect = true\nvertical_flip = true"        => [rotate => -20, stretch => [2, 30]],
    );
    shows(loaded('a.f3.toml', $toml . $_->key), $_->key, $_->value->@*) for pairs @cases;
    shows(loaded('a.png', png_with(comment => $toml)), 'in a PNG');
    fails sub { loaded('a.f3.toml', qq{$toml\[[formula]]\nopcodes = "cube add"}) },
        qr/opcodes is 'cube'/;

    my $rust = qq{real = "-0.3"\nimag = "0.1"\nzoom = "1.25"\niterations = 40\nrotate = 20.0\n};
    shows(loaded('a.toml', $rust), 'rust-fractal', rotate => 20);
    fails sub { loaded('a.toml', "${rust}fractal_power = 3") }, qr/fractal_power is 3/;
};

subtest 'Fractadyne' => sub {
    my $fdn = "app=Fractadyne\ncenter_re=-0.3\ncenter_im=0.1\nmax_iter=40\n";
    shows(loaded('a.fdn', "${fdn}zoom=1.25\nfractal=Burning Ship"),
        'a formula', formula => 'burning_ship');
    shows(loaded('a.fdn', "${fdn}zoom=1.25\nversion=0.2.9"), 'an old zoom', range => 2.4);
    cmp_ok abs(loaded('a.png', png_with(Fractadyne => "${fdn}zoom=inf\nupp_log2=-2"))->range - 2),
        '<', 1e-9, 'a height from the rows';
    is_deeply loaded('a.fdn', "${fdn}zoom=1\njulia=1\njulia_c_re=0.25\njulia_c_im=1")->recipe->{c},
        [0.25, 1], 'a Julia set';
    fails sub { loaded('a.fdn', "${fdn}zoom=1\nfractal=Phoenix") }, qr/fractal is 'Phoenix'/;
    fails sub { loaded('a.png', png_with(Fractadyne => 'fractadyne --render')) },
        qr/no recipe or location/;
};

subtest 'comments' => sub {
    my $text = "${KFR}FractalType: 1\r\n";
    my $jpeg = sub (@parts) {
        join q{}, "\xFF\xD8", (map { pack 'n n a*', 0xFFFE, 2 + length, $_ } @parts), "\xFF\xD9";
    };
    shows(loaded('a.png', png_with(Comment => $text)), 'a PNG', formula => 'burning_ship');
    shows(
        loaded('a.jpg', $jpeg->(unpack 'a11 a*', $text)),
        'a JPEG, in two parts',
        formula => 'burning_ship'
    );
    fails sub { loaded('a.jpg', $jpeg->('A holiday')) }, qr/carries no location/;
    fails sub { loaded('a.jpg', substr $jpeg->($text), 0, 20) }, qr/ends too soon/;
};

done_testing;
