package Fractal::Load::JPEG;

# The location that another program left in a JPEG's comment.

use Fractal::Perl;

use Fractal::Load::Comment  ();
use Fractal::Load::Location ();
our @ISA = ('Fractal::Load::Comment');

my $COMMENT    = 0xFE;
my %IS_THE_END = (0xD9 => 1, 0xDA => 1);    # of the picture, or of all that comes before its pixels

sub lack ($) {
    return 'it carries no location: only a JPEG from Kalles Fraktaler or Fraktaler 3 does';
}

sub comment ($, $input) { return $input->once(\&joined_comments) }

sub joined_comments ($input) {
    $input->fail_reading('it is not a JPEG file') if $input->take(2) ne "\xFF\xD8";
    my $text = q{};
    while ($input->take(1) eq "\xFF") {
        my $marker = ord $input->take(1);
        $marker = ord $input->take(1) while $marker == 0xFF;
        last if $IS_THE_END{$marker};

        my $size = (unpack('n', $input->take(2)) // 0) - 2;
        my $data = $input->take($size < 0 ? 0 : $size);
        $input->fail_reading('it ends too soon') if length $data != $size;
        $text .= $data =~ s/\0\z//r              if $marker == $COMMENT;
        $input->fail_reading('its comment is too long')
            if length $text > Fractal::Load::Location::most_bytes();
    }
    return $input->part($text);
}

1;
