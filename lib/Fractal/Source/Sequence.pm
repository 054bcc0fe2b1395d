package Fractal::Source::Sequence;

# A named sequence of numbers. The formulas are in src/points/sequence.c.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(choice integer options);
use Fractal::Error          qw(fail);
use Fractal::Source::Points ();
our @ISA = ('Fractal::Source::Points');

my $DEFAULT_COUNT = 256;
my $LAST_COLLATZ  = 1e10;    # a little further on, a path overflows 64 bits

my %OPTIONS_OF = (
    digit_sum  => [qw(base step)],
    thue_morse => [qw(base step)],
    collatz    => ['start'],
    pink       => ['seed'],
    brown      => ['seed'],
);

# The default, least and most. No path from such a start leaves the integers that a double holds.
my %RANGE_OF = (base => [2, 2, 1e6], step => [1, 1, 1e6], start => [undef, 1, 1e8]);

sub names () {
    my @names = sort keys %OPTIONS_OF;
    return @names;
}

sub new ($class, $kind, $which, @given) {
    my $self    = bless { kind => $kind, which => choice('sequence', $which, names()) }, $class;
    my $options = $self->{options} = options(\@given, $self->option_names);
    $self->check_span($DEFAULT_COUNT);

    for my $name ($OPTIONS_OF{ $self->{which} }->@*) {
        my ($default, @bounds) = ($RANGE_OF{$name} // [])->@*;
        my $value = $options->{$name} // $default;
        if    ($name eq 'seed') { $self->check_seed }
        elsif (defined $value)  { $options->{$name} = integer($name, $value, @bounds) }
    }
    fail("collatz has at most $LAST_COLLATZ terms, counting those skipped")
        if $self->{which} eq 'collatz' && $options->{skip} + $options->{count} > $LAST_COLLATZ;
    return $self;
}

sub option_names ($self) { return qw(count skip), $OPTIONS_OF{ $self->{which} }->@* }
sub columns ($)          { return 1 }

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
    $self->each_block(Fractal::Run->new, sub ($block) { $count += $block->{count} });
    return $count;
}

1;
