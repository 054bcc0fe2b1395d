# Real parameter sets and L-systems, beside the pictures that Iterated Dynamics drew of them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal               qw(:all);
use Fractal::Picture::PNG ();
use Helpers               qw(corpus error_of run scratch slurp spew);
use List::Util            qw(max min);
use Pictures              qw(drawn);
use Test::More;

my ($data, $expected) = map { corpus() . "/$_/fractint" } qw(data expected);

sub theirs ($path) {
    return [unpack '(H6)*', run(q{.}, 'convert', $path, qw(-depth 8 rgb:-))->{out}];
}

# Some lines are black, so every colour but the background's is made white.
sub lit_in ($path) {
    my $png  = slurp($path);
    my $at   = index($png, 'PLTE') - 4;
    my $size = unpack 'N', substr $png, $at, 4;
    substr $png, $at, $size + 12,
        Fractal::Picture::PNG::chunk(PLTE => "\0\0\0" . "\xFF" x ($size - 3));
    my $pixels = theirs(spew(scratch() . '/white.png', $png));
    return { map { $_ => 1 } grep { $pixels->[$_] ne '000000' } keys @$pixels };
}

# The pixels that a line passes through, when it is fitted to 320x240 as Fractint fits it.
sub traced ($source) {
    my ($low, $high) = min_max($source);
    my $scale = min map { (310, 234)[$_] / max(1e-9, $high->[$_] - $low->[$_]) } 0, 1;
    my ($from, %lit);
    for my $row (@$source) {
        my $to = defined $row->[0] && [
            map {
                      (160, 120)[$_]
                    + (1, -1)[$_] * $scale * ($row->[$_] - ($low->[$_] + $high->[$_]) / 2)
            } 0,
            1
        ];
        my $steps = $from && $to ? 1 + int max map { abs($to->[$_] - $from->[$_]) } 0, 1 : 0;
        for my $share (map { $_ / $steps } $steps ? 0 .. $steps : ()) {
            my ($x, $y) = map { int($from->[$_] + $share * ($to->[$_] - $from->[$_])) } 0, 1;
            $lit{ 320 * $y + $x } = 1;
        }
        $from = $to;
    }
    return \%lit;
}

# The share of some pixels that are on or beside one of the others.
sub share_near ($some, $others) {
    my $is_near = sub ($at) {
        grep { $others->{ $at + $_ } } -321 .. -319, -1 .. 1, 319 .. 321;
    };
    return grep({ $is_near->($_) } keys %$some) / keys %$some;
}

for my $line (grep { !/\Acase\t/ } split /\n/, slurp("$expected/index.tsv")) {
    my ($name, $features, $share) = split /\t/, $line;
    if (my ($file) = $features =~ /\Alsystem (\S+):/) {
        my ($entry, $depth) = $name =~ /\A(.*)-([0-9]+)\z/;
        my $ours = traced(load("$data/$file", name => $entry, depth => $depth));
        my $lit  = lit_in("$expected/$name.png");
        cmp_ok min(share_near($ours, $lit), share_near($lit, $ours)), '>=', $share,
            "$name has its shape";
        next;
    }
    my $pixels = theirs("$expected/$name.png");
    my $ours   = drawn(pts => load("$data/$name.par"), size => '160x120', format => 'ppm')->pixels;
    cmp_ok grep({ $ours->[$_] eq $pixels->[$_] } keys @$pixels) / @$pixels, '>=', $share,
        "$name: $features";
}

for my $file (qw(fractint.frm fractint.l)) {
    my $count  = () = slurp("$data/$file") =~ /^(?!comment)[^\s;{][^;{\n]*[{]/mgi;
    my @errors = map {
        error_of(
            sub { draw(pts => load("$data/$file", index => $_), size => '16x12', file => \my $png) }
            )
            // ()
    } 0 .. $count - 1;
    is_deeply \@errors, [], "all $count entries of $file draw";
}

done_testing;
