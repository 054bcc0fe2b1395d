package Fractal::Picture::Paper;

# A size on paper, such as 'A3' or '30x20cm', in pixels.

use Fractal::Perl;

use Fractal::Error qw(describe fail refuse setting);

my %INCHES_IN = (mm => 1 / 25.4, cm => 1 / 2.54, map { $_ => 1 } qw(in inch inches "));

my %SHEETS = (
    qw(a0 841x1189mm a1 594x841mm a2 420x594mm a3 297x420mm a4 210x297mm a5 148x210mm a6 105x148mm),
    qw(letter 8.5x11in legal 8.5x14in tabloid 11x17in),
);

my $UNIT   = qr/mm|cm|in(?:ch(?:es)?)?|"/;
my $LENGTH = qr/ \s* (?: ([0-9]*[.,]?[0-9]+) \s* )? ($UNIT)? \s* /x;

# Gives what Fractal::Option::Check::size takes.
sub pixels ($given, $dpi) {
    my @inches = inches(lc $given)
        or refuse(
        'size',
        q{a number, [width, height], '1920x1080' or '1920x'; or on paper, as in '30x20cm', '8x10in' or 'A3'},
        $given
        );
    fail(     'size '
            . describe($given)
            . ' is on paper, so it needs '
            . setting('dpi')
            . ': 300 suits a print')
        if !$dpi;
    return join 'x', map { defined ? sprintf '%.0f', $_ * $dpi : q{} } @inches;
}

sub inches ($text) {
    if (my ($name, $way) = $text =~ /\A\s*([a-z]+[0-9]?)(?:[-_, ]+(landscape|portrait))?\s*\z/) {
        my @sides = inches($SHEETS{$name} // return);
        return ($way // q{}) eq 'landscape' ? reverse @sides : @sides;
    }
    my ($width, $its_unit, $height, $unit) =
        ($text =~ /x/ ? $text : "${text}x$text") =~ /\A${LENGTH}x$LENGTH\z/
        or return;
    return if !defined($width // $height) || !($its_unit //= $unit);
    return
        map { defined $_->[0] ? ($_->[0] =~ tr/,/./r) * $INCHES_IN{ $_->[1] } : undef }
        [$width, $its_unit], [$height, $unit // $its_unit];
}

1;
