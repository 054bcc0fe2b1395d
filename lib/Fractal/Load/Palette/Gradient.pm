package Fractal::Load::Palette::Gradient;

# GIMP's .ggr gradients. Each line is a segment: its left, middle and right, from 0 to 1; red, green,
# blue and alpha at each end; how the blend is paced; and whether it goes through RGB or round the hues.

use Fractal::Perl;

use Fractal::Error         qw(describe);
use Fractal::Option::Check qw(double);
use List::Util             qw(all first max min);
use POSIX                  qw(acos floor);

my $SAMPLES = 1024;
my $TINY    = 1e-10;
my $PI      = acos(-1);
my $NUMBER  = qr/\A [-+]? (?: [0-9]++ [.,]?+ [0-9]*+ | [.][0-9]++ ) (?: [eE][-+]?[0-9]{1,2} )? \z/x;

# Each is given a place and the middle, as shares of the segment.
my @PACES = (
    \&linear,
    sub ($at, $middle) { $at**(log(0.5) / log min(max($middle, $TINY), 1 - $TINY)) },
    sub (@place) { (1 - cos($PI * linear(@place))) / 2 },
    sub (@place) { sqrt(1 - (1 - linear(@place))**2) },
    sub (@place) { 1 - sqrt(1 - linear(@place)**2) },
    sub ($at, $middle) { $at >= $middle ? 1 : 0 },
);

sub colours_in ($input, $text) {
    my @segments = segments($input, $text);
    my @colours;
    for my $at (map { $_ / ($SAMPLES - 1) } 0 .. $SAMPLES - 1) {
        shift @segments while @segments > 1 && $at > $segments[0][2];
        my ($red, $green, $blue, $alpha) =
            map { int(255 * within($_) + 0.5) } colour_at($segments[0], $at);
        push @colours, $alpha << 24 | $red << 16 | $green << 8 | $blue;
    }
    return @colours;
}

sub segments ($input, $text) {
    my ($number, $promised, @segments) = (0);
    for my $line (split /\n/, $text) {
        $number++;
        next if $line =~ /\A[\s\xA0]*+(?:[#]|\z|GIMP Gradient|Name\s*:)/i;
        my @values = split q{ }, $line =~ tr/\xA0/ /r;
        if (!defined $promised) {
            $promised =
                "@values" =~ /\A[1-9][0-9]*\z/
                ? $values[0]
                : $input->fail_reading(
                'the number of segments must come first, not ' . describe($line), $number);
            next;
        }
        $input->fail_reading('a segment is 13 or 15 numbers, not ' . describe($line), $number)
            if @values != 13 && @values != 15 || !all { $_ =~ $NUMBER } @values;
        @values = map { double(tr/,/./r) } @values;
        $input->fail_reading(
            "a segment's blend is from 0 to $#PACES and its colouring from 0 to 2, not @values[11, 12]",
            $number
        ) if "@values[11, 12]" !~ /\A[0-$#PACES] [0-2]\z/;
        push @segments, \@values;
    }
    $input->fail_reading('it holds no colours') if !$promised;
    $input->fail_reading("it promises $promised segments, and has " . @segments)
        if @segments != $promised;
    return @segments;
}

sub within ($share) { return min(1, max(0, $share)) }

sub linear ($at, $middle) {
    return 1 if $at >= 1;
    return $at <= $middle
        ? $at / max($middle, $TINY) / 2
        : 0.5 + ($at - $middle) / max(1 - $middle, $TINY) / 2;
}

sub colour_at ($segment, $at) {
    my ($start, $middle, $end, $pace, $way) = $segment->@[0 .. 2, 11, 12];
    my $share = $PACES[$pace]->(
        map { $end - $start < $TINY ? 0.5 : within(($_ - $start) / ($end - $start)) } $at, $middle
    );
    my ($from, $to) = ([$segment->@[3 .. 6]], [$segment->@[7 .. 10]]);
    return map { $from->[$_] + $share * ($to->[$_] - $from->[$_]) } 0 .. 3 if !$way;

    # Hues rise anticlockwise, which is way 1. Between equal ones the way is a whole turn.
    ($from, $to) = map {
        hsv_of(map { within($_) } @$_)
    } $from, $to;
    $to->[0]++ if $way == 1 && $to->[0] <= $from->[0];
    $to->[0]-- if $way == 2 && $to->[0] >= $from->[0];
    return rgb_of(map { $from->[$_] + $share * ($to->[$_] - $from->[$_]) } 0 .. 3);
}

sub hsv_of (@rgba) {
    my ($most, $least) = (max(@rgba[0 .. 2]), min @rgba[0 .. 2]);
    return [0, 0, $most, $rgba[3]] if $most == $least;
    my $top = first { $rgba[$_] == $most } 0 .. 2;
    my $hue = (2 * $top + ($rgba[($top + 1) % 3] - $rgba[($top + 2) % 3]) / ($most - $least)) / 6;
    return [$hue - floor($hue), 1 - $least / $most, $most, $rgba[3]];
}

sub rgb_of ($hue, $saturation, $value, $alpha) {
    my @turns = map { $_ - floor($_) } map { $hue - $_ / 3 } 0 .. 2;
    return (map { $value * (1 - $saturation * within(2 - 6 * abs($_ - 0.5))) } @turns), $alpha;
}

1;
