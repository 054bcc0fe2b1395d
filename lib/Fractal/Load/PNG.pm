package Fractal::Load::PNG;

# The source whose recipe a PNG carries, with the picture's look. Anyone may have written those, so
# they are checked like any call.

use Fractal::Perl;

use Fractal::Core         ();
use Fractal::Error        qw(caution cause_of);
use Fractal::System::Lazy qw(lazily);
use Fractal::Picture::PNG ();
use Fractal::Source       ();
use JSON::PP              ();
use List::Util            qw(min);

my $LONGEST_KEYWORD = 80;
my $LONGEST_RECIPE  = 4 * 2**20;

sub declared ($, $input)           { return $input->once(\&carried)->declared }
sub source   ($, $input, @options) { return $input->once(\&carried)->with(@options) }

sub contents ($class, $input, @options) {
    return { what => 'a picture that Fractal drew', source => $class->source($input, @options) };
}

sub carried ($input) {
    my %text_of = texts($input);
    my $recipe  = decoded(
        $text_of{recipe} // $input->fail_reading(
            'it carries no recipe: only a PNG that draw made of a source does')
    ) // $input->fail_reading('its recipe is not that of a source');
    local $@ = q{};
    my $source = eval { Fractal::Source::from_recipe($recipe) }
        // $input->fail_reading('in its recipe, ' . cause_of($@));
    return defined $text_of{look} ? $source->with_look(look($input, $text_of{look})) : $source;
}

# A hash, or undef.
sub decoded ($text) {
    local $@ = q{};
    my $data = eval { JSON::PP->new->max_depth(6)->decode($text) };
    die $@ if $@ && $@ !~ /at character offset/;
    return ref $data eq 'HASH' ? $data : undef;
}

# Its palette is a name or colours, and never a file.
sub look ($input, $text) {
    my $look    = decoded($text)   // {};
    my $palette = $look->{palette} // [];
    return $look->%{ grep { defined $look->{$_} } Fractal::Picture::PNG::look_keys() }
        if ($look->{version} // q{}) eq Fractal::Picture::PNG::look_version()
        && (ref $palette eq 'ARRAY' || $palette =~ /\A[#]?\w+\z/a);
    caution($input->name . ' has a look that this release cannot read, so it gets the usual one');
    return;
}

# Pairs of 'recipe' or 'look' and its text. What follows a recipe may be cut short.
sub texts ($input) {
    $input->fail_reading('it is not a PNG file')
        if $input->take(8) ne Fractal::Picture::PNG::signature();
    my %part_of = (
        Fractal::Picture::PNG::recipe_keyword() => 'recipe',
        Fractal::Picture::PNG::look_keyword()   => 'look'
    );
    my %text_of;

    while (keys %text_of < keys %part_of) {
        my $head = $text_of{recipe} ? $input->take(8) : exactly($input, 8);
        my ($size, $type) = unpack 'N a4', $head;
        last if length $head < 8 || $type eq 'IEND';
        my $start = $input->take(min($size, $LONGEST_KEYWORD));
        my $part  = $type =~ /\A(?:tEXt|zTXt|iTXt)\z/ && $start =~ /\A(.*?)\0/ && $part_of{$1};
        if ($part) { $text_of{$part} //= chunk_text($input, $part, $type, $size, $start) }
        else       { skip($input, $size + 4 - length $start) }
    }
    return %text_of;
}

sub chunk_text ($input, $part, $type, $size, $start) {
    $input->fail_reading("its $part is too long") if $size > $LONGEST_RECIPE;
    my ($data, $crc) = unpack "a$size N", $start . exactly($input, $size + 4 - length $start);
    $input->fail_reading("its $part is damaged") if $crc != Fractal::Core::png_crc("$type$data");
    return unwrapped($type, $data =~ s/\A.*?\0//r)
        // $input->fail_reading("its $part is damaged or too long");
}

sub exactly ($input, $size) {
    my $bytes = $input->take($size);
    return length $bytes == $size ? $bytes : $input->fail_reading('it ends too soon');
}

sub skip ($input, $size) {
    $size -= length($input->take(min($size, 2**16))) || $size while $size;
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
