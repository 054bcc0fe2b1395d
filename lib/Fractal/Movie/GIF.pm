package Fractal::Movie::GIF;

# A movie as an animated GIF.
#
# Each writer's write_movie calls its argument with a sub that adds a frame, from a run and a sub
# that paints, as for Fractal::Picture::Format.

use Fractal::Perl;

use Fractal::Core            ();
use Fractal::Error           qw(refuse);
use Fractal::Picture::Held   ();
use Fractal::Picture::Format ();

my $FASTEST = 50;    # browsers slow anything faster right down

sub new ($class, $output, $format, $picture) {
    Fractal::Picture::Format->new($format)->check($picture);
    refuse('fps', "at most $FASTEST in a GIF", $picture->{fps}) if $picture->{fps} > $FASTEST;
    return bless { output => $output, picture => $picture }, $class;
}

sub size ($self)           { return [$self->{picture}->@{qw(width height)}] }
sub is_black_and_white ($) { return 0 }

sub write_movie ($self, $produce) {
    return $self->{output}->fill(sub ($write) { $self->encode($produce, $write) });
}

sub encode ($self, $produce, $write) {
    my $put = sub ($bytes) { $write->($bytes // Fractal::Core::encoder_failed()) };
    my ($frames, $elapsed) = (0, 0);

    # Times are rounded, not delays, so that the movie keeps its length.
    my $add_frame = sub ($run, $paint) {
        my $delay = int(100 * ++$frames / $self->{picture}{fps} + 0.5) - $elapsed;
        $elapsed += $delay;
        my $pixels = Fractal::Picture::Held::held_pixels($self->{picture}, $run, $paint);
        $put->(Fractal::Picture::Libgd::encode_frame($self->size->@*, $$pixels, $delay));
    };
    $put->(Fractal::Picture::Libgd::begin_movie($self->size->@*));
    $produce->($add_frame);
    return $put->(Fractal::Picture::Libgd::end_movie());
}

1;
