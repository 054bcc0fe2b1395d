package Fractal::Source::Sequence;

# A named sequence of numbers. The formulas are in src/points/sequence.c.

use Fractal::Perl;

use Fractal::Option::Check  qw(choice);
use Fractal::Option         qw(declare);
use Fractal::Error          qw(fail);
use Fractal::Source::Points ();
our @ISA = ('Fractal::Source::Points');

my $DEFAULT_COUNT = 256;
my $LAST_COLLATZ  = 1e10;    # a little further on, a path overflows 64 bits

# `length` is how many terms make a good picture.
my %SEQUENCES = (
    digit_sum  => { options => [qw(base step)], length => 128 },
    thue_morse => { options => [qw(base step)], length => 48 },
    collatz    => { options => ['start'],       length => 10_000 },
    pink       => { options => ['seed'],        length => 400 },
    brown      => { options => ['seed'],        length => 1000 },
);

# No path from such a start leaves the integers that a double holds.
my $OPTIONS = declare(
    base => {
        type    => 'integer',
        least   => 2,
        most    => 1e6,
        default => 2,
        help    => 'in which the numbers are written'
    },
    step => {
        type    => 'integer',
        least   => 1,
        most    => 1e6,
        default => 1,
        help    => 'from one number to the next'
    },
    start =>
        { type => 'integer', least => 1, most => 1e8, help => 'gives the path of this one number' },
)->plus(Fractal::Source::Points::seed_option());

sub presets ($, $) {
    return map { $_ => $_ } sort keys %SEQUENCES;
}
sub columns ($)  { return 1 }
sub fill ($self) { return { length => $SEQUENCES{ $self->{which} }{length}, density => [1, 1e7] } }

sub checked_which ($, $which) { return choice('sequence', $which, sort keys %SEQUENCES) }

sub declared_for ($, $, $which) {
    return $OPTIONS->only($SEQUENCES{$which}{options}->@*)
        ->plus(Fractal::Source::Points::span_options($DEFAULT_COUNT));
}

sub new ($class, @arguments) {
    my $self = $class->SUPER::new(@arguments);
    fail("collatz has at most $LAST_COLLATZ terms, counting those skipped")
        if $self->{which} eq 'collatz'
        && $self->{options}{skip} + $self->{options}{count} > $LAST_COLLATZ;
    return $self;
}

sub plan ($self) {
    my $options = $self->{options};
    return (
        name => $options->{start} ? 'collatz_path' : $self->{which},
        map { $_ => $options->{$_} // 0 } qw(base step start seed)
    );
}

# A path ends when it reaches 1.
sub count ($self) {
    return $self->SUPER::count if !$self->{options}{start};
    my $count = 0;
    $self->each_block(Fractal::System::Run->new, sub ($block) { $count += $block->{count} });
    return $count;
}

1;
