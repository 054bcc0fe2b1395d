package Fractal::Field::Scan;

# The counts of the pixels along a path through a field's picture.

use Fractal::Perl;

use Fractal::Core   ();
use Fractal::Option qw(declare);
use List::Util      qw(max min);

my $TURN         = 8 * atan2 1, 1;
my $SPIRAL_TURNS = 4;

# Each takes a share of the way and the picture's sides, and gives pixels right and up from the middle.
my %PATHS = (
    row    => sub ($share, $width, $) { (($share - 0.5) * $width, 0) },
    circle => sub ($share, @sides) { polar(min(@sides) / 3, $share) },
    spiral =>
        sub ($share, @sides) { polar(min(@sides) / 2 * (1 - $share), $SPIRAL_TURNS * $share) },
);

my $OPTIONS = declare(
    scan => {
        type    => 'choice',
        noun    => 'path to scan',
        choices => [sort keys %PATHS],
        default => 'spiral',
        help    => 'the path along which a picture is played'
    },
    count => {
        type    => 'integer',
        least   => 1,
        most    => 1_000_000,
        default => 128,
        help    => 'how many points of it'
    },
);

sub declared () { return $OPTIONS }

sub polar ($radius, $turns) {
    return ($radius * cos($TURN * $turns), $radius * sin($TURN * $turns));
}

sub counts ($field, $run, $path, @pairs) {
    my $options =
        $OPTIONS->completed([$OPTIONS->only('count')->sorted_out(\@pairs)->%*, scan => $path]);
    my ($place, $count)  = ($PATHS{ $options->{scan} }, $options->{count});
    my ($width, $height) = $field->size->@*;

    my $pixels = q{};
    for my $step (0 .. $count - 1) {
        my ($right, $up) = $place->(($step + 0.5) / $count, $width, $height);
        $pixels .= pack 'L2', max(0, min($width - 1, $width / 2 + $right)),
            max(0, min($height - 1, $height / 2 - $up));
    }
    return [unpack 'L*', Fractal::Core::pixel_counts($run, $field->plan($run), $pixels)];
}

1;
