package Fractal::Music::Style::Rhythm;

# When the notes of a melody fall, and which rows each one plays. A note is { start, end, rows }.
#
# With no number of bars to fill, each note plays the next row. Otherwise the rows are spread over the
# bars, evenly or by their times, and a note plays the mean of those that fall within it. Too few rows
# are first filled in.

use Fractal::Perl;

use Fractal::Music::Mapping ();
use Fractal::Music::Pattern ();
use Fractal::Music::Series  ();
use List::Util              qw(max min);
use POSIX                   qw(ceil);

# Eight bars. Those with one letter share a rhythm, which is what makes a phrase; a digit is a cadence.
my @FORM = qw(a b a 0 a b c 1);

my $SHORTEST_AVERAGED = 1 / 8;    # of a beat
my $ROWS_A_BAR        = 4;        # roughly, in any style

# Takes style, metre, series, options, the `leader` whose pace it keeps, and perhaps bars. Gives the notes,
# and the series with a row for each.
sub laid_out ($class, %given) {
    my $self = bless { %given, notes => [], row => 0, tick => 0 }, $class;
    $self->prepare;
    $self->{duration} ? $self->add_by_duration : $self->add_bar while !$self->is_done;

    # The piece is made of whole bars.
    my ($notes, $bar) = ($self->{notes}, $self->{metre}->bar);
    $notes->[-1]{end} = $bar * ceil($notes->[-1]{end} / $bar);
    return ($notes,
        $self->{bars}
        ? Fractal::Music::Series::averaged($self->{series}, [map { $_->{rows} } @$notes])
        : $self->{series});
}

sub prepare ($self) {
    my ($series, $bars) = $self->@{qw(series bars)};
    my $count = Fractal::Music::Series::count($series);
    $self->{paces} = paces($self->{leader}, $bars ? ceil($count / $bars) : $ROWS_A_BAR);
    $self->{steps} = max map { length tr/ //dr } $self->{style}{rhythms}->@*;
    if ($bars && !$series->{time} && $count < $bars * $self->{steps}) {

        # A hook may know only the values themselves.
        $self->{takes_one_row} = $self->{options}{noteindex};
        $self->{series}        = Fractal::Music::Series::stretched($series, $bars * $self->{steps})
            if !$self->{takes_one_row};
    }
    $self->{count}    = Fractal::Music::Series::count($self->{series});
    $self->{duration} = Fractal::Music::Pattern::bound('duration', $self->@{qw(options series)});
    return;
}

# How lively each stretch of the series is, from 0 to 1: by its third column, or by how much it moves.
sub paces ($series, $size) {
    my $moving = $series->{chords} // $series->{values};
    my $column = $series->{rhythm} // [map { distance($moving->@[$_ - !!$_, $_]) } 0 .. $#$moving];
    my $means  = Fractal::Music::Series::means($column,
        Fractal::Music::Series::groups(scalar @$column, $size));
    return Fractal::Music::Mapping::levels('rank', $means);
}

sub distance ($one, $other) {
    return defined $one && defined $other ? abs($one / 2 - $other / 2) : undef;
}

sub is_done ($self) {
    return $self->{bars}
        ? $self->{tick} >= $self->{bars} * $self->{metre}->bar
        : $self->{row} >= $self->{count};
}

sub add_bar ($self) {
    my ($style, $metre, $start) = $self->@{qw(style metre tick)};
    my $place = $FORM[$start / $metre->bar % @FORM];
    $self->{motifs} = {} if !($start / $metre->bar % @FORM);

    my ($paces, $rhythms) = ($self->{paces}, $style->{rhythms});
    my $pace = $paces->[@$paces * $self->{row} / $self->{count}] // 0.5;
    $pace = (1 + $pace) / 2
        if $self->{bars} && $self->{bars} < @FORM;    # a short piece has no time to idle
    my $figure =
          $place =~ /\d/
        ? $style->{cadences}[$place]
        : ($self->{motifs}{$place} //= $rhythms->[min($#$rhythms, $pace * @$rhythms)]);

    # Rows that are few and far between make their own rhythm.
    $figure = 'x' x $self->{steps}
        if $self->{series}{time}
        && $self->row_at($start + $metre->bar) - $self->{row} < max(2, $figure =~ tr/x//);

    for my $note ($metre->notes_of($figure)->@*) {
        my ($letter, $offset, $length) = @$note;
        last if $self->is_done;
        $letter eq q{.} ? ($self->{tick} += $length) : $self->add($start + $offset + $length);
    }
    return;
}

sub add_by_duration ($self) {
    my $row      = min($self->{row}, $self->{count} - 1);
    my $position = $self->{series}{duration} ? $row : $self->{asked}++;
    $self->{length} = $self->{duration}->($self->{series}{values}[$row], $position)
        // $self->{length} // 1;
    $self->{beats} += max($self->{length}, $self->{bars} ? $SHORTEST_AVERAGED : 0);
    my $end = max($self->{tick} + 1,
        int($self->{beats} * Fractal::Music::Pattern::ticks_per_beat() + 0.5));
    return $self->add(min($end, $self->{bars} ? $self->{bars} * $self->{metre}->bar : ()));
}

sub row_at ($self, $tick) {
    my $share = $tick / $self->{bars} / $self->{metre}->bar;
    return $self->{count} if $share >= 1;
    return $self->{series}{time}
        ? Fractal::Music::Series::row_at($self->{series}, $share)
        : int($share * $self->{count} + 0.5);
}

sub add ($self, $end) {
    my ($start, $row, $notes) = $self->@{qw(tick row notes)};
    my $next = $self->{bars} ? $self->row_at($end) : $row + 1;
    $self->@{qw(tick row)} = ($end, $next);
    if ($next > $row || !$self->{series}{time}) {
        my $final = max(0, $next - 1);
        push @$notes,
            {
            start => $start,
            end   => $end,
            rows  => [$self->{takes_one_row} ? $final : min($row, $final), $final]
            };
    }
    elsif (@$notes
        && $notes->[-1]{end} == $start
        && $end - $notes->[-1]{start} <= $self->{metre}->bar / 2
        && $start % $self->{metre}->bar)
    {
        $notes->[-1]{end} = $end;    # a gap in the times: the note before rings on for a while
    }
    return;
}

1;
