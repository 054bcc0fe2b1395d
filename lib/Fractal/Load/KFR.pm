package Fractal::Load::KFR;

# A location of Kalles Fraktaler: lines of "Key: value".

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(as_number);
use Fractal::Load::Location ();

my %NAME_OF =
    (Re => 're', Im => 'im', Zoom => 'zoom', Iterations => 'limit', RotateAngle => 'rotate');

# With any other value, these give another fractal or another geometry.
my %PLAIN = (
    (
        map { $_ => 0 }
            qw(FractalType StretchAmount SeedR SeedI FactorAI ExponentialMap UseHybridFormula)
    ),
    (map { $_ => 1 } qw(FactorAR real imag)),
    Power => 2,
);

my %KEY_OF = map { lc $_ => $_ } keys %NAME_OF, keys %PLAIN;

sub source ($, $input, @options) {
    my $found = settings($input);
    for my $key (grep { $found->{$_} } sort keys %PLAIN) {
        Fractal::Load::Location::refuse_setting($input, $found->{$key}->@{qw(key value line)})
            if (as_number($found->{$key}{value}) // -1) != $PLAIN{$key};
    }
    $found->{$_} or $input->fail_reading("it has no line for $_") for qw(Re Im Zoom);

    # That program's imaginary axis points down, so its angles run the other way.
    my $angle = $found->{RotateAngle};
    $angle->{value} *= -1 if $angle && as_number($angle->{value});

    my %settings = map { $NAME_OF{$_} => $found->{$_} } grep { $found->{$_} } keys %NAME_OF;
    return Fractal::Load::Location::field($input, \%settings, @options);
}

sub settings ($input) {
    my ($line, %found) = (0);
    for my $text (split /\n/, $input->text(Fractal::Load::Location::most_bytes())) {
        $line++;
        next if $text =~ /\A\s*+(?:[#;]|\z)/;
        my ($name, $value) = $text =~ /\A\s*+(\w++)\s*+:\s*+(.*\S|)/
            or $input->fail_reading(q{a line should be 'Key: value'}, $line);
        my $key = $KEY_OF{ lc $name } or next;
        $input->fail_reading("$key differs from that on line $found{$key}{line}", $line)
            if $found{$key} && $found{$key}{value} ne $value;
        $found{$key} = { key => $key, value => $value, line => $line };
    }
    return \%found;
}

1;
