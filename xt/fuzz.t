# Whatever a reader is given, it gives a result or an error of ours: soon, and with no warning.
# FRACTAL_FUZZ_SECONDS runs each for that long instead of a fixed few rounds; FRACTAL_SEED varies them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal                    qw(:all);
use Fractal::Explorer::Request ();
use Fractal::Explorer::Scene   ();
use Fractal::Picture::PNG      ();
use Helpers                    qw(error_of scratch slurp spew);
use Mojo::Parameters           ();
use Test::More;
use Time::HiRes qw(time);

my $ROUNDS  = 400;
my $SLOWEST = 5;
my $folder  = scratch();

my @FRAGMENTS = (
    qw(0 -0 1 -1 255 256 65536 4294967296 1e308 -1e308 1e-320 1e999 1e-99999 1e9999999999 nan inf 0x10 . e - + % \\ { } [ ] = & ; : " ' """ null true ( ) ^ * / z c i),
    q{,},
    q{#},
    q{ },
    "\n",
    "\r",
    "\t",
    "\0",
    "\xFF",
    "\xFF\xFF\xFF\x7F",
    "\xFF\xFE",
    "\xEF\xBB\xBF",
    "\xED\xA0\x80",
    "\xD9\xA3",
);

my @MUTATIONS = (
    sub ($) { q{} },
    sub ($) { chr rand 256 },
    sub ($) { $FRAGMENTS[rand @FRAGMENTS] },
    sub ($piece) { $piece . $FRAGMENTS[rand @FRAGMENTS] },
    sub ($piece) { $piece x (2 + rand 3) },
    sub ($piece) { rand 20 < 1 ? ($piece || q{ }) x 5000 : reverse $piece },
);

sub mutated ($bytes) {
    for (0 .. rand 3) {
        my $mutation = $MUTATIONS[rand @MUTATIONS];
        my @numbers;
        push @numbers, [$-[0], $+[0] - $-[0]] while @numbers < 50 && $bytes =~ /-?[0-9.]+/g;
        my ($at, $size) =
            @numbers && rand 3 < 1 ? $numbers[rand @numbers]->@* : (rand length $bytes, rand 6);
        substr $bytes, $at, $size, scalar $mutation->(substr $bytes, $at, $size);
    }
    return $bytes;
}

sub shown ($source) {
    $source = $source->with(max_iterations => 20) if $source->can('center');
    return draw(pts => $source, size => 8, threads => 1, file => \my $png);
}

sub loader ($name, @options) {
    return sub ($bytes) { shown(load(spew("$folder/$name", $bytes), @options)) };
}

sub palette_reader ($name) {
    return sub ($bytes) {
        draw(
            pts     => [[0, 0, 1], [1, 1, 2]],
            size    => 2,
            palette => spew("$folder/$name", $bytes),
            file    => \my $png
        );
    };
}

sub with_recipe ($text) {
    return
          Fractal::Picture::PNG::signature()
        . Fractal::Picture::PNG::chunk(tEXt => "Fractal recipe\0$text")
        . Fractal::Picture::PNG::tail();
}

sub as_options ($text) {
    my ($re, $im, $range, $angle, $side) = split /[ ]/, $text;
    shown(mandelbrot(center => [$re, $im], range => $range, rotate => $angle, size => $side));
    shown(julia(c => [$angle, $im], window => [[$re, $im], [$range, $side]]));
    shown(orbit('clifford', a => $re, start => [$im, $range], count => 9));
    compose(
        pts    => [[$re, $im], [$range, $angle], [$side, 1]],
        time   => 0,
        limits => [$im, $side],
        style  => $_,
        file   => \my $timed
    ) for undef, 'jig';
    return compose(pts => [$re, $im, $range], bpm => $angle, duration => $side, file => \my $midi);
}

sub as_request ($query) {
    my $scene = Fractal::Explorer::Scene->new(
        Fractal::Explorer::Request->new(Mojo::Parameters->new($query)));
    return shown($scene->source) && min_max($scene->orbit);
}

compose(pts => [[1, 5], [2, 3], [undef, 9]], bpm => [60, 90], file => \my $midi);
my %READERS = (
    map => [palette_reader('a.map'), "0 0 0 black\n10 300 7\n255 255 255\n"],
    gpl => [palette_reader('a.gpl'), "GIMP Palette\nName: a\nColumns: 2\n# b\n1 2 3 c\n40 50 60\n"],
    ifs => [
        loader('a.ifs', name => 'a', count => 50),
        "a { ; b\n.5 0 0 .5 0 0 .5\n.5,0,0,.5,1,1,.5 }\nc (3D) {}\n"
    ],
    par => [
        loader('a.par', name => 'a'),
        "a { ; b\n reset=1920 type=formula formulaname=f center-mag=0/.1/2/-1.5/30/9 params=1/2 function=tan\n"
            . " inside=bof60 outside=real logmap=-3 invert=1 colors=000<9>zz\\\n z }\nfrm:f { z = pixel: z = fn1(z) + p1, |z| < 4 }\n"
    ],
    types => [
        loader('a.par'),
        'a { type=mandel corners=-2/1/-1/1/-2.1/-1 maxiter=90 bailout=9 decomp=8 potential=200/9/0 ranges=1/-2/9/20 }'
    ],
    named => [
        loader('a.par', index => 0),
        "a { type=lsystem lname=b params=2 colors=000zzz }\nlsys:b {\nangle 5\naxiom f\nf=f+f }\n"
    ],
    frm => [
        loader('a.frm'),
        "a(XAXIS) { z = c = pixel, k = (1,-.5):\n if (|z| < 1 || whitesq), z = -z^2.5/k\n elseif (rand), z = sqr(z)\n else\n z = atanh(z)\n endif\n lastsqr <= 4 }\n"
    ],
    l => [
        loader('a.l', depth => 3),
        "a { ; b\n Angle 6\n Axiom C9X|G\n X=F[+X]\\25D\@IQ2<1!X\n x=/3M>2\n }\n"
    ],
    flame => [
        loader('a.flame', index => 0, count => 500),
        '<flames><flame name="a&amp;b" size="8 6" scale="2" zoom="0" rotate="9" oversample="2" filter="0.5" estimator_radius="2" estimator_curve="0.4" gamma="3" passes="1" background="0 0 1">'
            . '<xform weight="1" color="0" coefs=".5 0 0 .5 1 0" chaos="1 2" opacity=".5" julian="1" julian_power="3" pre_blur="1"><motion motion_frequency="1" linear="1"/></xform>'
            . '<symmetry kind="-2"/><finalxform var1="2" post="1 0 0 1 0 1"/><color index="3" rgba="9 8 7 200"/><edit><!-- a --></edit></flame></flames>'
    ],
    hues => [
        loader('a.flam3', count => 500),
        qq{<flame><xform weight="1" var="1 0 .5"/><palette index0="1" hue0=".1" index1="7" blend=".3"/><colors count="2" data="00ff0000 00010203"/>\n<palette count="2" format="RGB">FF0000\n00FF7F</palette></flame>}
    ],
    rules => [
        sub ($text) {
            shown(
                lsystem(
                    { split /[=;]/, $text . (($text =~ tr/=;//) % 2 ? q{} : q{=}), -1 },
                    axiom => 'X'
                )
            );
        },
        'X=F[+X]f|G-X;F=FF'
    ],
    kfr => [
        loader('a.kfr'),
        "Re: -1.75\nIm: 0.001\nZoom: 1.5E40\nIterations: 99\nPower: 2\nRotateAngle: 10\n"
    ],
    toml => [
        loader('a.f3.toml'),
        qq{location.real = """\\\n-1.75"""\nlocation.zoom = "1e40"\n[bailout]\niterations = 99\n[transform]\nrotate = 1.5\n[[formula]]\npower = 2\n}
    ],
    hybrid => [
        loader('a.kfp'),
        "Re: -1\nIm: 0\nZoom: 9\nStretchAmount: 2\nUseHybridFormula: 1\nHybridFormula: 0/2|1,1,0,0,2,1,0;0,0,0,1,3,0.5,1;2\n"
    ],
    type => [
        loader('a.kfr'),
        "FractalType: 43\nPower: 3\nFactorAR: 2\nBailoutRadiusPreset: 2\nRatio: 100\n"
    ],
    opcodes => [loader('a.toml'), qq{[[formula]]\nopcodes = "store absx sqr mul rot{30} add"\n}],
    fdn     => [
        loader('a.fdn'),
        "app=Fractadyne\nversion=0.2.9\ncenter_x=0\ncenter_y=1\nzoom=inf\nupp_log2=-90\njulia=0\n"
    ],
    jpeg => [loader('a.jpg'), pack 'n3 a* n', 0xFFD8, 0xFFFE, 21, "Re: 0\nIm: 1\nZoom: 9", 0xFFD9],
    formula => [
        sub ($text) { shown(mandelbrot(formula => $text)) },
        '-(2z^3 + sin(c)/0.5i)**-2 + abs(z)*z^1.5e0 - pi'
    ],
    folded => [
        sub ($text) { shown(julia(formula => [split /;/, $text], range => 1e-20)) },
        'conj(absx(z^2)^3) + c;-z*z+c'
    ],
    newton => [sub ($text) { shown(newton($text, size => 8)) }, 'z^5 - 3exp(z/2) + 1/(z - 1)'],
    png    => [loader('a.png'),                                 slurp('t/samples/recipe-1.png')],
    recipe => [
        sub ($text) { loader('a.png')->(with_recipe($text)) },
        '{"c":["0","1"],"center":["0.5","0"],"kind":"julia","range":"1e-40","rotate":3,"size":[6,4],"version":1}'
    ],
    csv  => [loader('a.csv', column  => 1), qq{Title\n# c\nday,"v, w"\n1,2.5\n2,NA\n3,"1,500.0"\n}],
    ssv  => [loader('a.txt', columns => [0, 1]), "sep=;\na;b\n1;2,5\n2;-3\n"],
    json => [
        loader('a.json', column => 'v'),
        '{"data":[{"t":"2024-01-02","v":1.5},{"t":"2024-01-03","v":null}]}'
    ],
    sums => [
        loader('a.csv', columns => [0, 1]),
        qq{day,cost\n13/01/2024,\$1.5k\n14/01/2024,(\$20)\nTotal,1480\n\nSource: a}
    ],
    midi   => [loader('a.mid'), $midi],
    rmi    => [loader('a.rmi'), pack 'a4 V/a*', 'RIFF', pack 'a8 V/a*', 'RMIDdata', $midi],
    number => [\&as_options,    '-0.75 1e-30 2.5e-20 30 4'],
    query  => [
        \&as_request,
        'v=1&kind=julia&c_re=0&c_im=1&re=0.5&im=-1e-9&range=1e-30&rotate=9&width=8&height=8&palette=fire'
    ],
);

sub fault ($reader, $bytes) {
    my ($start, $warning) = time;
    local $SIG{__WARN__} = sub ($text) { $warning //= "a warning: $text" };
    local $SIG{ALRM}     = sub (@) { die "too slow" };
    alarm $SLOWEST;
    my $error = error_of(sub { $reader->($bytes) }) // q{};
    alarm 0;

    my $is_ours = $error =~ /\A\w+: .* at xt\/fuzz[.]t line \d+[.]\n\z/s
        || $reader == \&as_request && $error !~ / line \d+[.]$/;
    return time > $start + $SLOWEST ? 'too slow'                : $error
        && !$is_ours                ? "a foreign error: $error" : $warning;
}

for my $name (@ARGV ? @ARGV : sort keys %READERS) {
    my ($reader, $sample) = $READERS{$name}->@*;
    is error_of(sub { $reader->($sample) }), undef, "$name: the sample reads";

    srand($ENV{FRACTAL_SEED} // 1);
    my ($rounds, $end, %faults) = (0, time + ($ENV{FRACTAL_FUZZ_SECONDS} // 0));
    while (++$rounds < $ROUNDS || time < $end) {
        my $bytes = mutated($sample);
        my $fault = fault($reader, $bytes) // next;
        $faults{ $fault =~ s/\A(.{12}).*( at .*? line \d+).*/$1...$2/sr } //=
            "$fault for " . substr($bytes, 0, 200) =~ s/([^ -~])/sprintf '\\x%02X', ord $1/ger;
    }
    is_deeply [map { substr $_, 0, 600 } sort values %faults], [], "$name: $rounds rounds";
}

cmp_ok + (slurp('/proc/self/status') =~ /VmHWM:\s*(\d+)/)[0], '<', 500_000, 'memory stayed small';

done_testing;
