# Flames beside flam3's pictures of them.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib', 'xt/lib';
use Flam3   qw(agrees_with_flam3 blocks difference drawn_blocks);
use Fractal qw(load);
use Helpers qw(corpus scratch slurp spew);
use Test::More;

my $corpus = corpus();
my (undef, @cases) = map { [split /\t/] } split /\n/, slurp("$corpus/expected/flames/index.tsv");
for my $case (@cases) {
    my ($name, $width, $height, $samples, $threshold) = @$case;
    my $flame =
        load("$corpus/data/flames/$name.flame", size => [$width, $height], samples => $samples);
    my $found = difference(drawn_blocks($flame), blocks("$corpus/expected/flames/$name.png"));
    cmp_ok $found, '<=', $threshold, sprintf "$name: %.2f of $threshold", $found;
}

# At their full size, these take flam3 three minutes.
my $variations = slurp("$corpus/data/flames/own-variations.flame");
if (!$ENV{FRACTAL_FULL_SIZE}) {
    $variations =~ s/size="128 128"/size="48 48"/g;
    $variations =~ s{ scale="([\d.]+)"}{' scale="' . $1 * 48 / 128 . '"'}ge;
    $variations =~ s/quality="400"/quality="250"/g;
}
is agrees_with_flam3(spew(scratch() . '/variations.flame', $variations)), 99, 'that is all of them';

done_testing;
