# Soundtracks.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(animate compose flame mandelbrot);
use Helpers    qw(fails files_in scratch spew);
use List::Util qw(max min);
use Media      qw(needs_media onsets_in rate samples_of);
use Test::More;

needs_media();

my $folder = scratch();
my %MOVIE = (to => mandelbrot(center => [0, 1], range => 1e-9), size => 32, seconds => 2, fps => 5);

sub sound_of (%options) {
    animate(%MOVIE, file => "$folder/a.mp4", %options);
    my $samples = samples_of("$folder/a.mp4");
    cmp_ok abs(@$samples / rate() - 2), '<', 0.03, 'it is as long as the movie';
    return $samples;
}

subtest 'from the views' => sub {
    my @heard;
    my $listen = sub ($count) { push @heard, exp($count) - 1; 0 };
    sound_of(sound => { noteindex => $listen });
    cmp_ok $heard[-1], '>', 2 * min(@heard[0 .. 2]), 'deeper views have higher counts';

    my $samples = sound_of(sound => 'waltz');
    cmp_ok max(@$samples),              '>', 10_000, 'a style is heard';
    cmp_ok max($samples->@[-80 .. -1]), '<', 500,    'and dies away at the end';
    cmp_ok max(sound_of(to => flame('random', samples => 1), sound => {})->@*), '>', 10_000,
        'a flame has a tune too';
};

subtest 'from a file' => sub {
    my %clicks = (patch => 'woodblock', bpm => 120);
    compose(%clicks, pts => [1 .. 20], file => "$folder/long.mid");
    compose(%clicks, pts => [1],       file => \my $midi);
    compose(%clicks, pts => [1], seconds => 0.5, bpm => undef, file => "$folder/-short: one.wav");
    spew("$folder/short.rmi", pack 'a4 V/a*', 'RIFF', pack 'a4 a4 V/a*', 'RMID', 'data', $midi);

    is_deeply [map { sprintf '%.1f', $_ } onsets_in(sound_of(sound => "$folder/long.mid"))],
        [qw(0.0 0.5 1.0 1.5)], 'a long one is cut';
    is scalar(() = onsets_in(sound_of(sound => "$folder/$_"))), 1, "$_ is followed by silence"
        for 'short.rmi', '-short: one.wav';
};

my $empty = scratch();
my @cases = (
    [qr/sound needs an MP4 or a WebM/,             sound => 'waltz', file => "$empty/a.gif"],
    [qr/sound takes no bpm: the movie's seconds/,  sound => { bpm   => 90 }],
    [qr/unknown style 'walz'/,                     sound => { style => 'walz' }],
    [qr/'walz' is neither a file nor a style/,     sound => 'walz'],
    [qr/cannot read '.*none.mp3'/,                 sound => "$folder/none.mp3"],
    [qr/cannot find any audio in '.*text.mp3'/,    sound => spew("$folder/text.mp3", 'no music')],
    [qr/sound must be a file, a style, or a hash/, sound => [1]],
);
for my $case (@cases) {
    my ($pattern, @options) = @$case;
    fails sub { animate(%MOVIE, file => "$empty/a.mp4", @options) }, qr/^animate: .*$pattern/;
}
is_deeply files_in($empty), [], 'failures leave no file';

done_testing;
