# What fractal draw chooses by itself, and the sheets of fractal list.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd        qw(abs_path);
use Helpers    qw(has_module needs run_perl scratch slurp spew);
use List::Util qw(max min uniq);
use Pictures   qw(decode);
use Test::More;

my ($COMMAND, $FOLDER) = (abs_path('bin/fractal'), scratch());

sub fractal ($line) { return run_perl($FOLDER, $COMMAND, split q{ }, $line) }
sub picture ($line) { return decode(fractal("$line -o -")->{out}) }

# Left, right, top and bottom.
sub bounds ($picture) {
    my @marks = map { [split /,/] } keys $picture->marks->%*;
    return [map { (min(@$_), max @$_) } [map { $_->[0] } @marks], [map { $_->[1] } @marks]];
}

# Both coordinates of this map take the same values.
is_deeply bounds(picture('draw henon --size 201x101')), [55, 145, 5, 95],
    'true proportions and a margin';
is_deeply bounds(picture('draw henon --size 201x101 --aspect fill --margin 0')), [0, 200, 0, 100],
    'unless told otherwise';
is_deeply bounds(picture('draw carpet --size 40 --window 0,0:1,1')), [0, 39, 0, 39],
    'or given a window';

fractal('draw dragon --size 60x40 --palette ice --background black -o saved.png');
ok fractal('draw saved.png -o -')->{out} eq slurp("$FOLDER/saved.png"),
    'a saved picture comes again';
is_deeply picture('draw saved.png --size 120x')->pixels,
    picture('draw dragon --size 120x80 --palette ice --background black')->pixels, 'or larger';

subtest 'a short table' => sub {
    needs('Text::CSV' => has_module('Text::CSV'));
    spew("$FOLDER/t.csv", "year,rain\n2001,3\n2002,9\n2004,5\n");
    cmp_ok scalar(
        uniq map { /(\d+),/ }
            keys picture('draw t.csv --columns 0,1 --size 200x100')->marks->%*
        ),
        '>=', 190,
        'is joined up';
};

subtest 'a sheet' => sub {
    my $sheet = picture('list field_colorings');
    is $sheet->size, '1596x272', 'has a tile for each name';
    my $label_at = sub ($left) {
        join q{ }, map { $sheet->at($left + $_ % 300, 236 + int $_ / 300) } 0 .. 300 * 36 - 1;
    };
    my @labels = map { $label_at->($_) } 16, 332;
    ok $labels[0] ne $labels[1] && !grep({ !/[2-4].[2-4].[3-5]./ } @labels), 'with its label';
    like fractal('list scales -o a.png')->{err}, qr/scales have no pictures/,
        'where there is something to see';
};

like fractal('draw starfish')->{err}, qr/is a place: ask for `mandelbrot --place starfish`/,
    'a place is not a preset';

done_testing;
