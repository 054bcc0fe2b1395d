# Views finer than doubles resolve, against iteration in whole numbers of any length.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(error_of fails has_mpfr needs);
use List::Util qw(sum uniq);
use Math::BigFloat try => 'GMP';
use Pictures qw(drawn);
use Test::More;
use Time::HiRes qw(alarm time);

if (!has_mpfr()) {
    fails sub { mandelbrot(range => 1e-13)->counts }, qr/without MPFR: install it/;
    is length mandelbrot(range => 1e-13, size => 1)->counts, 4, 'what doubles resolve still works';
    subtest 'deep zoom' => sub { needs(MPFR => 0) };
    done_testing;
    exit;
}

my $PERIOD_16 = '-1.999999996553080453621108740154';    # a copy of the set 3e-18 across
my $GOLDEN    = '1.6180339887498948482045868343656381177203091798057628621354';
my %AT_I      = (center => [0, 1], range => '3e-30', size => [48, 32], max_iterations => 300);

sub exact_count ($field, $column, $row) {
    my ($width, $height) = $field->size->@*;
    my $digits = 25 - Math::BigFloat->new($field->range)->exponent;
    my $whole  = sub ($text) { (Math::BigFloat->new($text) * "1e$digits")->as_int };
    my $half   = $whole->($field->range) / (2 * $height);
    my ($x, $y) = map { $whole->($_) } $field->center->@*;
    ($x, $y) = ($x + $half * (2 * $column + 1 - $width), $y + $half * ($height - 2 * $row - 1));

    my $c = $field->recipe->{c};
    my ($re, $im) = $c ? map { $whole->($_) } @$c : ($x, $y);
    ($x, $y) = ($x * 0, $y * 0) if !$c;
    my $one = $whole->(1);
    for my $count (1 .. $field->max_iterations) {
        ($x, $y) = (($x + $y) * ($x - $y) / $one + $re, 2 * $x * $y / $one + $im);
        return $count if ($x * $x + $y * $y) > 4 * $one * $one;
    }
    return $field->max_iterations;
}

sub agrees ($name, $field) {
    my @counts  = unpack 'L*', $field->counts;
    my ($width) = $field->size->@*;
    my @places  = map { $_ * 389 % @counts } 1 .. 8;
    is_deeply [@counts[@places]],
        [map { exact_count($field, $_ % $width, int $_ / $width) } @places], $name;
    return @counts;
}

agrees('a centre at exactly i', mandelbrot(%AT_I));
agrees('past the least double',
    mandelbrot(%AT_I, range => '3e-330', max_iterations => 1000, size => [4, 3]));
agrees('the tip',
    mandelbrot(%AT_I, center => ['-1.99999999999999999999999999999', 0], range => '1e-29'));
agrees('a Julia set',
    julia(%AT_I, c => [-1, 0], center => [$GOLDEN, 0], range => '1e-12', size => [99, 60]));
agrees('the middle of a Julia set', julia(%AT_I, c => [0, 1], center => [0, 0], range => '1e-20'));

# Squaring near 0 takes neighbouring pixels closer than doubles can tell.
my %DENDRITE = (%AT_I, c => [0, 1]);
agrees("a Julia set at 0, range $_", julia(%DENDRITE, center => [0, 0], range => $_))
    for qw(1e-7 1e-9 1e-11);
agrees(
    'and at a point that maps to 0',
    julia(
        %DENDRITE,
        center => ['0.70710678118654752440', '-0.70710678118654752440'],
        range  => '1e-9'
    )
);
agrees("the tip itself, range $_",
    mandelbrot(%AT_I, center => [-2, 0], range => $_, size => [8, 6]))
    for qw(1e-14 1e-40);

subtest 'antialiasing goes deep before the pixels would' => sub {
    my @look = (
        pts      => mandelbrot(%AT_I, range => '2e-12', max_iterations => 60),
        coloring => 'count',
        palette  => 'grey'
    );
    my @fine  = drawn(@look, size => [48, 32])->greys->@*;
    my @means = drawn(@look, size => [6, 4], antialias => 8)->greys->@*;
    my @block = @fine[map { 48 * int($_ / 8) + $_ % 8 } 0 .. 63];
    cmp_ok abs($means[0] - sum(@block) / 64), '<', 2, 'a pixel is the mean of its exact samples';
};

my @counts = agrees(
    'a reference that escapes early',
    mandelbrot(
        %AT_I,
        center         => ['-1.9999999965530804515', 0],
        range          => '5e-18',
        max_iterations => 400
    )
);
cmp_ok $counts[16 * 48 + 24], '<', 200, 'as it does';
@counts = agrees('mostly inside a small copy',
    mandelbrot(%AT_I, center => [$PERIOD_16, 0], range => '1e-18'));
cmp_ok scalar(grep { $_ == 300 } @counts), '>', @counts / 2, 'as it is';

subtest 'every kernel and thread count gives the same picture' => sub {
    my $field = mandelbrot(
        center         => ['-0.7436438870371587047521915', '0.1318259042053119704931320'],
        range          => 1e-17,
        size           => [67, 31],
        max_iterations => 12_000
    );
    my @pictures;
    for my $kernel (names('kernels')) {
        local $ENV{FRACTAL_KERNEL} = $kernel;
        draw(pts => $field, threads => 1 + @pictures, file => \$pictures[@pictures]);
    }
    is scalar(uniq @pictures), 1, 'byte for byte';
};

# Doubles serve the small picture and not the large, whose every third pixel is at the same place.
for my $coloring (qw(smooth histogram count)) {
    my $field = mandelbrot(%AT_I, range => 3e-12, rotate => 30);
    my ($small, $large) =
        map { drawn(pts => $field, size => $_, coloring => $coloring, palette => 'grey')->greys }
        [48, 32], [144, 96];
    my $alike =
        grep { abs($small->[$_] - $large->[(3 * int($_ / 48) + 1) * 144 + 3 * ($_ % 48) + 1]) <= 2 }
        0 .. $#$small;
    cmp_ok $alike, '>', 0.99 * @$small, "$coloring has no seam at the hand-over";
}

subtest 'all that a shallow view can do' => sub {
    my $field = mandelbrot(%AT_I, range => '1e-500', max_iterations => undef);
    cmp_ok $field->max_iterations, '>', 1330, 'a default limit';
    is $field->with(center => [-0.1, 0.1])->max_iterations, 256, 'and a low one inside the set';
    cmp_ok scalar keys drawn(pts => $field, coloring => $_, antialias => 2)->colours->%*, '>', 50,
        $_
        for qw(smooth histogram distance);
    is_deeply [reverse unpack 'L*', $field->with(rotate => 180)->counts],
        [unpack 'L*', $field->counts], 'rotate';
    is_deeply [map { $_->[2] } @$field], [unpack 'L*', $field->counts], 'rows';

    my $center = ['0.' . '0' x 500 . '123456789' x 9, '1.' . '0' x 600 . '1'];
    draw(pts => $field->with(center => $center), file => \my $png);
    is_deeply [load(\$png)->center, load(\$png)->range], [$center, '1e-500'],
        'a PNG keeps every digit';
};

subtest 'coordinates' => sub {
    my ($tiny, $one) = map { Math::BigFloat->new($_) } '1e-400', 1;
    my %view  = (size => [30, 20], max_iterations => 2000);
    my $field = mandelbrot(%view, center => [$tiny, $one + $tiny], range => 2 * $tiny);
    is_deeply [$field->center, $field->range], [['1e-400', '1.' . '0' x 399 . '1'], '2e-400'],
        'Math::BigFloat';

    my @window = ([0, 1], [2 * $tiny, $one + 2 * $tiny]);
    Math::BigFloat->accuracy(5);
    is mandelbrot(%view, window => \@window)->counts, $field->counts,
        'a window, whatever the accuracy set';
    Math::BigFloat->accuracy(undef);
    fails sub { mandelbrot(window => [reverse @window]) }, qr/lower left corner/;
};

subtest 'a view that is all inside the set' => sub {
    my %view = (size => [8, 6], max_iterations => 1e8);
    local $SIG{ALRM} = sub { die "its orbit went on\n" };
    alarm 10;
    is $_->counts, pack('L', 1e8) x 48,
        "at @{ $_->center }, needs few of its steps"
        for map({ mandelbrot(%view, center => $_, range => '1e-3000') } [-0.1, 0.1],
        [-0.12,   0.75],
        [-1.755,  0.001],
        [-0.7499, 0]),
        julia(%view, c => [-1, 0.1], center => [0.1, 0.1], range => '1e-3000');
    alarm 0;

    # The centre is inside, and a wide enough picture reaches out of the copy that it is in.
    my $field = mandelbrot(
        center         => ['-1.7548776662466927', '0.002'],
        range          => '1e-14',
        size           => [48, 2],
        max_iterations => 300
    );
    my @row = unpack 'L*', $field->with(stretch => [1e12, 0])->counts;
    ok $row[24] == 300 && $row[0] < 300, 'but one that is only partly inside is not taken for that';

    # A movie that zooms out begins with such a view, and goes on with the same reference.
    my ($inner, $run) = (
        mandelbrot(
            %AT_I,
            center         => [$PERIOD_16, '2e-19'],
            range          => '1e-25',
            max_iterations => 2000
        ),
        Fractal::System::Run->new
    );
    my $outer = $inner->with(range => '1e-17');
    my @both =
        map { Fractal::Core::field_counts($run, $_->anchored($inner->anchor)->plan($run), 0, 32) }
        $inner, $outer;
    ok $both[0] eq pack('L', 2000) x 1536 && $both[1] eq $outer->counts && $both[1] ne $both[0],
        'nor is a wider one after it';
};

subtest 'the reference orbit' => sub {
    my $inside =
        mandelbrot(power => 3, center => [-0.1, 0.1], range => '1e-10000', max_iterations => 1e8);
    my $start = time;
    local $SIG{ALRM} = sub { die "rang\n" };
    my @reports;
    alarm 0.3;
    is error_of(sub { draw(pts => $inside, file => \my $png) }), "rang\n", 'can be interrupted';
    cmp_ok time - $start, '<', 10, 'long before its end';

    draw(
        pts      => $inside->with(max_iterations => 500, size => 8),
        file     => \my $png,
        progress => sub ($done) { push @reports, $done }
    );
    cmp_ok scalar(grep { $_ > 0 && $_ < 0.05 } @reports), '>', 5, 'reports progress';
};

subtest 'limits' => sub {
    is mandelbrot(range => '1e-50000', center => [0, 0], size => 1, max_iterations => 1e8)->counts,
        pack('L', 1e8), 'the deepest and longest';
    fails sub { mandelbrot(range  => '9e-50001') },       qr/range must be at least 1e-50000/;
    fails sub { mandelbrot(center => ['1e-100001', 0]) }, qr/center\[0\] must be 0, or no nearer/;
    fails sub { mandelbrot(%AT_I, max_iterations => 1e8 + 1)->counts },
        qr/at most 100000000 in a view this deep/;
};

done_testing;
