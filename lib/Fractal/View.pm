package Fractal::View;

# The geometry of a field's options: center and range, or window; rotate; size.
# Coordinates are kept as decimal text, so that none of a caller's digits are lost.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check   qw(double exact_text number numbers window);
use Fractal::Decimal ();
use Fractal::Error   qw(fail refuse);
use List::Util       qw(max min);
use Scalar::Util     qw(blessed);

my $FARTHEST    = '1e+100';
my $MOST_DIGITS = 100_000;
my $DEEPEST     = -50_000;    # as a power of ten
my $FINE_WINDOW = 1e-6;
my $DECIMAL     = qr/\A [-+]? (?: [0-9]++ [.]? [0-9]*+ | [.] [0-9]+ ) (?: [eE] [-+]? [0-9]+ )? \z/x;

sub coordinate ($name, $value) {
    $value = Fractal::Decimal::from_big($value) if blessed $value && $value->can('bsstr');
    refuse($name, "at most $MOST_DIGITS digits long", $value)
        if length($value // q{}) > $MOST_DIGITS;
    my $number = number($name, $value);
    refuse($name, "between -$FARTHEST and $FARTHEST", $value) if abs $number > double($FARTHEST);

    my $text = "$value" =~ s/\A\s+|\s+\z//gr;
    return exact_text($number) if $text !~ $DECIMAL || double($text) != $number;
    refuse($name, "0, or no nearer to it than 1e-$MOST_DIGITS", $value)
        if !$number && (Fractal::Decimal::parts($text))[1] < -$MOST_DIGITS;
    return $text;
}

# The same from a file, where only plain digits are a number, however large.
sub decimal ($name, $value) {
    my ($text) = $value =~ /\A\s*+(\S++)\s*+\z/;
    return ($text // q{}) =~ $DECIMAL
        && $text !~ /[eE][-+]?0*+[0-9]{10}/ ? $text : refuse($name, 'a decimal number', $value);
}

sub check ($options, $default_center, $default_range) {
    $options->{rotate} = number('rotate', $options->{rotate}) if exists $options->{rotate};
    if (exists $options->{window}) {
        fail('give window, or center and range, but not both')
            if exists $options->{center} || exists $options->{range};
        $options->{window} = window($options->{window}, \&coordinate);
        refuse('window', 'more than a single point', $options->{window})
            if !max((sides($options->{window}))[0, 1]);
        return check_depth('window', Fractal::Decimal::greatest(extents($options)));
    }
    $options->{center} = numbers('center', $options->{center}  // $default_center, 2, \&coordinate);
    $options->{range}  = coordinate('range', $options->{range} // $default_range);
    refuse('range', 'greater than 0', $options->{range}) if $options->{range} !~ /\A[+]?[0.]*[1-9]/;
    return check_depth('range', $options->{range});
}

sub check_depth ($name, $extent) {
    refuse($name, "at least 1e$DEEPEST across", $extent)
        if (Fractal::Decimal::parts($extent))[1] < $DEEPEST;
    return;
}

# The cosine and sine, exact for right angles.
sub turn ($options) {
    my $degrees = $options->{rotate} // 0;
    return (([1, 0], [0, 1], [-1, 0], [0, -1])[$degrees / 90 % 4]->@*)
        if $degrees / 90 == int($degrees / 90);
    my $radians = double(double($degrees * double(atan2 1, 1)) / 45);
    return (double(cos $radians), double(sin $radians));
}

sub center ($options) {
    return [$options->{center}->@*] if !$options->{window};
    my ($low, $high) = $options->{window}->@*;
    return [map { Fractal::Decimal::midpoint($low->[$_], $high->[$_]) } 0, 1]
        if is_fine($low, $high);
    return [map { exact_text((double($low->[$_]) + double($high->[$_])) / 2) } 0, 1];
}

# Whether doubles would lose too much of what lies between two corners.
sub is_fine ($low, $high) {
    my $side = max map { abs($high->[$_] - $low->[$_]) } 0, 1;
    return $side < $FINE_WINDOW * max(1, map { abs } @$low, @$high);
}

# A window's width and height, and the power of ten that they are in.
sub sides ($window) {
    my ($low, $high) = @$window;
    return ((map { double(double($high->[$_]) - double($low->[$_])) } 0, 1), 0)
        if !is_fine($low, $high);

    my @sides = map { Fractal::Decimal::difference($high->[$_], $low->[$_]) } 0, 1;
    refuse('window', 'its lower left corner and then its upper right', $window)
        if grep { /\A-/ } @sides;
    my (undef, $power) = Fractal::Decimal::parts(Fractal::Decimal::greatest(@sides));
    return ((map { double(Fractal::Decimal::scaled($_, 1, -$power)) } @sides), $power);
}

# How much must show, across the picture and down it.
sub extents ($options) {
    return ($options->{range}) x 2 if !$options->{window};
    my ($width, $height, $power) = sides($options->{window});
    my ($cosine, $sine) = map { abs } turn($options);
    return
        map { Fractal::Decimal::text($_, $power) }
        double($width * $cosine) + double($height * $sine),
        double($width * $sine) + double($height * $cosine);
}

sub range ($options) {
    return $options->{range} if !$options->{window};
    my @size    = $options->{size}->@*;
    my @extents = extents($options);
    return Fractal::Decimal::greatest(
        map { Fractal::Decimal::scaled($extents[$_], min(@size) / $size[$_]) } 0, 1);
}

1;
