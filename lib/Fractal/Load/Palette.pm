package Fractal::Load::Palette;

# Fractint's .map and GIMP's .gpl palettes, and the way to its gradients.

use Fractal::Perl;

use Fractal::Picture::Colour qw(from_components);
use Fractal::Error           qw(describe fail setting);
use Fractal::Option          qw(declare);
use Fractal::Load::Input     ();
use Fractal::System::Lazy    qw(lazily);

my $MOST_BYTES  = 4 * 2**20;
my $MOST_IN_MAP = 256;
my $GAP         = qr/ [ \t\xA0]* [,;] [ \t\xA0]* | [ \t\xA0]+ /x;
my $COLOUR = qr/ \A [\s\xA0]* ([0-9]{1,9}) $GAP ([0-9]{1,9}) $GAP ([0-9]{1,9}) (?! [.]? [0-9] ) /x;

sub declared (@) { return declare() }

sub source ($, $input, @) {
    return fail($input->name
            . q{ is a palette, not a source: give it to draw's }
            . setting('palette')
            . ' option');
}

sub contents ($, $input, @) {
    return {
        what       => 'a palette',
        facts      => [colours => scalar(() = colours_in($input))],
        is_palette => 1
    };
}

sub colours ($, $file) {
    return colours_in(Fractal::Load::Input->new($file));
}

sub colours_in ($input) {
    my $text = $input->text($MOST_BYTES);
    if ($text =~ /\A\s*GIMP Gradient/i) {
        lazily { require Fractal::Load::Palette::Gradient };
        return Fractal::Load::Palette::Gradient::colours_in($input, $text);
    }
    my $is_gpl = $text =~ /\A\s*GIMP Palette/i;

    my ($number, @colours) = (0);
    for my $line (split /\n/, $text) {
        $number++;
        next if $line            =~ /\A[\s\x7F\xA0]*(?:[#;]|\z)/;
        next if $is_gpl && $line =~ /\A\s*(?:GIMP Palette|Name\s*:|Columns\s*:)/i;

        my @rgb = $line =~ $COLOUR
            or $input->fail_reading('a colour is three whole numbers, not ' . describe($line),
            $number);
        $input->fail_reading('a colour has components from 0 to 255, not ' . describe($line),
            $number)
            if $is_gpl && grep { $_ > 255 } @rgb;
        push @colours, from_components(@rgb);
        last if !$is_gpl && @colours == $MOST_IN_MAP;
    }
    return @colours ? @colours : $input->fail_reading('it holds no colours');
}

1;
