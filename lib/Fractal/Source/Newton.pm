package Fractal::Source::Newton;

# Newton's method from each point of a view: how many steps it takes, and which root it finds.

use Fractal::Perl;

use Fractal::Error         qw(describe fail);
use Fractal::Field::Rule   ();
use Fractal::Source::Field ();
use Fractal::System::Lazy  qw(lazily);
our @ISA = ('Fractal::Source::Field');

my @SEARCHED = (3, 12, 100);

my $OPTIONS = Fractal::Field::Rule::declared()->only(qw(formula parameters))->changed(
    formula => {
        default => 'z^3 - 1',
        usually => undef,
        help    => 'the expression in z whose roots are sought'
    }
)->plus(
    Fractal::Source::Field::shared()->without('place')->changed(
        center         => { default => [0, 0] },
        range          => { default => 4 },
        max_iterations => { help    => 'after so many steps, a point counts as finding no root' }
    )
);

sub presets      ($, $kind) { return ($kind => undef) }
sub declared_for ($, $, $)  { return $OPTIONS }
sub columns ($)   { return 4 }
sub is_plain ($)  { return 0 }
sub is_framed ($) { return 1 }

sub roots ($self) {
    return [map { [@$_] } $self->rule->{roots}->@*];
}
sub own_coloring ($) { return 'root' }

sub program ($self, $roots) {
    lazily { require Fractal::Formula; require Fractal::Formula::Iteration };
    my ($text, $parameters) = ($self->{options}{formula}, $self->{options}{parameters} // {});
    fail('newton takes one expression, not a list of them') if ref $text;
    my $expression = Fractal::Formula::expression($text, $parameters, 'z');
    fail('the formula ' . describe($text) . ' has no z, so it has no roots to find')
        if !$expression->mentions('z');
    return Fractal::Formula::Iteration::newton($expression, $parameters, $roots);
}

sub essence ($self) { return $self->far_and_near->[0] }

# The roots that every view has, so that they keep their numbers; and the program that found them.
sub far_and_near ($self) {
    lazily { require Fractal::Field::Roots };
    return Fractal::Field::Rule::kept(
        ['newton', $self->{options}->@{qw(formula parameters)}],
        sub {
            my $program = $self->program(undef);
            [
                $program,
                Fractal::Field::Roots::found(
                    $program, [], map { Fractal::Field::Roots::grid_about_zero($_) } @SEARCHED
                )
            ];
        }
    );
}

sub rule ($self) {
    my $known = $self->far_and_near;
    my %grid  = (turn => pack 'd4', $self->turn);
    @grid{qw(center_re center_im range_across range_down)} =
        ($self->center->@*, map { 2 * $_ } $self->extents);
    return Fractal::Field::Rule::kept(
        [$self->{options}->@{qw(formula parameters)}, \%grid],
        sub {
            my $roots = Fractal::Field::Roots::found(@$known, \%grid);
            +{ program => $self->program($roots), roots => $roots, has_tags => 1 };
        }
    );
}

1;
