package Fractal::Flame::Geometry;

# The words in which variations are written. They take values of Fractal::Formula::Real, and a point is
# a list of two.

use Fractal::Perl;

use Exporter 'import';
our @EXPORT_OK = qw(
    pi tiny choose floor rem lesser greater clamped tan sinh cosh asin chance bell sign
    square radius bearing cis by product ratio turned sine cosine
);
our %EXPORT_TAGS = (all => \@EXPORT_OK);

sub pi : prototype()   { return 3.141592653589793 }
sub tiny : prototype() { return 1e-10 }

sub made ($operation, @operands) {
    my ($value) = grep { ref } @operands;
    return $value->made($operation, @operands);
}

sub choose  (@operands)         { return made('select',  @operands) }
sub floor   ($x)                { return made('floor',   $x) }
sub lesser  ($x, $y)            { return made('lesser',  $x, $y) }
sub greater ($x, $y)            { return made('greater', $x, $y) }
sub clamped ($x, $least, $most) { return lesser(greater($x, $least), $most) }
sub sign    ($is_positive)      { return 2 * $is_positive - 1 }

# With the sign of the dividend.
sub rem ($x, $y) { return $x - $y * made('copy_sign', floor(abs($x / $y)), $x / $y) }

sub tan  ($x) { return sin($x) / cos $x }
sub sinh ($x) { return ($x->results('sinh_cosh', $x))[0] }
sub cosh ($x) { return ($x->results('sinh_cosh', $x))[1] }
sub asin ($x) { return atan2 $x, sqrt greater(1 - $x * $x, 0) }

# Random numbers, in the graph of any value: a uniform one from 0 to 1, and a bell from -2 to 2.
sub chance ($x) { return $x->like($x->graph->extra_input) }
sub bell   ($x) { return chance($x) + chance($x) + chance($x) + chance($x) - 2 }

sub square ($x, $y) { return made('norm', $x, $y) }
sub radius ($x, $y) { return sqrt square($x, $y) }

# The angle from the y axis.
sub bearing ($x, $y) { return atan2 $x, $y }

sub cis ($angle) { return (cos $angle, sin $angle) }

sub by ($factor, $x, $y) { return ($factor * $x, $factor * $y) }

# Of points as complex numbers.
sub product (@parts)         { return $parts[0]->results('product', @parts) }
sub ratio   (@parts)         { return $parts[-1]->results('quotient', @parts) }
sub turned  ($angle, $x, $y) { return product($x, $y, cis($angle)) }
sub sine    ($x, $y)         { return (sin($x) * cosh($y), cos($x) * sinh($y)) }
sub cosine  ($x, $y)         { return (cos($x) * cosh($y), -sin($x) * sinh($y)) }

1;
