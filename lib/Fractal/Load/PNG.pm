package Fractal::Load::PNG;

# The source whose recipe a PNG carries, with the picture's look. Anyone may have written those, so
# they are checked like any call. Without a recipe, it may hold another program's location.

use Fractal::Perl;

use Fractal::Core          ();
use Fractal::Error         qw(caution cause_of);
use Fractal::Load::Comment ();
use Fractal::System::Lazy  qw(lazily);
use Fractal::Picture::PNG  ();
use Fractal::Source        ();
use JSON::PP               ();
use List::Util             qw(first min);
our @ISA = ('Fractal::Load::Comment');

my $LONGEST_KEYWORD = 80;
my $MOST_COMMENTS   = 8;
my $LONGEST_RECIPE  = 4 * 2**20;

my %PART_OF = (
    Fractal::Picture::PNG::recipe_keyword() => 'recipe',
    Fractal::Picture::PNG::look_keyword()   => 'look',
);
my $LOCATION_KEYWORD = qr/\A(?:Comment|Fractadyne)\z/i;

sub own ($input) { return $input->once(\&held)->{source} }

sub declared ($class, $input) {
    return own($input) ? own($input)->declared : $class->SUPER::declared($input);
}

sub source ($class, $input, @options) {
    return own($input) ? own($input)->with(@options) : $class->SUPER::source($input, @options);
}

sub contents ($class, $input, @options) {
    return $class->SUPER::contents($input, @options) if !own($input);
    return { what => 'a picture that Fractal drew', source => $class->source($input, @options) };
}

sub comment ($, $input) { return $input->once(\&held)->{comment} }

sub lack ($) {
    return 'it carries no recipe or location: only a PNG that draw made of a source does, '
        . 'or one from Kalles Fraktaler, Fraktaler 3 or Fractadyne';
}

sub held ($input) {
    my ($rows, $comments, %text_of) = texts($input);
    return { source => carried($input, %text_of) } if defined $text_of{recipe};
    my @parts = map { $input->part(chunk_text($input, 'comment', @$_), rows => $rows) } @$comments;
    return { comment => (first { Fractal::Load::reader_of_location($_) } @parts)
            // $input->part(q{}) };
}

sub carried ($input, %text_of) {
    my $recipe = decoded($text_of{recipe})
        // $input->fail_reading('its recipe is not that of a source');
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

# The picture's height, the chunks that may hold a location, and then pairs of 'recipe' or 'look' and
# its text. What follows a recipe or a comment may be cut short.
sub texts ($input) {
    $input->fail_reading('it is not a PNG file')
        if $input->take(8) ne Fractal::Picture::PNG::signature();
    my ($rows, @comments, %text_of);

    while (keys %text_of < keys %PART_OF) {
        my $head = $text_of{recipe} || @comments ? $input->take(8) : exactly($input, 8);
        my ($size, $type) = unpack 'N a4', $head;
        last if length $head < 8 || $type eq 'IEND';
        my $start     = $input->take(min($size, $LONGEST_KEYWORD));
        my $rest      = $size + 4 - length $start;
        my ($keyword) = $type =~ /\A(?:tEXt|zTXt|iTXt)\z/ && $start =~ /\A(.*?)\0/ ? $1 : q{};
        $rows = unpack 'x4 N', $start if $type eq 'IHDR' && length $start >= 8;

        if (my $part = $PART_OF{$keyword}) {
            $input->fail_reading("its $part is too long") if $size > $LONGEST_RECIPE;
            my $chunk = $start . exactly($input, $rest);
            $text_of{$part} //= chunk_text($input, $part, $type, $size, $chunk);
        }
        elsif ($keyword =~ $LOCATION_KEYWORD
            && $size <= $LONGEST_RECIPE
            && @comments < $MOST_COMMENTS)
        {
            push @comments, [$type, $size, $start . $input->take($rest)];
        }
        else { skip($input, $rest) }
    }
    return ($rows, \@comments, %text_of);
}

sub chunk_text ($input, $part, $type, $size, $chunk) {
    my ($data, $crc) = unpack "a$size N", $chunk;
    $input->fail_reading("its $part is damaged")
        if ($crc // -1) != Fractal::Core::png_crc("$type$data");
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
