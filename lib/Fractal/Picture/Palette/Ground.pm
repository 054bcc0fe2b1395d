package Fractal::Picture::Palette::Ground;

# A named palette, adapted to the background of points.

use Fractal::Perl;

use Fractal::Picture::Colour qw(brightness);

my $TOO_ALIKE  = 45;    # in brightness, for a point to show; half as much again for thin marks
my %IS_LITERAL = (grey => 1, article => 1);    # these are used just as they are

sub for_points ($palette, $background, $is_delicate = 0) {
    return $palette->changed($palette->{single}) if $palette->{single};
    return $palette if !$palette->{name} || $IS_LITERAL{ $palette->{name} };
    return $palette->changed(
        grep {
            abs(brightness($_) - brightness($background)) > $TOO_ALIKE * ($is_delicate ? 1.5 : 1)
        } $palette->{colours}->@*
    );
}

# On a light ground, more density means more ink.
sub for_density ($palette, $background) {
    my $gradient = $palette->for_gradient;
    return $palette->{name} && brightness($background) > 128
        ? $palette->changed(reverse $gradient->{colours}->@*)
        : $gradient;
}

1;
