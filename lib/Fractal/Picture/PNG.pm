package Fractal::Picture::PNG;

# The chunks of a PNG other than its pixels.

use Fractal::Perl;

use Fractal::Core ();

sub signature () { return "\x89PNG\r\n\x1A\n" }

my $LOOK_VERSION = 1;

# Of the tEXt chunks that hold the recipe and the look, as JSON.
sub recipe_keyword () { return 'Fractal recipe' }
sub look_keyword ()   { return 'Fractal look' }

sub look_version () { return $LOOK_VERSION }

# Nothing else is written, or believed.
sub look_keys () {
    return
        qw(size dpi window aspect margin point_size lines fills coloring palette cycles offset light background inside antialias);
}

sub chunk ($type, $data) {
    utf8::downgrade($data); # or a caller's decoded digits would turn the whole file into characters
    return pack 'N a* N', length $data, "$type$data", Fractal::Core::png_crc("$type$data");
}

sub head ($picture) {
    my ($bit_depth, $colour_type) = (8, $picture->{is_transparent} ? 6 : 2);
    my @chunks =
        chunk(IHDR => pack 'N N C C x3', $picture->@{qw(width height)}, $bit_depth, $colour_type);
    push @chunks, chunk(pHYs => pack 'N N C', (int($picture->{dpi} / 0.0254 + 0.5)) x 2, 1)
        if $picture->{dpi};
    if (my $recipe = $picture->{recipe}) {
        my %look =
            map { $_ => $picture->{look}{$_} } grep { defined $picture->{look}{$_} } look_keys();
        push @chunks, chunk(tEXt => recipe_keyword() . "\0" . json($recipe)),
            chunk(tEXt => look_keyword() . "\0" . json({ %look, version => $LOOK_VERSION }));
    }
    return join q{}, signature(), @chunks;
}

sub tail () {
    return chunk(IEND => q{});
}

# JSON::PP takes longer to load than a picture to draw. Coordinates are strings, so that a reader
# keeps their digits.
sub json ($data, $key = q{}) {
    return '{' . join(q{,}, map { json($_) . q{:} . json($data->{$_}, $_) } sort keys %$data) . '}'
        if ref $data eq 'HASH';
    return '[' . join(q{,}, map { json($_, $key) } @$data) . ']' if ref $data;
    return 'null'                                                if !defined $data;
    return $data
        if $key  !~ /\A(?:center|range|window|c|rotate|names)\z/
        && $data =~ /\A-?(?:0|[1-9][0-9]{0,8})(?:[.][0-9]{1,6})?\z/;
    return q{"} . $data =~ s/([^ !#-\[\]-~])/escaped(ord $1)/ger . q{"};
}

sub escaped ($code) {
    return $code < 0x1_0000
        ? sprintf '\u%04x', $code
        : escaped(0xD7C0 + ($code >> 10)) . escaped(0xDC00 + $code % 1024);
}

1;
