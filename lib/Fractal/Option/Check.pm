package Fractal::Option::Check;

# Each of these takes a name and a caller's value, and gives a clean copy or an error.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Core         ();
use Fractal::Error        qw(fail refuse unknown describe);
use Fractal::System::Lazy qw(lazily);
use Scalar::Util          qw(blessed looks_like_number reftype);

our @EXPORT_OK = qw(
    number integer numbers choice code size shaped window
    as_number as_array is_decimal is_finite exact_text double
);

my $LONGEST_SIDE = 250_000;

sub is_finite ($number) {
    return $number - $number == 0;
}

# Plain digits, perhaps with a sign, a point and an exponent.
sub is_decimal ($text) {
    return
        scalar $text
        =~ /\A [-+]? (?: [0-9]++ [.]?+ [0-9]*+ | [.] [0-9]++ ) (?: [eE] [-+]? [0-9]++ )? \z/x;
}

# The nearest double to a number or a decimal, whatever this perl would make of it.
sub double ($value) {
    return Fractal::Core::double($value);
}

# A plain number, perhaps not finite, or undef.
sub as_number ($value) {
    if (blessed $value) {
        my $converter = $value->can('(0+') || $value->can('(""');
        $value = $converter ? sprintf '%.17g', $value : undef;
    }
    return looks_like_number($value) ? Fractal::Core::double($value) : undef;
}

# A reference to an array, or undef.
sub as_array ($value) {
    return \@$value if blessed $value && $value->can('(@{}');
    return (reftype $value // q{}) eq 'ARRAY' ? $value : undef;
}

# The same, or the two parts of a complex number.
sub as_pair ($value) {
    return as_array($value) // do {
        lazily { require Fractal::Option::Complex };
        Fractal::Option::Complex::parts($value);
    };
}

# The shortest decimal that reads back as the same number.
sub exact_text ($given) {
    my $number = double($given);
    for my $digits (15, 16) {
        my $text = sprintf '%.*g', $digits, $number;
        return $text if double($text) == $number;
    }
    return sprintf '%.17g', $number;
}

# A number typed in a program is taken for the decimal that was typed, which some perls misread.
sub as_typed ($value) {
    return $value if ref $value || !looks_like_number($value);
    my $text = "$value";
    return $text == $value ? $text : $value;
}

sub number ($name, $value) {
    my $number = as_number(as_typed($value));
    return
        defined $number && is_finite($number) ? $number : refuse($name, 'a finite number', $value);
}

sub integer ($name, $value, $least, $most) {
    my $number = as_number($value);
    return int $number
        if defined $number && $number >= $least && $number <= $most && $number == int $number;
    return refuse($name, sprintf('a whole number from %.0f to %.0f', $least, $most), $value);
}

sub numbers ($name, $value, $count, $check = \&number) {
    my $list = $count == 2 ? as_pair($value) : as_array($value);
    refuse($name, "a list of $count numbers", $value) if !$list || @$list != $count;
    return [map { $check->("$name\[$_]", $list->[$_]) } 0 .. $count - 1];
}

# Any case will do, and spaces or dashes for underscores.
sub choice ($kind, $value, @known) {
    my $name = lc($value // q{}) =~ tr/ -/__/r;
    return (grep { $_ eq $name } @known) ? $name : unknown($kind, $value, @known);
}

sub code ($name, $value) {
    my $sub = blessed $value && $value->can('(&{}') ? \&$value : $value;
    refuse($name, 'a sub', $value)                    if (reftype $sub // q{}) ne 'CODE';
    fail("$name refers to a sub that is not defined") if !defined &$sub;
    return $sub;
}

# A side that is left open, as in '1920x', is undef.
sub size ($value) {
    my @sides =
          as_array($value)                                 ? as_array($value)->@*
        : $value =~ /\A\s*([0-9]*)\s*[xX]\s*([0-9]*)\s*\z/ ? ($1, $2)
        : defined as_number($value)                        ? ($value) x 2
        :                                                    ();
    refuse('size', q{a number, [width, height], 'WIDTHxHEIGHT', 'WIDTHx' or 'xHEIGHT'}, $value)
        if @sides != 2 || !ref $value && !grep { length } @sides;
    return [
        map { ref $value || length ? integer('each side of size', $_, 1, $LONGEST_SIDE) : undef }
            @sides
    ];
}

# The same size with any open side as long as the shape, a width and a height, makes it.
sub shaped ($size, @shape) {
    my ($width, $height) = @$size;
    return size(
        [
            $width  // (int($height * $shape[0] / $shape[1] + 0.5) || 1),
            $height // (int($width * $shape[1] / $shape[0] + 0.5)  || 1)
        ]
    );
}

# Corners from min_max have a third entry, which is of no use here.
sub window ($value, $check = \&number) {
    my @corners = map { as_pair($_) // [] } (as_array($value) // [])->@*;
    refuse('window', '[[xmin, ymin], [xmax, ymax]]', $value)
        if @corners != 2 || grep { @$_ < 2 } @corners;

    my ($low, $high) = map { numbers("window[$_]", [$corners[$_]->@[0, 1]], 2, $check) } 0, 1;
    refuse('window', 'its lower left corner and then its upper right', $value)
        if grep { $low->[$_] > $high->[$_] } 0, 1;
    return [$low, $high];
}

1;
