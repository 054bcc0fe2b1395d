package Fractal::Explorer::Catalogue;

# What the page has to choose from: names, palettes, and the presets and places to start at.

use Fractal::Perl;

use Fractal                    ();
use Fractal::Core              ();
use Fractal::Explorer::Request ();
use Fractal::Picture::Colour   ();
use Fractal::Picture::Palette  ();
use Fractal::Source::Kinds     ();
use List::Util                 qw(pairs);

my $SWATCH_STOPS = 9;

my @TITLES = (
    fields    => 'Sets',
    flames    => 'Flames',
    lsystems  => 'Curves and plants',
    systems   => 'Iterated systems',
    orbits    => 'Attractors',
    sequences => 'Sequences'
);

sub choices () {
    return (
        (
            map { $_ => [Fractal::names($_)] }
                qw(palettes scales styles newton_colorings fractint_colorings)
        ),
        colorings => [Fractal::names('field_colorings')],
        look      => [Fractal::Explorer::Request::look_options()->names, 'colours'],
        swatches  => { map { $_ => swatch($_) } Fractal::names('palettes') },
    );
}

sub swatch ($name) {
    my $packed = Fractal::Picture::Palette->new($name)->for_gradient->packed;
    return [
        map {
            Fractal::Picture::Colour::text_of(
                Fractal::Core::palette_at($packed, $_ / ($SWATCH_STOPS - 1)))
        } 0 .. $SWATCH_STOPS - 1
    ];
}

# Each section is { title, items }, and each item { name, view }.
sub gallery () {
    my %is_shown;
    my $items_in = sub ($family) {
        [
            map  { +{ name => $_->{name}, view => view_of($_) } }
            grep { !$is_shown{ $_->{name} }++ } Fractal::Source::Kinds::presets_in($family)
        ];
    };
    my @places = map {
        +{
            name => $_,
            view => { kind => Fractal::Explorer::Request::usual_kind(), place => $_ }
        }
    } Fractal::names('places');
    return (
        { title => 'Places in the Mandelbrot set', items => \@places },
        map { +{ title => $_->value, items => $items_in->($_->key) } } pairs @TITLES
    );
}

sub view_of ($preset) {
    my %recipe = Fractal::Source::Kinds::recipe_of($preset);
    return {
        map  { $_ => $recipe{$_} }
        grep { $_ ne 'version' && defined $recipe{$_} } keys %recipe
    };
}

1;
