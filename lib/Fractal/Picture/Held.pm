package Fractal::Picture::Held;

# Pictures that are held whole in memory, as libgd, a canvas of points and a movie's keys need.

use Fractal::Perl;

use Fractal::Core  ();
use Fractal::Error qw(fail);

my $MOST_HELD = 1e9;
my $JPEG_DPI  = 96;

sub check_size ($width, $height, $antialias = 1) {
    my $sampled = $antialias > 1 ? " with antialias $antialias" : q{};
    fail(
        "size ${width}x$height$sampled is too large: a picture held whole has at most 1,000 million pixels"
    ) if $width * $height * $antialias**2 > $MOST_HELD;
    return;
}

# A reference to a string of this size, and a sub that fills it a band at a time.
sub store ($count, $size) {
    my ($bytes, $filled) = (Fractal::Core::buffer($count, $size), 0);
    return \$bytes, sub ($band) {
        substr $bytes, $filled, length $band, $band;
        $filled += length $band;
    };
}

# A reference to the whole picture, as libgd takes it.
sub held_pixels ($picture, $run, $paint) {
    my ($pixels, $store) =
        store($picture->{width} * $picture->{height}, $picture->{is_grey} ? 1 : 4);
    $paint->($run->part(0, 0.9)->emitting($store), { %$picture, encoding => 'colours' });
    return $pixels;
}

sub encode ($format, $picture, $run, $write, $paint) {
    my $pixels = held_pixels($picture, $run, $paint);
    my $bytes  = Fractal::Picture::Libgd::encode(
        $format,  $picture->@{qw(width height)},
        $$pixels, $picture->{is_grey},
        $picture->{quality} // 0,
        int(0.5 + ($picture->{dpi} // $JPEG_DPI))
    );
    undef $pixels;
    $write->($bytes // Fractal::Core::encoder_failed());
    return;
}

1;
