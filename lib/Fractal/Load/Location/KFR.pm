package Fractal::Load::Location::KFR;

# A location of Kalles Fraktaler: lines of "Key: value".

use Fractal::Perl;

use Fractal::Option::Check  qw(as_number double number);
use Fractal::Load::Location ();
our @ISA = ('Fractal::Load::Location');

my %NAME_OF = (Re => 're', Im => 'im', Zoom => 'zoom', Iterations => 'limit');

# With any other value, these give another fractal or another geometry.
my %PLAIN = (
    (map { $_ => 0 } qw(FractalType StretchAmount SeedR SeedI ExponentialMap UseHybridFormula)),
    (map { $_ => 1 } qw(real imag)),
    Power => 2,
);
my $PLAIN_RATIO = 360;    # files made in a window of another shape are off by up to a tenth

my %KEY_OF = map { lc $_ => $_ } keys %NAME_OF, keys %PLAIN,
    qw(RotateAngle ImagPointsUp Rotate Ratio);

sub program ($) { return 'Kalles Fraktaler' }

sub source ($, $input, @options) {
    my $found = settings($input);
    for my $key (grep { $found->{$_} } sort keys %PLAIN) {
        Fractal::Load::Location::refuse_setting($input, $found->{$key}->@{qw(key value line)})
            if (as_number($found->{$key}{value}) // -1) != $PLAIN{$key};
    }
    $found->{$_} or $input->fail_reading("it has no line for $_") for qw(Re Im Zoom);

    my %settings = map { $NAME_OF{$_} => $found->{$_} } grep { $found->{$_} } keys %NAME_OF;
    $settings{rotate} = { key => 'the angle', value => angle($input, $found) };
    return Fractal::Load::Location::field($input, \%settings, @options);
}

# Before release 2.15, that program wrote Rotate, in radians, and its stretch as Ratio.
sub angle ($input, $found) {
    my $number = sub ($name, $default) {
        my ($key, $value, $line) = ($found->{$name} // return $default)->@{qw(key value line)};
        return Fractal::Load::Location::as_read($input, $line, sub () { number($key, $value) });
    };
    return $number->('RotateAngle', 0) * ($number->('ImagPointsUp', 0) ? -1 : 1)
        if $found->{RotateAngle};

    Fractal::Load::Location::refuse_setting($input, $found->{Ratio}->@{qw(key value line)})
        if abs($number->('Ratio', $PLAIN_RATIO) - $PLAIN_RATIO) > $PLAIN_RATIO / 10;
    return -$number->('Rotate', 0) * 45 / double(atan2 1, 1);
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
