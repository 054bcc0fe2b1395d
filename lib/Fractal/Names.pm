package Fractal::Names;

# What Fractal::names lists, and the module whose table holds each kind.

use Fractal::Perl;

use Fractal::Option::Check qw(choice);
use Fractal::Source::Kinds ();
use Fractal::System::Lazy  qw(lazily);
use Fractal::System::Run   ();
use List::Util             qw(uniq);

# Each gives a reference to the function that lists them.
my %LISTER_OF = (
    palettes => sub { require Fractal::Picture::Palette; \&Fractal::Picture::Palette::names },
    colours  => sub { require Fractal::Picture::Colour;  \&Fractal::Picture::Colour::names },
    scales   => sub { require Fractal::Music::Scale;     \&Fractal::Music::Scale::names },
    patches  => sub { require Fractal::Music::Patch;     \&Fractal::Music::Patch::names },
    styles   => sub { require Fractal::Music::Style;     \&Fractal::Music::Style::names },
    places   => sub { require Fractal::Field::Places;    \&Fractal::Field::Places::names },
    kernels         => sub { \&Fractal::System::Run::kernels },
    field_colorings => sub {
        require Fractal::Picture::Painter::Field;
        \&Fractal::Picture::Painter::Field::colorings_of;
    },
    newton_colorings => sub {
        require Fractal::Picture::Painter::Field;
        sub () { Fractal::Picture::Painter::Field::colorings_of('newton') };
    },
    fractint_colorings => sub {
        require Fractal::Picture::Painter::Field;
        sub () { Fractal::Picture::Painter::Field::colorings_of('fractint') };
    },
    point_colorings => sub {
        require Fractal::Picture::Painter::Points;
        \&Fractal::Picture::Painter::Points::colorings;
    },
    lsystem_colorings => sub {
        require Fractal::Picture::Painter::Points;
        \&Fractal::Picture::Painter::Points::path_colorings;
    },
    picture_formats => sub { require Fractal::Picture::Format; \&Fractal::Picture::Format::names },
    movie_formats   => sub { require Fractal::Movie;           \&Fractal::Movie::formats },
    music_formats   => sub { require Fractal::Music::Format;   \&Fractal::Music::Format::names },
);
my %PARTS_OF = (
    presets   => [Fractal::Source::Kinds::families()],
    colorings =>
        [qw(field_colorings newton_colorings fractint_colorings point_colorings lsystem_colorings)],
    formats => [qw(picture_formats music_formats movie_formats)],
);

sub kinds () {
    my @kinds = sort keys %LISTER_OF, keys %PARTS_OF, $PARTS_OF{presets}->@*;
    return @kinds;
}

sub kind_meant ($given) {
    my $spelled = lc($given) =~ s/colouring/coloring/r =~ s/\Acolor(?=s?\z)/colour/r;
    my ($known) = grep { /\A\Q$spelled\E(?:e?s)?\z/ } kinds();
    return $known // choice('kind', $given, kinds());
}

sub names ($given) {
    return kinds() if !defined $given;
    my $kind = kind_meant($given);
    return uniq map { listed($_) } ($PARTS_OF{$kind} // [$kind])->@*;
}

sub listed ($kind) {
    return map { $_->{name} } Fractal::Source::Kinds::presets_in($kind) if !$LISTER_OF{$kind};
    my $lister = lazily { $LISTER_OF{$kind}->() };
    return $lister->();
}

1;
