package Fractal::Load::Cells;

# What the text of a table's cell means.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
our @EXPORT_OK = qw(is_missing is_number number_by);

my $NO_VALUE = qr/ [#]?n\/?a | null | none | [-+]? (?: nan | inf (?:inity)? ) /xi;
my $MISSING  = qr/\A (?: [*]* | -{1,3} | [.?\x{2013}\x{2014}] | $NO_VALUE ) \z/x;
my $EXPONENT = qr/ (?: [eE] [-+]? [0-9]{1,3} )? /x;

# By decimal mark. Digits may be grouped in threes.
my %NUMBER = (q{.} => number_pattern(q{[.]}, q{,}), q{,} => number_pattern(q{,}, q{.}));

sub number_pattern ($mark, $other) {
    my $grouped = qr/ [1-9] [0-9]{0,2} (?: [$other\x20\xA0\x{202F}'\x{2019}] [0-9]{3} )+ /x;
    return
        qr/\A [-+\x{2212}]? (?: (?: [0-9]++ | $grouped ) (?: $mark [0-9]*+ )? | $mark [0-9]++ ) $EXPONENT \z/x;
}

sub is_missing ($cell) {
    return $cell =~ $MISSING;
}

sub is_number ($cell) {
    return $cell =~ $NUMBER{q{.}} || $cell =~ $NUMBER{q{,}};
}

# Undef if the cell is no number with that decimal mark.
sub number_by ($mark, $cell) {
    my $plain = $mark eq q{.} ? $cell =~ tr/\x{2212}/-/r : $cell =~ tr/\x{2212},./-./dr;
    return $cell =~ $NUMBER{$mark} ? 0 + ($plain =~ tr/-+.0-9eE//cdr) : undef;
}

1;
