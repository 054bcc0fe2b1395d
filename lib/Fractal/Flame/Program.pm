package Fractal::Flame::Program;

# A transform as src/flame/game.h has it: its numbers, and a program for the sum of its variations.

use Fractal::Perl;

use Fractal::Flame::Geometry   qw(by turned);
use Fractal::Flame::Variations ();
use Fractal::Formula::Graph    ();
use Fractal::Formula::Program  ();
use Fractal::Formula::Real     ();
use List::Util                 qw(pairmap);

my $TURN = 8 * atan2 1, 1;

# Takes a complete transform, the phase of a loop, and the hits that a point counts for. Gives the
# packed numbers, and the program or undef.
sub of ($transform, $phase, $hits) {
    my ($weights, @post) = ($transform->{variations}, $transform->{post}->@*);
    my @names = sort grep { $weights->{$_} != 0 } keys %$weights;
    my ($program, $draws) = (undef, 0);
    if ("@names" eq 'linear') { $_ *= $weights->{linear} for @post[0 .. 3] }
    else { ($program, $draws) = assembled($transform, $transform->{animate} ? $phase : 0, @names) }

    return (
        pack('d15 L2',
            $transform->{coefs}->@*, @post, $transform->@{qw(color color_speed)},
            $hits,                   $transform->{animate} ? 1 : 0, $draws),
        $program
    );
}

sub assembled ($transform, $phase, @names) {
    my $graph = Fractal::Formula::Graph->new;
    my $real  = sub ($value) { Fractal::Formula::Real->new($graph, $value) };
    my @coefs = map { $real->($_) } $transform->{coefs}->@*;
    @coefs[2, 3] = turned($real->($TURN * $phase), @coefs[2, 3]);

    my %moves_in = map { $_ => [] } qw(pre sum post);
    for my $name (@names) {
        my $variation = Fractal::Flame::Variations::named($name);
        my %values =
            pairmap { $a => $real->($transform->{"${name}_$a"} // $b) } $variation->{defaults}->%*;
        @values{qw(w coefs)} = ($real->($transform->{variations}{$name}), \@coefs);
        my $move = sub (@point) {
            by($variation->{whole} ? $real->(1) : $values{w}, $variation->{of}->(@point, \%values));
        };
        push $moves_in{ $variation->{stage} }->@*, { of => $move, adds => $variation->{adds} };
    }

    my @point = in_turn($moves_in{pre}, map { $real->($graph->input($_)) } qw(re im));
    my @sum   = map { $real->(0) } 0, 1;
    @sum = plus(@sum, $_->{of}->(@point)) for $moves_in{sum}->@*;
    my @results = map { $_->value } in_turn($moves_in{post}, @sum);
    return (
        Fractal::Formula::Program::assemble(
            $graph,
            setup  => {},
            steps  => [],
            finish => { results => \@results }
        ),
        $graph->extra_inputs
    );
}

sub plus ($x, $y, $more_x, $more_y) { return ($x + $more_x, $y + $more_y) }

sub in_turn ($moves, @point) {
    @point = $_->{adds} ? plus(@point, $_->{of}->(@point)) : $_->{of}->(@point) for @$moves;
    return @point;
}

1;
