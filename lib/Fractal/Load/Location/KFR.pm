package Fractal::Load::Location::KFR;

# A location of Kalles Fraktaler: lines of "Key: value".

use Fractal::Perl;

use Fractal::Option::Check  qw(as_number double);
use Fractal::Load::Location ();
use Fractal::System::Lazy   qw(lazily);
our @ISA = ('Fractal::Load::Location');

# Each is the plain value, and what any other asks for.
my %PLAIN = (
    (map { $_ => [0, 'from another first z'] } qw(SeedR SeedI)),
    (map { $_ => [1, 'with weights in the test for escape'] } qw(real imag)),
    ExponentialMap => [0, 'an exponential map'],
);
my $PLAIN_RATIO = 360;    # files made in a window of another shape are off by up to a tenth

my @VIEW    = qw(Re Im Zoom);
my @FORMULA = qw(FractalType Power HybridFormula);
my @KEYS    = (
    @VIEW,
    @FORMULA,
    keys %PLAIN,
    qw(Iterations RotateAngle ImagPointsUp StretchAngle StretchAmount Rotate Ratio),
    qw(UseHybridFormula FactorAR FactorAI BailoutRadiusPreset BailoutRadiusCustom SmoothMethod)
);

sub program ($, $) { return 'Kalles Fraktaler' }

sub view ($, $input) {
    my $found = Fractal::Load::Location::settings_in_lines($input, q{:}, 'Key: value', @KEYS);
    my $read  = sub ($type, $key, $default = undef) {
        Fractal::Load::Location::value($input, $type, $found->{$key}, $default);
    };
    for my $key (grep { $found->{$_} } sort keys %PLAIN) {
        Fractal::Load::Location::refuse_setting($input, $found->{$key}, $PLAIN{$key}[1])
            if (as_number($found->{$key}{value}) // -1) != $PLAIN{$key}[0];
    }
    if (grep({ $found->{$_} } @VIEW) || !grep { $found->{$_} } @FORMULA) {
        $found->{$_} or $input->fail_reading("it has no line for $_") for @VIEW;
    }

    my %view =
        (center => [map { $read->('decimal', $_, 0) } qw(Re Im)], limit => $found->{Iterations});
    my $range = $read->('range', 'Zoom', 4);
    return (
        %view,
        $found->{RotateAngle} || !($found->{Rotate} || $found->{Ratio})
        ? turn($read, $range)
        : old_turn($input, $found, $read, $range),
        formula($input, $found, $read)
    );
}

# That program stretches after it turns, and its imaginary axis points down unless it says otherwise.
sub turn ($read, $range) {
    my ($rotate, $along, $doublings) =
        map { $read->('number', $_, 0) } qw(RotateAngle StretchAngle StretchAmount);
    my $sign = $read->('number', 'ImagPointsUp', 0) ? -1 : 1;
    return (
        range   => $range,
        rotate  => $sign * $rotate,
        stretch => [2**$doublings, $sign * ($along - $rotate)]
    );
}

# Before release 2.15, it wrote Rotate, in radians, and its stretch as Ratio.
sub old_turn ($input, $found, $read, $range) {
    my @turn  = (rotate => -$read->('number', 'Rotate', 0) * 45 / double(atan2 1, 1));
    my $ratio = $read->('number', 'Ratio', $PLAIN_RATIO);
    return (@turn, range => $range) if abs($ratio - $PLAIN_RATIO) <= $PLAIN_RATIO / 10;

    $input->fail_reading('Ratio must be greater than 0', $found->{Ratio}{line}) if $ratio <= 0;
    my $factor = sqrt($PLAIN_RATIO / $ratio);
    return (
        @turn,
        range   => Fractal::Field::Decimal::scaled($range, $factor),
        stretch => [$factor, 0]
    );
}

sub formula ($input, $found, $read) {
    my ($type, $power) = ($read->('whole', 'FractalType', 0), $read->('whole', 'Power', 2));
    if ($read->('number', 'UseHybridFormula', 0)) {
        lazily { require Fractal::Load::Location::Hybrid };
        my $hybrid = $found->{HybridFormula}
            // $input->fail_reading('it has no line for HybridFormula');
        return (
            formula => [Fractal::Load::Location::Hybrid::formulas($input, $hybrid)],
            radius($input, $found, $read, $power)
        );
    }
    return if $type == 0 && $power == 2;

    lazily { require Fractal::Load::Location::Types };
    my $entry = Fractal::Load::Location::Types::numbered($type, $power);
    Fractal::Load::Location::refuse_setting($input, $found->{FractalType},
        $entry->{name} // 'that type')
        if !$entry->{power};
    Fractal::Load::Location::refuse_setting($input, $found->{Power}, "type $type with that power")
        if !$entry->{formula};
    my $factor = $entry->{has_factor}
        && { a => [$read->('number', 'FactorAR', 1), $read->('number', 'FactorAI', 0)] };
    return (
        formula    => [$entry->{formula}],
        parameters => $factor || undef,
        radius($input, $found, $read, $entry->{power})
    );
}

sub radius ($input, $found, $read, $power) {
    my @presets = (
        sub () { 10_000 },
        sub () { 2 },
        sub () { $power > 1 ? 2**(1 / ($power - 1)) : 2 },
        sub () { $read->('number', 'BailoutRadiusCustom', 2) }
    );
    my $key = $found->{BailoutRadiusPreset} ? 'BailoutRadiusPreset' : 'SmoothMethod';
    return radius => sub () {
        ($presets[$read->('whole', $key, 0)]
                // Fractal::Load::Location::refuse_setting($input, $found->{$key}))->();
    };
}

1;
