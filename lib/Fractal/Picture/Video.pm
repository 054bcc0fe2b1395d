package Fractal::Picture::Video;

# Frames, and perhaps a sound, as MP4 or WebM, through ffmpeg, in the forms that browsers play.

use Fractal::Perl;

use Fractal::Error                     qw(fail);
use Fractal::Picture::Video::Container ();
use Fractal::System::FFmpeg            ();

my $USUAL_QUALITY = 80;

# `worst` is the encoder's highest rate factor. H.264 halves its colour planes, so needs even sides.
my %CODECS = (
    mp4 => {
        worst     => 51,
        multiple  => 2,
        arguments => [qw(libx264 -preset veryfast -movflags +faststart)],
        audio     => [qw(aac -b:a 192k)],
    },
    webm => {
        worst     => 63,
        multiple  => 1,
        arguments => [qw(libvpx-vp9 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1)],
        audio     => [qw(libopus -b:a 128k)],
    },
);

# Players would otherwise guess the colours: old releases of ffmpeg take them from the options, and
# new ones from the filter. A fixed number of threads gives fixed bytes.
my @COMMON = (
    '-vf' =>
        'scale=out_color_matrix=bt709,setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1',
    qw(-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv),
    qw(-pix_fmt yuv420p -threads 4),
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
        ffmpeg  => Fractal::System::FFmpeg->new
    }, $class;
}

sub size ($self)           { return [$self->{picture}->@{qw(width height)}] }
sub is_black_and_white ($) { return 0 }

# `make_sound` gives a temporary WAV file.
sub write_movie ($self, $produce, $make_sound = undef) {
    my $feed = sub ($add) {
        $produce->(sub ($run, $paint) { $paint->($run->emitting($add), $self->{picture}) });
    };
    return $self->{output}
        ->fill(sub ($write) { $self->encode($write, $feed, $make_sound && $make_sound->()) });
}

# `feed` is given a sub that takes the next bytes of the frames: red, green and blue, row by row.
sub encode ($self, $write, $feed, $sound) {
    my $movie = $self->{ffmpeg}->make(
        task      => 'encode the movie',
        arguments => [$self->arguments($sound)],
        feed      => $feed,
        is_whole  =>
            sub ($file) { Fractal::Picture::Video::Container::is_whole($self->{format}, $file) },
    );
    return Fractal::System::FFmpeg::copy($movie, $write);
}

sub arguments ($self, $sound) {
    my ($picture, $codec) = ($self->{picture}, $CODECS{ $self->{format} });
    my $factor = int $codec->{worst} * (1 - 0.8 * ($picture->{quality} // $USUAL_QUALITY) / 100);
    return (
        qw(-xerror -f rawvideo -pixel_format rgb24),
        '-video_size' => join('x', $self->size->@*),
        '-framerate'  => $picture->{fps},
        '-i'          => 'pipe:0',
        $sound ? (qw(-f wav -i), 'file:' . $sound->path, '-c:a' => $codec->{audio}->@*) : (),
        '-c:v' => $codec->{arguments}->@*,
        @COMMON,
        '-crf' => $factor,
        '-f'   => $self->{format},
    );
}

1;
