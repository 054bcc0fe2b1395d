package Fractal::Field::Decimal;

# Arithmetic on decimal text, whose exponent may lie far beyond a double's. Sizes need only a
# double's digits; positions need them all, and go through Math::BigFloat.

use Fractal::Perl;

use Fractal::Option::Check qw(double exact_text);
use Fractal::System::Lazy  qw(lazily);
use List::Util             qw(reduce);

my $ORDINARY_POWER = 290;

# A number from 1 to 10 with the text's sign, and a power of ten. Zero is (0, 0).
sub parts ($text) {
    my ($sign, $whole, $fraction, $power) = $text =~ /\A([-+]?)([0-9]*)[.]?([0-9]*)(?:[eE](.+))?\z/;
    my ($zeros, $first, $rest) = "$whole$fraction" =~ /\A(0*+)([1-9])([0-9]{0,25})/
        or return (0, 0);
    return (double("$sign$first.$rest"), ($power // 0) + length($whole) - length($zeros) - 1);
}

# $number times 10 to the $power.
sub text ($number, $power) {
    my $text = exact_text($number);
    return $text if !$power || !$number;
    my ($digits, $own_power) = parts($text);
    return exact_text($digits) . 'e' . ($power + $own_power);
}

sub scaled ($text, $factor, $power = 0) {
    my ($number, $own_power) = parts($text);
    return exact_text(double($text) * double($factor))
        if !$power && abs $own_power < $ORDINARY_POWER;
    return text($number * double($factor), $own_power + $power);
}

sub product (@texts) {
    my ($one, $one_power, $other, $other_power) = map { parts($_) } @texts;
    return text($one * $other, $one_power + $other_power);
}

sub power_of_ten ($power) {
    return text(10**($power - int $power), int $power);
}

sub quotient ($top, $bottom) {
    my ($top_number, $top_power, $bottom_number, $bottom_power) = map { parts($_) } $top, $bottom;
    return text($top_number / $bottom_number, $top_power - $bottom_power);
}

sub log10 ($text) {
    my ($number, $power) = parts($text);
    return $number ? $power + log(abs $number) / log 10 : -9**9**9;
}

# Of sizes, which are never negative.
sub greatest (@texts) {
    return
        reduce { $a == 0 && $b == 0 ? (log10($b) > log10($a) ? $b : $a) : $b > $a ? $b : $a }
        @texts;
}

# Exponent notation only where plain digits would be mostly zeros.
sub from_big ($big) {
    my $text = $big->bsstr;
    my ($power) = $text =~ /\A-?[0-9]+e([-+][0-9]+)\z/ or return $text;
    return $text if $power > 20 || -$power > 20 + length $text;
    return $big->bstr;
}

# A program's own settings for Math::BigFloat must not round these.
sub exactly ($code, @texts) {
    lazily { require Math::BigFloat };
    ## no critic (ProhibitPackageVars ProhibitNoWarnings) its documented way to set them for a while
    no warnings 'once';
    local ($Math::BigFloat::accuracy, $Math::BigFloat::precision, $Math::BigFloat::downgrade) = ();
    local ($Math::BigInt::accuracy,   $Math::BigInt::precision,   $Math::BigInt::upgrade)     = ();
    ## use critic
    return from_big($code->(map { Math::BigFloat->new("$_") } @texts));
}

sub sum (@texts) {
    return exactly(sub ($x, $y) { $x + $y }, @texts);
}

sub difference (@texts) {
    return exactly(sub ($x, $y) { $x - $y }, @texts);
}

# Of two points.
sub sums ($one, $other) {
    return [map { sum($one->[$_], $other->[$_]) } 0, 1];
}

sub differences ($one, $other) {
    return [map { difference($one->[$_], $other->[$_]) } 0, 1];
}

sub midpoint (@texts) {
    return exactly(sub ($x, $y) { ($x + $y) * '0.5' }, @texts);
}

1;
