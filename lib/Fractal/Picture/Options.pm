package Fractal::Picture::Options;

# The options that say what a picture looks like, for draw and animate.

use Fractal::Perl;

use Fractal::Error            qw(fail);
use Fractal::Option           qw(declare);
use Fractal::Picture::Colour  qw(colour);
use Fractal::Picture::Format  ();
use Fractal::Picture::Palette ();
use Fractal::System::Lazy     qw(lazily);
use Fractal::System::Run      ();
use List::Util                qw(uniq);

my @COLOUR = (type => 'colour', check => \&colour, choices => \&Fractal::Picture::Colour::names);

# `only_for` is the form of source that an option is meant for. A painter judges the coloring and the
# window, and the output its file and format.
my $OPTIONS = declare(
    file   => { type => 'path', flag => 'output', letter => 'o', help => 'where the picture goes' },
    format => {
        type    => 'name',
        choices => \&Fractal::Picture::Format::names,
        usually => "the file's extension, or png",
        help    => 'of the file'
    },
    quality => { type => 'integer', least => 1, most => 100, help => 'for JPEG, WebP and video' },
    size    => {
        type    => 'size',
        usually => 600,
        help => 'in pixels; in 1920x the height follows the shape; with --dpi, also A3 or 30x20cm'
    },
    dpi => { type => 'number', least => 1, most => 65_535, help => 'pixels to an inch of print' },
    window => {
        type  => 'window',
        check => sub ($, $corners) { $corners },
        help  => 'the lower left and upper right corners'
    },
    aspect => {
        type     => 'choice',
        choices  => [qw(equal fill)],
        only_for => 'points',
        help     => 'whether to keep proportions'
    },
    margin => {
        type     => 'number',
        least    => 0,
        most     => 0.49,
        only_for => 'points',
        usually  => 0,
        help     => 'the share of the shorter side left clear'
    },
    point_size => {
        type     => 'number',
        span     => [0.5, 12, 0.1],
        least    => 0.01,
        most     => 1000,
        only_for => 'points',
        usually  => 1,
        help     => 'the diameter of a point, in pixels'
    },
    lines => {
        type     => 'number',
        span     => [0, 8, 0.1],
        least    => 0,
        most     => 1000,
        only_for => 'points',
        help     => 'join the points with lines so many pixels wide'
    },
    coloring => { type => 'name', choices => \&colorings, help => 'what the colours show' },
    palette  => {
        type    => 'palette',
        check   => sub ($, $value) { Fractal::Picture::Palette->new($value) },
        choices => \&Fractal::Picture::Palette::names,
        help    => 'a name, a palette file, a colour, or COLOUR,COLOUR,...'
    },
    cycles => {
        type     => 'number',
        span     => [0.1, 12, 0.05],
        least    => 0.001,
        most     => 1000,
        only_for => 'field',
        help     => 'how many times the tones run through the palette'
    },
    offset => {
        type     => 'number',
        span     => [0, 1, 0.005],
        least    => 0,
        most     => 1,
        only_for => 'field',
        usually  => 0,
        help     => 'where in the palette they start'
    },
    light => {
        type     => 'number',
        span     => [0, 360, 1],
        word     => 'DEGREES',
        only_for => 'field',
        usually  => 135,
        help     => 'where relief is lit from, anticlockwise from the right'
    },
    background => {
        @COLOUR,
        only_for => 'points',
        usually  => 'white',
        help     => q{behind points: a name, '#rrggbb', R,G,B or transparent}
    },
    inside    => { @COLOUR, only_for => 'field', usually => 'black', help => 'of a set' },
    antialias => {
        type    => 'integer',
        least   => 1,
        most    => 8,
        default => 1,
        help    => 'samples along each side of a pixel'
    },
    rgbindex => { type => 'code', help => 'gives the index of a row' },
    rgb      => { type => 'code', help => 'gives the colour of an index' },
)->plus(Fractal::System::Run::declared());

sub declared () { return $OPTIONS }

sub colorings () {
    lazily { require Fractal::Picture::Painter::Field; require Fractal::Picture::Painter::Points };
    return uniq Fractal::Picture::Painter::Field::colorings(),
        Fractal::Picture::Painter::Points::colorings(),
        Fractal::Picture::Painter::Points::path_colorings();
}

sub is_on_paper ($size) {
    return !ref $size && ($size // 0) =~ /[^-+.\s0-9ex]/i;
}

sub checked ($given) {
    my %given = %$given;
    if (is_on_paper($given{size})) {
        lazily { require Fractal::Picture::Paper };
        $given{size} = Fractal::Picture::Paper::pixels($given{size},
            $OPTIONS->only('dpi')->checked($given)->{dpi});
    }
    my $options = $OPTIONS->with_defaults($OPTIONS->checked(\%given));
    fail('give rgb or palette, but not both') if $options->{rgb} && $options->{palette};
    return $options;
}

# Those that are given, but are meant for another form of source.
sub foreign ($options, $form) {
    return
        grep { defined $options->{$_} && ($OPTIONS->named($_)->{only_for} // $form) ne $form }
        $OPTIONS->names;
}

1;
