# Each stated limit from both sides, and a shortage of memory or threads, in processes with caps.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Helpers qw(run scratch);
use Test::More;

my $PRELUDE = <<'END';
use v5.26; use warnings; use Fractal ':all';
sub paint { draw(file => '/dev/null', @_) }
sub begin { eval { $_[0]->(progress => sub { die "begun\n" }) }; die $@ if $@ ne "begun\n" }
sub start { my @options = @_; begin(sub { paint(@options, @_) }) }
sub film  { my @options = @_; begin(sub { animate(to => mandelbrot(), file => '/dev/null', @options, @_) }) }
sub tune  { compose(file => '/dev/null', @_) }
sub file  { open my $out, '>', $_[0] or die; print {$out} $_[1]; close $out; $_[0] }
sub padded { my ($name, $size, $text) = @_; file($name, $text . "\n" x ($size - length $text)) }
my $n = shift;
END

sub capped ($caps, $code, $n = 0) {
    my @includes = map { "-I$ENV{PWD}/blib/$_" } qw(lib arch);
    return run(scratch(), 'prlimit', @$caps, $^X, @includes, '-e', "$PRELUDE$code", $n);
}

# The code, the limit, and a value just past it. Where a job at the limit would take minutes, it is
# only begun.
my @LIMITS = (
    ['paint(pts => mandelbrot(), size => [$n, 2])',                                      250_000],
    ['paint(pts => mandelbrot(), size => [2, $n], format => "gif")',                     65_535],
    ['paint(pts => mandelbrot(), size => [$n, 2], format => "jpeg")',                    65_500],
    ['paint(pts => mandelbrot(), size => [$n, 2], format => "webp")',                    16_383],
    ['start(pts => [1], size => [100_000, $n])',                                         10_000],
    ['start(pts => [1], size => [25_000, $n], antialias => 2)',                          10_000],
    ['paint(pts => mandelbrot(range => 0.1, center => [0, 0], max_iterations => $n))',   2**31 - 1],
    ['paint(pts => mandelbrot(range => 1e-20, center => [0, 1], max_iterations => $n))', 1e8],
    ['paint(pts => mandelbrot(range => "1e-$n", center => [0, 0], size => 9))',          50_000],
    ['paint(pts => mandelbrot(center => ["1e$n", 0], size => 9))',                       100],
    ['paint(pts => mandelbrot(center => ["1e-$n", 1], range => 1e-20, size => 9))',      100_000],
    ['paint(pts => julia(c => ["1." . "3" x ($n - 2), 0], range => 1e-20, size => 9))',  100_000],
    ['start(pts => ifs("fern", count => $n, skip => $n))',                               1e12],
    ['paint(pts => ifs([map { [0.5, 0, 0, 0.5, $_, 0] } 1 .. $n], count => 9))',         10_000],
    ['paint(pts => flame([map { { linear => 1 } } 1 .. $n], count => 9), size => 9)',    500],
    ['start(pts => flame("wreath", count => $n))',                                       1e12],
    ['start(pts => flame("wreath", supersample => $n, symmetry => 100))',                16],
    [
        'start(pts => flame([{ blur => 1 }], filter => 0, estimator_radius => 0, samples => 1), size => [100_000, $n])',
        10_000
    ],
    ['start(pts => flame("wreath", estimator_radius => $n))',     128],
    ['print sequence("pink", count => $n)->[0]',                  1e7],
    ['tune(pts => sequence("pink", count => $n))',                1e6],
    ['tune(pts => [[1 .. $n]])',                                  15],
    ['start(pts => ifs("fern", count => $n), format => "svg")',   1e6],
    ['paint(pts => [1, 2], lines => $n, point_size => $n)',       1000],
    ['film(frames => $n)',                                        1e6],
    ['film(size => $n)',                                          8192],
    ['film(size => [8000, $n], antialias => 2)',                  7812],
    ['load(padded("a.ifs", $n, "a { 0 0 0 0 0 0 1 }"))',          16 * 2**20],
    ['load(padded("a.par", $n, "a { type=julia }"))',             64 * 2**20],
    ['load(file("a.par", "a { type=julia }" x $n), name => "a")', 250_000],
    [
        'paint(pts => fractint(formula => "1" . "+z" x ($n / 2 - 1) . "z" x (1 + $n % 2)), size => 4)',
        20_000
    ],
    ['paint(pts => fractint(formula => "(" x ($n - 1) . "z" . ")" x ($n - 1)), size => 4)', 200],
    ['lsystem({ F => "F" x 10_000 }, axiom => "F" x $n, depth => 1)',                       10_000],
    ['paint(pts => lsystem({ X => "[F+X]" }, depth => $n))',                                1000],
    ['load(padded("a.kfr", $n, "Re: 0\nIm: 0\nZoom: 1"))',                                  2**20],
    ['load(padded("a.toml", $n, "location.zoom = 1"))',                                     2**20],
    ['paint(pts => [1], palette => padded("a.map", $n, "1 2 3"))', 4 * 2**20],
    ['paint(pts => [1], palette => [("red") x $n])',               65_536],
    ['paint(pts => mandelbrot(), threads => $n)',                  1024],
);

# These take minutes or gigabytes at the limit itself.
my @LIMITS_FROM_ABOVE = (
    ['tune(pts => sequence("pink", count => $n), style => "jig")',   1e5],
    ['tune(pts => sequence("pink", count => $n), seconds => 9)',     1e7],
    ['tune(pts => [1], seconds => $n)',                              36_000],
    ['mandelbrot()->scan("row", count => $n)',                       1e6],
    ['mandelbrot(size => [100_000, $n])->counts',                    10_000],
    ['tune(pts => [1], duration => $n, bpm => 60, format => "wav")', 3600],
    ['truncate file("a.csv", "1\n" x 999), $n; load("a.csv")',       256 * 2**20],
    ['truncate file("a.mid", "MThd"), $n; load("a.mid")',            16 * 2**20],
);

for my $limit (@LIMITS) {
    my $outcome = capped([qw(--as=2000000000 --cpu=60)], @$limit);
    is "$outcome->{signal} $outcome->{err}", '0 ', "at $limit->[1]: $limit->[0]";
}
for my $limit (@LIMITS, @LIMITS_FROM_ABOVE) {
    like capped([qw(--as=300000000 --cpu=3)], $limit->[0], $limit->[1] + 1)->{err},
        qr/^[\w\@\$]+: (?!.*out of memory).* at -e line \d+[.]$/m, "past it: $limit->[0]";
}

# From plenty of address space down to too little for a thread's stack or the job's own memory.
my %HUNGRY = (
    density =>
        'paint(pts => ifs("fern", count => 1e7), size => 4000, coloring => "density", threads => 4)',
    field => 'paint(pts => mandelbrot(max_iterations => 9), size => [250_000, 16], threads => 4)',
    gif   => 'paint(pts => mandelbrot(max_iterations => 9), size => 3000, format => "gif")',
    orbit =>
        'paint(pts => mandelbrot(power => 3, center => [-0.1, 0], range => 1e-20, max_iterations => 3e6), size => 9)',
    flame  => 'paint(pts => flame("wreath", count => 1e5), size => 1500, threads => 4)',
    counts => 'mandelbrot(max_iterations => 9, size => 5000)->counts',
    movie  =>
        'animate(to => mandelbrot(range => 1, max_iterations => 9), size => 4000, frames => 1, file => "%d.pgm")',
);
for my $name (sort keys %HUNGRY) {
    my @endings = map { capped(["--as=${_}000000", '--cpu=60'], $HUNGRY{$name}) } 40, 70, 100, 130,
        170, 220, 900;
    my @unclear =
        grep { $_->{signal} || $_->{status} && $_->{err} !~ /^\w+: cannot .* at -e line \d+[.]$/m }
        @endings;
    is_deeply [(map { "$_->{signal} $_->{err}" } @unclear), $endings[-1]{status}], [0],
        "$name, short of memory, works or says why not";
}

my $code = 'draw(pts => mandelbrot(), threads => 4, file => \*STDOUT)';
ok capped([qw(--as=500000000 --stack=1000000000)], $code)->{out} eq capped([], $code)->{out},
    'where no thread will start, the same picture is made';

done_testing;
