package Fractal::Picture::Sheet;

# A contact sheet: small pictures in rows, each with a label.

use Fractal::Perl;

use Fractal::Core             ();
use Fractal::Picture          ();
use Fractal::Picture::Format  ();
use Fractal::Picture::Libgd   ();
use Fractal::Picture::Palette ();
use Fractal::System::Output   ();
use Fractal::System::Run      ();
use List::Util                qw(min);

# In pixels.
my ($WIDTH, $HEIGHT, $SWATCH, $LABEL, $GAP) = (300, 220, 22, 36, 16);
my $MOST_COLUMNS = 6;
my $PAPER        = 0xFFF2_F0EB;
my $INK          = pack 'L2', $PAPER, 0xFF20_2430;

# Each entry is { label, options }: those of draw. One with a palette among them shows that too.
sub draw ($file, $progress, @entries) {
    my $output  = Fractal::System::Output->new($file);
    my $format  = Fractal::Picture::Format->new($output->extension // 'png');
    my $run     = Fractal::System::Run->new({ progress => $progress });
    my $columns = min($MOST_COLUMNS, scalar @entries);
    my $lines   = int((@entries + $columns - 1) / $columns);
    my %picture = (
        width     => $GAP + $columns * ($WIDTH + $GAP),
        height    => $GAP + $lines * ($HEIGHT + $LABEL),
        antialias => 1
    );
    $format->check(\%picture);

    my $produce = sub ($write) {
        my $pixels = pack('L', $PAPER) x ($picture{width} * $picture{height});
        for my $number (0 .. $#entries) {
            my $at = ($GAP + int($number / $columns) * ($HEIGHT + $LABEL)) * $picture{width}
                + $GAP + $number % $columns * ($WIDTH + $GAP);
            for my $row (unpack "(a@{[ 4 * $WIDTH ]})*", tile($entries[$number])) {
                substr $pixels, 4 * $at, length $row, $row;
                $at += $picture{width};
            }
            $run->report(($number + 1) / @entries);
        }
        my $rows = sub ($top, $count) {
            substr $pixels, 4 * $top * $picture{width}, 4 * $count * $picture{width};
        };
        $format->encode(\%picture, $run->quietly, $write,
            sub ($its_run, $plan) { Fractal::Core::draw_painted($its_run, $rows, $plan) });
    };
    return $output->fill($produce);
}

sub tile ($entry) {
    my %options = $entry->{options}->@*;
    my $swatch  = $options{palette} ? $SWATCH : 0;
    Fractal::Picture::draw(
        %options,
        size   => [$WIDTH, $HEIGHT - $swatch],
        format => 'ppm',
        file   => \my $ppm
    );
    my $pixels = pack 'L*', unpack 'N*', join "\xFF", q{}, unpack '(a3)*',
        $ppm =~ s/\A(?:.*\n){3}//r;

    my $ink = Fractal::Picture::Libgd::lettering($entry->{label}, $WIDTH, $LABEL)
        // Fractal::Core::encoder_failed();
    my @shades = along($INK, 256);
    return $pixels
        . (
        $swatch
        ? pack('L*', along(Fractal::Picture::Palette->new($options{palette})->packed, $WIDTH))
            x $swatch
        : q{}
        ) . pack 'L*', @shades[unpack 'C*', $ink];
}

sub along ($palette, $count) {
    return map { Fractal::Core::palette_at($palette, $_ / ($count - 1)) } 0 .. $count - 1;
}

1;
