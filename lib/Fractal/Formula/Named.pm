package Fractal::Formula::Named;

# The folded powers that have names. N stands for the power, and `+ c` follows each.

use Fractal::Perl;

my %FORMULAS = (
    mandelbrot                 => { text => 'z^N' },
    multibrot                  => { text => 'z^N', power => 3 },
    burning_ship               => { text => 'abs(z)^N' },
    tricorn                    => { text => 'conj(z)^N' },
    celtic                     => { text => 'absx(z^N)' },
    buffalo                    => { text => 'abs(z^N)' },
    heart                      => { text => 'absx(z)^N' },
    perpendicular              => { text => 'conj(absx(z))^N' },
    perpendicular_burning_ship => { text => 'conj(absy(z))^N' },
    perpendicular_celtic       => { text => 'absx(conj(absx(z))^N)' },
    perpendicular_buffalo      => { text => 'absx(conj(absy(z))^N)' },
    celtic_tricorn             => { text => 'absx(conj(z)^N)' },
    celtic_heart               => { text => 'absx(absx(z)^N)' },
);

sub names () {
    my @names = sort keys %FORMULAS;
    return @names;
}

# The expression, or undef if this is no name. Capitals, and spaces or hyphens, are forgiven.
sub text_of ($name, $power = undef) {
    my $entry = $FORMULAS{ $name =~ tr/A-Z \-/a-z__/r };
    return $entry && "$entry->{text} + c" =~ s{N}{$power // $entry->{power} // 2}er;
}

1;
