# Small copies of the Mandelbrot set.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd            qw(abs_path);
use Fractal        qw(julia load mandelbrot);
use Helpers        qw(error_of fails has_mpfr run_perl scratch);
use List::Util     qw(first);
use Math::BigFloat ();
use Test::More;

if (!has_mpfr()) {
    fails sub { mandelbrot()->nucleus }, qr/without MPFR/;
    done_testing;
    exit;
}

# The first step at which the orbit of c is nearer to 0 than a tolerance, in plain arithmetic.
sub period_of ($center, $digits, $tolerance) {
    my ($re, $im) = map { Math::BigFloat->new($_) } @$center;
    my ($x, $y) = map { Math::BigFloat->bzero } 1, 2;
    return first {
        ($x, $y) = map { $_->bfround(-$digits) } $x * $x - $y * $y + $re, 2 * $x * $y + $im;
        abs($x) + abs($y) < $tolerance;
    } 1 .. 300;
}

# The centres are roots of c^3 + 2c^2 + c + 1, and of its like for the period 4.
my @KNOWN = (
    ['the whole set, but for itself and its discs', [], 3, -1.7548776662466927, 0],
    [
        'the northern island', [center => [-0.2, 1.1], range => 0.2],
        4,                     -0.1565201668337551,
        1.0322471089228318
    ],
    [
        'the tip, which hides that of period 3',
        [center => [-1.95, 0], range => 0.2],
        4, -1.9407998065294848, 0
    ],
    [
        'a wide picture',
        [center => [-1.95, 0], range => 0.2, size => [300, 100]],
        3, -1.7548776662466927, 0
    ],
    [
        'the same, on end',
        [center => [-1.95, 0], range => 0.2, size => [300, 100], rotate => 90],
        4, -1.9407998065294848, 0
    ],
);
for my $case (@KNOWN) {
    my ($name, $view, $period, $re, $im) = @$case;
    my $copy = mandelbrot(@$view)->nucleus;
    is $copy->period, $period, $name;
    cmp_ok abs($copy->center->[0] - $re) + abs($copy->center->[1] - $im), '<', 1e-14,
        'at its centre';
}

# It runs from about -1.79 to -1.75.
my $island = mandelbrot()->nucleus;
ok $island->range > 0.07 && $island->range < 0.15, 'the copy is framed';

is mandelbrot(range => 1e13)->nucleus->period, 3, 'from very far away';

# Orbits linger at the cusp as if they were inside. One copy there has the period 270.
my $lingering = mandelbrot(center => [0.25, 0], range => 3e-4)->nucleus;
ok $lingering->period <= 270 && $lingering->period == period_of($lingering->center, 60, 1e-15),
    'beside the cusp';

subtest 'deep' => sub {
    my $view = mandelbrot(center => [0, 1], range => '1e-25', size => 21);
    my @told;
    my $copy = $view->nucleus(progress => sub ($done) { push @told, $done });
    is period_of($copy->center, 90, 1e-35), $copy->period,
        'its orbit comes back to 0 after that period';
    cmp_ok abs(Math::BigFloat->new($copy->center->[$_]) - $_), '<=', 0.5e-25, 'it is in the view'
        for 0, 1;
    is_deeply [@told[0, -1]], [0, 1], 'progress is told';

    my @counts = unpack 'L*', $copy->with(max_iterations => 30_000)->counts;
    my $inside = grep { $_ == 30_000 } @counts;
    ok $counts[220] == 30_000 && $inside > 15 && $inside < 60,
        'the picture has it in the middle, and whole';
    is $copy->nucleus->period, $copy->period, 'from there, it is found again';
    is error_of(
        sub {
            $view->nucleus(progress => sub ($done) { die "enough\n" if $done });
        }
        ),
        "enough\n", 'the search can be stopped';
};

is_deeply [mandelbrot(@$_)->nucleus], [], "none at @{ $_->[1] }"
    for [center => [-0.1, 0.1], range => 0.1], [center => [1, 1], range => 0.1],
    [center => [-1, 0], range => 0.2];
fails sub { $_->nucleus }, qr/^nucleus: only the Mandelbrot set of z\^2 [+] c/
    for julia(), mandelbrot(power => 3);

my $folder  = scratch();
my $outcome = run_perl($folder, abs_path('bin/fractal'), qw(draw mandelbrot --center),
    '-1.95,0', qw(--range 0.2 --size 30x10 --nucleus -o a.png));
like $outcome->{err}, qr/\APeriod 3: --center -1[.]75487766/, 'the command says where it went';
like load("$folder/a.png")->center->[0], qr/\A-1[.]75487766/, 'and draws that';

done_testing;
