package Fractal::Movie::Video;

# A movie as MP4 or WebM, through ffmpeg, in the forms that browsers play.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Error   qw(fail);
use Fractal::Program ();
use IO::Handle       ();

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

# Players would otherwise guess the colours. A fixed number of threads gives fixed bytes.
my @COMMON = (
    '-vf' =>
        'scale=out_color_matrix=bt709,setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1',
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
        ffmpeg  => Fractal::Program::find('ffmpeg', 'ffmpeg')
    }, $class;
}

sub size ($self)           { return [$self->{picture}->@{qw(width height)}] }
sub is_black_and_white ($) { return 0 }

# Both containers are finished by going back to their start, which a caller's handle may not allow.
sub write_movie ($self, $produce) {
    my $copy = sub ($write) {
        my $movie = Fractal::Program::scratch_file();
        $self->encode($produce, $movie);
        seek $movie, 0, 0;
        while (read($movie, my $bytes, 2**20) // fail("cannot read what ffmpeg wrote: $!")) {
            $write->($bytes);
        }
    };
    return $self->{output}->fill($copy);
}

sub arguments ($self, $frames, $movie) {
    my ($picture, $codec) = ($self->{picture}, $CODECS{ $self->{format} });
    my $factor = int $codec->{worst} * (1 - 0.8 * ($picture->{quality} // $USUAL_QUALITY) / 100);
    return (
        qw(-nostdin -loglevel error -y -f rawvideo -pixel_format rgb24),
        '-video_size' => join('x', $self->size->@*),
        '-framerate'  => $picture->{fps},
        '-i'          => $frames,
        '-c:v'        => $codec->{arguments}->@*,
        @COMMON,
        '-crf' => $factor,
        '-f'   => $self->{format},
        $movie
    );
}

sub encode ($self, $produce, $movie) {
    pipe my $frames, my $feed or fail("cannot make a pipe: $!");
    my $ffmpeg = Fractal::Program->start($self->{ffmpeg}, $self->arguments($frames, $movie));
    close $frames;

    my $give_up =
        sub () { fail('cannot encode the movie: ' . ($ffmpeg->messages || 'ffmpeg stopped')) };
    my $write = sub ($bytes) {
        while (length $bytes) {
            my $written = syswrite $feed, $bytes;
            $give_up->() if !$written && !$!{EINTR};
            substr $bytes, 0, $written // 0, q{};
        }
    };
    local $SIG{PIPE} = 'IGNORE';
    binmode $feed;
    $produce->(sub ($run, $paint) { $paint->($run->emitting($write), $self->{picture}) });
    close $feed;
    return $ffmpeg->succeeded || $give_up->();
}

1;
