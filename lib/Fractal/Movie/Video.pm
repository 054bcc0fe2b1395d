package Fractal::Movie::Video;

# A movie as MP4 or WebM, through ffmpeg, in the forms that browsers play.

use Fractal::Perl;

use Fractal::Error            qw(fail);
use Fractal::Movie::Container ();
use Fractal::System::Program  ();

my $USUAL_QUALITY = 80;

# `worst` is the encoder's highest rate factor. H.264 halves its colour planes, so needs even sides.
my %CODECS = (
    mp4 => {
        worst     => 51,
        multiple  => 2,
        arguments => [qw(libx264 -preset veryfast -movflags +faststart)]
    },
    webm => {
        worst     => 63,
        multiple  => 1,
        arguments => [qw(libvpx-vp9 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1)]
    },
);

# Players would otherwise guess the colours: old releases of ffmpeg take them from the options, and
# new ones from the filter. A fixed number of threads gives fixed bytes.
my @COMMON = (
    '-vf' =>
        'scale=out_color_matrix=bt709,setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1',
    qw(-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv),
    qw(-pix_fmt yuv420p -threads 4 -fflags +bitexact),
);

sub new ($class, $output, $format, $given) {
    fail("\U$format\E has no transparency: use GIF or numbered PNG frames")
        if $given->{is_transparent};
    my %picture = (%$given, encoding => 'rgb');
    $_ += $_ % $CODECS{$format}{multiple} for @picture{qw(width height)};
    return bless {
        output  => $output,
        format  => $format,
        picture => \%picture,
        ffmpeg  => Fractal::System::Program::find('ffmpeg', 'ffmpeg')
    }, $class;
}

sub size ($self)           { return [$self->{picture}->@{qw(width height)}] }
sub is_black_and_white ($) { return 0 }

# Both containers are finished by going back to their start, which a caller's handle may not allow.
sub write_movie ($self, $produce) {
    my $copy = sub ($write) {
        my $movie = Fractal::System::Program::scratch_file();
        $self->encode($produce, $movie);
        seek $movie->handle, 0, 0;
        while (read($movie->handle, my $bytes, 2**20) // fail("cannot read what ffmpeg wrote: $!"))
        {
            $write->($bytes);
        }
    };
    return $self->{output}->fill($copy);
}

sub arguments ($self, $movie) {
    my ($picture, $codec) = ($self->{picture}, $CODECS{ $self->{format} });
    my $factor = int $codec->{worst} * (1 - 0.8 * ($picture->{quality} // $USUAL_QUALITY) / 100);
    return (
        qw(-nostdin -loglevel error -xerror -y -f rawvideo -pixel_format rgb24),
        '-video_size' => join('x', $self->size->@*),
        '-framerate'  => $picture->{fps},
        '-i'          => 'pipe:0',
        '-c:v'        => $codec->{arguments}->@*,
        @COMMON,
        '-crf' => $factor,
        '-f'   => $self->{format},
        'file:' . $movie->path
    );
}

sub encode ($self, $produce, $movie) {
    my $ffmpeg =
        Fractal::System::Program->start(input => $self->{ffmpeg}, $self->arguments($movie));

    my $give_up =
        sub ($cause) { fail('cannot encode the movie: ' . ($ffmpeg->messages || $cause)) };
    my $write = sub ($bytes) {
        while (length $bytes) {
            my $written = syswrite $ffmpeg->channel, $bytes;
            $give_up->('ffmpeg stopped') if !$written && !$!{EINTR};
            substr $bytes, 0, $written // 0, q{};
        }
    };
    local $SIG{PIPE} = 'IGNORE';
    $produce->(sub ($run, $paint) { $paint->($run->emitting($write), $self->{picture}) });
    my $ended_well = $ffmpeg->succeeded;
    $give_up->(
        'ffmpeg left it unfinished; is the disk full at ' . ($movie->path =~ s{/[^/]*\z}{}r) . '?')
        if !Fractal::Movie::Container::is_whole($self->{format}, $movie->handle);
    return $ended_well || $give_up->('ffmpeg failed');
}

1;
