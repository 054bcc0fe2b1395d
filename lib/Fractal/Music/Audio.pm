package Fractal::Music::Audio;

# MIDI to WAV through FluidSynth. It renders floats, which cannot clip; they are then scaled so
# that the loudest is just under full scale.

use Fractal::Perl;

use File::Spec               ();
use Fractal::Core            ();
use Fractal::Error           qw(fail);
use Fractal::Music::Steady   ();
use Fractal::System::Program ();
use List::Util               qw(first max min);

my $RATE         = 44_100;
my $FRAME_SIZE   = 8;        # two channels of floats
my $CHUNK_FRAMES = 2**15;
my $RING_SECONDS = 1;        # for the last note to die away
my $MOST_SECONDS = 3600;
my $LOUDEST      = 0.89;     # -1 dB
my $SILENCE      = 1e-4;

my @SOUNDFONTS = qw(
    /usr/share/sounds/sf2/default-GM.sf2 /usr/share/sounds/sf3/default-GM.sf3
    /usr/share/sounds/sf2/TimGM6mb.sf2   /usr/share/soundfonts/default.sf2
    /usr/local/share/soundfonts/default.sf2 /opt/homebrew/share/soundfonts/default.sf2
);

sub new ($class, $given) {
    my $program   = Fractal::System::Program::find('fluidsynth', 'fluidsynth');
    my $soundfont = $given // first { -f } @SOUNDFONTS;
    fail(
        q{cannot find a soundfont: name one with soundfont, or install one (Debian's package is timgm6mb-soundfont)}
    ) if !defined $soundfont;

    # FluidSynth would quietly use another in its place.
    open my $handle, '<:raw', "$soundfont" or fail("cannot read soundfont '$soundfont': $!");
    read $handle, my $head, 12;
    close $handle;
    fail("cannot read soundfont '$soundfont': it is no SoundFont")
        if ($head // q{}) !~ /\ARIFF.{4}sfbk/s;
    return bless { program => $program, soundfont => File::Spec->rel2abs("$soundfont") }, $class;
}

sub render ($self, $write, $midi, $seconds) {
    fail(sprintf 'a WAV file lasts at most %d seconds, and this piece lasts %.0f',
        $MOST_SECONDS, $seconds)
        if $seconds > $MOST_SECONDS;
    $midi = Fractal::Music::Steady::steady($midi, $seconds + 2 * $RING_SECONDS);
    my ($played, $ring) = (int($seconds * $RATE), $RING_SECONDS * $RATE);
    my ($floats, $peak) = $self->synthesize($midi, $played + $ring);
    my $gain = $peak > $SILENCE ? $LOUDEST / $peak : 0;

    $write->(header($played + $ring));
    seek $floats->handle, 0, 0 or fail("cannot write a temporary file: $!");
    for my $part ([$played, $gain], [$ring, 0]) {
        my ($frames, $last_gain) = @$part;
        my $gain_at = sub ($frame) { $gain + ($last_gain - $gain) * $frame / $frames };
        for my $first (map { $_ * $CHUNK_FRAMES } 0 .. $frames / $CHUNK_FRAMES) {
            my $count = min($CHUNK_FRAMES, $frames - $first) or next;
            (read($floats->handle, my $chunk, $count * $FRAME_SIZE) // 0) == $count * $FRAME_SIZE
                or fail("cannot read a temporary file: $!");
            $write->(
                Fractal::Core::audio_to_pcm(
                    $chunk, $gain_at->($first), $gain_at->($first + $count)
                )
            );
        }
    }
    return;
}

# Gives a file of floats, and their peak.
sub synthesize ($self, $midi, $frames) {
    local ($\, $,) = (undef, undef);
    my ($score, $floats) = map { Fractal::System::Program::scratch_file() } 1, 2;
    print { $score->handle } $midi and close $score->handle
        or fail("cannot write a temporary file: $!");

    my @settings = (qw(-n -i -q -T raw -O float -E cpu -F - -r), $RATE, '-f', File::Spec->devnull);
    my $synth    = Fractal::System::Program->start(
        output => $self->{program},
        @settings, $self->{soundfont}, $score->path
    );

    my ($peak, $left) = (0, $frames * $FRAME_SIZE);
    while ($left && read $synth->channel, my $chunk, min($left, $CHUNK_FRAMES * $FRAME_SIZE)) {
        $left -= length $chunk;
        $peak = max($peak, Fractal::Core::audio_peak($chunk));
        print { $floats->handle } $chunk or fail("cannot write a temporary file: $!");
    }
    $synth->stop;
    fail('cannot make audio: fluidsynth failed: '
            . ($synth->messages || 'it stopped before the end'))
        if $left || $synth->messages =~ /Failed to load/i;
    return ($floats, $peak);
}

# 16-bit stereo PCM.
sub header ($frames) {
    my $size = 4 * $frames;
    return pack 'a4 V a4 a4 V v v V V v v a4 V', 'RIFF', 36 + $size, 'WAVE', 'fmt ', 16, 1, 2,
        $RATE, 4 * $RATE, 4, 16, 'data', $size;
}

1;
