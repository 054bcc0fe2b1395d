package Fractal::Picture::Video::Container;

# Whether a video file was finished. Some releases of ffmpeg report success when it was not.

use Fractal::Perl;

my %CHECKS = (mp4 => \&is_whole_mp4, webm => \&is_whole_webm);

sub is_whole ($format, $file) {
    return $CHECKS{$format}->($file, -s $file || 0);
}

sub bytes_at ($file, $place, $size) {
    seek $file, $place, 0;
    read($file, my $bytes, $size);
    return pack "a$size", $bytes // q{};
}

# A row of boxes, each with its size and type. That of the index, moov, is written last.
sub is_whole_mp4 ($file, $end) {
    my ($place, %has) = (0);
    while ($place < $end) {
        my ($size, $type, $high, $low) = unpack 'N a4 N N', bytes_at($file, $place, 16);
        $size = $high * 2**32 + $low if $size == 1;
        return 0 if $size < 8;
        ($has{$type}, $place) = (1, $place + $size);
    }
    return $place == $end && $has{moov} && $has{mdat};
}

# A header and a segment, each with four bytes of name and then its size, which is filled in last.
# The first 1 bit of a size says how many bytes it takes.
sub is_whole_webm ($file, $end) {
    my $place = 0;
    for my $wanted ("\x1A\x45\xDF\xA3", "\x18\x53\x80\x67") {
        my ($name, $bits) = unpack 'a4 B64', bytes_at($file, $place, 12);
        my $width = 1 + index $bits, '1';
        return 0 if $name ne $wanted || $width < 1 || $width > 8;

        my $size = 0;
        $size = 2 * $size + $_ for split //, substr $bits, $width, 7 * $width;
        $place += 4 + $width + $size;
    }
    return $place == $end;
}

1;
