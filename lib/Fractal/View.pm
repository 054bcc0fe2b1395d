package Fractal::View;

# The geometry of a field's options: center and range, or window; rotate; size.
# Coordinates are kept as decimal text, so that none of a caller's digits are lost.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check qw(exact_text number numbers window);
use Fractal::Error qw(fail refuse);
use List::Util     qw(max min);

my $FARTHEST    = 1e100;
my $MOST_DIGITS = 100_000;
my $FINEST_STEP = 2**-44;
my $DECIMAL = qr/\A [-+]? (?: [0-9]+ [.]? [0-9]* | [.] [0-9]+ ) (?: [eE] [-+]? [0-9]{1,9} )? \z/x;

sub coordinate ($name, $value) {
    refuse($name, "at most $MOST_DIGITS digits long", $value)
        if length($value // q{}) > $MOST_DIGITS;
    my $number = number($name, $value);
    refuse($name, "between -$FARTHEST and $FARTHEST", $value) if abs $number > $FARTHEST;

    my $text = "$value" =~ s/\A\s+|\s+\z//gr;
    return $text =~ $DECIMAL && $text == $number ? $text : exact_text($number);
}

sub check ($options, $default_center, $default_range) {
    $options->{rotate} = number('rotate', $options->{rotate}) if exists $options->{rotate};
    if (exists $options->{window}) {
        fail('give window, or center and range, but not both')
            if exists $options->{center} || exists $options->{range};
        $options->{window} = window($options->{window}, \&coordinate);
        refuse('window', 'more than a single point', $options->{window}) if !max extents($options);
        return;
    }
    $options->{center} = numbers('center', $options->{center}  // $default_center, 2, \&coordinate);
    $options->{range}  = coordinate('range', $options->{range} // $default_range);
    refuse('range', 'greater than 0', $options->{range}) if $options->{range} !~ /\A[+]?[0.]*[1-9]/;
    return;
}

sub check_depth ($options) {
    my ($re, $im) = center($options)->@*;
    my $finest = $FINEST_STEP * max(1, sqrt($re**2 + $im**2)) * min $options->{size}->@*;
    fail(
        sprintf
            'a range of %s is finer than doubles resolve: at this size it must be at least %.3g',
        range($options),
        $finest * 1.005
    ) if range($options) < $finest;
    return;
}

# The cosine and sine, exact for right angles.
sub turn ($options) {
    my $degrees = $options->{rotate} // 0;
    return (([1, 0], [0, 1], [-1, 0], [0, -1])[$degrees / 90 % 4]->@*)
        if $degrees / 90 == int($degrees / 90);
    my $radians = $degrees * atan2(1, 1) / 45;
    return (cos $radians, sin $radians);
}

sub center ($options) {
    return [$options->{center}->@*] if !$options->{window};
    my ($low, $high) = $options->{window}->@*;
    return [map { exact_text(($low->[$_] + $high->[$_]) / 2) } 0, 1];
}

# How much must show, across the picture and down it.
sub extents ($options) {
    return ($options->{range}) x 2 if !$options->{window};
    my ($low,    $high)   = $options->{window}->@*;
    my ($width,  $height) = map { $high->[$_] - $low->[$_] } 0, 1;
    my ($cosine, $sine)   = map { abs } turn($options);
    return ($width * $cosine + $height * $sine, $width * $sine + $height * $cosine);
}

sub range ($options) {
    return $options->{range} if !$options->{window};
    my @size    = $options->{size}->@*;
    my @extents = extents($options);
    return exact_text(max map { $extents[$_] * (min(@size) / $size[$_]) } 0, 1);
}

1;
