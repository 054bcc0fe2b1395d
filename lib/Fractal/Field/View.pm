package Fractal::Field::View;

# The geometry of a field's options: center and range, or window; rotate; stretch; size.
# Coordinates are kept as decimal text, so that none of a caller's digits are lost.

use Fractal::Perl;

use Fractal::Option        qw(declare);
use Fractal::Option::Check qw(as_array double exact_text is_decimal number numbers window);
use Fractal::Error         qw(refuse);
use Fractal::System::Lazy  qw(lazily);
use Scalar::Util           qw(blessed);

my $FARTHEST     = '1e+100';
my $MOST_DIGITS  = 100_000;
my $DEEPEST      = -50_000;    # as a power of ten
my $MOST_STRETCH = 1e12;

# `moves` marks what may change from the start of a movie to its end.
my $OPTIONS = declare(
    center => {
        type      => 'point',
        check     => \&point,
        yields_to => 'window',
        moves     => 1,
        help      => 'the middle of the view'
    },
    range => {
        type      => 'number',
        check     => \&extent,
        yields_to => 'window',
        moves     => 1,
        help      => 'the extent of its shorter side'
    },
    zoom   => { type => 'number', check => \&zoom, help => 'in place of range, which is 4 / zoom' },
    window => {
        type  => 'window',
        check => sub ($, $value) { window($value, \&coordinate) },
        help  => 'in place of center and range, its lower left and upper right corners'
    },
    rotate => {
        type    => 'number',
        span    => [-180, 180, 1],
        word    => 'DEGREES',
        moves   => 1,
        usually => 0,
        help    => 'turns the view anticlockwise'
    },
    stretch => {
        type  => 'stretch',
        check => \&stretch,
        moves => 1,
        help  => 'shows so many times more along that angle, and as many times less across it'
    },
    size => { type => 'size', default => 600, help => 'in pixels' },
);

sub declared () { return $OPTIONS }

sub point ($name, $value) {
    return numbers($name, $value, 2, \&coordinate);
}

sub stretch ($name, $value) {
    my $list    = as_array($value) // [$value];
    my $stretch = numbers($name, @$list == 1 ? [@$list, 0] : $value, 2);
    refuse(
        "${name}'s factor",
        sprintf('from %g to %g', 1 / $MOST_STRETCH, $MOST_STRETCH),
        $stretch->[0]
    ) if $stretch->[0] < 1 / $MOST_STRETCH || $stretch->[0] > $MOST_STRETCH;
    return $stretch;
}

sub extent ($name, $value) {
    my $extent = coordinate($name, $value);
    refuse($name, 'greater than 0', $extent) if $extent !~ /\A[+]?[0.]*[1-9]/;
    check_depth($name, $extent);
    return $extent;
}

sub zoom ($name, $value) {
    my $zoom = decimal($name, blessed $value && $value->can('bsstr') ? $value->bsstr : "$value");
    return $zoom =~ /\A[+]?[0.]*[1-9]/ ? $zoom : refuse($name, 'greater than 0', $value);
}

sub coordinate ($name, $value) {
    $value = from_big($value) if blessed $value && $value->can('bsstr');
    refuse($name, "at most $MOST_DIGITS digits long", $value)
        if length($value // q{}) > $MOST_DIGITS;
    my $number = number($name, $value);
    refuse($name, "between -$FARTHEST and $FARTHEST", $value) if abs $number > double($FARTHEST);

    my $text = "$value" =~ s/\A\s+|\s+\z//gr;
    return exact_text($number) if !is_decimal($text) || double($text) != $number;
    refuse($name, "0, or no nearer to it than 1e-$MOST_DIGITS", $value)
        if power_of_tiny($text) < -$MOST_DIGITS;
    return $text;
}

# The same from a file, where only plain digits are a number, however large.
sub decimal ($name, $value) {
    my ($text) = $value =~ /\A\s*+(\S++)\s*+\z/;
    return is_decimal($text // q{})
        && $text !~ /[eE][-+]?0*+[0-9]{10}/ ? $text : refuse($name, 'a decimal number', $value);
}

# The power of ten of a decimal that is too small for a double; else 0.
sub power_of_tiny ($text) {
    return 0 if double($text) || $text !~ /[1-9]/;
    lazily { require Fractal::Field::Decimal };
    return (Fractal::Field::Decimal::parts($text))[1];
}

sub from_big ($big) {
    lazily { require Fractal::Field::Decimal };
    return Fractal::Field::Decimal::from_big($big);
}

sub check_depth ($name, $extent) {
    refuse($name, "at least 1e$DEEPEST across", $extent)
        if power_of_tiny($extent) < $DEEPEST;
    return;
}

# The matrix, row by row, that takes an offset on the picture to one in the plane. It keeps areas.
sub turn ($options) {
    my ($factor, $angle) = ($options->{stretch} // [1])->@*;
    my $rotate = $options->{rotate} // 0;
    my ($cosine, $sine) = direction($rotate);
    return ($cosine, -$sine, $sine, $cosine) if $factor == 1;

    my ($from_x, $from_y, $to_x, $to_y) = map { direction($_) } $angle, $angle + $rotate;
    return map { double($_) }
        map    { ($_->[0] * $from_x - $_->[1] * $from_y, $_->[0] * $from_y + $_->[1] * $from_x) }
        [$to_x * $factor, -$to_y / $factor], [$to_y * $factor, $to_x / $factor];
}

# Of a turn, perhaps in a mirror.
sub inverse ($xx, $xy, $yx, $yy) {
    return $xx * $yy < $xy * $yx ? (-$yy, $xy, $yx, -$xx) : ($yy, -$xy, -$yx, $xx);
}

# How many times closer together the stretch brings neighbouring samples.
sub squeeze ($options) {
    my ($factor) = ($options->{stretch} // [1])->@*;
    return $factor < 1 ? 1 / $factor : $factor;
}

# The cosine and sine, exact for right angles.
sub direction ($degrees) {
    return (([1, 0], [0, 1], [-1, 0], [0, -1])[$degrees / 90 % 4]->@*)
        if $degrees / 90 == int($degrees / 90);
    my $radians = double(double($degrees * double(atan2 1, 1)) / 45);
    return (double(cos $radians), double(sin $radians));
}

1;
