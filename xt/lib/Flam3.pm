package Flam3;

# Compares pictures of flames with flam3's. Both are made of random points, so it is the averages of
# blocks of 4 by 4 pixels that must be close: about as close as flam3's own are, for two seeds.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal    qw(draw load);
use Helpers    qw(run scratch slurp);
use List::Util qw(sum);
use Test::More ();
our @EXPORT_OK = qw(agrees_with_flam3 blocks difference drawn_blocks rendered);

sub blocks_in ($ppm) {
    my ($width, $height) = $ppm =~ /\AP6\s(?:[#].*\n)*(\d+)\s(\d+)\s255\s/ or die "not a PPM\n";
    my @bytes = unpack 'C*', substr $ppm, -3 * $width * $height;
    my @sums;
    for my $row (0 .. $height - $height % 4 - 1) {
        my ($from, $to) = (3 * $width * $row, 3 * int($width / 4) * int($row / 4));
        $sums[$to + 3 * int($_ / 12) + $_ % 3] += $bytes[$from + $_]
            for 0 .. 3 * ($width - $width % 4) - 1;
    }
    return [map { $_ / 16 } @sums];
}

sub blocks ($path, @steps) {
    return blocks_in(run(q{.}, 'convert', $path, @steps, qw(-depth 8 ppm:-))->{out});
}

sub drawn_blocks ($flame) {
    draw(pts => $flame, file => \my $ppm, format => 'ppm');
    return blocks_in($ppm);
}

sub difference ($one, $other) {
    return @$one == @$other ? sum(map { abs($one->[$_] - $other->[$_]) } keys @$one) / @$one : 255;
}

# Gives the folder of its pictures, each of which has the name of its flame.
sub rendered ($path, $seed, @settings) {
    my $folder  = scratch();
    my $outcome = run($folder, 'env', "in=$path", "isaac_seed=$seed", @settings,
        qw(name_enable=1 bits=64 nthreads=1 verbose=0 flam3-render));
    die "flam3 failed: $outcome->{err}\n" if $outcome->{status};
    return $folder;
}

# Tests each flame in a file, and gives their number.
sub agrees_with_flam3 ($path) {
    my @folders = map { rendered($path, $_, 'format=ppm') } qw(a b);
    my @names   = slurp($path) =~ /<flame [^>]*?name="([^"]+)"/g;
    for my $name (@names) {
        my ($theirs, $again)     = map { blocks_in(slurp("$_/$name.ppm")) } @folders;
        my ($found,  $threshold) = (
            difference(drawn_blocks(load($path, name => $name)), $theirs),
            1.5 * difference($theirs, $again) + 0.15
        );
        Test::More::cmp_ok($found, '<=', $threshold, sprintf '%s: %.2f of %.2f',
            $name, $found, $threshold);
    }
    return scalar @names;
}

1;
