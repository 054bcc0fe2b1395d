package Fractal::Formula::Folded;

# Knows a folded power when it sees one, and writes it for src/folded.h.
#
# A chain is what happens to z before c is added: the letters of folds, and powers as "(n)". The
# chain of conj(z^3) is "(3)Y". It is built up as the expression is; one that holds c ends in "+c".

use Fractal::Perl;

use Fractal::Formula::Functions ();
use Fractal::Formula::Graph     ();
use Fractal::Formula::Meaning   ();
use Fractal::System::Lazy       qw(lazily);
use List::Util                  qw(all any first max product sum);

my $HIGHEST_DEGREE = 16;
my $MOST_MOVES     = 32;
my $MOST_CREASES   = 10;
my $CHAIN          = qr/\A[xyXY()0-9]*\z/;

# Each takes the shapes of its operands. Beside chains there are "c" itself, and "=n" for a constant.
my %SHAPE_BY = (
    q{+} => \&summed,
    q{-} => sub ($one, $other) {
        $other eq '=0' ? $one : $other =~ $CHAIN ? summed($one, "${other}XY") : undef;
    },
    q{*} => \&multiplied,
    q{/} => sub ($one, $other) { $other =~ /\A=/ ? multiplied($one, $other) : undef },
    q{^} => sub ($one, $other) {
        $one =~ $CHAIN && $other =~ /\A=([1-9][0-9]?)\z/ ? raised($one, $1) : undef;
    },
    sqr => sub ($one) { multiplied($one, $one) },
);

sub summed ($one, $other) {
    my @terms = grep { $_ ne '=0' } $one, $other;
    return $terms[0] if @terms == 1;
    my @chains = grep { $_ =~ $CHAIN } @terms;
    return @chains == 1 && (any { $_ eq 'c' } @terms) ? "$chains[0]+c" : undef;
}

sub multiplied ($one, $other) {
    ($one, $other) = ($other, $one) if $one =~ /\A=/;
    return $one                     if $other eq '=1';
    return                          if $one !~ $CHAIN;
    return "${one}XY"               if $other eq '=-1';
    my ($base, $power, $other_base, $other_power) = map { parted($_) } $one, $other;
    return $base eq $other_base ? raised($base, $power + $other_power) : undef;
}

# What comes before a chain's last power, and that power.
sub parted ($chain) { return $chain =~ /\A(.*)[(]([0-9]+)[)]\z/ ? ($1, $2) : ($chain, 1) }

sub raised ($chain, $power) {
    my ($base, $already) = parted($chain);
    return
          $power == 1                         ? $chain
        : $already * $power > $HIGHEST_DEGREE ? undef
        :                                       "$base(@{[ $already * $power ]})";
}

sub shape_of ($term, $value, @shapes) {
    return q{=} . sprintf '%.17g', $value->real_constant if defined $value->real_constant;
    return { z => q{}, c => 'c' }->{ $term->{name} }  if defined $term->{name};
    return                                            if any { !defined } @shapes;
    return $SHAPE_BY{ $term->{operation} }->(@shapes) if $SHAPE_BY{ $term->{operation} };
    my $folds = Fractal::Formula::Functions::operation($term->{operation})->{folds};
    return defined $folds && $shapes[0] =~ $CHAIN ? "$shapes[0]$folds" : undef;
}

# The chain of an expression, or undef.
sub chain_of ($expression, $parameters) {
    my $graph  = Fractal::Formula::Graph->new;
    my $values = Fractal::Formula::Meaning::values_in($graph, %$parameters,
        map { $_ => [$graph->variable, $graph->variable] } qw(z c));
    my (undef, $shape) = $expression->reduced(
        sub ($term, @pairs) {
            my $value = Fractal::Formula::Meaning::of_term($expression, $values, $term,
                map { $_->[0] } @pairs);
            return [$value, scalar shape_of($term, $value, map { $_->[1] } @pairs)];
        }
    )->@*;
    return $1 if ($shape // q{}) =~ /\A(.*)[+]c\z/;
    lazily { require Fractal::Formula::Disguised };
    return Fractal::Formula::Disguised::chain_of($expression, $parameters, $HIGHEST_DEGREE);
}

# A run of folds comes to at most one of each, with the absolute values first.
sub shortest_folds ($folds) {
    my @ends = map { $folds =~ s/[^$_]//gir =~ s/\A.*(?=[xy])//r } qw(x y);
    return join q{}, (map { /([xy])/ } @ends), map { tr/XY// % 2 ? substr $_, -1 : () } @ends;
}

sub moves_of ($chain) {
    my $short = $chain =~ s/([xyXY]+)/shortest_folds($1)/ger =~ s/XY(?=[(][0-9]*[02468][)])//gr;
    return $short =~ s/[(]([0-9]+)[)]/power_moves($1)/ger . 'c';
}

sub power_moves ($power) {
    my (undef, @bits) = split //, sprintf '%b', $power;
    return join q{}, (any { $_ } @bits) ? 'r' : (), map { $_ ? 'sm' : 's' } @bits;
}

# { moves, degree, creases }, or undef if the expression is no folded power.
sub step_of ($expression, $parameters) {
    my $chain = chain_of($expression, $parameters) // return;
    my %step  = (moves => moves_of($chain), degree => product($chain =~ /([0-9]+)/g));
    $step{creases} = $step{moves} =~ tr/xy//;
    return if $step{degree} < 2                 || $step{degree} > $HIGHEST_DEGREE;
    return if length $step{moves} > $MOST_MOVES || $step{creases} > $MOST_CREASES;
    return \%step;
}

# The plan of steps that take turns, without its bound.
sub plan (@steps) {
    my $period = first {
        my $length = $_;
        @steps % $length == 0 && all { $steps[$_]{moves} eq $steps[$_ % $length]{moves} }
            keys @steps;
    } 1 .. @steps;
    splice @steps, $period;

    my @doublings = map { log($_->{degree}) / log 2 } @steps;
    my ($mean, $lead) = (sum(@doublings) / @steps, 0);
    return {
        steps => join(
            q{},
            map {
                pack 'a32 d d', $steps[$_]->@{qw(moves degree)}, $lead += $doublings[$_] / $mean - 1
            } keys @steps
        ),
        phases    => $period,
        degree    => max(map { $_->{degree} } @steps),
        creases   => max(map { $_->{creases} } @steps),
        doublings => $mean,
        is_square => $period == 1 && $steps[0]{moves} eq 'sc',
    };
}

1;
