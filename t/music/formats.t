# Compressed audio, and videos with a playhead.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(compose);
use Helpers    qw(fails files_in scratch slurp);
use List::Util qw(all first);
use Media      qw(frames_of needs_media onsets_in rate samples_of);
use Test::More;

needs_media();

my ($WIDTH, $HEIGHT, $FPS) = (324, 60, 25);
my $folder = scratch();

# Three clicks. The last has the last quarter of a second to itself, or the usual gap if that is more.
my %CLICKS = (pts => [[0, 1], [1, 3], [4, 2]], time => 0, seconds => 2.5, patch => 'woodblock');
my @DUE    = (0, 0.5, 2);

sub are_near ($times, $due, $tolerance, $name) {
    return ok(@$times == @$due
            && (all { abs($times->[$_] - $due->[$_]) <= $tolerance } 0 .. $#$due), $name)
        || diag "@$times, and not @$due";
}

my %SIGNATURE_OF = (mp3 => qr/\A(?:ID3|\xFF)/, ogg => qr/\AOggS.{25}vorbis/s, flac => qr/\AfLaC/);
for my $format (sort keys %SIGNATURE_OF) {
    compose(%CLICKS, file => "$folder/a.$format");
    my $samples = samples_of("$folder/a.$format");
    like slurp("$folder/a.$format"), $SIGNATURE_OF{$format}, $format;
    are_near(
        [onsets_in($samples), @$samples / rate()],
        [@DUE,                2.5],
        0.02, 'has the notes, and the length'
    );
}

for my $format (qw(mp4 webm)) {
    compose(%CLICKS, size => [$WIDTH, $HEIGHT], fps => $FPS, file => "$folder/a.$format");
    my @frames = frames_of("$folder/a.$format", $WIDTH * $HEIGHT);
    is scalar @frames, 63, "$format has its frames";

    # The playhead alone reaches the top row. In the last frame, the points are the bright spots below it.
    my @heads = map { substr($_, 0, $WIDTH) =~ /[\x90-\xFF]+/ ? ($-[0] + $+[0]) / 2 : -1 } @frames;
    ok((all { $heads[$_] > $heads[$_ - 1] } 1 .. $#heads), 'a playhead moves');
    my @points = grep { substr($frames[-1], $_, 1) gt "\x60" && $_ % $WIDTH < $heads[-1] - 4 }
        0 .. $WIDTH * $HEIGHT - 1;
    my %columns = map { int($_ % $WIDTH / 20) => $_ % $WIDTH } @points;
    my $passing = sub ($column) {
        (first { $heads[$_] >= $column } 0 .. $#heads) / $FPS;
    };
    are_near(
        [map { $passing->($_) } sort { $a <=> $b } values %columns],
        [onsets_in(samples_of("$folder/a.$format"))],
        1 / $FPS, 'and meets each point as it sounds'
    );
}

my $empty = scratch();
fails sub { compose(%CLICKS, size    => 5000, file => "$empty/a.mp4") }, qr/from 16 to 4096/;
fails sub { compose(%CLICKS, seconds => 4000, file => "$empty/a.mp3") }, qr/at most 3600 seconds/;
{
    my $bare = scratch();
    symlink((first { -x } map { "$_/fluidsynth" } split /:/, $ENV{PATH}), "$bare/fluidsynth");
    local $ENV{PATH} = $bare;
    fails sub { compose(%CLICKS, file => "$empty/a.ogg") }, qr/without the program ffmpeg/;
}
is_deeply files_in($empty), [], 'failures leave no file';

done_testing;
