package Fractal::Load::Location::Types;

# The formulas that Kalles Fraktaler knows by number.

use Fractal::Perl;

use List::Util qw(pairs);

# `5:2` is type 5, whose power p is always 2; a bare type takes p from the file. `+ c` follows each.
my @TYPES = (
    '0'                   => 'z^p',
    '1'                   => 'abs(z)^p',
    '2'                   => 'abs(z^p)',
    '3'                   => 'absx(z^p)',
    '4'                   => 'conj(z)^p',
    '5:2 22:4 29:5'       => 'absx(conj(z)^p)',
    '6:2 17:4 28:5'       => 'conj(absx(z))^p',
    '7:2'                 => 'conj(absy(z))^p',
    '8:2 20:4'            => 'absx(conj(absx(z))^p)',
    '9:2'                 => 'absx(conj(absy(z))^p)',
    '10:3 30:5'           => 'conj(absy(absx(z)^p))',
    '11:3 16:4 27:5'      => 'absx(z)^p',
    '12:3 15:4'           => 'absy(z)^p',
    '13:3 21:4'           => 'absy(z^p)',
    '14:3 31:5'           => 'abs(x)*P - i*y*abs(Q)',
    '18:4'                => 'absx(absy(z)^p)',
    '19:4'                => 'absx(absx(z)^p)',
    '23:4'                => 'conj(absx(z^2)^2)',
    '24:4'                => 'absx(z^2)^2',
    '25:4'                => 'conj(absx(absx(z^2)^2))',
    '26:4'                => 'absx(absx(z^2)^2)',
    '32:5'                => 'abs(x)*P + i*y*abs(Q)',
    '33:4'                => '(z*abs(z))^2',
    '34:4'                => 'absx(absy(z)^2)^2',
    '35:4'                => 'conj(absx(absx(z)^2)^2)',
    '36:4'                => 'absx(absx(z)^2)^2',
    '37:4'                => 'absx(absx(absy(z)^2)^2)',
    '38:4'                => 'conj(absx(absx(absx(z)^2)^2))',
    '39:4'                => 'absx(absx(absx(z)^2)^2)',
    '40:6'                => '(z*abs(z))^3',
    '41:2'                => 'abs(z)^2 - abs(z)',
    '42:3 45:4 47:5 49:6' => 'a*z^2 + z^p',
    '43:3 46:4 48:5 50:6' => 'a*z^2 - z^p',
    '44:3'                => '2*z^2 - z^3',
    '51:4'                => 'z^2*abs(z^2)',
    '52:2'                => 'x^2 - y^2 + i*(2*A*x*y + B*x^2)',
    '53:2'                => 'x^2 + y^2 + i*(2*A*x*y + B*x^2)',
    mixed_powers(54, qw(11 12 21 13 22 31 14 23 32 41 15 24 33 42 51)),
    '69:2'      => 'x^2 - y^2 + i*(2*A*abs(x*y) + B*x^2)',
    '70:2'      => 'x^2 + y^2 + i*(2*A*abs(x*y) + B*x^2)',
    '75:2'      => 'x^2 - y*abs(y) + 2*i*x*y',
    '76:3'      => '-x*P - i*y*abs(Q)',
    '77:2'      => 'z^2 - 2*y^2 - 4*y^3',
    '78:2'      => 'x^2 - y*abs(y) + 2*i*x*abs(y)',
    '80:4'      => '(z*abs(z) - z)^2',
    '81:4'      => 'absy((z*abs(z) - z)^2)',
    '82:4'      => 'absx((z*abs(z) - z)^2)',
    '83:4'      => 'abs((z*abs(z) - z)^2)',
    '84:3 89:5' => 'abs(x*P) - i*y*abs(Q)',
    '85:3 87:5' => 'abs(y)*Q - i*x*abs(P)',
    '86:3 88:5' => 'abs(y*Q) - i*x*abs(P)',
    '90:5'      => 'abs(x*P) + i*y*abs(Q)',
    '91:2'      => 'conj(absx(z + 1.75) - 1.75)^2 - 77/16',
);
my %EXCEPTION = ('4:3' => '-conj(z)^3');

# z^p is x*P + i*y*Q.
my %FACTORS_FOR = (
    3 => { P => '(x^2 - 3*y^2)',              Q => '(3*x^2 - y^2)' },
    5 => { P => '(x^4 - 10*x^2*y^2 + 5*y^4)', Q => '(5*x^4 - 10*x^2*y^2 + y^4)' },
);
my %MEANING_OF = (x => 'real(z)', y => 'imag(z)', A => 'real(a)', B => 'imag(a)');

my %UNDRAWN = (
    71 => 'the Omnibrot',
    (map { $_ => 'the Hidden Mandelbrot' } 72, 73),
    74 => 'the Polarbrot',
    79 => 'Mandelbrot Variation 5',
    92 => 'the Exponential Mandelbrot',
    93 => 'the Cosbrot',
    94 => 'the Sinbrot',
    95 => 'Talis',
    96 => 'the Newton Mandelbrot',
    (map { $_ => 'the Nova types' } 97 .. 102),
);

my $HIGHEST_FOLDED_POWER = 5;

my %ENTRY_OF = map { entries_of(@$_) } pairs @TYPES;

sub entries_of ($types, $text) {
    return map { /\A([0-9]+):?([0-9]*)/ ? ($1 => [$text, $2]) : () } split q{ }, $types;
}

# Each pair of digits is a power of z and a power of abs(z).
sub mixed_powers ($first, @digits) {
    return map {
        $digits[$_] =~ /(.)(.)/
            ? (($first + $_) . q{:} . ($1 + $2) => "z^$1*abs(z)^$2")
            : ()
    } keys @digits;
}

# { formula, power, has_factor }. It has no formula for a power that the type cannot have, and at
# most a name for a type that we do not draw.
sub numbered ($type, $asked) {
    my ($text, $fixed) = ($ENTRY_OF{$type} // return { name => $UNDRAWN{$type} })->@*;
    my $power = $fixed || $asked;
    return { power => 2 } if $power < 2 || !$fixed && $type && $power > $HIGHEST_FOLDED_POWER;

    $text = $EXCEPTION{"$type:$power"} // $text;
    $text =~ s/\bp\b/$power/g;
    $text =~ s/\b([PQ])\b/$FACTORS_FOR{$power}{$1}/g;
    $text =~ s/\b([xyAB])\b/$MEANING_OF{$1}/g;
    return { formula => "$text + c", power => $power, has_factor => scalar $text =~ /\ba\b/ };
}

1;
