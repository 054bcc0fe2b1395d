package Fractal::Load::PNG;

# The field whose recipe a PNG carries. Anyone may have written that, so it is checked like any call.

use Fractal::Perl;

use Fractal::Core         ();
use Fractal::Error        qw(cause_of);
use Fractal::System::Lazy qw(lazily);
use Fractal::Picture::PNG ();
use Fractal::Source       ();
use JSON::PP              ();
use List::Util            qw(min);

my $LONGEST_RECIPE = 2**20;

sub declared ($, $input)           { return $input->once(\&carried)->declared }
sub source   ($, $input, @options) { return $input->once(\&carried)->with(@options) }

sub contents ($class, $input, @options) {
    return { what => 'a picture that Fractal drew', source => $class->source($input, @options) };
}

sub carried ($input) {
    my $text = recipe_text($input);
    local $@ = q{};
    my $recipe = eval { JSON::PP->new->max_depth(4)->decode($text) };
    die $@                                                    if $@ && $@ !~ /at character offset/;
    $input->fail_reading('its recipe is not that of a field') if ref $recipe ne 'HASH';

    my $source = eval { Fractal::Source::from_recipe($recipe) }
        // $input->fail_reading('in its recipe, ' . cause_of($@));
    return $source->is_field ? $source : $input->fail_reading('its recipe is not that of a field');
}

sub recipe_text ($input) {
    $input->fail_reading('it is not a PNG file')
        if $input->take(8) ne Fractal::Picture::PNG::signature();
    my $keyword = Fractal::Picture::PNG::recipe_keyword() . "\0";

    while (1) {
        my ($size, $type) = unpack 'N a4', exactly($input, 8);
        last if $type eq 'IEND';
        my $start = exactly($input, min($size, length $keyword));
        my $left  = $size - length $start;
        if ($type !~ /\A(?:tEXt|zTXt|iTXt)\z/ || $start ne $keyword) {
            skip($input, $left + 4);
            next;
        }
        $input->fail_reading('its recipe is too long') if $left > $LONGEST_RECIPE;
        my ($data, $crc) = unpack "a$left N", exactly($input, $left + 4);
        $input->fail_reading('its recipe is damaged')
            if $crc != Fractal::Core::png_crc("$type$keyword$data");
        return unwrapped($type, $data) // $input->fail_reading('its recipe is damaged or too long');
    }
    return $input->fail_reading('it carries no recipe: only a PNG that draw made of a field does');
}

sub exactly ($input, $size) {
    my $bytes = $input->take($size);
    return length $bytes == $size ? $bytes : $input->fail_reading('it ends too soon');
}

sub skip ($input, $size) {
    $size -= length exactly($input, min($size, 2**16)) while $size;
    return;
}

# Other programs may save the text again in a compressed or international chunk.
sub unwrapped ($type, $data) {
    return $data if $type eq 'tEXt';
    my ($flag, $text) =
        $type eq 'zTXt' ? ("\1", $data =~ /\A.(.*)/s) : $data =~ /\A(.).[^\0]*\0[^\0]*\0(.*)/s;
    return $text if !defined $text || $flag eq "\0";

    lazily { require Compress::Raw::Zlib };
    my $inflater =
        Compress::Raw::Zlib::Inflate->new(-LimitOutput => 1, -Bufsize => $LONGEST_RECIPE);
    my $outcome = $inflater->inflate($text, my $inflated);
    return $outcome == Compress::Raw::Zlib::Z_STREAM_END() ? $inflated : undef;
}

1;
