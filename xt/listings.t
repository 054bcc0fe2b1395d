# The article's own scripts, and the pictures that others published.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Digest::SHA qw(sha256_hex);
use Fractal     qw(:all);
use Helpers     qw(corpus files_in run run_perl scratch slurp);
use Pictures    qw(decode drawn);
use Test::More;

my $corpus = corpus();

sub made_by ($script) {
    my $folder = scratch();
    is_deeply run_perl($folder, "$corpus/listings/$script.pl"),
        { status => 0, signal => 0, out => q{}, err => q{} }, "$script.pl runs quietly";
    return "$folder/" . files_in($folder)->[0];
}

sub colours_from ($script) {
    return decode(slurp(made_by($script)))->colours;
}

cmp_ok scalar(keys colours_from($_)->%*), '>', 40, 'in many colours' for qw(mandelbrot julia);
is_deeply [sort keys colours_from('snowflake')->%*], [qw(800080 ffffff)], 'purple';
is_deeply [sort keys colours_from('fern')->%*], [qw(0080ff 48805b a480ad ec8009 ffffff)],
    'four colours';

my %NOTES = (logistic => 256, henon => 256, two_track => 48);
for my $script (sort keys %NOTES) {
    my $events = run(q{.}, 'midicsv', made_by($script))->{out};
    is scalar(() = $events =~ /Note_on_c/g), $NOTES{$script}, 'with the right number of notes';
    like $events, qr/Tempo, 100000\n.*Program_c, 0, 44\n/s, 'tempo and program'
        if $script eq 'henon';
}

for my $line (grep { !/\A#/ } split /\n/, slurp("$corpus/expected/draw_mandel.txt")) {
    my @arguments = split q{ }, $line;
    my $expected  = pop @arguments;
    draw_mandel(my $path = scratch() . '/a.gif', @arguments);
    is sha256_hex(run(q{.}, 'convert', $path, qw(-depth 8 gray:-))->{out}), $expected,
        "draw_mandel @arguments";
}

sub villate ($x, $y) {
    return (
        0.6 * $x * (1 + 2 * $x) + 0.8 * $y * ($x - 1) - $y**2 - 0.9,
        0.1 * $x * (1 - 6 * $x + 4 * $y) + 0.1 * $y * (1 + 9 * $y) - 0.4
    );
}

for my $view (
    [whole => 50_000,  [[-1.1, -0.9], [0.3,  0.2]]],
    [zoom  => 500_000, [[-0.8, -0.4], [-0.6, -0.2]]]
    )
{
    my ($name, $count, $window) = @$view;
    my @how      = (size => 480, window => $window, format => 'pbm');
    my $expected = slurp("$corpus/expected/quadratic-$name.pbm");
    draw(
        pts => orbit(\&villate, start => [-0.5, 0], skip => 1, count => $count),
        @how, file => \my $bytes
    );
    ok $bytes eq $expected, "the attractor, $name: byte for byte";

    my ($theirs, $ours) = map { $_->marks } decode($expected),
        drawn(pts => orbit('quadratic', skip => 1, count => $count), @how);
    cmp_ok grep({ $ours->{$_} } keys %$theirs) / keys %$theirs, '>', 0.6,
        'and in shape from the named map';
}

done_testing;
