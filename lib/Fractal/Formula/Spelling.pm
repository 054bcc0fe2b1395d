package Fractal::Formula::Spelling;

# A formula as it is copied from a book or a web page, in the plain characters that mean the same.

use Fractal::Perl;

my %RAISED = (
    "\xB9"     => 1,
    "\xB2"     => 2,
    "\xB3"     => 3,
    "\x{207A}" => q{+},
    "\x{207B}" => q{-},
    map { chr(0x2070 + $_) => $_ } 0, 4 .. 9
);
my $RAISED = join q{}, sort keys %RAISED;

sub plain ($given) {
    my $text = $given;
    utf8::decode($text) if !utf8::is_utf8($text);
    $text =~ tr/\x{2212}\x{2010}-\x{2014}/-/;
    $text =~ tr/\xD7\xB7\x{22C5}\x{2217}\x{2219}/*/;
    $text =~ tr{\xF7\x{2215}}{/};
    $text =~ tr/\x{FEFF}\x{200B}//d;
    $text =~ s/([$RAISED]+)/'^' . join q{}, @RAISED{ split m{}, $1 }/ge;
    $text =~ s/(?<=[[:alpha:]])(?=\x{3C0})|(?<=\x{3C0})(?=\w)/ /g;
    $text =~ s/\x{3C0}/pi/g;
    $text =~ s/\s+/ /g;
    $text =~ s/\A[ ]|[ ]\z//g;
    utf8::downgrade($text, 1);
    return $text;
}

1;
