package Fractal::Picture::Palette::Own;

# A palette of the caller's own: a list of colours, a file, or one colour.

use Fractal::Perl;

use Fractal::Core            ();
use Fractal::Error           qw(refuse unknown);
use Fractal::Option::Check   qw(as_array as_number);
use Fractal::Picture::Colour qw(brightness colour is_opaque);
use Fractal::System::Lazy    qw(lazily);
use List::Util               qw(all any);

my $MOST_COLOURS = 65_536;
my $SHADES       = 64;

# The insides of a Fractal::Picture::Palette.
sub parts ($given, @names) {
    if (my $list = as_array($given)) {
        return of_one_colour($given) if @$list == 3 && all { defined as_number($_) } @$list;
        refuse('palette', "a list of 1 to $MOST_COLOURS colours", $given)
            if !@$list || @$list > $MOST_COLOURS;
        return { colours => [map { colour("palette[$_]", $list->[$_]) } 0 .. $#$list] };
    }
    if (ref $given || $given =~ m{[./]}) {
        lazily { require Fractal::Load::Palette };
        return { colours => [Fractal::Load::Palette->colours($given)] };
    }
    return of_one_colour($given)
        if $given =~ /\A[#]/ || any { $_ eq lc $given } Fractal::Picture::Colour::names();
    return unknown('palette', $given, @names);
}

# Where a gradient is needed, it runs from nearly black through the colour to nearly white.
sub of_one_colour ($given) {
    my $colour = colour('palette', $given);
    return { colours => [$colour] } if !is_opaque($colour);

    my $darker = 1 + int($SHADES * brightness($colour) / 256);
    my ($dark, $light) = map { (blend($colour, colour('palette', $_), 8))[7] } qw(black white);
    return {
        colours => [
            (blend($dark, $colour, $darker))[0 .. $darker - 1],
            blend($colour, $light, $SHADES + 1 - $darker)
        ],
        single => $colour,
        name   => Fractal::Picture::Colour::text_of($colour),
    };
}

sub blend ($from, $to, $steps) {
    return unpack 'L*', Fractal::Core::refine_palette(pack('L2', $from, $to), $steps);
}

1;
