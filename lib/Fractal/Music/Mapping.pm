package Fractal::Music::Mapping;

# Values to indexes of notes. Each mapping is given all the values and the number of notes, and
# returns a sub for one value.

use Fractal::Perl;

use Fractal::Error qw(fail);
use List::Util     qw(first max min);

my %MAPPINGS = (linear => \&linear, log => \&logarithmic, rank => \&by_rank);

sub names () {
    my @names = sort keys %MAPPINGS;
    return @names;
}

sub named ($name) { return $MAPPINGS{$name} }

sub linear ($values, $notes) {
    my @known = grep { defined } @$values;
    my ($low, $high) = (min(@known) // 0, max(@known) // 0);
    return sub ($) { int($notes / 2) }
        if $low == $high;

    my $scale = $high - $low < 1e290 ? 1 : 2**-64;    # so that nothing overflows
    my $span  = $high * $scale - $low * $scale;
    return
        sub ($value) { min($notes - 1, int($notes * ($value * $scale - $low * $scale) / $span)) };
}

sub logarithmic ($values, $notes) {
    my $bad = first { ($values->[$_] // 1) <= 0 } 0 .. $#$values;
    fail("mapping 'log' needs values above 0, but the one at position $bad is $values->[$bad]")
        if defined $bad;

    my $linear = linear([map { log } grep { defined } @$values], $notes);
    return sub ($value) { $linear->(log $value) };
}

# Equal values share the middle of their ranks.
sub by_rank ($values, $notes) {
    my @sorted = sort { $a <=> $b } grep { defined } @$values;
    my (%lowest, %highest);
    for my $rank (0 .. $#sorted) {
        my $key = pack 'F', $sorted[$rank] || 0;
        $lowest{$key} //= $rank;
        $highest{$key} = $rank;
    }
    my $linear = linear([map { ($lowest{$_} + $highest{$_}) / 2 } keys %lowest], $notes);
    return sub ($value) {
        my $key = pack 'F', $value || 0;
        $linear->(($lowest{$key} + $highest{$key}) / 2);
    };
}

1;
