package Fractal::Music::Pattern;

# Options that may vary from note to note: a number, a list that repeats, a sub, or a column.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_array as_number code);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(fail refuse unknown);
use Fractal::Music::Mapping ();
use List::Util              qw(sum);

my $SHORTEST_QUARTER = 1000;
my $LONGEST_QUARTER  = 2**24 - 1;
my $MINUTE           = 60_000_000;
my $TICKS_PER_BEAT   = 960;

# `convert` gives what the file needs, which must lie from `least` to `most`. One with a `span` may
# follow a column, by default over that span.
my %RULES = (
    velocity => {
        wanted  => 'from 1 to 127',
        least   => 1,
        most    => 127,
        span    => [40, 120],
        convert => sub ($given) { int $given }
    },
    pan => {
        wanted  => 'from -1, the left, to 1',
        least   => 0,
        most    => 127,
        span    => [-1, 1],
        convert => sub ($side) { abs $side <= 1 ? int(63.5 * $side + 64) : -1 }
    },
    duration => {
        wanted  => "from 1/$TICKS_PER_BEAT to 100000 beats",
        least   => 1 / $TICKS_PER_BEAT,
        most    => 100_000,
        span    => [0.25, 2],
        convert => sub ($beats) { $beats },
    },
    tempo => {
        wanted =>
            "from $SHORTEST_QUARTER to $LONGEST_QUARTER microseconds for a quarter note (use bpm for beats a minute)",
        least   => $SHORTEST_QUARTER,
        most    => $LONGEST_QUARTER,
        convert => sub ($microseconds) { int($microseconds + 0.5) },
    },
    bpm => {
        wanted  => 'from 3.58 to 60000 beats a minute',
        least   => $SHORTEST_QUARTER,
        most    => $LONGEST_QUARTER,
        convert => sub ($bpm) { $bpm && int($MINUTE / $bpm + 0.5) },
    },
);

my @PATTERN = (type => 'pattern', check => \&pattern);

my $OF_A_TRACK = declare(
    duration => {
        @PATTERN,
        type    => 'beats',
        default => 1,
        help    => 'of each note in turn, such as 1,0.5,1/3; or by a column, as in depth:1/4..2'
    },
    velocity => {
        @PATTERN,
        type    => 'levels',
        default => 96,
        help    => "loudness, $RULES{velocity}{wanted}; or by a column, as in depth:40..120"
    },
    pan => {
        @PATTERN,
        type    => 'levels',
        usually => 0,
        help    => "$RULES{pan}{wanted}; or by a column, as in longitude"
    },
);
my $OF_A_PIECE = declare(
    bpm   => { @PATTERN, usually => "240, or the style's", help => 'beats a minute' },
    tempo =>
        { @PATTERN, default => 250_000, yields_to => 'bpm', help => 'or microseconds for a beat' },
);

sub track_options ()  { return $OF_A_TRACK }
sub piece_options ()  { return $OF_A_PIECE }
sub ticks_per_beat () { return $TICKS_PER_BEAT }
sub usual_tempo ()    { return $OF_A_PIECE->named('tempo')->{default} }

sub can_be_tempo ($microseconds) {
    return $microseconds >= $SHORTEST_QUARTER && $microseconds <= $LONGEST_QUARTER;
}

sub checked ($option, $name, $value) {
    my $rule      = $RULES{$option};
    my $number    = as_number($value);
    my $converted = defined $number ? $rule->{convert}->($number) : -1;
    return $converted >= $rule->{least}
        && $converted <= $rule->{most} ? $converted : refuse($name, $rule->{wanted}, $value);
}

# A sub of a value and its position. Where a hook would be given a missing value, it gives undef.
# One that follows a column stays a hash, until `bound` is given that column.
sub pattern ($option, $given) {
    return following($option, $given) if ref $given eq 'HASH' && $RULES{$option}{span};
    if (my $list = as_array($given)) {
        refuse($option, 'a number, a list of one or more, or a sub', $given) if !@$list;
        my @cycle = map { checked($option, "$option\[$_]", $list->[$_]) } 0 .. $#$list;
        return sub ($, $position) { $cycle[$position % @cycle] };
    }
    if (ref $given && !defined as_number($given)) {
        my $hook = code($option, $given);
        return sub ($value, $position) {
            defined $value
                ? checked(
                $option,
                "$option at position $position",
                scalar $hook->(0 + $value, 0 + $position)
                )
                : undef;
        };
    }
    my $constant = checked($option, $option, $given);
    return sub (@) { $constant };
}

sub following ($option, $given) {
    my @keys = qw(column from to);
    for my $key (sort keys %$given) {
        unknown("key of $option:", $key, @keys) if !grep { $_ eq $key } @keys;
    }
    fail("$option needs a column to follow, as in { column => 1, from => ..., to => ... }")
        if !defined $given->{column};
    my %wish = (column => $given->{column});
    @wish{qw(from to)} = $RULES{$option}{span}->@*;
    for my $end (grep { defined $given->{$_} } qw(from to)) {
        checked($option, "${option}'s '$end'", $given->{$end});
        $wish{$end} = as_number($given->{$end});
    }
    return \%wish;
}

# The mean of a duration that has passed its check, as far as that can be known before it is played.
sub usual_beats ($given) {
    my @beats = map { as_number($_) // () } (as_array($given) // [$given // ()])->@*;
    return @beats ? sum(@beats) / @beats : 1;
}

# The column that each of these checked options follows.
sub followed ($options) {
    return map { $_ => $options->{$_}{column} }
        grep { ref $options->{$_} eq 'HASH' } $OF_A_TRACK->names;
}

# The pattern of an option, or undef. A missing value in its column gets the middle of the span.
sub bound ($option, $options, $series) {
    my $wish = $options->{$option};
    return $wish if ref $wish ne 'HASH';
    my ($from, $to) = $wish->@{qw(from to)};
    my $levels  = Fractal::Music::Mapping::levels('linear', $series->{$option});
    my $convert = $RULES{$option}{convert};
    return sub ($, $position) {
        my $level = $levels->[$position] // 0.5;
        $convert->($level == 1 ? $to : $from + $level * ($to - $from));
    };
}

1;
