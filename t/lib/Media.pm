package Media;

# Audio and video files, as ffmpeg decodes them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal ();
use Helpers qw(error_of has_program needs run);
our @EXPORT_OK = qw(frames_of needs_media onsets_in rate samples_of);

sub rate () { return 8000 }

sub needs_media () {
    my $error = error_of(
        sub { Fractal::compose(pts => [1], seconds => 0.1, format => 'wav', file => \my $bytes) });
    return needs('ffmpeg, FluidSynth or a soundfont', !$error && has_program('ffmpeg'));
}

sub decoded ($path, @how) {
    return run(q{.}, qw(ffmpeg -nostdin -v error -i), $path, @how, q{-})->{out};
}

sub samples_of ($path) {
    return [unpack 's<*', decoded($path, qw(-vn -ac 1 -f s16le -ar), rate())];
}

# Each is a string of greys.
sub frames_of ($path, $pixels) {
    return unpack "(a$pixels)*", decoded($path, qw(-an -pix_fmt gray -f rawvideo));
}

# The seconds at which a sound follows a tenth of a second of quiet.
sub onsets_in ($samples) {
    my @loud = grep { abs $samples->[$_] > 4000 } 0 .. $#$samples;
    return map { $loud[$_] / rate() }
        grep { !$_ || $loud[$_] - $loud[$_ - 1] > rate() / 10 } 0 .. $#loud;
}

1;
