package Fractal::Field::Fractint::CountMap;

# Fractint's logmap and ranges, which fit many counts to few colours. A map is the least count for
# each colour from 1 up, as a table for the machine's `rank`, and perhaps some stripes.

use Fractal::Perl;

use Fractal::Option::Check qw(double);
use List::Util             qw(max min);

my $LONGEST_TABLE = 32_767;    # past this limit, Fractint works each colour out as it goes
my $FARTHEST      = 256;       # times the limit: greater numbers all have one colour

# Takes ranges, or else logmap; and logmode, release and the limit. Undef if there is no map.
sub new ($class, %given) {
    my $self = bless { %given, stripes => [], highest => $given{limit} }, $class;
    return if !$given{ranges} && !$given{logmap};
    $self->{floor} = abs($given{logmap} // 0) > 1 ? min(abs $given{logmap}, $given{limit} - 1) : 0;
    $self->{table} =
          $given{ranges}                                     ? $self->by_ranges
        : $given{release} > 1920 || $given{logmode} eq 'fly' ? $self->by_formula
        :                                                      $self->by_old_table;
    return $self;
}

sub table ($self) { return $self->{table} }

sub applied ($self, $graph, $given) {
    my $k     = $graph->value('lesser', $given, $self->{highest});
    my $index = $graph->value('rank',   $k);
    for my $stripes ($self->{stripes}->@*) {
        my ($first, $final, $width) = @$stripes;
        my $along = $graph->value('floor', $graph->divide($graph->subtract($k, $first), $width));
        $index = $graph->choose($graph->value('equal', $k, $graph->clamped($k, $first, $final)),
            $graph->add($index, $graph->remainder($along, 2)), $index);
    }
    return $self->{highest} > $self->{limit} ? $index : $graph->remainder($index, 256);
}

sub by_ranges ($self) {
    my ($first, @table) = (0);
    for my $range ($self->{ranges}->@*) {
        my $final = $range == $self->{ranges}[-1] ? $self->{limit} : $range->{last};
        push $self->{stripes}->@*, [$first, $final, $range->{stripe}]
            if $range->{stripe} && $first <= $final;
        push @table, ($first = max($first, $final + 1)) x ($range->{stripe} ? 2 : 1);
    }
    return \@table;
}

sub by_formula ($self) {
    $self->{highest} *= $FARTHEST if $self->{logmode} eq 'fly' || $self->{limit} > $LONGEST_TABLE;
    my $index_of =
          $self->{logmap} > 0   ? $self->by_logarithm
        : $self->{logmap} == -1 ? $self->by_old_logarithm
        :                         $self->by_root;

    # The index never falls, so a stretch whose ends agree needs no more looking at.
    my @table = (0) x $index_of->(0);
    my @spans = ([0, $self->{highest}, $index_of->($self->{highest})]);
    while (my $span = pop @spans) {
        my ($low, $high, $index) = @$span;
        my $middle = int(($low + $high) / 2);
        if    ($middle == $low) { push @table, ($high) x max(0, $index - @table) }
        elsif ($index > @table) {
            push @spans, [$middle, $high, $index], [$low, $middle, $index_of->($middle)];
        }
    }
    return \@table;
}

# Whether the highest count gets 255 or 256 hangs on the last bit, so each step is rounded.
sub by_logarithm ($self) {
    my ($floor, $span) = ($self->{floor}, $self->{limit} - $self->{floor});
    my $scale = $span > 1 ? double(($floor ? 254 : 255) / double(log $span)) : 1e9;
    my $lift  = $floor && $self->{release} < 2002 ? 1                        : 0;
    return sub ($k) {
        my $d = $k - $floor;
        return 1 if $d <= 1;
        return $d / log($d) <= $scale ? $d + $lift : 1 + int double($scale * double(log $d));
    };
}

sub by_old_logarithm ($self) {
    my $scale = double(255 / double(log $self->{limit}));
    return sub ($k) { $k ? 1 + int double($scale * double(log $k)) : 1 };
}

sub by_root ($self) {
    my $scale = double(254 / double(sqrt($self->{limit} - $self->{floor})));
    return sub ($k) {
        my $d = $k - $self->{floor};
        return
              $d <= 0              ? 1
            : $d <= int($scale**2) ? $d + 1
            :                        1 + int double($scale * double(sqrt $d));
    };
}

sub by_old_table ($self) {
    my $limit = min($self->{limit}, $LONGEST_TABLE);
    my $floor = min($self->{floor}, $limit - 1);
    my ($span, @table) = ($limit - $floor, 1, $floor ? $floor + 1 : ());
    while (@table < 255) {
        my $reach =
              $self->{logmap} < -1
            ? $span * (@table / 254)**2
            : $span**(@table / ($floor ? 254 : 255));
        push @table,
            max($floor + int(double($reach)) + 1, $table[-1] + ($self->{logmap} == -1 ? 0 : 1));
    }
    return [map { min($_, $limit) } @table];
}

1;
