package Fractal::Picture::PNG;

# The chunks of a PNG other than its pixels.

use Fractal::Perl;

use Fractal::Core ();

sub signature () { return "\x89PNG\r\n\x1A\n" }

# Of the tEXt chunk that holds a field's recipe, as JSON.
sub recipe_keyword () { return 'Fractal recipe' }

sub chunk ($type, $data) {
    utf8::downgrade($data); # or a caller's decoded digits would turn the whole file into characters
    return pack 'N a* N', length $data, "$type$data", Fractal::Core::png_crc("$type$data");
}

sub head ($picture) {
    my ($bit_depth, $colour_type) = (8, $picture->{is_transparent} ? 6 : 2);
    return join q{}, signature(),
        chunk(IHDR => pack 'N N C C x3', $picture->@{qw(width height)}, $bit_depth, $colour_type),
        $picture->{recipe} ? chunk(tEXt => recipe_keyword() . "\0" . json($picture->{recipe})) : ();
}

sub tail () {
    return chunk(IEND => q{});
}

# A field's recipe holds only words and decimals, so there is nothing to escape, and no need to
# load JSON::PP. Coordinates are strings, so that a reader keeps their digits.
sub json ($data, $key = q{}) {
    return '{' . join(q{,}, map { qq{"$_":} . json($data->{$_}, $_) } sort keys %$data) . '}'
        if ref $data eq 'HASH';
    return '[' . join(q{,}, map { json($_, $key) } @$data) . ']' if ref $data;
    return $key =~ /\A(?:version|size|max_iterations)\z/ ? $data : qq{"$data"};
}

1;
