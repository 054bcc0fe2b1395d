package Fractal::Picture::Format;

# The picture formats: their limits, and what goes round the pixels that the core emits.

use Fractal::Perl;

use Fractal::Option::Check qw(choice);
use Fractal::Error         qw(caution fail);
use Fractal::System::Lazy  qw(lazily);

my %FORMATS = (
    svg  => { write => \&write_svg,   has_alpha    => 1, has_dpi      => 1, is_vector => 1 },
    png  => { write => \&write_png,   has_dpi      => 1, has_alpha    => 1 },
    gif  => { write => \&write_libgd, has_alpha    => 1, longest_side => 65_535 },
    webp => { write => \&write_libgd, has_alpha    => 1, longest_side => 16_383, has_quality => 1 },
    jpeg => { write => \&write_libgd, longest_side => 65_500, has_dpi => 1,      has_quality => 1 },
    pbm  => { write => \&write_pnm,   encoding     => 'bits', header  => "P4\n%d %d\n" },
    pgm  => { write => \&write_pnm,   encoding     => 'grey', header  => "P5\n%d %d\n255\n" },
    ppm  => { write => \&write_pnm,   encoding     => 'rgb',  header  => "P6\n%d %d\n255\n" },
);
my %ALIASES = (jpg => 'jpeg', pnm => 'ppm');

sub names () {
    my @names = sort keys %FORMATS;
    return @names;
}

sub new ($class, $given) {
    my $name = choice('picture format', $ALIASES{ lc $given } // $given, names());
    my $self = bless { $FORMATS{$name}->%*, name => $name }, $class;
    lazily { require Fractal::Picture::Held; require Fractal::Picture::Libgd } if $self->is_held;
    fail("cannot write \U$name\E: this system's libgd was built without it")
        if $self->is_held && !Fractal::Picture::Libgd::writes($name);
    return $self;
}

sub name      ($self) { return $self->{name} }
sub has_alpha ($self) { return $self->{has_alpha} }
sub is_vector ($self) { return $self->{is_vector} }
sub is_held   ($self) { return $self->{write} == \&write_libgd }

# A picture is { width, height, antialias, is_transparent, is_of_strokes, quality, dpi, recipe, look }.
sub check ($self, $picture) {
    my ($width, $height) = $picture->@{qw(width height)};
    my $name = uc $self->{name};
    fail("size ${width}x$height is too large: $name allows $self->{longest_side} pixels a side")
        if $self->{longest_side} && grep { $_ > $self->{longest_side} } $width, $height;
    Fractal::Picture::Held::check_size($width, $height) if $self->is_held;
    fail("$name is for points and lines: draw a field, a flame or a score as PNG")
        if $self->{is_vector} && !$picture->{is_of_strokes};
    fail("$name has no transparency: use PNG, GIF or WebP")
        if $picture->{is_transparent} && !$self->{has_alpha};
    fail("$name has no quality to set: that is for JPEG and WebP, and a flame's is called samples")
        if $picture->{quality} && !$self->{has_quality};
    return;
}

sub warn_of_dpi ($self) {
    return if $self->{has_dpi};
    return caution(
        "dpi has no effect in \U$self->{name}\E, unless size is on paper: PNG, JPEG and SVG record it"
    );
}

# $paint is given a run and the picture's plan, and has the core emit the pixels.
sub encode ($self, $picture, $run, $write, $paint) {
    return $self->{write}->($self, $picture, $run, $write, $paint);
}

sub write_png ($, $picture, $run, $write, $paint) {
    lazily { require Fractal::Picture::PNG };
    $write->(Fractal::Picture::PNG::head($picture));
    $paint->(
        $run->emitting($write),
        { %$picture, encoding => $picture->{is_transparent} ? 'png_rgba' : 'png_rgb' }
    );
    $write->(Fractal::Picture::PNG::tail());
    return;
}

# Its painter emits the whole of it.
sub write_svg ($, $picture, $run, $write, $paint) {
    return $paint->($run->emitting($write), $picture);
}

sub write_libgd ($self, @how) {
    return Fractal::Picture::Held::encode($self->{name}, @how);
}

sub write_pnm ($self, $picture, $run, $write, $paint) {
    $write->(sprintf $self->{header}, $picture->@{qw(width height)});
    $paint->($run->emitting($write), { %$picture, encoding => $self->{encoding} });
    return;
}

1;
