package Fractal::Command::Sheet;

# What fractal list draws for each name of a kind.

use Fractal::Perl;

use Fractal                 ();
use Fractal::Command::Draw  ();
use Fractal::Error::Wording ();
use Fractal::Names          ();
use Fractal::Picture::Sheet ();
use Fractal::Source::Kinds  ();
use List::Util              qw(any);

my @FINE = (antialias => 2);

# Each gives the options of draw for a name.
my %OPTIONS_FOR = (
    palettes => sub ($name) {
        (pts => Fractal::mandelbrot(place => 'seahorse_tail'), palette => $name, @FINE)
    },
    places          => sub ($name) { (pts => Fractal::mandelbrot(place => $name), @FINE) },
    field_colorings => sub ($name) {
        (pts => Fractal::mandelbrot(place => 'seahorse_tail'), coloring => $name, @FINE)
    },
);

sub draw ($file, $bar, @kinds) {
    my %options = $bar->option;
    return Fractal::Picture::Sheet::draw($file, $options{progress}, map { entries($_) } @kinds);
}

sub entries ($given) {
    my $kind = Fractal::Names::kind_meant($given);
    return map { +{ label => $_, options => [$OPTIONS_FOR{$kind}->($_)] } } Fractal::names($kind)
        if $OPTIONS_FOR{$kind};

    my @families = Fractal::Source::Kinds::families();
    die "$kind have no pictures: -o is for "
        . Fractal::Error::Wording::listed('presets', @families, sort keys %OPTIONS_FOR) . "\n"
        if !any { $_ eq $kind } 'presets', @families;

    my %is_shown;
    return map { +{ label => $_->{name}, options => [of_preset($_)] } }
        grep   { !$is_shown{ $_->{name} }++ }
        map    { Fractal::Source::Kinds::presets_in($_) } $kind eq 'presets' ? @families : $kind;
}

sub of_preset ($preset) {
    my $source = Fractal::from_recipe({ Fractal::Source::Kinds::recipe_of($preset) });
    return (pts => Fractal::Command::Draw::at_its_best($source), $source->is_field ? @FINE : ());
}

1;
