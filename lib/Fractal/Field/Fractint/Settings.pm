package Fractal::Field::Fractint::Settings;

# The key=value words of an entry in one of Fractint's .par files, and what each value means.

use Fractal::Perl;

use Fractal::Error                   qw(describe fail refuse);
use Fractal::Field::View             ();
use Fractal::Formula::Frm::Functions ();
use Fractal::Option::Check           qw(choice double integer is_finite);
use Fractal::System::Lazy            qw(lazily);
use List::Util                       qw(any);

my $LONGEST     = 250_000;
my $MOST_RANGES = 256;
my $LARGEST     = 2**31 - 1;
my ($OLDEST, $NEWEST) = (1730, 9999);

# These say how to go about a picture, how to show it or what to hear meanwhile.
my %IS_IDLE = map { $_ => 1 } qw(
    float passes fillcolor periodicity symmetry mathtolerance bfdigits rseed olddemmcolors
    cyclerange cyclelimit showdot showorbit orbitdelay orbitinterval video viewwindows askvideo
    savename savetime orbitsave batch overwrite comment maxcolorres recordcolors textcolors
    sound hertz volume attenuate polyphony wavetype attack decay sustain srelease scalemap
);

# Of two keys that set one thing, the later counts.
my %RIVAL_OF =
    (corners => 'center-mag', 'center-mag' => 'corners', colors => 'map', map => 'colors');

my %PLACE_OF = (reset => -2, type => -1, colors => 1);    # in a text; the rest go by name

my %INSIDE_OF = qw(
    -1 maxiter  -59 zmag  -60 bof60  -61 bof61  -100 epsiloncross  -101 startrail  -102 period
    -103 fmod  -104 atan
);
my %OUTSIDE_OF = qw(-1 iter  -2 real  -3 imag  -4 mult  -5 summ  -6 atan  -7 fmod  -8 tdis);
my %LOGMAP_OF  = (y => 1, n => 0, o => -1);

my %READER_OF = (
    (
        map {
            $_ => sub ($, $value) { $value }
        } qw(type colors)
    ),
    (map { $_ => \&yes_or_no } qw(ismand nobof finattract)),
    corners      => sub (@word) { decimals(@word, 4, 6) },
    'center-mag' => sub (@word) { decimals(@word, 3 .. 6) },
    params       => sub (@word) { numbers(@word, 1 .. 10) },
    invert       => sub (@word) { numbers(@word, 1 .. 3) },
    proximity    => sub (@word) { numbers(@word, 1)->[0] },
    distest      => sub (@word) { numbers(@word, 1 .. 4)->[0] },
    decomp       => sub (@word) { int numbers(@word, 1)->[0] },
    bailout      => sub (@word) { int numbers(@word, 1)->[0] },
    ranges       => \&ranges,
    function     => \&functions,
    maxiter      => sub (@word) { integer(@word, 2,  $LARGEST) },
    biomorph     => sub (@word) { integer(@word, -1, $LARGEST) },
    inside       => sub (@word) { mode(@word, %INSIDE_OF) },
    outside      => sub (@word) { mode(@word, %OUTSIDE_OF) },
    logmode      => sub (@word) { choice(@word, qw(fly table auto)) },
    bailoutest   => sub (@word) { choice(@word, qw(mod real imag or and manh manr)) },
    initorbit    => sub ($key, $value) { $value eq 'pixel' ? undef : numbers($key, $value, 2) },
    potential    => sub ($key, $value) { numbers($key, $value =~ s{/16bit\z}{}r, 1 .. 3) },
    logmap       => sub ($key, $value) {
        $LOGMAP_OF{ substr $value, 0, 1 } // integer($key, $value, -$LARGEST, $LARGEST);
    },
);

# The value of each key, as text. The words of two texts may be joined with a space.
sub words ($text) {
    fail("settings may have $LONGEST characters, and these have " . length $text)
        if length $text > $LONGEST;
    my %words;
    for my $word (split q{ }, $text =~ s/;.*//gr =~ s/\\\h*+\r?\n\s*+//gr =~ tr/\x{2212}\xA0/- /r) {
        my ($key, $value) = split /=/, $word, 2;
        $key   = lc $key;
        %words = () if $key eq 'reset';
        next if $IS_IDLE{$key};
        fail(describe($word) . ' is no setting: each is key=value, with no space in it')
            if !length $key || !defined $value && $key ne 'reset';
        delete $words{ $RIVAL_OF{$key} // q{} };
        $words{$key} = $key eq 'colors' ? $value : lc($value // 0);
        $words{bailout} = $1 if $key eq 'decomp' && $words{decomp} =~ s{/(.+)}{};
    }
    return \%words;
}

sub text ($words) {
    my @keys = sort { ($PLACE_OF{$a} // 0) <=> ($PLACE_OF{$b} // 0) || $a cmp $b } keys %$words;
    return join q{ }, map { "$_=$words->{$_}" } @keys;
}

# The same with each value read. `release` is that of the Fractint that wrote them.
sub meanings ($words) {
    my %settings = (release => release($words->{reset}));
    for my $key (sort grep { $_ ne 'reset' } keys %$words) {
        my $reader = $READER_OF{$key} // refuse_key($key, $words->{$key});
        $settings{$key} = $reader->($key, $words->{$key});
    }
    return \%settings;
}

sub refuse_word ($key, $value, $more = q{}) {
    return fail('Fractal does not draw ' . describe("$key=$value") . $more);
}

sub refuse_key ($key, $value) {
    fail("$key names what is in a file, which only an entry of a .par file may do")
        if $key =~ /\A(?:formulafile|formulaname|map)\z/;
    lazily { require Fractal::Error::Nearest };
    my $meant = length $key > 4 && Fractal::Error::Nearest::nearest($key, keys %READER_OF);
    return refuse_word($key, $value, $meant ? " (did you mean '$meant'?)" : q{});
}

# Iterated Dynamics, which succeeded Fractint, numbers its releases 100, 101 and then 1/2 and so on.
sub release ($value) {
    return $NEWEST
        if !defined $value || $value =~ m{\A(?:10[01]|[0-9](?:/[0-9]+){0,3})\z} && $value ne '0';
    return integer('reset', $value, 0, $NEWEST) || $OLDEST;
}

sub decimals ($key, $value, @counts) {
    my @parts = split m{/}, $value;
    my $wanted =
          @counts > 2     ? "$counts[0] to $counts[-1] numbers with / between"
        : $counts[-1] > 1 ? join(' or ', @counts) . ' numbers with / between'
        :                   'a number';
    refuse($key, $wanted, $value) if !any { $_ == @parts } @counts;
    return [map { Fractal::Field::View::decimal("each part of $key", $_) } @parts];
}

sub numbers ($key, $value, @counts) {
    my @numbers = map { double($_) } decimals($key, $value, @counts)->@*;
    return (any { !is_finite($_) } @numbers) ? refuse($key, 'finite', $value) : \@numbers;
}

sub yes_or_no ($key, $value) {
    return $value =~ /\A[y1]/ ? 1 : $value =~ /\A[n0]/ ? 0 : refuse($key, 'yes or no', $value);
}

# A colour's number, or the name of a way to choose one.
sub mode ($key, $value, %name_of) {
    return $name_of{$value} // (
        $value =~ /\A[-+]?[0-9]/
        ? integer($key, $value, 0, $LARGEST)
        : choice($key, $value, sort values %name_of)
    );
}

sub functions ($key, $value) {
    my @names = split m{/}, $value;
    refuse($key, 'at most four names', $value) if @names > 4;
    return [
        map {
            length ? choice($key, $_, Fractal::Formula::Frm::Functions::names_for_slots()) : undef
        } @names
    ];
}

# Each is { last, stripe }: its highest count, and any width of its stripes.
sub ranges ($key, $value) {
    my ($stripe, @ranges);
    for my $number (map { int } numbers($key, $value, 1 .. $MOST_RANGES)->@*) {
        if ($number < 0 && !$stripe) { $stripe = -$number; next }
        refuse($key, 'counts that rise', $value) if $number < (@ranges ? $ranges[-1]{last} : 0);
        push @ranges, { last => $number, stripe => $stripe };
        undef $stripe;
    }
    return $stripe ? refuse($key, 'ended by a count', $value) : \@ranges;
}

1;
