# fractal info says what a file holds, and the commands that it suggests work.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd     qw(abs_path);
use Fractal qw(compose draw julia);
use Helpers qw(has_module needs run_perl scratch spew);
use Test::More;
use Text::ParseWords qw(shellwords);

needs('Text::CSV', has_module('Text::CSV'));

my ($COMMAND, $folder) = (abs_path('bin/fractal'), scratch());
draw(pts => julia(c => ['-0.80', 0], size => 9), file => \my $png);
compose(pts => [[1, 2], [3, 4], [5, 6]], file => \my $midi);

for my $case (
    ['a.png', $png,                             qr/kind +julia\n +c +-0[.]80,0\n.*size +9x9/s],
    ['a.mid', $midi,                            qr/notes +6\n +tracks +2\n +beats +3\n/],
    ['a.map', "1 2 3\n4 5 6\n",                 qr/a palette\n +colours +2\n/],
    ['a.kfr', "Re: -1.25\nIm: 0.02\nZoom: 8\n", qr/center +-1[.]25,0[.]02\n +range +0[.]5\n/],
    [
        'a.ifs',
        'one { .5 0 0 .5 0 0 .5 .5 0 0 .5 1 1 .5 } two { 0 0 0 0 0 0 1 }',
        qr/entries +one, two\n/
    ],
    [
        "-it's \$a.csv",
        "day,town\e[2J,caf\xC3\xA9 (mm)\n2024-01-13,A,5\n2024-01-14,B,2\n2024-01-15,C,3\n",
        qr/rows\ +3\n .*day:\ dates\n .*town[?].2J:\ text\n .*caf\xC3\xA9\ [(]mm[)]:\ numbers\n/x
    ],
    )
{
    my ($name, $bytes, $facts) = @$case;
    spew("$folder/$name", $bytes);
    my $said = run_perl($folder, $COMMAND, 'info', '--', $name)->{out};
    like $said, $facts, $name;

    my @lines = $said =~ /^ +fractal ((?:draw|compose) .*)/mg;
    is_deeply [map { run_perl($folder, $COMMAND, shellwords($_))->{err} } @lines],
        [(q{}) x (@lines || 1)], 'its commands run';
}
like run_perl($folder, $COMMAND, qw(info fern))->{err}, qr/fern is a preset, not a file/,
    'a preset';
spew("$folder/words.csv", "one,two\nthree,four\nfive,6\nseven,eight\nnine,ten\n");
like run_perl($folder, $COMMAND, qw(info words.csv))->{err},
    qr/\A[^\n]*none of its columns holds numbers\n\z/,
    'a table of words';

done_testing;
