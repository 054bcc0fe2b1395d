package Fractal::Load::Flame::Palette;

# A flame's palette, in any of the forms that files have. A colour is [r, g, b, a], each up to 255.

use Fractal::Perl;

use Fractal::Error                   qw(describe fail);
use Fractal::Load::Flame::Attributes qw(number_in numbers_in);
use List::Util                       qw(all any first max min);

my $COUNT        = 256;
my $MOST_COLOURS = 65_536;
my @FLAM3_FILES  = map { "$_/share/flam3/flam3-palettes.xml" } qw(/usr /usr/local /opt/homebrew);

# Each adds a tag's colours to those found so far.
my %READER_OF = (color => \&take_color, colors => \&take_colors, palette => \&take_palette);

sub reads ($tag) { return !!$READER_OF{ $tag->{name} } }

sub take ($colours, $tag) {
    return $READER_OF{ $tag->{name} }->($colours, $tag->{attributes}, $tag->{text});
}

sub take_color ($colours, $attributes, $) {
    my $index = number_in($attributes, 'index') // fail('a color needs its index');
    fail("a color's index must be from 0 to 255, not $index")
        if $index < 0 || $index >= $MOST_COLOURS;
    my $parts = numbers_in($attributes, rgba => 4) // numbers_in($attributes, rgb => 3)
        // $colours->[$index] // [0, 0, 0];
    $colours->[$index] = [$parts->@[0 .. 2], number_in($attributes, 'a') // $parts->[3] // 255];
    return;
}

sub take_colors ($colours, $attributes, $) {
    @$colours = map { [$_->@[1 .. 3], 255] } from_hex($attributes->{data} // q{}, 4);
    return;
}

sub take_palette ($colours, $attributes, $text) {
    return take_blend($colours, $attributes)
        if grep { defined $attributes->{$_} } qw(index0 index1);
    my $size = lc($attributes->{format} // 'rgb') eq 'rgba' ? 4 : 3;
    @$colours = map { [(@$_, 255)[0 .. 3]] } from_hex($text, $size);
    my $count = number_in($attributes, 'count') // @$colours;
    fail("the palette should have $count colours, and has " . @$colours) if @$colours < $count;
    return;
}

# flam3 writes a blank for each leading zero, in lines of eight colours.
sub digits_in ($text, $size) {
    my ($plain, $width) = ($text =~ s/\s+//gr, 16 * $size);
    my @lines = map { /(\S(?:.*\S)?)/ } split /\n/, $text;
    return $plain
        if length $plain == 2 * $size * $COUNT
        || @lines * $width > 2 * $size * $MOST_COLOURS
        || (all { length() % (2 * $size) == 0 } split q{ }, $text)
        || any { length > $width || length() < $width - 1 } @lines;
    return join q{}, map { sprintf('%*s', $width, $_) =~ tr/ /0/r } @lines;
}

sub from_hex ($text, $size) {
    my $hex = digits_in($text, $size);
    fail(     'the palette is not in hexadecimal, with '
            . (2 * $size)
            . ' digits to a colour'
            . ($hex =~ /([^[:xdigit:]].{0,20})/a ? ', at ' . describe($1) : q{}))
        if $hex =~ /[^[:xdigit:]]/a || length($hex) % (2 * $size);
    fail("a palette may have $MOST_COLOURS colours") if length $hex > 2 * $size * $MOST_COLOURS;
    return map { [unpack 'C*', pack 'H*', $_] } unpack '(a' . 2 * $size . ')*', $hex;
}

sub numbered ($number, $hue) {
    my $path = $ENV{flam3_palettes} // first { -f } @FLAM3_FILES;
    fail(
        "palette $number is one of flam3's, which are not installed: install Debian's flam3-palette, or name that file in the variable flam3_palettes"
    ) if !defined $path;
    open my $file, '<:raw', $path or fail("flam3's palettes are not to be had from '$path': $!");
    my $text = do { local $/ = undef; <$file> }
        // q{};
    close $file;
    my ($data) = $text =~ /<palette number="\Q$number\E"[^>]*?data="([^"]*)"/
        or fail("flam3 has no palette $number");
    return map { with_hue_turned($hue, $_->@[1 .. 3]) } from_hex($data, 4);
}

sub with_hue_turned ($turns, @colour) {
    my ($hue, @rest) = hsv(@colour);
    return $turns ? rgb($hue + 6 * $turns, @rest) : [@colour, 255];
}

sub take_blend ($colours, $attributes) {
    my $share = number_in($attributes, 'blend') // 0.5;
    my ($from, $to) = map {
        [numbered(number_in($attributes, "index$_") // 0, number_in($attributes, "hue$_") // 0)]
    } 0, 1;
    @$colours = map {
        blend($share, map { [hsv($_->@[0 .. 2])] } $from->[$_], $to->[$_])
    } 0 .. min($#$from, $#$to);
    return;
}

# The short way round.
sub blend ($share, $from, $to) {
    $to->[0] += abs($to->[0] - $from->[0]) > 3 ? 6 * ($from->[0] <=> $to->[0]) : 0;
    return rgb(map { $from->[$_] + $share * ($to->[$_] - $from->[$_]) } 0 .. 2);
}

# The hue is in sixths of a turn.
sub hsv ($red, $green, $blue) {
    my ($most, $least) = (max($red, $green, $blue), min($red, $green, $blue));
    my $span = $most - $least or return (0, 0, $most);
    my $hue =
          $most == $red   ? ($green - $blue) / $span
        : $most == $green ? 2 + ($blue - $red) / $span
        :                   4 + ($red - $green) / $span;
    return ($hue < 0 ? $hue + 6 : $hue, $span / $most, $most);
}

sub rgb ($hue, $saturation, $value) {
    my $part = sub ($lead) {
        my $k = ($lead + $hue) / 6;
        $k = 6 * ($k - int($k) + ($k < 0));
        $value * (1 - $saturation * max(0, min($k, 4 - $k, 1)));
    };
    return [(map { $part->($_) } 5, 3, 1), 255];
}

# The more opaque has the more say in the hue.
sub between ($one, $other, $share) {
    my $alpha = $one->[3] + ($other->[3] - $one->[3]) * $share;
    $share *= $other->[3] / $alpha if $alpha > 0;
    return [(map { $one->[$_] + ($other->[$_] - $one->[$_]) * $share } 0 .. 2), $alpha];
}

# As '#rrggbb' or '#rrggbbaa'. Gaps are filled from their neighbours, going round from 255 to 0.
sub completed (@colours) {
    my $count = max($COUNT, scalar @colours);
    my @known = grep { $colours[$_] } keys @colours or return;
    for my $i (keys @known) {
        my ($from, $to)    = ($known[$i], $known[$i + 1] // $known[0] + $count);
        my ($one,  $other) = @colours[$from, $to % $count];
        for my $at ($from + 1 .. $to - 1) {
            $colours[$at % $count] = between($one, $other, ($at - $from) / ($to - $from));
        }
    }
    return [
        map {
            sprintf('#%02x%02x%02x%02x', map { max(0, min(255, $_ + 0.5)) } @$_)
                =~ s/ff\z//r
        } @colours
    ];
}

1;
