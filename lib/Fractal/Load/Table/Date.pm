package Fractal::Load::Table::Date;

# How a date is spelled in a table's cell. Time::Local has the calendar.

use Fractal::Perl;

use Fractal::Core ();
use List::Util    qw(first);
use Time::Local   qw(timegm);

my $LONGEST_DATE  = 60;
my $CENTURY_TURNS = 69;    # as in POSIX: 68 is 2068, and 69 is 1969

# In English, and where they differ in German, French, Spanish, Italian and Dutch.
my @MONTHS = map { qr/\A(?:$_)\z/i } (
    'jan(?:uary|uari?|v|vier)?|ene(?:ro)?|gen(?:naio)?',
    'feb(?:r|ruary|ruari?|rero|braio)?|f[e\xE9]vr?(?:ier)?',
    'mar(?:ch|s|zo)?|m\xE4rz?|mrz|mrt|maart',
    'apr(?:ile?)?|avr(?:il)?|abr(?:il)?',
    'mayo?|mai|mei|mag(?:gio)?',
    'jun(?:e|io?)?|juin|giu(?:gno)?',
    'jul(?:y|io?)?|juil(?:let)?|lug(?:lio)?',
    'aug(?:ust(?:us)?)?|ao[u\xFB]t|ago(?:sto)?',
    'sep(?:t|tember|tembre|tiembre)?|set(?:tembre)?',
    'o[ck]t(?:ober|obre|ubre)?|ott(?:obre)?',
    'nov(?:ember|embre|iembre)?',
    'd[e\xE9][cz](?:ember|embre)?|dic(?:i?embre)?',
);
my %HOURS_AHEAD = qw(
    Z 0  UT 0  UTC 0  GMT 0  WET 0  WEST 1  CET 1  CEST 2  EET 2  EEST 3  JST 9
    EST -5  EDT -4  CST -6  CDT -5  MST -7  MDT -6  PST -8  PDT -7
);

my $YEAR       = qr/(?<year>[12][0-9]{3})/;
my $SHORT_YEAR = qr/(?<year>[12][0-9]{3}|[0-9]{2})/;
my $MONTH      = qr/(?<month>[0-9]{1,2})/;
my $NAME       = qr/(?<name>\p{L}{3,10})[.]?/;
my $DAY        = qr/(?<day>[0-9]{1,2})(?:st|nd|rd|th)?/;
my $GAP        = qr{[-/.,\h]{1,2}};
my $WEEKDAY    = qr/(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?[.]?,?\h+/i;

# `either` and `other` are a day and a month, in an order that the cell does not tell.
my @SPELLINGS = map { qr/\A$WEEKDAY?$_\z/ } (
    qr{ $YEAR (?<gap>[-/.]) $MONTH \k<gap> $DAY }x,
    qr{ (?<either>[0-9]{1,2}) (?<gap>[-/]) (?<other>[0-9]{1,2}) \k<gap> $SHORT_YEAR }x,
    qr{ $DAY [.] \h? $MONTH [.] \h? $SHORT_YEAR }x,
    qr{ $DAY $GAP? (?:de\h|of\h)? $NAME $GAP? (?:de\h)? $SHORT_YEAR }x,
    qr{ $NAME $GAP $DAY $GAP $SHORT_YEAR }x,
    qr{ $YEAR $GAP $NAME (?: $GAP $DAY )? }x,
    qr{ $NAME $GAP? $YEAR }x,
    qr{ $YEAR (?: [-/] | -?M ) $MONTH }x,
    qr{ $MONTH [-/] $YEAR }x,
    qr{ $YEAR [-\h]? Q (?<quarter>[1-4]) | Q (?<quarter>[1-4]) [-/\h]? $YEAR }x,
    qr{ $YEAR [\x{5E74}\x{B144}] \h? $MONTH [\x{6708}\x{C6D4}] \h? (?: $DAY [\x{65E5}\x{C77C}] )? }x,
);

my $CLOCK =
    qr/ ([0-9]{1,2}) : ([0-5][0-9]) (?: : ((?:[0-5][0-9]|60) (?:[.,][0-9]+)?) )? \h? (?: ([AaPp]) [.]? [Mm] [.]? )? /x;
my $ISO_CLOCK = qr/ ([01][0-9]|2[0-3]) : ([0-5][0-9]) (?: : ([0-5][0-9] (?:[.][0-9]{1,9})?) )? /x;
my $ZONE      = qr/ \h? ([A-Z]{1,4})? \h? (?: ([-+]) ([0-9]{1,2}) :? ([0-5][0-9])? )? /x;

# Gives { year, month, day, seconds }, perhaps with `either` and `other`; or nothing.
sub spelling ($cell) {
    return if length $cell > $LONGEST_DATE || $cell !~ /[0-9]/;
    my $text = $cell =~ tr/\xA0\x{202F}/  /r;
    $text =~ s/\A([0-9]{4})([0-9]{2})([0-9]{2})T([0-9]{2})([0-9]{2})([0-9]{2})/$1-$2-$3T$4:$5:$6/;
    my ($date, @time) = $text =~ /\A (.*?) (?: T | ,?\h+ (?:at\h)? ) $CLOCK $ZONE \z/x;

    # Rows come in runs of one date.
    state $latest = [q{}];
    $date //= $text;
    $latest = [$date, scalar day_named($date)] if $date ne $latest->[0];
    return { ($latest->[1] // return)->%*, seconds => @time ? seconds_of(@time) // return : 0 };
}

sub day_named ($date) {
    my %parts;
    for my $spelling (@SPELLINGS) {
        next if $date !~ $spelling;
        %parts = %+;
        last;
    }
    return if !%parts;
    $parts{month} = 1 + ((first { $parts{name} =~ $MONTHS[$_] } 0 .. $#MONTHS) // return)
        if $parts{name};
    $parts{month} = 3 * $parts{quarter} - 2                     if $parts{quarter};
    $parts{year} += $parts{year} < $CENTURY_TURNS ? 2000 : 1900 if $parts{year} < 100;
    return { day => 1, %parts };
}

sub seconds_of ($hour, $minute, $second, $half, $zone, $sign, $hours, $minutes) {
    return if $hour > ($half ? 12 : 24);
    $hour = $hour % 12 + (lc $half eq 'p' ? 12 : 0) if $half;
    my $ahead = 60 * ($HOURS_AHEAD{ $zone // 'Z' } // return);
    $ahead += ($sign eq q{-} ? -1 : 1) * (60 * $hours + ($minutes // 0)) if $sign;
    return 60 * (60 * $hour + $minute - $ahead) + ($second // 0) =~ tr/,/./r;
}

# Seconds since midnight, for a time with no date; or undef.
sub value_of_clock ($cell) {
    my @time = $cell =~ /\A$CLOCK\z/;
    return @time ? scalar seconds_of(@time, (undef) x 4) : undef;
}

# The order that this date proves: 'dmy', 'mdy' or nothing.
sub order_shown ($date) {
    return if !defined $date->{either};
    return $date->{either} > 12 ? 'dmy' : $date->{other} > 12 ? 'mdy' : ();
}

sub needs_order ($date) {
    return defined $date->{either} && $date->{either} != $date->{other};
}

# Seconds since 1970, in UTC; undef if there is no such day.
sub value_of ($date, $order) {
    my @names =
          !defined $date->{either} ? qw(day month)
        : $order eq 'dmy'          ? qw(either other)
        :                            qw(other either);
    my ($day, $month) = $date->@{@names};
    return if $month < 1 || $month > 12 || $day < 1 || $day > 31;

    my $midnight = timegm(0, 0, 0, 1, $month - 1, $date->{year}) + ($day - 1) * 86_400;
    return if $day > 28 && (gmtime $midnight)[3] != $day;
    return $midnight + $date->{seconds};
}

# The same, sooner, for the spelling that long tables have; or nothing. Each day is worked out once.
sub value_of_iso ($cell, $midnights) {
    my ($day, $hour, $minute, $second) =
        $cell =~ /\A ([0-9]{4}-[0-9]{2}-[0-9]{2}) (?:[T ] $ISO_CLOCK Z?)? \z/xo
        or return;
    my $midnight = $midnights->{$day} //= value_of(spelling($day) // return, 'dmy') // return;
    return Fractal::Core::double(
        $midnight + (defined $hour ? 60 * (60 * $hour + $minute) + ($second // 0) : 0));
}

1;
