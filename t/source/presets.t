# Places, zoom, the bifurcation diagram and the Buddhabrot.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails run_perl scratch);
use List::Util qw(all max uniq);
use Storable   qw(retrieve store);
use Test::More;

subtest 'places and zoom' => sub {
    cmp_ok scalar(uniq unpack 'L*', mandelbrot(place => $_, size => 24)->counts), '>', 20,
        "there is something to see at $_"
        for names('places');
    is_deeply mandelbrot(place => 'Seahorse tail')->recipe,
        mandelbrot(center => [-0.7435, 0.1314], range => 0.002)->recipe,
        'a place is a center and a range';
    is_deeply mandelbrot(window => [[0, 0], [1, 1]])->with(place => 'seahorse_tail', zoom => 8)
        ->recipe, mandelbrot(center => [-0.7435, 0.1314], range => 0.5)->recipe, 'with';
    is julia(zoom => '8e1000')->range, '5e-1001', 'range is 4 / zoom, at any depth';
    is_deeply julia()->recipe->{c}, [-0.8, 0.156], 'julia needs no c';

    fails sub { mandelbrot(place => 'sehorse_valley') }, qr/did you mean 'seahorse_valley'/;
    fails sub { mandelbrot(place => 'starfish', center => [0, 0]) },
        qr/give place or center, but not both/;
    fails sub { mandelbrot(zoom => 2, range => 1) }, qr/give zoom or range, but not both/;
    fails sub { mandelbrot(zoom => $_) }, qr/zoom must be/ for 0, -1, 'far', '1e60000';
};

subtest bifurcation => sub {
    my @rows = orbit('bifurcation', a => [2.5, 3.4], count => 70_000)->@*;
    is_deeply [$rows[0][0], $rows[-1][0], scalar @rows], [2.5, 3.4, 70_000],
        'runs from one a to the other';

    # Below 3 the map has a fixed point, and above it a cycle of two.
    my $error = sub ($r, $x) {
        $r < 3 ? abs($x - 1 + 1 / $r) : abs(abs(2 * $r * $x - $r - 1) - sqrt(($r - 3) * ($r + 1)));
    };
    cmp_ok max(map { $error->(@$_) } grep { abs($_->[0] - 3) > 0.02 } @rows), '<', 1e-9,
        'each row is where the map settles';
    fails sub { orbit('bifurcation', a => $_) }, qr/a must be/ for 3, [3, 5], [4, 3];
};

subtest buddhabrot => sub {
    my $source = orbit('buddhabrot', count => 3000, max_iterations => 60, min_iterations => 9);
    my @rows   = @$source;
    my @plain;
    while (@plain < @rows) {
        my ($re, $im) = $rows[@plain]->@*;
        my ($x, $y, @orbit) = ($re, $im);
        while ($x * $x + $y * $y <= 4 && @orbit < 99) {
            push @orbit, [$x, $y];
            ($x, $y) = ($x * $x - $y * $y + $re, 2 * $x * $y + $im);
        }
        push @plain, map { [@$_, 1 + @orbit] } @orbit;
    }
    ok
        + (all { $plain[$_][2] == $rows[$_][2] && abs($plain[$_][0] - $rows[$_][0]) < 1e-6 }
            0 .. $#rows), 'rows are whole orbits, each with its count';
    ok + (all { $_->[2] >= 9 && $_->[2] < 60 } @rows), 'within the limits';

    my @bytes;
    for my $kernel (names('kernels')) {
        local $ENV{FRACTAL_KERNEL} = $kernel;
        draw(
            pts     => $source->with(count => 200_000),
            size    => 40,
            threads => 1 + @bytes,
            file    => \$bytes[@bytes]
        );
    }
    is scalar(uniq @bytes),                1,           'on every kernel and any number of threads';
    isnt $source->with(seed => 2)->[0][0], $rows[0][0], 'a seed gives others';
    is_deeply $source->with(skip => 5, count => 1)->[0], $rows[5], 'skip';
    fails sub { $source->with(min_iterations => 31) }, qr/at most half of max_iterations/;

    my $folder = scratch();
    store($source->with(count => 7), "$folder/stored");
    is run_perl($folder, '-MFractal', '-MStorable', '-e',
        'print +(Fractal::min_max(retrieve("stored")))[0][2]')->{out}, $rows[0][2], 'Storable';
};

subtest 'sources that release 1.00 put in a Storable file' => sub {
    my @stored = retrieve('t/samples/sources-1.storable')->@*;
    my @fresh  = (
        mandelbrot(
            center         => [-0.7435, 0.1314],
            range          => 0.002,
            size           => [4, 3],
            max_iterations => 500
        ),
        julia(c => [-1, 0], window => [[-2, -1], [2, 1]], size => [4, 3], max_iterations => 50),
        ifs('fern', count => 5, seed => 3),
        orbit('henon', count => 4),
        [0, 1, 1, 2, 1, 2, 2, 3],
        [2, 4],
    );
    for my $i (keys @fresh) {
        ok draw(pts => $stored[$i], size => 8, file => \my $png), ref($stored[$i]) . ' is drawn';
        is_deeply [$stored[$i]->@*], [$fresh[$i]->@*], 'and has its numbers';
    }
};

done_testing;
