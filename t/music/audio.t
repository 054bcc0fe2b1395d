# WAV files through FluidSynth.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(compose);
use Helpers    qw(error_of fails files_in needs scratch spew);
use List::Util qw(first max sum);
use Test::More;

my $RATE = 44_100;

sub left_channel (%options) {
    compose(%options, format => 'wav', file => \my $bytes);
    my ($riff, $size, $channels, $rate, $bits, $data) = unpack 'a4 V x14 v V x6 v x4 V/a', $bytes;
    is_deeply [$riff, $size, $channels, $rate, $bits], ['RIFF', length($bytes) - 8, 2, $RATE, 16],
        'a sound header';
    return [unpack '(s< x2)*', $data];
}

# Of a quarter of a second, at one note's frequency.
sub strength ($samples, $second, $note) {
    my $step  = 8 * atan2(1, 1) * 440 * 2**(($note - 69) / 12) / $RATE;
    my @times = map { int($second * $RATE) + $_ } 0 .. $RATE / 4;
    return sum(map { $samples->[$_] * cos($step * $_) } @times)**2
        + sum(map { $samples->[$_] * sin($step * $_) } @times)**2;
}

subtest 'without FluidSynth' => sub {
    local $ENV{PATH} = scratch();
    fails sub { compose(pts => [1], file => scratch() . '/a.wav') },
        qr/without the program fluidsynth: install it/;
};

subtest 'with it' => sub {
    my $error = error_of(sub { compose(pts => [1], format => 'wav', file => \my $bytes) });
    needs('FluidSynth or a soundfont', ($error // q{}) !~ /without the program|find a soundfont/);

    my $samples =
        left_channel(pts => [0, 1, undef], notes => ['A4', 'E5'], bpm => 60, patch => 'flute');
    is @$samples / $RATE, 4, 'three seconds, and one to die away';
    for my $case ([0.3, 69], [1.4, 76]) {
        my ($second, $note) = @$case;
        my %strength = map { $_ => strength($samples, $second, $_) } 64 .. 78;
        is((sort { $strength{$b} <=> $strength{$a} } keys %strength)[0],
            $note, "note $note sounds at its pitch");
    }

    my $loudest = max map { abs } left_channel(
        pts      => [[1 .. 15]],
        notes    => [[40 .. 55]],
        velocity => 127,
        patch    => 'brass section'
    )->@*;
    ok $loudest > 16_000 && $loudest < 32_000, 'a din is loud, and does not clip';

    # Sixty steps of a quarter second and of an eightieth, in turn, come before the only note.
    my $late = left_channel(
        pts      => [(undef) x 120, 1],
        bpm      => [30,            600],
        duration => 0.125,
        patch    => 'marimba'
    );
    cmp_ok abs((first { abs $late->[$_] > 1000 } 0 .. $#$late) / $RATE - 15.75), '<', 0.03,
        'changes of tempo do not drift';

    my $folder = scratch();
    my $with   = sub (%options) { compose(pts => [1], file => "$folder/a.wav", %options) };
    fails sub { $with->(soundfont => spew(scratch() . '/a.sf2', 'text')) }, qr/it is no SoundFont/;
    fails sub { $with->(soundfont => spew(scratch() . '/a.sf2', "RIFF\x04\0\0\0sfbk")) },
        qr/fluidsynth failed/;
    fails sub { $with->(duration => 1e5) }, qr/at most 3600 seconds/;
    is_deeply files_in($folder), [], 'failures leave no file';
};

done_testing;
