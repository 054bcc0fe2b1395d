package Fractal::Picture::SVG;

# Strokes as SVG. Lines that meet are one path, so that a plotter need not lift its pen. Dots lie on
# top of them.

use Fractal::Perl;

use Fractal::Error           qw(fail);
use Fractal::Picture::Colour qw(is_opaque);

my $MOST_POINTS  = 1_000_000;
my $LONGEST_PATH = 1_000_000;    # in bytes: XML readers refuse much longer attributes
my $STROKE       = 'd5 L2';      # an fr_stroke

sub check ($count, $options) {
    fail(
        sprintf
            'SVG holds at most %d points, and pts has %.0f: give a smaller count or depth, or use PNG',
        $MOST_POINTS, $count
    ) if $count > $MOST_POINTS;
    fail('SVG has no samples to average, so it takes no antialias') if $options->{antialias} > 1;
    return;
}

sub new ($class, $picture, $background, $write) {
    my ($width, $height, $dpi) = $picture->@{qw(width height dpi)};
    my @sides = map { $dpi ? decimal(25.4 * $_ / $dpi) . 'mm' : $_ } $width, $height;
    $write->( qq{<?xml version="1.0" encoding="UTF-8"?>\n}
            . qq{<svg xmlns="http://www.w3.org/2000/svg" width="$sides[0]" height="$sides[1]" viewBox="0 0 $width $height">\n}
    );
    $write->(qq{<rect width="$width" height="$height" @{[ paint(fill => $background) ]}/>\n})
        if $background >> 24;
    return bless {
        write    => $write,
        dots     => q{},
        path     => q{},
        style    => q{},
        pen      => q{},
        is_blank => 1
    }, $class;
}

# From now on, a line that has been drawn is not drawn again.
sub spare_the_pen ($self) {
    $self->{is_drawn} = {};
    return;
}

sub is_blank ($self) { return $self->{is_blank} }

sub decimal ($number) {
    return 0 + int(1000 * $number + 0.5) / 1000;
}

sub paint ($property, $colour) {
    return
        sprintf(q{%s="#%06x"}, $property, $colour & 0xFF_FFFF)
        . (
        is_opaque($colour) ? q{} : qq{ $property-opacity="@{[ decimal(($colour >> 24) / 255) ]}"});
}

sub add ($self, $strokes) {
    my $size = length pack $STROKE, (0) x 7;
    for my $number (0 .. length($strokes) / $size - 1) {
        my @stroke = unpack $STROKE, substr $strokes, $number * $size, $size;
        my ($x, $y, $to_x, $to_y, $width) = map { int(1000 * $_ + 0.5) / 1000 } @stroke[0 .. 4];
        my ($colour, $is_line) = @stroke[5, 6];
        $self->{is_blank} = 0;
        if ($is_line) {
            next
                if $self->{is_drawn}
                && ("$x $y" eq "$to_x $to_y"
                || $self->{is_drawn}{ join q{ }, sort "$x $y", "$to_x $to_y" }++);
            $self->add_line("$x $y", "$to_x $to_y", "$colour $width");
            next;
        }
        my $fill = $self->{fills}{$colour} //= paint(fill => $colour);
        $self->{dots} .= qq{<circle cx="$x" cy="$y" r="@{[ $width / 2 ]}" $fill/>\n};
    }
    return;
}

# Where the pen lands there is a line of no length, which a real one makes needless.
sub add_line ($self, $from, $to, $style) {
    substr $self->{path}, -length("L$from"), length "L$from", q{}
        if $self->{has_just_landed} && $from eq $self->{pen} && $style eq $self->{style};
    $self->end_path if $style ne $self->{style} || length $self->{path} > $LONGEST_PATH;
    my $lands = $from ne $self->{pen};
    $self->{path} .= $lands ? "M${from}L$to" : "L$to";
    $self->@{qw(pen style has_just_landed)} = ($to, $style, $lands && $from eq $to);
    return;
}

sub end_path ($self) {
    my ($colour, $width) = split q{ }, $self->{style};
    $self->{write}->(qq{<path fill="none" @{[ paint(stroke => $colour) ]} stroke-width="$width" }
            . qq{stroke-linecap="round" stroke-linejoin="round" d="$self->{path}"/>\n})
        if length $self->{path};
    $self->@{qw(path pen)} = (q{}, q{});
    return;
}

sub finish ($self) {
    $self->end_path;
    return $self->{write}->("$self->{dots}</svg>\n");
}

1;
