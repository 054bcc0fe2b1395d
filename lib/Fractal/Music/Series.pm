package Fractal::Music::Series;

# The rows that one voice plays, as a hash of columns of one length: `values`, and any that serve as
# its `time`, `velocity`, `duration` or `pan`, or as a style's `chords` and `rhythm`. A missing value
# is undef.

use Fractal::Perl;

use Fractal::Error        qw(caution fail setting);
use Fractal::Sorted       ();
use Fractal::System::Lazy qw(lazily);
use List::Util            qw(any max min sum0);

my $MOST_GAPS_A_ROW = 16;

sub count ($series) { return scalar $series->{values}->@* }

sub changed ($series, $change) {
    return { map { $_ => $change->($series->{$_}) } keys %$series };
}

sub in_time_order ($series) {
    my $time = $series->{time} // return $series;
    my @rows = grep { defined $time->[$_] } 0 .. $#$time;
    fail('the column that ' . setting('time') . ' names is empty wherever there is a value to play')
        if !grep { defined } $series->{values}->@[@rows];

    my $lost = grep { defined $series->{values}[$_] && !defined $time->[$_] } 0 .. $#$time;
    caution(
        $lost == 1
        ? 'one value has no time, and is left out'
        : "$lost values have no time, and are left out"
    ) if $lost;
    $time = as_dates($time) // $time;
    @rows = sort { $time->[$a] <=> $time->[$b] } @rows;
    return changed({ %$series, time => $time }, sub ($column) { [$column->@[@rows]] });
}

# If every time is a date with no marks in it, such as 20240131: those as seconds.
sub as_dates ($times) {
    my $is_date = qr/\A ((?:1[5-9]|2[01])[0-9]{2}) (0[1-9]|1[0-2]) (0[1-9]|[12][0-9]|3[01]) \z/x;
    return if any { defined && !/$is_date/ } @$times;
    lazily { require Time::Local };
    return [
        map { defined && /$is_date/ ? Time::Local::timegm_nocheck(0, 0, 0, $3, $2 - 1, $1) : undef }
            @$times
    ];
}

# Turns the times of several series into shares of the piece: the first of them all is 0, and the last 1.
sub share_times (@series) {
    my @times = map { $_->{time} // () } @series or return;
    my $first = min(map { $_->[0] } @times) / 2;              # in halves, so that nothing overflows
    my $span  = max(map { $_->[-1] } @times) / 2 - $first || 1;
    for my $time (@times) {
        $_ = ($_ / 2 - $first) / $span for @$time;
    }
    return;
}

# The median of the gaps between rows, as a share of the piece.
sub usual_gap (@series) {
    my @gaps;
    for my $time (map { $_->{time} // () } @series) {
        push @gaps, grep { $_ > 0 } map { $time->[$_] - $time->[$_ - 1] } 1 .. $#$time;
    }
    @gaps = sort { $a <=> $b } @gaps;
    return $gaps[$#gaps / 2] // 1;
}

# The same, as the step of a piece that has no given length. Rows that come in bursts would make that endless.
sub step_of (@series) {
    return max(usual_gap(@series), 1 / $MOST_GAPS_A_ROW / max map { count($_) } @series);
}

# With no times, but a missing row for each step of a gap. A row whose place is taken has the next.
sub with_rests ($series, $step) {
    my %columns = %$series;
    my $time    = delete $columns{time} // return $series;
    my ($place, @rows) = (-1);
    $rows[$place = max($place + 1, int($time->[$_] / $step + 0.5))] = $_ for 0 .. $#$time;
    return changed(
        \%columns,
        sub ($column) {
            [map { defined ? $column->[$_] : undef } @rows]
        }
    );
}

# The first row whose time is at least this share.
sub row_at ($series, $share) {
    return Fractal::Sorted::count_before($series->{time}, sub ($time) { $time < $share });
}

# For each span, [first row, last row], the mean of the values that are not missing.
sub means ($column, $spans) {
    my @means;
    for my $span (@$spans) {
        my @known = grep { defined } $column->@[$span->[0] .. $span->[1]];
        push @means,
            @known > 1 ? sum0(map { $_ - $known[0] } @known) / @known + $known[0] : $known[0];
        $means[-1] = sum0(map { $_ / @known } @known) if @known && $means[-1] - $means[-1] != 0;
    }
    return \@means;
}

sub averaged ($series, $spans) {
    return changed($series, sub ($column) { means($column, $spans) });
}

# Spans of so many rows each, but for the last.
sub groups ($count, $size) {
    return [map { [$_ * $size, min($count, ($_ + 1) * $size) - 1] } 0 .. ($count - 1) / $size];
}

# With more rows, on straight lines between those that it has.
sub stretched ($series, $count) {
    my $step    = (count($series) - 1) / ($count - 1);
    my $stretch = sub ($column) {
        [map { between($column, $_ * $step) } 0 .. $count - 1]
    };
    return changed($series, $stretch);
}

sub between ($column, $place) {
    my ($before, $after, $share) = ($column->@[int $place, 1 + int $place], $place - int $place);
    return $column->[$place + 0.5] if !defined $before || !defined $after;
    return $before == $after ? $before : $before * (1 - $share) + $after * $share;
}

1;
