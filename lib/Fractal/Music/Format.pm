package Fractal::Music::Format;

# The kinds of file that a piece can become.

use Fractal::Perl;

use Fractal::Error         qw(caution fail setting);
use Fractal::Option::Check qw(choice);
use Fractal::System::Lazy  qw(lazily);
use List::Util             qw(pairkeys);

# `encoder` is what ffmpeg is told. All but MIDI are played by a synthesizer first.
my @FORMATS = (
    mid  => { write => \&write_midi, is_silent => 1 },
    wav  => { write => \&write_wav },
    mp3  => { write => \&write_encoded, encoder  => [qw(libmp3lame -q:a 2)] },
    ogg  => { write => \&write_encoded, encoder  => [qw(libvorbis -q:a 5)] },
    flac => { write => \&write_encoded, encoder  => ['flac'] },
    mp4  => { write => \&write_video,   is_video => 1 },
    webm => { write => \&write_video,   is_video => 1 },
);
my %FORMATS = @FORMATS;
my %ALIASES = (midi => 'mid', wave => 'wav', oga => 'ogg');

sub names () { return pairkeys @FORMATS }

# Whatever it needs is looked for now, before any work is done.
sub new ($class, $named, $options) {
    my $name = choice('music format', $ALIASES{ lc $named } // $named, names());
    my $self = bless { $FORMATS{$name}->%*, name => $name }, $class;
    fail(setting($_) . " is for a video, not for \U$name\E: write an .mp4 or a .webm")
        for grep { exists $options->{$_} && !$self->{is_video} } qw(size fps);
    caution('soundfont has no effect on a MIDI file: write a .wav to hear it')
        if $self->{is_silent} && exists $options->{soundfont};
    return $self if $self->{is_silent};

    lazily { require Fractal::Music::Audio; require Fractal::System::FFmpeg };
    Fractal::Music::Audio::check_length($options->{seconds} // 0);
    $self->{synth}  = Fractal::Music::Audio->new($options->{soundfont});
    $self->{ffmpeg} = Fractal::System::FFmpeg->new if $self->{encoder};
    $self->{plot} =
        (lazily { require Fractal::Music::Plot; 'Fractal::Music::Plot' })->new($name, $options)
        if $self->{is_video};
    return $self;
}

sub is_video ($self) { return $self->{is_video} }

sub write_piece ($self, $write, $piece) { return $self->{write}->($self, $write, $piece) }

sub write_midi ($, $write, $piece)     { return $write->($piece->{midi}) }
sub write_wav  ($self, $write, $piece) { return $self->{synth}->render($write, $piece) }

sub write_encoded ($self, $write, $piece) {
    my $file = $self->{ffmpeg}->make(
        task      => "encode the \U$self->{name}",
        arguments => [qw(-f wav -i pipe:0 -c:a), $self->{encoder}->@*, '-f' => $self->{name}],
        feed      => sub ($feed) { $self->write_wav($feed, $piece) },
    );
    return Fractal::System::FFmpeg::copy($file, $write);
}

sub write_video ($self, $write, $piece) {
    my $sound =
        Fractal::System::Program::filled_file(sub ($add) { $self->write_wav($add, $piece) });
    return $self->{plot}->film($write, $piece, $sound, Fractal::Music::Audio::seconds_of($piece));
}

1;
