package Fractal::Music::Audio;

# MIDI to WAV through FluidSynth. It renders floats, which cannot clip; they are then scaled so
# that the loudest is just under full scale.

use Fractal::Perl;

use File::Spec               ();
use Fractal::Core            ();
use Fractal::Error           qw(fail setting);
use Fractal::Music::Steady   ();
use Fractal::System::Program ();
use List::Util               qw(first max min);
use POSIX                    qw(ceil);

my $RATE          = 44_100;
my $FRAME_SIZE    = 8;        # two channels of floats
my $CHUNK_FRAMES  = 2**15;
my $RING_SECONDS  = 1;        # for the last note to die away
my $SHORTEST_FADE = 0.02;
my $MOST_SECONDS  = 3600;
my $LOUDEST       = 0.89;     # -1 dB
my $SILENCE       = 1e-4;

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

# A piece that `lasts` a given time fades within that. Any other has a while longer to die away.
sub seconds_of ($piece) {
    return $piece->{lasts} // $piece->{seconds} + $RING_SECONDS;
}

sub render ($self, $write, $piece) {
    check_length($piece->{lasts} // $piece->{seconds});
    my $seconds = seconds_of($piece);
    my $fade =
        $piece->{lasts} ? min($piece->{fade} // $SHORTEST_FADE, $seconds / 8) : $RING_SECONDS;
    return $self->write_wav(
        $write,
        Fractal::Music::Steady::steady($piece->{midi}, $seconds + $RING_SECONDS),
        map { int($_ * $RATE) } $seconds - $fade, $fade
    );
}

# Someone else's MIDI, for so many seconds or until it ends.
sub render_foreign ($self, $write, $midi, $seconds) {
    local $self->{may_end_early} = 1;
    return $self->write_wav($write, $midi, int(min($seconds, $MOST_SECONDS) * $RATE), 0);
}

sub check_length ($seconds) {
    fail(
        sprintf
            'audio lasts at most %d seconds, and this piece lasts %.0f: write MIDI, or shorten it with %s',
        $MOST_SECONDS, $seconds, setting('seconds')
    ) if $seconds > $MOST_SECONDS;
    return;
}

# So many frames at full strength, and so many that fade.
sub write_wav ($self, $write, $midi, $played, $ring) {
    my ($floats, $peak, $missing) = $self->synthesize($midi, $played + $ring);
    $played -= $missing;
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

# Gives a file of floats, their peak, and how many frames it lacks.
sub synthesize ($self, $midi, $frames) {
    local ($\, $,) = (undef, undef);
    my $score  = Fractal::System::Program::filled_file(sub ($write) { $write->($midi) });
    my $floats = Fractal::System::Program::scratch_file();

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
    my $is_early = $left && !($self->{may_end_early} && $synth->succeeded);
    $synth->stop;
    fail('cannot make audio: fluidsynth failed: '
            . ($synth->messages || 'it stopped before the end'))
        if $is_early || $synth->messages =~ /Failed to load/i;
    return ($floats, $peak, ceil($left / $FRAME_SIZE));
}

# 16-bit stereo PCM.
sub header ($frames) {
    my $size = 4 * $frames;
    return pack 'a4 V a4 a4 V v v V V v v a4 V', 'RIFF', 36 + $size, 'WAVE', 'fmt ', 16, 1, 2,
        $RATE, 4 * $RATE, 4, 16, 'data', $size;
}

1;
