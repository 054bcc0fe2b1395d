package Fractal::Picture::Painter::Flame;

# Paints a flame. Its own options choose nearly everything, and those of draw override a few.

use Fractal::Perl;

use Fractal::Core                     ();
use Fractal::Error                    qw(fail setting);
use Fractal::Flame::Shot              ();
use Fractal::Picture::Colour          qw(colour is_opaque);
use Fractal::Picture::Look            ();
use Fractal::Picture::Palette         ();
use Fractal::Picture::Palette::Ground ();

my $USUAL_PALETTE = 'carnival';
my $HUES          = 256;

my %INSTEAD_OF = (
    window   => 'give it a center and a scale',
    coloring => 'its colours come from its transforms and its palette',
    map { $_ => 'to draw its points plainly, give draw an array of them' }
        qw(rgbindex rgb lines point_size),
);

sub new ($class, $flame, $options, $ = undef) {
    for my $name (
        grep { defined $options->{$_} } sort keys %INSTEAD_OF,
        qw(aspect margin cycles offset light inside)
        )
    {
        fail(     setting($name)
                . ' is not for a flame'
                . ($INSTEAD_OF{$name} ? ": $INSTEAD_OF{$name}" : q{}));
    }
    my $background = $options->{background};
    my $is_clear   = defined $background && !is_opaque($background);
    fail(q{a flame's background is either opaque or 'transparent'})
        if $is_clear && $background >> 24;

    my @changes = (
        $options->{size}          ? (size => join 'x', map { $_ // q{} } $options->{size}->@*) : (),
        $options->{antialias} > 1 ? (supersample => $options->{antialias})                     : (),
        $options->{palette}       ? (palette     => $options->{palette}->as_given)             : (),
        defined $background && !$is_clear
        ? (background => [map { $_ / 255 } unpack 'x C3', pack 'N', $background])
        : (),
    );
    $options->{antialias} = 1;
    my $self = bless {
        flame    => @changes ? $flame->with(@changes) : $flame,
        options  => $options,
        is_clear => $is_clear
    }, $class;
    Fractal::Flame::Shot::check($self->{flame}->settings);
    return $self;
}

sub flame    ($self) { return $self->{flame} }
sub is_clear ($self) { return $self->{is_clear} }
sub has_hook ($) { return 0 }

sub use_black_and_white ($self) {
    $self->{is_clear} = 0;
    $self->{flame}    = $self->{flame}->with(palette => ['black'], background => [1, 1, 1]);
    return;
}

sub picture ($self, $ = undef) {
    my ($width, $height) = $self->{flame}->size->@*;
    return (width => $width, height => $height, is_transparent => $self->{is_clear});
}

# Gives the recipe and the look that the picture is to carry.
sub prepare ($self, $) {
    $self->{game}  = $self->{flame}->game;
    $self->{flame} = $self->{flame}->framed($self->{game});
    return (
        recipe => $self->{flame}->short_recipe,
        look   => Fractal::Picture::Look::recorded(
            dpi => $self->{options}{dpi},
            $self->{is_clear} ? $self->{options}->%{background} : ()
        )
    );
}

sub paint ($self, $run, $picture) {
    return write_colours($run->part(0.99, 1),
        colours_of($run->part(0, 0.99), $self->@{qw(flame game is_clear)}), $picture);
}

# A reference to the packed colours of a flame that has been framed.
sub colours_of ($run, $flame, $game, $is_clear) {
    my $settings = $flame->settings;
    my $ground =
        colour('background', [map { 255 * $_ } ($settings->{background} // [0, 0, 0])->@*]);
    my $palette = Fractal::Picture::Palette->new($settings->{palette} // $USUAL_PALETTE);
    my $packed  = Fractal::Picture::Palette::Ground::for_points($palette, $ground, 1)->packed;
    my @hues    = map { Fractal::Core::palette_at($packed, $_ / ($HUES - 1)) } 0 .. $HUES - 1;
    return Fractal::Core::render_flame($run, $game,
        Fractal::Flame::Shot::plan($settings, \@hues, $is_clear));
}

sub write_colours ($run, $colours, $picture) {
    my $row_size = 4 * $picture->{width};
    Fractal::Core::draw_painted($run,
        sub ($top, $rows) { substr $$colours, $top * $row_size, $rows * $row_size }, $picture);
    return;
}

1;
