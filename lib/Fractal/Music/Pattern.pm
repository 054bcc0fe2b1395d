package Fractal::Music::Pattern;

# Options that may vary from note to note: a number, a list that repeats, or a sub.

use Fractal::Perl;

use Fractal::Option::Check qw(as_array as_number code);
use Fractal::Option        qw(declare);
use Fractal::Error         qw(refuse);

my $SHORTEST_QUARTER = 1000;
my $LONGEST_QUARTER  = 2**24 - 1;
my $MINUTE           = 60_000_000;
my $TICKS_PER_BEAT   = 960;

# `convert` gives what the file needs, which must lie from `least` to `most`.
my %RULES = (
    velocity => {
        wanted  => 'from 1 to 127',
        least   => 1,
        most    => 127,
        convert => sub ($given) { int $given }
    },
    duration => {
        wanted  => "from 1/$TICKS_PER_BEAT to 100000 beats",
        least   => 1 / $TICKS_PER_BEAT,
        most    => 100_000,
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
        help    => 'of each note in turn, such as 1,0.5,1/3'
    },
    velocity => { @PATTERN, default => 96, help => "loudness, $RULES{velocity}{wanted}" },
);
my $OF_A_PIECE = declare(
    bpm   => { @PATTERN, usually => 240, help => 'beats a minute' },
    tempo =>
        { @PATTERN, default => 250_000, yields_to => 'bpm', help => 'or microseconds for a beat' },
);

sub track_options ()  { return $OF_A_TRACK }
sub piece_options ()  { return $OF_A_PIECE }
sub ticks_per_beat () { return $TICKS_PER_BEAT }

sub checked ($option, $name, $value) {
    my $rule      = $RULES{$option};
    my $number    = as_number($value);
    my $converted = defined $number ? $rule->{convert}->($number) : -1;
    return $converted >= $rule->{least}
        && $converted <= $rule->{most} ? $converted : refuse($name, $rule->{wanted}, $value);
}

# A sub of a value and its position. Where a hook would be given a missing value, it gives undef.
sub pattern ($option, $given) {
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

1;
