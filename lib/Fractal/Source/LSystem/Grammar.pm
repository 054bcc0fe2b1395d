package Fractal::Source::LSystem::Grammar;

# An L-system's axiom and rules, as the letters and words of src/points/turtle.h, and how they grow.
# A letter is [character, action, amount].

use Fractal::Perl;

use Fractal::Error         qw(describe fail);
use Fractal::Option::Check qw(double);
use List::Util             qw(any max sum0);

my $DEEPEST_NESTING = 100;

my %CODE_OF = do {
    my @actions = qw(
        rest draw move draw_freely move_freely turn_freely swing swap_sides scale
        set_colour add_colour subtract_colour save restore
    );
    map { $actions[$_] => $_ } keys @actions;
};

my %NESTING_BY = (save => 1, restore => -1);

my %COMMON   = (q{+} => ['turn', 1], q{-} => ['turn', -1], '[' => ['save'], ']' => ['restore']);
my %NUMBERED = (
    q{\\} => sub ($n) { (turn_freely     => $n) },
    q{/}  => sub ($n) { (turn_freely     => -$n) },
    q{@}  => sub ($n) { (scale           => $n) },
    C     => sub ($n) { (set_colour      => int($n) % 256) },
    q{<}  => sub ($n) { (add_colour      => int($n) % 256) },
    q{>}  => sub ($n) { (subtract_colour => int($n) % 256) },
);

# Each reads a string, given the options.
my %READER_OF = (plain => \&plain_letters, fractint => \&fractint_letters);
my %FIXED_IN  = (plain => qr/[][]/, fractint => qr{[-+/\\@|!C<>[\]]});

sub plain_letters ($text, $options) {
    my %action_of = (
        %COMMON,
        f    => ['move'],
        q{|} => ['swing', 180],
        map { $_ => ['draw'] } split //, $options->{draws} // 'FG'
    );
    return map { [$_, ($action_of{$_} // ['rest'])->@*] } split //, $text;
}

# Its | is half a circle, less any part of a turn. A stray ] ends a string, and so does a missing one.
sub fractint_letters ($text, $options) {
    my $angle     = $options->{angle};
    my %action_of = (
        %COMMON,
        F    => ['draw'],
        G    => ['move'],
        D    => ['draw_freely'],
        M    => ['move_freely'],
        q{!} => ['swap_sides'],
        q{|} => ['swing', 360 - ($angle && $angle * int(180 / $angle + 1e-9))],
    );
    my ($open, @letters) = (0);
    while ($text =~ m{([\\/@<>C])([IQ]*+)([0-9.]*+)|(.)}g) {
        my @letter =
            defined $4
            ? ($4, ($action_of{$4} // ['rest'])->@*)
            : ($1, $NUMBERED{$1}->(amount("$2", "$3")));
        last if $letter[0] eq ']' && !$open;
        $open += $NESTING_BY{ $letter[1] } // 0;
        push @letters, \@letter;
    }
    return @letters, ([']', 'restore']) x $open;
}

sub amount ($marks, $digits) {
    my $number = $digits =~ /\A([0-9]*[.]?[0-9]+|[0-9]+)/ ? double($1) : 0;
    fail('the number ' . describe($digits) . ' is too large') if $number > 1e15;
    return 0                                                  if !$number;
    $number = double(sqrt $number)                            if $marks =~ /Q/;
    return $marks =~ /I/ ? double(1 / $number) : $number;
}

sub new ($class, $rules, $options) {
    my $dialect = $options->{letters} // 'plain';
    my $self    = bless { nesting => 0, choices => {} }, $class;
    my $read    = sub ($text) { $self->word($text, $READER_OF{$dialect}->($text, $options)) };
    $self->{words} = [$read->($options->{axiom})];
    for my $letter (sort keys %$rules) {
        fail("'$letter' is a command, and cannot have a rule") if $letter =~ $FIXED_IN{$dialect};
        my $first = $self->{words}->@*;
        push $self->{words}->@*,
            map { $read->($_) } ref $rules->{$letter} ? $rules->{$letter}->@* : $rules->{$letter};
        $self->{choices}{$letter} = [$first .. $self->{words}->$#*];
    }
    return $self;
}

# Its letters, and how many there are of each.
sub word ($self, $text, @letters) {
    my ($open, %count) = (0);
    for my $letter (@letters) {
        my ($character, $action) = @$letter;
        $open += $NESTING_BY{$action} // 0;
        last if $open < 0;
        $self->{nesting} = max($self->{nesting}, $open);
        $count{$character}++;
        $self->{draws}{$character} = $action =~ /\Adraw/ ? 1 : 0;
        $self->{does}{$action}     = 1;
    }
    fail(     'each [ needs its ], after it and in the same string, and '
            . describe($text)
            . ' has one without')
        if $open;
    fail("brackets may nest $DEEPEST_NESTING deep in one string")
        if $self->{nesting} > $DEEPEST_NESTING;
    return { letters => \@letters, count => \%count };
}

sub branches ($self) { return $self->{does}{save} }

sub has_colours ($self) {
    return any { /colour/ } keys $self->{does}->%*;
}

sub is_random ($self) {
    return any { @$_ > 1 } values $self->{choices}->%*;
}

# Gives a sub that gives, for the depths 0, 1, 2 and so on, the number of segments that are drawn and
# of letters that are met. With a choice of words, those are the most that they could be.
sub growth ($self) {
    my @yields = ({ $self->{draws}->%* }, { map { $_ => 1 } keys $self->{draws}->%* });
    my $total  = sub ($yield, $number) {
        my $count = $self->{words}[$number]{count};
        sum0 map { $count->{$_} * $yield->{$_} } keys %$count;
    };
    my $deeper = sub ($yield, $own) {
        my $most = sub ($letter) {
            $own + max map { $total->($yield, $_) } $self->{choices}{$letter}->@*;
        };
        +{ %$yield, map { $_ => $most->($_) } keys $self->{choices}->%* };
    };
    return sub () {
        my @now = map { $total->($_, 0) } @yields;
        @yields = map { $deeper->($yields[$_], $_) } 0, 1;
        return @now;
    };
}

sub plan ($self) {
    my ($words, @letters) = (q{});
    for my $word ($self->{words}->@*) {
        my $start = @letters;
        push @letters, packed($word->{letters}, $self->{choices});
        my $middle = @letters;
        push @letters, packed($word->{letters}, {});
        $words .= pack 'L4', $start, $middle, $middle, scalar @letters;
    }
    return (letters => join(q{}, @letters), words => $words, nesting => $self->{nesting});
}

# Turns go with the next letter that does something else.
sub packed ($letters, $choices_for) {
    my ($turns, @packed) = (0);
    for my $letter (@$letters) {
        my ($character, $action, $amount) = @$letter;
        my $choices = $choices_for->{$character};
        if ($choices || $action ne 'rest' && $action ne 'turn') {
            push @packed, pack 'd2 L4', $turns, $amount // 0,
                $choices ? (0, $choices->[0], scalar @$choices) : $CODE_OF{$action};
            $turns = 0;
        }
        elsif ($action eq 'turn') { $turns += $amount }
    }
    return @packed, $turns ? pack 'd2 L4', $turns : ();
}

1;
