package Fractal::Error::Nearest;

# The known name that a mistyped one was most likely meant to be.

use Fractal::Perl;

use Exporter 'import';
use List::Util qw(min);
our @EXPORT_OK = qw(nearest);

my $LONGEST_NAME = 64;

sub nearest ($given, @known) {
    return if !defined $given || ref $given || length $given > $LONGEST_NAME || !@known;

    my %distance = map { $_ => distance(lc $given, lc $_) } @known;
    my ($best) = sort { $distance{$a} <=> $distance{$b} || $a cmp $b } @known;
    return $best if $distance{$best} <= min(3, length($given) / 2);

    my ($longer) = grep { length $given > 2 && index(lc, lc $given) >= 0 } @known;
    return $longer;
}

# Edits of one letter, or swaps of two neighbours, that turn one word into the other.
sub distance ($from, $to) {
    my @from  = split //, " $from";
    my @to    = split //, " $to";
    my @edits = ([0 .. $#to], map { [$_] } 1 .. $#from);
    for my $i (1 .. $#from) {
        for my $j (1 .. $#to) {
            my $swapped = $i > 1 && $j > 1 && $from[$i] eq $to[$j - 1] && $from[$i - 1] eq $to[$j];
            $edits[$i][$j] = min(
                $edits[$i - 1][$j] + 1,
                $edits[$i][$j - 1] + 1,
                $edits[$i - 1][$j - 1] + ($from[$i] ne $to[$j]),
                $swapped ? $edits[$i - 2][$j - 2] + 1 : ()
            );
        }
    }
    return $edits[-1][-1];
}

1;
