package Fractal::Picture::Colour;

# A colour is one integer, 0xAARRGGBB, as in the core.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Option::Check qw(as_array numbers);
use Fractal::Error         qw(refuse unknown);
our @EXPORT_OK = qw(colour from_components is_opaque brightness);

my $OPAQUE = 0xFF00_0000;
my $CLEAR  = 0x00FF_FFFF;

# As in CSS.
my %NAMED = qw(
    aqua 00ffff     beige f5f5dc   black 000000    blue 0000ff     brown a52a2a     coral ff7f50
    crimson dc143c  cyan 00ffff    darkblue 00008b darkgreen 006400 darkred 8b0000  fuchsia ff00ff
    gold ffd700     gray 808080    green 008000    grey 808080     indigo 4b0082    ivory fffff0
    khaki f0e68c    lavender e6e6fa lightblue add8e6 lightgreen 90ee90 lime 00ff00  magenta ff00ff
    maroon 800000   midnightblue 191970 navy 000080 olive 808000   orange ffa500    pink ffc0cb
    purple 800080   red ff0000     salmon fa8072   silver c0c0c0   skyblue 87ceeb   tan d2b48c
    teal 008080     tomato ff6347  turquoise 40e0d0 violet ee82ee  white ffffff     yellow ffff00
);

sub names () {
    my @names = sort 'transparent', keys %NAMED;
    return @names;
}

# Truncated and wrapped, as GD did for the article's scripts.
sub from_components (@rgb) {
    my ($red, $green, $blue) = map { int($_) % 256 } @rgb;
    return $OPAQUE | $red << 16 | $green << 8 | $blue;
}

sub colour ($name, $value) {
    return from_components(numbers($name, $value, 3)->@*) if as_array($value);

    my $text = lc($value // q{});
    return $CLEAR                      if $text eq 'transparent';
    return $OPAQUE | hex $NAMED{$text} if $NAMED{$text};
    return $OPAQUE | hex substr $text, 1 if $text =~ /\A[#][[:xdigit:]]{6}\z/a;
    return hex(substr $text, 7) << 24 | hex substr $text, 1, 6
        if $text =~ /\A[#][[:xdigit:]]{8}\z/a;
    return colour($name, $text =~ s/(\w)/$1$1/gr)   if $text =~ /\A[#][[:xdigit:]]{3}\z/a;
    return unknown("$name colour", $value, names()) if $text =~ /\A[a-z]+\z/;
    return refuse($name, q{'#rrggbb', a colour's name or [r, g, b]}, $value);
}

sub text_of ($colour) {
    return sprintf '#%06x%s', $colour & 0xFF_FFFF, is_opaque($colour) ? q{} : sprintf '%02x',
        $colour >> 24;
}

sub is_opaque ($colour) {
    return $colour >= $OPAQUE;
}

# 0 to 255.
sub brightness ($colour) {
    return 0.21 * ($colour >> 16 & 255) + 0.72 * ($colour >> 8 & 255) + 0.07 * ($colour & 255);
}

1;
