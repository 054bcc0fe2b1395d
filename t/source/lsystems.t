# L-systems, beside a turtle that is given the whole string.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd        qw(abs_path);
use Fractal    qw(:all);
use Helpers    qw(fails run_perl scratch);
use JSON::PP   qw(decode_json encode_json);
use List::Util qw(max pairs sum uniq);
use Notes      qw(pitches);
use Pictures   qw(drawn);
use Storable   qw(dclone);
use Test::More;

sub text_of (@rows) {
    return join q{ }, map {
        defined $_->[0]
            ? sprintf '%.5f,%.5f,%d', (map { $_ + 1.234567e-7 } @$_[0, 1]), $_->[2]
            : q{-}
    } @rows;
}

sub walked ($rules, %how) {
    my $string = $how{axiom};
    $string =~ s/(.)/$rules->{$1} \/\/ $1/ge for 1 .. $how{depth};

    my ($x, $y, $heading, $has_jumped, @saved, @rows) = (0, 0, $how{heading} // 0, 1);
    my $strides = 0;
    my $stride  = sub () {
        my $angle = $heading * atan2(1, 1) / 45;
        $x += cos $angle;
        $y += sin $angle;
        $strides++;
    };
    my %action = (
        q{+} => sub () { $heading += $how{angle} },
        q{-} => sub () { $heading -= $how{angle} },
        q{|} => sub () { $heading += 180 },
        f    => sub () { $stride->(); $has_jumped = 1 },
        '['  => sub () { push @saved, [$x, $y, $heading, $strides] },
        ']'  => sub () {
            ($x, $y, $heading, my $then) = pop(@saved)->@*;
            $has_jumped ||= $then != $strides;
        },
    );
    my $draw = sub () {
        push @rows, @rows ? [] : (), [$x, $y, scalar @saved] if $has_jumped;
        $stride->();
        push @rows, [$x, $y, scalar @saved];
        $has_jumped = 0;
    };
    $action{$_} = $draw for split //, $how{draws} // 'FG';
    ($action{$_} // next)->() for split //, $string;
    return text_of(@rows);
}

is_deeply [lsystem({}, axiom => 'F[+F]fF-G|F')->@*],
    [
    [0,     0,     0],
    [1,     0,     0],
    [1,     1,     1],
    [undef, undef, undef],
    [2,     0,     0],
    [3,     0,     0],
    [3,     -1,    0],
    [3,     0,     0]
    ],
    'the letters';

sub random_word ($length) {
    return join q{}, map {
        rand() < 0.1 ? '[' . random_word($length / 2) . ']' : (qw(F F G f X Y + + - |))[rand 10]
    } 0 .. rand $length;
}

srand 1;
for my $round (1 .. 40) {
    my %rules = map { $_ => random_word(6) } grep { rand() < 0.7 } qw(F X Y f +);
    my %how   = (
        axiom   => 'F' . random_word(4),
        angle   => (90, 60, 25.7, -144)[$round % 4],
        depth   => $round % 5,
        heading => 15 * $round % 360,
        $round % 3 ? () : (draws => 'FX')
    );
    my $rows = walked(\%rules, %how) or next;
    is text_of(lsystem(\%rules, %how)->@*), $rows, "random system $round";
}

my $long = lsystem({ F => 'F[+F]F' }, angle => 90, depth => 10);
ok text_of(@$long) eq walked({ F => 'F[+F]F' }, axiom => 'F', angle => 90, depth => 10),
    'across blocks of rows';

subtest 'presets' => sub {
    my @names = names('lsystems');
    cmp_ok scalar @names,                                                '>=', 15,  'are many';
    cmp_ok scalar keys drawn(pts => lsystem($_), size => 60)->marks->%*, '>',  100, $_ for @names;

    my @corners = map { "$_->[0],$_->[1]" } lsystem('hilbert', depth => 3)->@*;
    is_deeply [sort @corners], [sort map { ($_ % 8) . q{,} . int($_ / 8) } 0 .. 63],
        "Hilbert's curve meets every point once";
    my @flake = lsystem('koch_snowflake', depth => 3)->@*;
    is text_of($flake[-1]) . q{ } . @flake, text_of($flake[0]) . ' 193', 'the snowflake closes';
};

subtest 'alternatives' => sub {
    my $coin = sub (@seed) {
        lsystem({ X => ['+F-', '-F+'], Y => 'XYY' }, axiom => 'Y', depth => 11, angle => 90, @seed);
    };
    my @steps = map { $_->[1] } $coin->()->@*;
    cmp_ok abs $steps[-1], '<', 100, 'are equally likely';
    is text_of($coin->(seed => 1)->@*),   text_of($coin->()->@*), 'one seed gives one walk';
    isnt text_of($coin->(seed => 2)->@*), text_of($coin->()->@*), 'and another, another';
};

subtest 'pictures' => sub {
    my $hilbert = lsystem('hilbert');
    my $depth   = sub ($side) {
        draw(pts => $hilbert, size => $side, file => \my $png);
        load(\$png)->recipe->{depth};
    };
    is_deeply [map { $depth->($_) } 60, 120, 480], [3, 4, 6], 'the depth suits the size';

    my $fork  = lsystem({}, axiom => 'FFF[F]');
    my $along = sub (@options) {
        my $picture = drawn(
            pts     => $fork,
            size    => '41x5',
            margin  => 0,
            lines   => 3,
            palette => [qw(red blue)],
            @options
        );
        [map { $picture->at(10 * $_ + 5, 2) } 0 .. 3];
    };
    is_deeply $along->(), [qw(ff0000 ff0000 ff0000 0000ff)], 'coloured by branching';
    is_deeply $along->(coloring => 'path'), [qw(ff0000 aa0055 5500aa 0000ff)], 'or along the path';
    cmp_ok scalar
        keys drawn(pts => lsystem('plant'), size => 80, palette => ['black'])->colours->%*, '>',
        50, 'lines are antialiased';

    my $crowded = lsystem({ F => 'FF' }, axiom => 'F+F+F+F', depth => 16, heading => 20);
    my @greys =
        map { drawn(pts => $_, size => 50, palette => ['black'], lines => 2)->greys } $crowded,
        $crowded->with(depth => 0);
    cmp_ok max(map { abs($greys[0][$_] - $greys[1][$_]) } keys $greys[0]->@*), '<', 70,
        'a crowded line is the same line';
    cmp_ok abs(sum($greys[0]->@*) / sum($greys[1]->@*) - 1), '<', 0.001, 'with as much ink';

    draw(pts => $hilbert->with(depth => 4), format => 'svg', file => \my $svg);
    is_deeply [map { scalar(() = $svg =~ /$_/g) } qw(<path M L <rect <circle)], [1, 1, 255, 0, 0],
        'a plotter gets one stroke and nothing else';
    draw(pts => lsystem({}, axiom => 'F|F|F+F'), format => 'svg', file => \$svg);
    is scalar(() = $svg =~ /L/g), 2, 'and no line twice';
    draw(pts => $hilbert->with(depth => 2), format => 'svg', coloring => 'path', file => \$svg);
    is scalar(uniq $svg =~ /stroke="(\S+)"/g), 15, 'or colours, if it asks';
};

my $weed = lsystem({ F => ['F[+F]F', 'F[-F]'] }, angle => 20, depth => 3, seed => 5);
draw(pts => $weed, size => 20, file => \my $png);
is text_of($_->[1]->@*), text_of(@$weed), "through $_->[0]"
    for pairs
    JSON     => from_recipe(decode_json(encode_json($weed->recipe))),
    Storable => dclone($weed),
    'a PNG'  => load(\$png);
is_deeply [min_max(lsystem({}, axiom => 'F[+FF]-F'))], [[0, -1, 0], [1, 2, 1]], 'min_max';
is_deeply pitches(pts => lsystem({}, axiom => 'F+F+F'), column => 1, notes => [60, 72]),
    [60, 60, 72, 72], 'compose';

subtest 'the command' => sub {
    my $folder = scratch();
    run_perl($folder, abs_path('bin/fractal'),
        qw(draw lsystem --rules F=F[+F]F;F=F[-F] --angle 20 --depth 3 --seed 5 --size 20));
    is text_of(load("$folder/lsystem.png")->@*), text_of(@$weed), 'takes rules';
    run_perl($folder, abs_path('bin/fractal'), qw(compose hilbert --column 0));
    is scalar load("$folder/hilbert.mid")->@*, 256, 'and plays a tune of a fit length';
};

fails sub { lsystem('koch_snowflake', depth => 20) },
    qr/give 3298534883328 segments, and 100000000 is the most.* is 12/;
fails sub { lsystem({ X => 'XX' }, depth => 1000) }, qr/would give over 1e\+300 letters/;
fails sub { lsystem('wild_plant', depth => 12) },    qr/might give 244140625 segments/;
fails sub { lsystem('hilbret') },                    qr/did you mean 'hilbert'/;
fails sub { lsystem({ F => "F\x{2013}F" }) },        qr/may stand for - or for --/;
fails sub { lsystem() },                             qr/must be a hash of letters/;
fails sub { lsystem({ FF => 'F' }) },                qr/must be one character/;
fails sub { lsystem({ F => 'F[' }) },                qr/each \[ needs its \]/;
fails sub { lsystem({ F => 'F][' }) },               qr/each \[ needs its \]/;
fails sub { lsystem({ F => [] }) },                  qr/the rule for F must be a string, or a list/;
fails sub { lsystem({ A => 'B', B => 'A' }) },       qr/axiom is required/;
fails sub { drawn(pts => lsystem({ A => 'AA' })) },  qr/draws nothing/;
fails sub { drawn(pts => [1, 2], coloring => 'path') }, qr/unknown coloring for points/;

done_testing;
