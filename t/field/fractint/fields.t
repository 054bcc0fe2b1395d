# A field that follows Fractint's rules: its view and its colours, and all that any field can do.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal       qw(:all);
use Fractint      qw(column);
use Helpers       qw(fails files_in has_mpfr needs scratch slurp);
use JSON::PP      qw(decode_json encode_json);
use List::Util    qw(max min pairs sum uniq);
use Math::Complex qw(cplx cplxe Re Im pi tan);
use Pictures      qw(decode drawn);
use Storable      qw(dclone);
use Test::More;

sub has_corners ($name, $field, @corners) {
    my ($width, $height) = $field->size->@*;
    my @found = map { cplx($field->[$_]->@[0, 1]) } 0, $width * $height - 1, $width * ($height - 1);
    return cmp_ok max(map { abs($found[$_] - $corners[$_]) } 0 .. 2), '<', 1e-12, $name;
}

sub viewed ($settings, @options) { return fractint(settings => $settings, size => '8x6', @options) }

subtest 'the corners are the middles of pixels' => sub {
    has_corners 'the whole set', viewed(q{}), cplx(-2.5, 1.5), cplx(1.5, -1.5), cplx(-2.5, -1.5);
    for my $corners (
        [-1, 3,  0,  1,   -1, 0],
        [2,  -2, -1, 2,   2,  -1],
        [0,  1,  2,  0.5, 0,  2],
        [-2, 1,  -1, 2,   -3, -0.5],
        [0,  1,  0,  1,   2,  3]
        )
    {
        my ($left, $right, $bottom, $top, @third) = @$corners;
        has_corners "corners @$corners", viewed('corners=' . join q{/}, @$corners),
            cplx($left, $top), cplx($right, $bottom), cplx(@third);
    }
    for my $view ([2, 1, 30, 0], [0.5, 1.7, -100, 25], [3, -0.6, 45, -60], [-1, 1, 0, 0]) {
        my ($mag, $xmag, $rotation, $skew) = @$view;
        my ($h, $w, $t) = (1 / $mag, 1 / $mag / 0.75 / $xmag, tan($skew * pi / 180) / $mag);
        has_corners "center-mag @$view", viewed('center-mag=0.3/-0.1/' . join q{/}, @$view),
            map { cplx(0.3, -0.1) + $_ * cplxe(1, -$rotation * pi / 180) } cplx($t - $w, $h),
            cplx($w - $t, -$h), cplx(-$w - $t, -$h);
    }
    has_corners 'nearly 4:3 is 4:3', viewed('corners=-2.03/2.03/-1.5/1.5'), cplx(-2, 1.5),
        cplx(2, -1.5), cplx(-2, -1.5);

    my $found = 'center-mag=0.5/-2/4/-1.5/20/10';
    for my $size ('8x6', '5x9') {
        my $field = viewed(
            $found,
            size    => $size,
            formula =>
                '(|center - (0.5,-2)| + |magxmag - (4,-1.5)| + |rotskew - (20,10)| < 1e-20) == 0'
        );
        is_deeply [uniq column($field, 2)->@*], [1], "a formula is told them, at $size";
    }
};

subtest 'any other shape shows the whole view, undistorted' => sub {
    my $field = viewed('corners=-2/2/-1.5/1.5');
    has_corners 'wide', $field->with(size => '13x4'), cplx(-6, 1.5), cplx(6, -1.5), cplx(-6, -1.5);
    has_corners 'tall', $field->with(size => '5x9'),  cplx(-2, 4),   cplx(2, -4),   cplx(-2, -4);
    has_corners 'again', $field->with(size => '5x9')->with(size => '4x3'), cplx(-2, 1.5),
        cplx(2, -1.5), cplx(-2, -1.5);
    has_corners 'a range is of the shorter side',
        $field->with(range => 2, center => [1, 0])->with(size => '3x5'), cplx(0, 2), cplx(2, -2),
        cplx(0, -2);
    is_deeply [map { $_->size } fractint(), $field->with(size => '400x'), fractint(size => 'x30')],
        [[800, 600], [400, 300], [40, 30]], 'an open side makes 4:3';
};

sub colour_of ($number, $settings, @options) {
    return drawn(
        pts => viewed("$settings inside=$number", center => [0, 0], range => 0.1),
        @options
    )->at(0, 0);
}

subtest colours => sub {
    is_deeply [map { colour_of($_, 'colors=0Az<2>z_0`a9#123456') } 0 .. 6],
        [qw(0028ff 554daa aa6d55 ff9200 969a24 123456 a2a2a2)], 'colors=';
    is_deeply [map { colour_of($_, q{}) } 1, 6, 15, 17, 32, 42, 104, 255],
        [qw(0000aa aa5500 ffffff 141414 0000ff ff7d00 000071 000000)], "without it, a VGA card's";
    is colour_of(51, 'colors=000', palette => 'grey'), '333333', 'another palette';
    is colour_of(100, 'colors=000', palette => 'grey', cycles => 2, offset => 0.25), '080808',
        'cycled';
    is colour_of(9, 'colors=000', inside => 'red'), 'ff0000', 'the inside';
    fails sub { drawn(pts => mandelbrot(), coloring => 'fractint') },
        qr/'fractint' is for fractint/;
};

my $FIELD = fractint(
    settings =>
        'reset=2004 center-mag=0.4/0.3/2/-1.3/20/5 maxiter=60 inside=bof60 outside=summ invert=2 colors=000<126>zz0<127>00z',
    formula => "z = pixel:\n z = fn1(z)*z + p1, |z| < 50",
    p1      => [-0.3, 0.2],
    fn1     => 'cos',
    size    => '36x24'
);

subtest 'it is a field like any other' => sub {
    my $picture = drawn(pts => $FIELD);
    cmp_ok scalar keys $picture->colours->%*, '>', 10, 'it has a picture';
    draw(pts => $FIELD, file => \my $png);
    is_deeply drawn(pts => $_->[1])->pixels, $picture->pixels, "through $_->[0]"
        for pairs
        JSON     => from_recipe(decode_json(encode_json($FIELD->recipe))),
        Storable => dclone($FIELD),
        'a PNG'  => load(\$png);
    cmp_ok scalar keys drawn(pts => $FIELD, coloring => $_, antialias => 2)->colours->%*, '>', 20,
        $_
        for names('field_colorings');
    is_deeply [uniq map { scalar @$_ } @$FIELD], [4], 'its rows have the number of the colour';
    is_deeply drawn(
        pts      => $FIELD,
        rgbindex => sub ($row, @) { $row->[3] },
        rgb      => sub ($i) { ($i) x 3 }
    )->greys, column($FIELD, 3), 'for hooks too';

    my $changed = $FIELD->with(settings => 'outside=iter maxiter=9 params=1/2')->recipe;
    is_deeply [$changed->@{qw(max_iterations p1 fn1)}], [9, [1, 2], 'cos'],
        'more settings change what they name';
    like $changed->{settings}, qr{inside=bof60 invert=2/0.4/0.3 outside=iter}, 'and keep the rest';
};

sub frames (%options) {
    my $folder = scratch();
    animate(%options, frames => 12, antialias => 2, file => "$folder/%03d.pgm");
    return map { decode(slurp("$folder/$_"))->greys } files_in($folder)->@*;
}

sub unlikeness ($one, $other) {
    return sum(map { abs($one->[$_] - $other->[$_]) } keys @$one) / @$one;
}

subtest movies => sub {
    my $to = fractint(
        settings => 'center-mag=-0.9/0.3/5/-1/30 maxiter=30 inside=0 colors=000<28>zzz',
        size     => '36x24'
    );
    my @keyed = frames(to => $to, work_dir => scratch());
    is_deeply $keyed[-1], drawn(pts => $to, format => 'pgm', antialias => 2)->greys,
        'one ends on its picture';
    cmp_ok unlikeness($keyed[6], (frames(to => $to, exact => 1))[6]), '<', 6,
        'its keys show the same way there, in a mirror too';

    my $woven = $FIELD->with(formula => 'z = pixel + whitesq: z = fn1(z)*z + p1, |z| < 50');
    is_deeply [frames(to => $woven)], [frames(to => $woven, exact => 1)],
        'a formula that reads the screen has no keys';
    is_deeply + (frames(from => $FIELD->with(p1 => 0), to => $FIELD))[0],
        drawn(pts => $FIELD->with(p1 => 0), format => 'pgm', antialias => 2)->greys,
        'a parameter may move';
};

subtest 'deeper than doubles' => sub {
    needs(MPFR => has_mpfr());
    my ($far, $near) = ('1.' . '0' x 39 . '3', '0.' . '9' x 39 . '7');
    my $ours = mandelbrot(center => [0, 1], range => '8e-40', size => 4, max_iterations => 501);
    for my $view ("corners=-4e-40/4e-40/$near/$far", 'center-mag=0/1/3.333333333333333333e39') {
        my $field = fractint(settings => "$view maxiter=500", size => 4, range => '6e-40');
        is_deeply column($field, 2), [map { $_ - 1 } unpack 'L*', $ours->counts],
            "counts are those of mandelbrot, less one: $view";
        like fractint(settings => $view)->range, qr/\A(?:6|5[.]9{13}[0-9]*|6[.]0{13}[0-9]*)e-40\z/,
            'at its range';
    }

    # At this range the kernels go deep, and the machine's doubles will still do.
    my $settings = 'center-mag=0/1/2e11 maxiter=500 decomp=8';
    my @both     = map { column(fractint(settings => $settings, size => '80x60', @$_), 3) } [],
        [formula => 'z = pixel: z = sqr(z) + pixel, |z| < 4'];
    cmp_ok scalar(grep { $both[0][$_] != $both[1][$_] } 0 .. 4799), '<', 100,
        'the last z is known there too';
    fails sub { fractint(settings => 'center-mag=0/1/1e30 inside=bof60')->counts },
        qr/an entry with inside=bof60 cannot go deeper/;
};

my @REFUSALS = (
    'type=lyapunov'           => qr/does not draw 'type=lyapunov'/,
    'distest=1/71'            => qr{does not draw 'distest=1/71'},
    'type=julia finattract=y' => qr/does not draw 'finattract=y'/,
    'inside=-102'             => qr/does not draw 'inside=-102'/,
    '3d=yes'                  => qr/does not draw '3d=yes'/,
    'maxitre=9'               => qr/did you mean 'maxiter'/,
    'outside=rael'            => qr/unknown outside 'rael' \(did you mean 'real'/,
    'function=sin/real'       => qr/unknown function 'real'/,
    'center-mag=0/-1.#IND/2'  => qr/each part of center-mag must be a decimal number/,
    'center-mag=0/0/0'        => qr/center-mag gives a view with no area/,
    'corners=1/1/0/2'         => qr/corners gives a view with no area/,
    'corners=1/2/3'           => qr/corners must be 4 or 6 numbers/,
    'maxiter=1'               => qr/maxiter must be a whole number from 2/,
    'ranges=9/3'              => qr/ranges must be counts that rise/,
    'colors=000<9>zz'         => qr/colors is damaged, or cut short, at 'zz'/,
    'colors=000<255>zzz'      => qr/colors may have 256 colours/,
    'colors=@a.map'           => qr/only an entry of a .par file may/,
    'formulafile=a.frm'       => qr/only an entry of a .par file may/,
    'type=formula'            => qr/type=formula needs the formula/,
    'inside = 0'              => qr/'inside' is no setting/,
);
for my $refusal (pairs @REFUSALS) {
    fails sub { fractint(settings => $refusal->[0]) }, $refusal->[1];
}
is_deeply fractint(
    settings => 'type=julia reset=2004 float=y passes=1 sound=off distest=0 finattract=no')->counts,
    fractint()->counts, 'what does not show is passed over, and so is all before reset';

my @warnings;
local $SIG{__WARN__} = sub ($text) { push @warnings, $text };
fractint(settings => 'params=0/0/1/1 function=tan', p3 => 1);
like "@warnings", qr/\A\w+: p3 has no effect, since the formula has no p3 .*\n\z/, 'an idle option';

done_testing;
