package Released::Commands;

# Command lines. Add to these; change none.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Cwd              qw(abs_path);
use Helpers          qw(files_in run_perl scratch slurp spew);
use Text::ParseWords qw(shellwords);

my ($COMMAND) =
    grep { -f } map { abs_path("$_/../script/fractal") // () } grep { -d "$_/../script" } @INC;

my %INPUTS = (
    't.csv' => "day,rain,sun\n1,2.5,-9\n2,NA,4\n3,1.25,7\n",
    't.txt' => "1,5\t2\n3,5\t9\n",
    'a.kfr' => "Re: -1.25\nIm: 0.02\nZoom: 8E1\nIterations: 70\n",
    'a.ifs' => 'a { .5 0 0 .5 0 0 .25 .5 0 0 .5 1 1 .75 } b { .5 0 0 .5 1 0 .5 .5 0 0 .5 0 1 .5 }',
    'a,b.map' => "1 2 3\n200 100 0\n",
);

my $COUNTS = '--coloring count --palette grey --max-iterations 50';
my $DOTS   = '--coloring index --palette black,red --size 16';

# These are judged by their pixels or notes.
my @EXACT = split /\n/, <<"END";
draw mandelbrot $COUNTS --size 12x8
draw Mandelbrot $COUNTS --size=9,7 --center=-0.7435,0.1314 --range 2e-3 --rotate -90 -oa.gif
draw $COUNTS --size 9 --center '-1, 0' --inside 1,2,300 --threads 1 -q mandelbrot --output a.ppm
draw mandelbrot $COUNTS --size 9 --center 1,5e-3 --range 4 --antialias 2 --aspect equal --format pgm
draw julia --c -1,0 --window -2,-1:2,1 --coloring count --palette a,b.map --max_iterations 30 --size 9 -o -
draw $COUNTS --size 9 -- a.kfr
draw fern $DOTS --count 1e3 --seed 2 --skip 9 --weights 1,1,1,1 --start 0,0 --window -3,0:3,10 --background '#123'
draw henon $DOTS --count 99 --a 1.25 --b 0.25 --start 0,0 --window -2,-2:2,2 --aspect fill
draw quadratic $DOTS --count 9 --coefficients AMTMNQQXUYGA --start 0.0625,0.0625 --window -2,-2:2,2
draw quadratic $DOTS --count 9 --coefficients 0,1,0,0,0,0,0.5,0,0,0,1,0 --window -2,-2:2,2
draw a.ifs --name B $DOTS --count 99 --window 0,0:2,2 --background transparent
compose henon
compose mandelbrot --c -0.125,0.75 --count 20 --column 0 --scale whole-tone --root D3 --octaves 1 -o a.midi
compose logistic --a 3.75 --start 0.25 --count 9 --tempo 300000 --patch 'acoustic bass' --velocity 90,60
compose digit-sum --base 3 --step 2 --count 9 --duration 1,0.5,1/3 --bpm 90,100 --mapping rank --format mid
compose collatz --start 27 --notes 55..57,C4+E4,rest --patch 12 --mapping log -o -
compose fern --scale blues --track --column 0 --name lead --track --column 2 --patch drums --count 9
compose a.ifs --name a --column 1
compose t.csv --column RAIN
compose t.csv --columns sun,0 --missing -9,7 --header 1
compose t.csv --column day --track --column sun --track --patch flute
compose t.txt --separator tab --decimal , --header 0 --column 0
animate mandelbrot $COUNTS --size 9 --range 1 --frames 2 --exact -o %d.png
animate julia $COUNTS --size 9 --c -1,0 --from-c -1,0.25 --frames 3 -o %d.pgm
animate a.kfr $COUNTS --size 9 --from mandelbrot --from-center -1,0 --from-range 1 --from-rotate 90 --frames 2 -o %d.png
END

# These only by their form, and by how they end.
my @LOOSE = split /\n/, <<'END';
draw mandelbrot
draw de-jong --size 9 --coloring density --format jpeg --quality 50
draw pink --size 30x10
draw t.csv --columns day,sun --size 9
draw logistic --size 9 -o a.webp
animate mandelbrot --range 1 --size 8 --seconds 0.2 --fps 10 --work-dir work -o a.gif
animate mandelbrot --range 1 --size 8 --frames 2 --format gif --palette ice --inside red
list kernels nothing
draw
draw fren
draw fern --size 0
draw fern --track
draw none.kfr
draw fern --size 9 -o no/a.png
compose t.csv
compose julia --c 0,0
compose henon --a 9
worker
explore --port 65536
END

sub outcome ($line, $summarize) {
    my $folder = scratch();
    spew("$folder/$_", $INPUTS{$_}) for keys %INPUTS;
    my $result = run_perl($folder, $COMMAND, shellwords($line));
    my @made   = grep { !$INPUTS{$_} && -f "$folder/$_" } files_in($folder)->@*;
    return {
        status => $result->{status},
        output => $summarize->($result->{out}),
        files  => [map { "$_: " . $summarize->(slurp("$folder/$_")) } @made],
    };
}

sub case_of ($line, $summarize) {
    return "fractal $line" => sub { outcome($line, $summarize) };
}

sub cases () {
    return (map { case_of($_, \&Released::content_of) } @EXACT),
        map { case_of($_, \&Released::form_of) } @LOOSE;
}

1;
