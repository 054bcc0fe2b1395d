package Fractal::Load::Table::Totals;

# Rows that sum up the others. A label alone proves nothing, since Total is a company and Max a name:
# such a row is left out only if it cannot be data, or its numbers are what the label says.

use Fractal::Perl;

use Fractal::Error qw(setting);
use List::Util     qw(any first max min sum0);

my $TOLERANCE = 0.005;    # published figures are rounded

# `is_common` marks the words that are often plain names too, and `is_telling` a longer label that
# has one of these words in it.
my @KINDS = (
    {
        label =>
            'totals?|sub-?totals?|sums?|summe|gesamt(?:summe)?|insgesamt|somme|suma|soma|totale|totaal|totalt|'
            . '\x{438}\x{442}\x{43E}\x{433}\x{43E}|\x{5408}[\x{8A08}\x{8BA1}]|\x{603B}\x{8BA1}',
        of => \&sum0
    },
    {
        label => 'averages?|avg|means?|mittel(?:wert)?|durchschnitt|moyenne|promedio|gemiddelde?',
        of    => \&mean
    },
    { label => 'median',                                         of => \&median },
    { label => 'std(?:[. ]*dev)?|st[. ]*dev|standard deviation', of => \&deviation },
    { label => 'all|overall|annual',   of => \&sum0, or_of => \&mean, is_common => 1 },
    { label => 'max(?:imum)?|highest', of => \&max,                            is_common => 1 },
    { label => 'min(?:imum)?|lowest',  of => \&min,                            is_common => 1 },
    { label => 'count|n',              of => sub (@values) { scalar @values }, is_common => 1 },
);
my $QUALIFIER =
    qr/ grand | overall | annual | yearly | monthly | daily | weighted | column | [0-9][-0-9\/]* | Q[1-4] /xi;
$_->{pattern} =
    qr/\A (?:$QUALIFIER\h)? (?i-x:$_->{label}) [.:*]? (?: \h (?: $QUALIFIER | [(].*[)] | (?i:general|all) ) )? :? \z/x
    for @KINDS;
my $ANY_WORD = do {
    my $words = join q{|}, map { $_->{label} } @KINDS;
    qr/\b(?:$words)\b/i;
};

sub mean (@values) { return sum0(@values) / @values }

sub median (@values) {
    my @sorted = sort { $a <=> $b } @values;
    return mean(@sorted[$#sorted / 2, @sorted / 2]);
}

sub deviation (@values) {
    my $mean = mean(@values);
    return sqrt(sum0(map { ($_ - $mean)**2 } @values) / max(1, $#values));
}

# Gives { label, kind, is_certain } for a row that may be one. A label where a date should be is certain.
sub candidate ($shape, $cells) {
    my $label = (first { length } @$cells) // return;
    if (!length $cells->[0] && $shape->width > 1 && $label !~ /\p{L}{2}/) {
        return defined $shape->key
            || $shape->has_labels ? { label => q{}, kind => { of => \&sum0, is_common => 1 } } : ();
    }
    return if $label !~ /[^-+.,:0-9TZ]/ || length $label > 60 || $label !~ $ANY_WORD;

    my $kind = first { $label =~ $_->{pattern} } @KINDS;
    return { label => $label, is_certain => 1 }
        if $shape->lacks_key($cells) || $kind && $shape->width == 1;
    return {
        label => $label,
        kind  => $kind // { of => \&sum0, or_of => \&mean, is_common => 1, is_telling => 1 }
    };
}

# The rows to leave out. `columns` hold the numbers, `choice` settles doubts, and `complain` is given a cause and a row.
sub rows_among ($class, %table) {
    my ($self, @candidates) = (bless(\%table, $class), $table{candidates}->@*);
    my @bounds = (-1, (map { $_->{row} } @candidates), scalar $self->{columns}[0]->@*);
    my @runs   = map { [$bounds[$_] + 1 .. $bounds[$_ + 1] - 1] } 0 .. @candidates;
    $self->{data} = [map { @$_ } @runs];

    for my $number (0 .. $#candidates) {
        my $candidate = $candidates[$number];
        $self->{agrees}{ $candidate->{row} } = $candidate->{is_certain}
            || $self->agrees($candidate, $self->{data}, @runs[$number, $number + 1]);
    }
    return map { $_->{row} } grep { $self->is_total($_) } @candidates;
}

# With any of the groups of rows: all the data, or the run just above or below.
sub agrees ($self, $candidate, @groups) {
    my ($row, $kind) = $candidate->@{qw(row kind)};
    my @columns = grep { defined $_->[$row] } $self->{columns}->@* or return !$kind->{is_common};
    for my $column (@columns) {
        for my $statistic (grep { defined } $kind->@{qw(of or_of)}) {
            return 1
                if
                any { is_near($column->[$row], $self->worked_out($statistic, $column, $_), $kind) }
                grep { @$_ > ($kind->{is_common} ? 1 : 0) } @groups;
        }
    }
    return 0;
}

sub worked_out ($self, $statistic, $column, $rows) {
    return $self->{known}{"$statistic $column $rows"} //= do {
        my @values = grep { defined } $column->@[@$rows];
        @values ? $statistic->(@values) : 9**9**9;
    };
}

sub is_near ($stated, $computed, $kind) {
    my $decimals = length((sprintf('%.15g', $stated) =~ /[.]([0-9]+)/)[0] // q{});
    my $slack =
        $kind->{is_common}
        ? 1e-9 * abs $stated
        : max($TOLERANCE * abs $stated, 0.5 * 10**-$decimals);
    return abs($stated - $computed) <= $slack;
}

sub is_total ($self, $candidate) {
    my ($row, $label, $kind) = $candidate->@{qw(row label kind)};
    my $agrees      = $self->{agrees}{$row};
    my $has_company = any { $self->{agrees}{ $row + $_ } } -1, 1;
    my $is_last     = $row == $self->{columns}[0]->$#*;
    return 1 if $candidate->{is_certain};

    # A common word that happens to agree is in doubt only where totals stand.
    if ($kind->{is_common}) {
        return 0 if !$agrees;
        return 1 if $kind->{is_telling} || $has_company || $is_last && !length $label;
        return 0 if !length $label || $row && !$is_last;
    }
    elsif ($agrees || $has_company && $kind->{of} == \&deviation) {
        return 1;
    }
    return $self->{choice} eq 'drop' if $self->{choice};
    return $self->{complain}->(
        "the row '$label' may be data, or may sum up the others: say which with "
            . setting(totals => q{'keep' or 'drop'}),
        $row
    );
}

1;
