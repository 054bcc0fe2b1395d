package Fractal::Music::Mapping;

# Values to indexes of notes. Each mapping is given all the values and the number of notes, and
# returns a sub for one value.

use Fractal::Perl;

use Fractal::Error qw(fail);
use List::Util     qw(first max min);

my $FINE_STEPS = 2**20;
my %MAPPINGS   = (linear => \&linear, log => \&logarithmic, rank => \&by_rank);

sub names () {
    my @names = sort keys %MAPPINGS;
    return @names;
}

sub named ($name) { return $MAPPINGS{$name} }

# The same, from the first of two limits to the second. Values beyond them get the end notes.
sub within ($name, $limits, $notes) {
    fail("give limits or mapping 'rank', but not both: a rank depends on all the values")
        if $name eq 'rank';
    my ($low, $high) = (min(@$limits), max @$limits);
    fail("mapping 'log' needs limits above 0, not $low") if $name eq 'log' && $low <= 0;
    my $rising = $MAPPINGS{$name}->([$low, $high], $notes);
    return sub ($value) {
        my $index = $rising->(min($high, max($low, $value)));
        $limits->[0] < $limits->[1] ? $index : $notes - 1 - $index;
    };
}

# Each value as a number from 0 to 1.
sub levels ($name, $values) {
    my $index_of = $MAPPINGS{$name}->($values, $FINE_STEPS + 1);
    return [map { defined ? $index_of->($_) / $FINE_STEPS : undef } @$values];
}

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
