# A decimal becomes the nearest double, on every perl.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal qw(mandelbrot);
use Math::BigInt;
use Test::More;

sub bits_of ($text) {
    my $re =
        mandelbrot(center => [$text, 0], size => 1, range => '1e99', max_iterations => 1)->[0][0];
    return Math::BigInt->from_hex(unpack 'H*', pack 'd>', $re) . q{};
}

# In whole numbers: the quotient with 53 bits, with a tie going to the even one.
sub nearest_bits ($digits, $power) {
    my ($top, $bottom, $two) = map { Math::BigInt->new($_) } $digits, 1, 2;
    ($power < 0 ? $bottom : $top) *= Math::BigInt->new(10)**abs $power;
    my $shift = 53 - length($top->as_bin) + length $bottom->as_bin;
    ($shift < 0 ? $bottom : $top) *= $two**abs $shift;
    ($bottom, $shift) = ($bottom * 2, $shift - 1) if $top / $bottom >= $two**53;

    my ($whole, $rest) = $top->copy->bdiv($bottom);
    $whole++ if 2 * $rest > $bottom || 2 * $rest == $bottom && $whole->is_odd;
    return +($two**52 * (1074 - $shift) + $whole)->bstr;
}

srand 1;
my @decimals = (
    [7435,                               -4],
    [1314,                               -4],
    [1,                                  23],
    ['9007199254740993',                 0],
    ['90071992547409930000000000000001', -16],
    map {
        [join(q{}, 1 + int rand 9, map { int rand 10 } 1 .. rand 25), int(rand 80) - 60]
    } 1 .. 200
);
is_deeply [map { bits_of("$_->[0]e$_->[1]") } @decimals], [map { nearest_bits(@$_) } @decimals],
    'as a coordinate';

done_testing;
