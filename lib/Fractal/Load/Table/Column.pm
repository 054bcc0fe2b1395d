package Fractal::Load::Table::Column;

# One column's cells as numbers. What a cell alone leaves in doubt, its neighbours may settle.

use Fractal::Perl;

use Fractal::Core               ();
use Fractal::Option::Check      qw(double);
use Fractal::Error              qw(describe setting);
use Fractal::Load::Table::Cell  qw(fits_mark is_grouped is_missing spelling value_of);
use Fractal::Load::Table::Date  ();
use Fractal::Load::Table::Shape qw(kind_of);
use List::Util                  qw(all any first uniq);

my $PLAIN = qr/\A -? [0-9]*+ [.]? [0-9]++ \z/x;

# `complain` is given a cause and a row. `neighbours` are cells from the other columns.
sub new ($class, %column) {
    return bless \%column, $class;
}

sub numbers ($self) {
    my $first = first { !$self->is_gap($_) } $self->{cells}->@*;
    return $self->clock_times if defined Fractal::Load::Table::Date::value_of_clock($first // q{});
    return kind_of($first // q{}) eq 'date' ? $self->dates : $self->amounts;
}

sub is_gap ($self, $cell) {
    return $self->{missing}{$cell} || is_missing($cell);
}

sub reject ($self, $row, $what) {
    return $self->{complain}
        ->(describe($self->{cells}[$row]) . " in column $self->{name} $what", $row);
}

sub reject_text ($self, $row, $wanted) {
    return $self->reject($row,
        "is not $wanted; if it marks a gap, name it in " . setting('missing'));
}

sub dates ($self) {
    my ($cells, $order, @seconds, %midnights) = ($self->{cells}, $self->{date_order});
    for my $row (0 .. $#$cells) {
        push @seconds, scalar Fractal::Load::Table::Date::value_of_iso($cells->[$row], \%midnights);
        undef $seconds[-1] if $self->{missing}{ $cells->[$row] };
        next               if defined $seconds[-1] || $self->is_gap($cells->[$row]);
        my $date = Fractal::Load::Table::Date::spelling($cells->[$row])
            // $self->reject_text($row, 'a date');
        $order //= $self->date_order($row) if Fractal::Load::Table::Date::needs_order($date);
        $seconds[-1] = double(
            Fractal::Load::Table::Date::value_of($date, $order // 'dmy') // $self->reject(
                $row,
                'is no day of the calendar'
                    . (
                    defined $date->{either}
                    ? ', with the ' . ($order eq 'dmy' ? 'day' : 'month') . ' first'
                    : q{}
                    )
            )
        );
    }
    return \@seconds;
}

sub clock_times ($self) {
    my $cells = $self->{cells};
    my $value = sub ($row) {
        Fractal::Load::Table::Date::value_of_clock($cells->[$row])
            // $self->reject_text($row, 'a time of day');
    };
    return [map { $self->is_gap($cells->[$_]) ? undef : double($value->($_)) } 0 .. $#$cells];
}

sub date_order ($self, $doubtful_row) {
    for my $cell ($self->{cells}->@*, $self->{neighbours}->@*) {
        my $date = Fractal::Load::Table::Date::spelling($cell) or next;
        return Fractal::Load::Table::Date::order_shown($date) // next;
    }
    return $self->reject($doubtful_row,
        'may have the day or the month first: say which with '
            . setting(date_order => q{'dmy' or 'mdy'}));
}

sub amounts ($self) {
    my ($cells, $missing) = $self->@{qw(cells missing)};
    my $mark = $self->{decimal} // $self->decimal_mark;

    my (@numbers, @dressed);
    for my $row (0 .. $#$cells) {
        my $cell = $cells->[$row];
        if ($mark eq q{.} && $cell =~ /$PLAIN/o) {
            push @numbers, Fractal::Core::double($cell);
            next;
        }
        push @numbers, undef;
        next if $self->is_gap($cell);

        my $spelling = spelling($cell) // $self->reject_text($row, 'a number');
        $self->reject_text($row, "a number with the decimal mark '$mark'")
            if !fits_mark($mark, $spelling->{digits});
        $numbers[-1] = value_of($spelling, $mark);
        push @dressed, [$row, $spelling]
            if $spelling->{money} || $spelling->{unit} || $spelling->{power};
    }
    for my $row (0 .. $#numbers) {
        my $number = $numbers[$row] // next;
        $self->reject($row, 'is too large a number') if $number - $number != 0;
        undef $numbers[$row]                         if %$missing && $missing->{$number};
    }
    $self->settle_units(\@numbers, $mark, @dressed) if @dressed;
    return \@numbers;
}

# A unit is left off if every number has the same one. "5 K" beside "2 M" is no unit, but thousands.
sub settle_units ($self, $numbers, $mark, @dressed) {
    $self->check_alike(money => @dressed);
    my @with_unit = grep     { $_->[1]{unit} } @dressed or return;
    my @units     = uniq map { $_->[1]{unit} } @with_unit;
    my %has_unit  = map      { $_->[0] => 1 } @with_unit;
    return
        if "@units" =~ /\A[%\x{2030}]\z/
        || @units == 1 && all { $has_unit{$_} || !$numbers->[$_] } 0 .. $#$numbers;

    if ("@units" ne 'B' && "@units" ne 'T' && all { $_->[1]{power_if_no_unit} } @with_unit) {
        $numbers->[$_->[0]] = value_of({ $_->[1]->%*, power => $_->[1]{power_if_no_unit} }, $mark)
            for @with_unit;
        return;
    }
    $self->check_alike(unit => @with_unit);
    return $self->reject_text($with_unit[0][0], 'a number, and the others have no such unit');
}

sub check_alike ($self, $part, @dressed) {
    my ($first, @others) = grep { $_->[1]{$part} } @dressed;
    my $odd = first { $_->[1]{$part} ne $first->[1]{$part} } @others;
    return $odd
        && $self->reject($odd->[0],
        'is in another unit than ' . describe($self->{cells}[$first->[0]]));
}

# The first cell that can be read in only one way decides.
sub decimal_mark ($self) {
    my ($cells, @doubtful) = $self->{cells};
    for my $row (0 .. $#$cells) {
        my $mark = mark_shown($cells->[$row]) // next;
        return $mark if $mark;
        push @doubtful, $row;
    }
    return q{.} if !@doubtful;
    return (first { $_ } map { mark_shown($_) } $self->{neighbours}->@*)
        // $self->mark_by_habit(@doubtful);
}

# Empty if the cell can be read in both ways, and undef if it is all the same.
sub mark_shown ($cell) {
    my $spelling = $cell =~ /[.,]/ && spelling($cell) or return;
    my $digits   = $spelling->{digits};
    return                                        if $digits !~ /[.,]/;
    return fits_mark(q{.}, $digits) ? q{.} : q{,} if !is_grouped($digits);
    return ($spelling->{money} // q{}) =~ /\A(?:US)?[\$\xA3\xA5\x{20B9}]\z/
        && $digits =~ /,/ ? q{.} : q{};
}

# Whoever writes 1.200 for 1.2 writes 950.000 for 950. Otherwise a point is a decimal point, unless the
# file looks to come from a country where it is not.
sub mark_by_habit ($self, @rows) {
    my @digits    = map      { spelling($_)->{digits} } $self->{cells}->@[@rows];
    my @marks     = uniq map { /([.,])/ } @digits;
    my $has_whole = any { /\A\D*[1-9][0-9]{2}(?![0-9.,])\D*\z/ } $self->{cells}->@*;
    my $separator = $self->{separator} // q{,};

    return q{.} if "@marks" eq q{.} && ($separator eq q{,} || $separator ne q{;} && !$has_whole);
    return $marks[0] =~ tr/.,/,./r if @marks == 1 && $has_whole && any { /0\z/ } @digits;
    my $sign = $marks[0] eq q{,} ? 'comma' : 'point';
    return $self->{complain}->(
        "'$self->{cells}[$rows[0]]' may have a decimal $sign or a thousands separator: say which with "
            . setting(decimal => q{',' or '.'}),
        $rows[0]
    );
}

1;
