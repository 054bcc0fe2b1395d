package Fractal::Picture::Hooks;

# The plan for glue/hooks.c: the caller's rgbindex, and a memory in front of their rgb.

use Fractal::Perl;

use Fractal::Option::Check   qw(as_array as_number is_finite);
use Fractal::Picture::Colour qw(from_components);
use Fractal::Core            ();
use Fractal::Error           qw(fail describe);

sub plan ($, $options, $palette, $index_low, $index_high) {
    my ($rgb, $packed, %known) = ($options->{rgb}, $palette->packed);
    my $colour_of = $rgb
        ? sub ($index) {
        $known{ pack 'd', $index } //= checked_colour($index, $rgb->(my $copy = $index));
        }
        : sub ($index) { Fractal::Core::palette_at($packed, $index / 255) };
    return {
        rgbindex   => $options->{rgbindex},
        colour_of  => $colour_of,
        index_low  => $index_low,
        index_high => $index_high
    };
}

sub checked_colour ($index, @given) {
    my @rgb =
        map { as_number($_) } @given == 1 && as_array($given[0]) ? as_array($given[0])->@* : @given;
    fail('rgb must return three numbers, but gave ' . describe(\@given) . " for index $index")
        if @rgb != 3 || grep { !defined || !is_finite($_) } @rgb;
    return from_components(@rgb);
}

1;
