# The explorer's page, in a real browser. FRACTAL_SCREENSHOTS may name a folder to keep its pictures.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(compose load orbit);
use Helpers qw(run run_perl scratch slurp);
use Notes   qw(decode);
use Test::More;

my $folder = $ENV{FRACTAL_SCREENSHOTS} // scratch();
my $server = open my $said, '-|', $^X,
    qw(-Mblib bin/fractal explore --port 0 --no-browser)    ## no critic (RequireBriefOpen)
    or die "cannot start the explorer: $!\n";
my ($address) = <$said> =~ m{(http://127[.]0[.]0[.]1:\d+/)};
my $browser = run(q{.}, qw(node xt/page/all.js), $address, $folder);
kill INT => $server;
ok close($said), 'the explorer stops on Ctrl-C';
is $browser->{status}, 0, 'the page works' or diag $browser->@{qw(out err)};

run_perl($folder, 'copied.pl');
ok slurp("$folder/mandelbrot.png") eq slurp("$folder/saved.png"),
    'the copied script makes the saved picture';
is_deeply [load("$folder/saved.png")->recipe->@{qw(size max_iterations)}], [[320, 200], 700],
    'of the size and limit just typed';

compose(
    pts   => orbit('mandelbrot', c => [-0.48, 0.5], count => 64),
    scale => 'dorian',
    file  => \my $midi
);
ok slurp("$folder/saved.mid") eq $midi, 'the saved tune is that of compose';
my @written = run(q{.}, 'midicsv', "$folder/saved.mid")->{out} =~ /Note_on_c, \d+, (\d+), [1-9]/g;
is_deeply [sort split q{ }, slurp("$folder/heard.txt")], [sort @written],
    'and its notes were sounded';

my $movie = run($folder, qw(ffprobe -v error -of csv=p=0 saved.mp4 -show_entries),
    'stream=codec_type,duration');
like $movie->{out}, qr/\Avideo,0[.]50*\naudio,0[.]5/, 'the movie has its length, and its music';
is_deeply decode(slurp("$folder/piece.mid"))->{metre}, [3, 4],
    'the piece is in the style that was chosen';

done_testing;
