# What fractal compose adds to the function: columns by name, pictures, and playing.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd     qw(abs_path);
use Fractal qw(draw mandelbrot orbit);
use Helpers qw(files_in has_module needs run_perl scratch slurp spew);
use Notes   qw(composed decode);
use Test::More;

my ($COMMAND, $FOLDER) = (abs_path('bin/fractal'), scratch());

sub fractal ($line) { return run_perl($FOLDER, $COMMAND, 'compose', split q{ }, $line) }

sub same ($line, %options) {
    my $outcome = fractal("$line -o -");
    return is_deeply $outcome->{err} || decode($outcome->{out}), composed(%options), $line;
}

subtest 'columns' => sub {
    needs('Text::CSV', has_module('Text::CSV'));
    spew("$FOLDER/q.csv",
        "when,mag,depth\n2024-03-01,6,5\n2024-02-28T00:00:00Z,4,10\n2024-02-29,5,30\n");
    spew("$FOLDER/one.csv", "day,rain\n2024-01-09,6\n2024-01-01,4\n");
    my @rows = ([6, 2, 5], [4, 0, 10], [5, 1, 30]);

    same 'q.csv --column mag --time when --seconds 3 --limits 7,3',
        pts     => \@rows,
        column  => 0,
        time    => 1,
        seconds => 3,
        limits  => [7, 3];
    same 'q.csv --column mag --velocity mag --duration depth:1/4..2 --pan 2:1..-0.5',
        pts      => \@rows,
        column   => 0,
        velocity => { column => 0 },
        duration => { column => 2, from => 0.25, to => 2 },
        pan      => { column => 2, from => 1,    to => -0.5 };
    same 'q.csv --time when --track --column mag --pan -1,1 --track --column depth --velocity mag:',
        pts    => \@rows,
        time   => 1,
        tracks => [{ column => 0, pan => [-1, 1] }, { column => 2, velocity => { column => 0 } }];
    same 'q.csv --column mag --track --pan depth --track',
        pts    => \@rows,
        column => 0,
        tracks => [{ pan => { column => 2 } }, {}];
    spew("$FOLDER/clock.csv", "at,beats\n10:09,6\n9:59 am,4\n1:29 PM,5\n");
    same 'clock.csv --column beats --time at --limits 4..8',
        pts    => [[609, 6], [599, 4], [809, 5]],
        time   => 0,
        limits => [4, 8];
    same 'one.csv --time day', pts => [4, 6];
    like fractal('q.csv --column mag --time date')->{err},
        qr/'q.csv' for --time: 'date' .*when, mag, depth/, 'a column that is not there';
    like fractal('one.csv --column rain --scan row')->{err},
        qr/--scan is for a picture.*'one.csv'/, 'a table is no picture';
};

subtest 'pictures' => sub {
    my $field = mandelbrot(place => 'seahorse_valley', size => 80);
    draw(pts => $field, file => "$FOLDER/s.png");
    same 's.png --style ambient', pts => $field->scan, style => 'ambient';
    same 'mandelbrot --place seahorse_valley --scan row --count 9',
        pts     => $field->with(size => 600)->scan('row', count => 9),
        mapping => 'rank';
    same 'mandelbrot --style jig --count 9',
        pts   => orbit('mandelbrot', count => 9),
        style => 'jig';
};

subtest 'playing' => sub {
    my ($bin, $log) = (scratch(), scratch());
    my $before = files_in($FOLDER);
    local @ENV{qw(PATH TMPDIR)} = ($bin, scratch());
    is_deeply [fractal('pink --play')->@{qw(status err)}],
        [
        1,
        "fractal: cannot play without a player: install ffplay (Debian's package is ffmpeg) or aplay (alsa-utils), and fluidsynth\n"
        ],
        'with no player';

    my $install =
        sub ($name, $script) { chmod oct 755, spew("$bin/$name", "#!/bin/sh\n$script\n") };
    $install->(aplay => 'exit 1');
    like fractal('pink --play')->{err}, qr/without the program fluidsynth/, 'with no synthesizer';

    $install->(timidity => "echo no sound card >&2; exit 1");
    like fractal('pink --play')->{err}, qr/no player works [(]timidity: no sound card/,
        'with one that fails';

    $install->(timidity => qq{/bin/cat "\$1" >'$log/played'});
    is fractal('pink --count 8 --style waltz --play')->{status}, 0, 'with one that works';
    is_deeply decode(slurp("$log/played")),
        composed(pts => Fractal::sequence('pink', count => 8), style => 'waltz'),
        'it is given the piece';
    is_deeply [files_in($FOLDER), files_in($ENV{TMPDIR})], [$before, []], 'and no file is left';
    is fractal('pink --play -o kept.mid')->{out}, "Wrote kept.mid\n", 'unless one is asked for';
};

done_testing;
