# The fractal command gives what the functions give.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd     qw(abs_path);
use Fractal qw(:all);
use Helpers qw(files_in needs run_perl scratch slurp spew);
use Test::More;

my $COMMAND = abs_path('bin/fractal');

sub fractal ($line, $folder = scratch()) {
    return run_perl($folder, $COMMAND, split q{ }, $line);
}

sub same ($line, $function, @options) {
    $function->(@options, file => \my $bytes);
    my $result = fractal("$line -o -");
    return ok($result->{out} eq $bytes && $result->{err} eq q{}, $line) || diag $result->{err};
}

same
    'draw mandelbrot --center -0.7435,-0.1314 --range=0.002 --max-iterations 99 --size 30x20 --rotate -10',
    \&draw,
    pts =>
    mandelbrot(center => [-0.7435, -0.1314], range => 0.002, max_iterations => 99, rotate => -10),
    size => [30, 20];
same 'draw julia --c -1,0 --palette red,#00f --inside 1,2,3 --size 20 --format gif', \&draw,
    pts     => julia(c => [-1, 0]),
    palette => ['red', '#00f'],
    inside  => [1,     2, 3],
    size    => 20,
    format  => 'gif';
same 'draw de-jong --a -2 --count 1e3 --window -1.1,-0.9:0.3,0.2 --coloring density', \&draw,
    pts      => orbit('de_jong', a => -2, count => 1000),
    window   => [[-1.1, -0.9], [0.3, 0.2]],
    coloring => 'density';
same 'draw fern --size 50 --count 20000', \&draw,
    pts    => ifs('fern', count => 20_000),
    margin => 0.05,
    size   => 50;
same 'compose henon --column 0 --scale dorian', \&compose,
    pts    => orbit('henon'),
    column => 0,
    scale  => 'dorian';
same
    'compose fern --bpm 90,100 --track --column 0 --notes 55..57,C4+E4,rest --track --column 2 --patch drums',
    \&compose,
    pts    => ifs('fern', count => 256),
    bpm    => [90, 100],
    tracks =>
    [{ column => 0, notes => [55 .. 57, [60, 64], undef] }, { column => 2, patch => 'drums' }];

subtest 'a table' => sub {
    needs('Text::CSV', Helpers::has_module('Text::CSV'));
    my $table = spew(scratch() . '/t.csv', "a,b\n1,-9\n2,5\n3,4\n");
    same "compose $table --column b --missing -9", \&compose, pts => [undef, 5, 4];
    same "compose $table --track --column b --track --column a", \&compose,
        pts => [[-9, 1], [5, 2], [4, 3]];
};

subtest 'with no output named' => sub {
    my $folder = scratch();
    is fractal('draw mandelbrot', $folder)->{out}, "Wrote mandelbrot.png\n",
        'it says where the picture is';
    is fractal('draw mandelbrot.png', $folder)->{out}, "Wrote mandelbrot-2.png\n",
        'and replaces nothing';
    is slurp("$folder/mandelbrot.png"), slurp("$folder/mandelbrot-2.png"), 'a PNG is a source';

    open my $before, '<&', \*STDIN                  or die "$!\n";
    open STDIN,      '<',  "$folder/mandelbrot.png" or die "$!\n";
    ok fractal('draw - -o -')->{out} eq slurp("$folder/mandelbrot.png"), 'from standard input too';
    open STDIN, '<&', $before or die "$!\n";
    close $before;
};

subtest 'several at once' => sub {
    my $folder = scratch();
    my $start  = 'fork or exec @ARGV, $_ for 1 .. 4; 1 while wait > 0';
    local $ENV{PERL5LIB} = join q{:}, map { abs_path($_) // () } @INC;
    run_perl($folder, '-e', $start, $^X, $COMMAND, qw(draw fern --count 2e7 --size 99 --seed));
    is_deeply files_in($folder), [map { "fern$_.png" } -2, -3, -4, q{}],
        'each finds a name of its own';
};

is fractal('list palettes')->{out}, join(q{}, map { "$_\n" } names('palettes')), 'list';
like fractal('list')->{out}, qr/fern.*clifford.*dusk.*webp.*dorian.*flute/s, 'list, of everything';
like fractal('--version')->{out}, qr/\Afractal \Q$Fractal::VERSION\E /,      '--version';
like fractal("$_ --help")->{out}, qr/\AUsage: fractal $_/, "$_ --help"
    for q{}, qw(draw compose explore animate worker list);

my @ERRORS = (
    [2, q{},                        qr/a subcommand is needed/],
    [2, 'darw',                     qr/did you mean 'draw'/],
    [2, 'draw fren',                qr/did you mean 'fern'/],
    [2, 'draw fern --size',         qr/--size needs a value/],
    [2, 'draw fern --size big',     qr/size must be/],
    [2, 'draw fern --pallete fire', qr/unknown option '--pallete' [(]did you mean '--palette'/],
    [2, 'draw mandelbrot --max-iteration 5', qr/did you mean '--max-iterations'/],
    [2, 'compose julia --c 0,0',             qr/a field is a picture/],
    [2, 'compose pink --track --count 0.5',  qr/count must be/],
    [2, 'compose pink --duration 1/961',     qr/duration.* must be .* not 0[.]00104/],
    [2, 'explore --port 65536',              qr/port must be/],
    [2, 'animate fern',                   qr/fern gives points, and fractal animate needs a view/],
    [2, 'worker',                         qr/--queue is required/],
    [2, 'list pets',                      qr/unknown kind/],
    [1, 'draw none.ifs',                  qr/cannot read 'none.ifs'/],
    [1, 'draw fern --size 9 -o no/a.png', qr/cannot write/],
    [1, 'compose henon --a 9',            qr/infinity at step/],
);
for my $case (@ERRORS) {
    my ($status, $line, $pattern) = @$case;
    my $result = fractal($line, my $folder = scratch());
    is_deeply [$result->@{qw(status out)}, files_in($folder)], [$status, q{}, []],
        "'$line' ends with $status";
    like $result->{err}, qr/\Afractal: (?!.* line \d).*$pattern/, 'and says why';
}

done_testing;
