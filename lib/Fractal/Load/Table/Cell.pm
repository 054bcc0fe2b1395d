package Fractal::Load::Table::Cell;

# How a number is spelled in a table's cell: its digits, and what publishers put round them.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Option::Check qw(double);
our @EXPORT_OK = qw(is_missing is_number spelling fits_mark value_of is_grouped);

my $LONGEST_DRESSED = 200;    # a longer cell is a bare number or none

my $NO_VALUE =
    qr/ [#]? n [.\/]? [ad] [.]? | null | none | nil | [-+]? (?: nan | inf (?:inity)? ) /xi;
my $MISSING =
    qr/\A (?: [*]* | -{1,3} | [.]{1,3} | [?\x{2013}\x{2014}\x{2026}] | : (?:\h[a-z]{1,3})? | $NO_VALUE ) \z/x;

my $EXPONENT = qr/ (?: [eE] [-+]? [0-9]{1,3} )? /x;
my $BARE     = qr/\A [-+]? (?: [0-9]++ (?: [.,] [0-9]*+ )? | [.,] [0-9]++ ) $EXPONENT \z/x;
my $GAP      = qr/[\x20\xA0\x{2009}\x{202F}'\x{2019}]/;
my $DIGITS =
    qr/ (?: [0-9]++ (?: [.,] [0-9]++ | $GAP [0-9]{3} (?![0-9]) )*+ [.,]? | [.,] [0-9]++ ) $EXPONENT /x;

# By decimal mark. Digits may be grouped in threes, or as in India.
my %PATTERN_OF = (q{.} => pattern(q{[.]}, q{,}), q{,} => pattern(q{,}, q{[.]}));

my $MONEY_WORD =
    qr/ kr[.]? | z\x{142} | K\x{10D} | Ft | lei | S?Fr[.]? | Rs[.]? | Rp | RM | TL | \x{5186} | \x{5143} /x;
my $MONEY_CODE =
    qr/ USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|RMB|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|TRY|ZAR|KRW|HKD|SGD /x;
my $MONEY = qr/ [A-Z]{0,3} \p{Sc} | $MONEY_CODE | $MONEY_WORD /x;

# Marks of an estimate, a revision, a break in the series, or a footnote.
my $FLAG_WORD =
    qr/ est (?:imated?)? | prov (?:isional)? | prel (?:im (?:inary)? )? | rev (?:ised)? /xi;
my $RAISED   = qr/[\xB9\x{2070}-\x{207F}\x{2B0}-\x{2B8}\x{1D43}-\x{1D61}]/x;
my $FOOTNOTE = qr/ [*#\x{2020}\x{2021}]{1,3} | (?:$RAISED){1,3} | [(\[] [\w.,\h]{1,20} [)\]] /x;
my $FLAG     = qr/ \h* $FOOTNOTE | \h+ (?: [bcdefnprsuz]{1,3} | $FLAG_WORD [.]? ) | \h* [eprEPR] /x;

my %POWER_OF = (
    (map { $_ => 3 } qw(k K thousand)),
    (map { $_ => 6 } qw(M mn Mn mln MM Mio Mio. million millions Million)),
    (map { $_ => 9 } qw(B bn Bn bln Mrd Mrd. billion billions Billion)),
    (map { $_ => 12 } qw(T tn trn trillion Trillion)),
);
my %POWER_OF_MONEY = (%POWER_OF, m => 6, b => 9);
my $UNIT =
    qr{ [%\x{2030}] | [\p{L}\xB0\x{2103}\x{2109}\x{3380}-\x{33DF}] [\p{L}\xB0\xB2\xB3/.^]{0,15} [23]? }x;

sub pattern ($mark, $other) {
    my $comma = qr/$other|$GAP/;
    my $grouped =
        qr/ [1-9] [0-9]{0,2} (?: $comma [0-9]{3} ){1,50} | [1-9] [0-9]? (?: , [0-9]{2} ){1,9} , [0-9]{3} /x;
    return qr/\A (?: (?: [0-9]++ | $grouped ) (?: $mark [0-9]*+ )? | $mark [0-9]++ ) $EXPONENT \z/x;
}

sub is_missing ($cell) {
    return $cell =~ $MISSING;
}

# With nothing round it but a sign.
sub is_number ($cell) {
    return 1 if $cell =~ $BARE;
    my $digits = $cell =~ s/\A[-+\x{2212}]//r;
    return fits_mark(q{.}, $digits) || fits_mark(q{,}, $digits);
}

sub fits_mark ($mark, $digits) {
    return $digits =~ $PATTERN_OF{$mark};
}

# Whether a point or a comma in it could as well part the thousands as the decimals.
sub is_grouped ($digits) {
    return $digits =~ /\A[1-9][0-9]{0,2}[.,][0-9]{3}\z/;
}

# Gives { sign, digits, power, money, unit }, or nothing if the cell holds no number.
sub spelling ($cell) {
    return { sign => $1, digits => $2 } if $cell =~ $BARE && $cell =~ /\A([-+]?)(.*)/;
    return                              if length $cell > $LONGEST_DRESSED;

    my $text = $cell =~ tr/\x{FF01}-\x{FF5E}\x{2212}\x{2013}/!-~\-\-/r =~ s/\A(?:'|="(?=.*"\z))//r
        =~ s/"\z//r;
    my $is_owed =
        $text =~ s/\A ($MONEY?) \h* [(] \h* ([^-+()]+?) \h* [)] \h* (%|$MONEY?) \z/$1$2$3/x;
    my ($sign, $money, $inner_sign, $digits, $rest) =
        $text =~ /\A ([-+]?) \h* ($MONEY?) \h* ([-+]?) ($DIGITS) (.*) \z/xs
        or return;
    return if $digits =~ /,\z/ && $rest =~ /\A\h*\p{L}/;    # two cells, as in "5,Jan"
    $rest =~ s/\A--?// if $digits =~ /[.,]\z/;              # a round price, as in "12,-"
    $sign .= $inner_sign . ($is_owed ? q{-} : q{}) . ($rest =~ s/\A-// ? q{-} : q{});
    return if length $sign > 1 || !fits_mark(q{.}, $digits) && !fits_mark(q{,}, $digits);
    return with_ending({ sign => $sign, digits => $digits, money => $money }, $rest);
}

# A letter after a space, as in "300 K", is left as a unit for the column to judge.
sub with_ending ($spelling, $rest) {
    $spelling->{money} = $1 if !$spelling->{money} && $rest =~ s/ \h* ($MONEY) $FLAG? \z//x;
    my ($space, $word) = $rest =~ /\A (\h*) ($UNIT) $FLAG? \z/x;
    my $power = ($spelling->{money} ? \%POWER_OF_MONEY : \%POWER_OF)->{ $word // q{} };
    return { %$spelling, power => $power }
        if $power && ($spelling->{money} || !$space || length $word > 1);
    return $spelling if $rest =~ /\A $FLAG? \z/x;
    return defined $word ? { %$spelling, unit => $word, power_if_no_unit => $power } : ();
}

sub value_of ($spelling, $mark) {
    my $digits = $mark eq q{.} ? $spelling->{digits} : $spelling->{digits} =~ tr/,././dr;
    my ($figures, $exponent) = split /[eE]/, $digits =~ tr/-+.0-9eE//cdr;
    return double("$spelling->{sign}${figures}e" . (($exponent // 0) + ($spelling->{power} // 0)));
}

1;
