package Fractal::Field::Fractint::Colours;

# Fractint's palettes of 256 colours, each as '#rrggbb'. It kept levels from 0 to 63.

use Fractal::Perl;

use Fractal::Error qw(describe fail);
use List::Util     qw(any);

my $COUNT = 256;
my $UNSET = [(widened(40)) x 3];

my %LEVEL_OF;
@LEVEL_OF{ 0 .. 9, 'A' .. 'Z', '_', '`', 'a' .. 'z' } = 0 .. 63;

sub widened ($level) { return 4 * $level + int($level / 16) }

sub completed (@colours) {
    return map { sprintf '#%02x%02x%02x', ($colours[$_] // $UNSET)->@* } 0 .. $COUNT - 1;
}

# From the value of colors=.
sub decoded ($text) {
    fail('colors=@ names a file, which only an entry of a .par file may do') if $text =~ /\A@/;
    my (@colours, $gap);
    while ($text =~ /\G(?:<([0-9]{1,3})>|([0-9A-Z_`a-z]{3}|[#][[:xdigit:]]{6}))/gca) {
        if (defined $1) {
            fail('colors needs a colour on each side of ' . describe("<$1>"))
                if defined $gap || !@colours;
            $gap = $1;
            next;
        }
        my $colour = colour_of($2);
        push @colours, between($colours[-1], $colour, $gap // 0), $colour;
        undef $gap;
        fail("colors may have $COUNT colours, and this has more") if @colours > $COUNT;
    }
    my $rest = substr $text, pos($text) // 0;
    fail('colors is damaged, or cut short, at ' . describe($rest)) if length $rest;
    fail("colors needs a colour on each side of '<$gap>'")         if defined $gap;
    return completed(map { bytes_of($_) } @colours);
}

# Three parts, and whether they are bytes already.
sub colour_of ($text) {
    return $text =~ /\A[#](.*)/
        ? [unpack('C3', pack 'H6', $1), 1]
        : [@LEVEL_OF{ split //, $text }, 0];
}

sub bytes_of ($colour) {
    return [map { $colour->[3] ? $_ : widened($_) } $colour->@[0 .. 2]];
}

sub between ($from, $to, $count) {
    return if !$count;
    my ($steps, $are_bytes) = ($count + 1, $from->[3] || $to->[3]);
    ($from, $to) = map { bytes_of($_) } $from, $to if $are_bytes;
    my $colour_at = sub ($k) {
        [
            (
                map {
                    int(($k * $to->[$_] + ($steps - $k) * $from->[$_] + int($steps / 2)) / $steps)
                } 0 .. 2
            ),
            $are_bytes
        ];
    };
    return map { $colour_at->($_) } 1 .. $count;
}

# The value of colors= for those of a .map file, each [r, g, b]. Fractint saved each level times 4.
sub encoded (@colours) {
    my $are_bytes = any { $_ % 4 } map { @$_ } @colours;
    return join q{}, map {
        sprintf '#%02x%02x%02x',
            $are_bytes ? @$_ : map { widened($_ / 4) }
            @$_
    } @colours;
}

# What a VGA card starts with: sixteen plain colours, sixteen greys, nine wheels of hues, and black.
sub standard () {
    my @plain = map { plain_colour($_) } 0 .. 15;
    my @greys = map { [($_) x 3] } 0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63;
    my @ramps = (
        [0,  16, 31, 47, 63],
        [31, 39, 47, 55, 63],
        [45, 49, 54, 58, 63],
        [0,  7,  14, 21, 28],
        [14, 17, 21, 24, 28],
        [20, 22, 24, 26, 28],
        [0,  4,  8,  12, 16],
        [8,  10, 12, 14, 16],
        [11, 12, 13, 15, 16],
    );
    return completed(map { bytes_of($_) } @plain, @greys, (map { wheel(@$_) } @ramps),
        ([0, 0, 0]) x 8);
}

sub plain_colour ($number) {
    my $is_brown = $number == 6;
    return [
        map { ($number & $_ ? 42 : 0) + ($number & 8 ? 21 : 0) - ($is_brown && $_ == 2 ? 21 : 0) }
            4,
        2, 1
    ];
}

# From blue, by way of red and green.
sub wheel (@ramp) {
    my @wave = (@ramp[0 .. 3], ($ramp[4]) x 9, reverse(@ramp[1 .. 3]), ($ramp[0]) x 8);
    return map { [@wave[$_, ($_ + 16) % 24, ($_ + 8) % 24]] } keys @wave;
}

1;
