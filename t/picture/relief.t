# The default coloring of fields, and the options that steer a palette.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails has_mpfr needs);
use List::Util qw(max min sum uniq);
use Pictures   qw(drawn);
use Plain      qw(field_rows);
use Test::More;

sub mean (@values) { return sum(@values) / @values }

# The Julia set of 0 is a disc, and its levels a round hill.
my $HILL    = julia(c => [0, 0], range => 3, size => 61, max_iterations => 99);
my %SIDE_AT = (0 => [53, 30], 90 => [30, 7], 180 => [7, 30], 270 => [30, 53]);

subtest 'the side of a hill that faces the light is the brightest' => sub {
    for my $light (0, 90, 180, 270, -90) {
        my $picture = drawn(pts => $HILL, palette => ['grey'], light => $light);
        my %grey    = map { $_ => hex substr $picture->at($SIDE_AT{$_}->@*), 0, 2 } keys %SIDE_AT;
        my ($near, $left, $far, $right) = @grey{ map { ($light + $_) % 360 } 0, 90, 180, 270 };
        my $is_lit = $near > $left + 10 && $left > $far + 10 && $left == $right;
        ok $is_lit, "from $light" or diag "$near $left $far $right";
    }
    is_deeply drawn(pts => $HILL)->pixels,
        drawn(pts => $HILL, coloring => 'relief', light => 135)->pixels,
        'by default it is the upper left';
};

subtest 'the inside is just the set' => sub {
    my %view = (center => [-0.7435, 0.1314], range => 0.01, size => [40, 30], max_iterations => 80);
    is_deeply [map { $_ eq 'ff00ff' ? 1 : 0 }
            drawn(pts => mandelbrot(%view), inside => 'magenta')->pixels->@*],
        [map { $_->[2] == 80 ? 1 : 0 } field_rows(%view)->@*], 'in its own colour, unlit';
};

# A picture is painted in bands and tiles, and a mirror puts their edges elsewhere.
subtest 'no seams' => sub {
    my $field = julia(c => [-0.8, 0.156], range => 1, size => [601, 67], max_iterations => 300);
    for my $case ([[light => 0], [light => 180]], [([coloring => 'distance']) x 2]) {
        my ($one, $other) = map { drawn(pts => $field, palette => 'grey', @$_)->greys } @$case;
        cmp_ok max(map { abs($one->[$_] - $other->[-1 - $_]) } 0 .. $#$one), '<=', 2,
            "@{ $case->[0] }";
    }

    my @bytes;
    for my $kernel (names('kernels')) {
        local $ENV{FRACTAL_KERNEL} = $kernel;
        draw(pts => $field, antialias => 2, threads => $_, file => \$bytes[@bytes]) for 1, 5;
    }
    is scalar(uniq @bytes), 1, 'every kernel and number of threads gives the same bytes';
};

subtest "Fractint's bailout leaves no steps in the slopes" => sub {
    my $field =
        fractint(settings => 'type=julia params=-0.75/0.12', center => [0, 1.4], range => 0.6);
    my $greys  = drawn(pts => $field, size => 200, palette => 'grey', light => 90)->greys;
    my @column = map { $greys->[200 * $_ + 100] } 0 .. 199;
    cmp_ok max(map { abs($column[$_] - $column[$_ - 1]) } 1 .. 199), '<', 8,
        'down a column that crosses several counts';
};

subtest 'structure shows far down' => sub {
    needs(MPFR => has_mpfr());
    for my $range (qw(1e-5 1e-30 1e-400)) {
        my @greys = sort { $a <=> $b } drawn(
            pts     => mandelbrot(center => [0, 1], range => $range, size => 60),
            palette => 'grey'
        )->greys->@*;
        ok $greys[-36] - $greys[36] > 150 && uniq(@greys) > 150, $range;
    }
};

subtest 'colours hold still while the view moves a little' => sub {
    my $view = mandelbrot(
        center         => [-0.7435, 0.1314],
        range          => 0.002,
        size           => 100,
        max_iterations => 1000
    );
    my ($here, $there) = map { drawn(pts => $_)->greys } $view,
        $view->with(center => [-0.7435, 0.13134]);
    cmp_ok mean(map { abs($here->[$_ + 300] - $there->[$_]) } 0 .. 9699), '<', 4, 'by three rows';
};

subtest 'cycles and offset' => sub {
    my %view   = (center => [-0.6, 0], range => 2.4, size => [30, 20], max_iterations => 18);
    my @counts = map { $_->[2] } field_rows(%view)->@*;
    my $error  = sub ($expected, @options) {
        my $greys =
            drawn(pts => mandelbrot(%view), coloring => 'count', palette => 'grey', @options)
            ->greys;
        return max map { abs($greys->[$_] - 255 * $expected->(($counts[$_] - 1) / 17)) }
            grep { $counts[$_] < 18 } 0 .. $#counts;
    };
    cmp_ok $error->(sub ($t) { $t / 2 },              cycles => 0.5), '<', 1, 'half the palette';
    cmp_ok $error->(sub ($t) { 1 - abs(1 - 2 * $t) }, cycles => 2),   '<', 1, 'there and back';
    cmp_ok $error->(sub ($t) { 1 - abs(0.75 - $t) },  offset => 0.25), '<', 1,
        'from part of the way';
    cmp_ok $error->(sub ($t) { 1 - $t }, offset => 1), '<', 1, 'backwards';
    cmp_ok $error->(
        sub ($t) { 1 - abs(1 - 2 * (2 * $t - int(2 * $t))) },
        cycles  => 2,
        palette => [qw(black white black)]
        ),
        '<', 1, 'a ring goes round';

    for my $coloring (names('field_colorings')) {
        my @pictures =
            map { join q{}, drawn(pts => $HILL, coloring => $coloring, @$_)->pixels->@* } [],
            [cycles => 3], [offset => 0.3];
        is scalar(uniq @pictures), 3, "both act on $coloring";
    }
};

fails sub { drawn(pts => $HILL, cycles => 0) },      qr/cycles must be from 0.001 to 1000, not 0/;
fails sub { drawn(pts => $HILL, offset => 2) },      qr/offset must be from 0 to 1/;
fails sub { drawn(pts => $HILL, light  => 'left') }, qr/light must be a finite number/;
fails sub { drawn(pts => $HILL, light  => 9, coloring => 'smooth') },
    qr/light is for the coloring 'relief'/;
fails sub {
    drawn(pts => $HILL, cycles => 2, rgb => sub { 1 });
}, qr/give cycles, or the hooks/;
fails sub { drawn(pts => $HILL,  margin => 0.1) }, qr/margin is for points/;
fails sub { drawn(pts => [1, 2], cycles => 2) },   qr/cycles is for fields/;

done_testing;
