package Fractal::Field::Fractint::Program;

# The machine's program for one of Fractint's entries. Its tag is the number of a pixel's colour.
#
# It is `given` the `limit` of counts, the `functions` by their slots, the `logmap` that is in force,
# `values` for the formula's own variables, and the `frame` of the view within the grid.

use Fractal::Perl;

use Fractal::Field::Fractint::CountMap ();
use Fractal::Field::Fractint::Index    ();
use Fractal::Formula::Frm              ();
use Fractal::Formula::Frm::Graph       ();
use Fractal::Formula::Frm::Loop        ();
use Fractal::Formula::Frm::State       ();
use Fractal::Formula::Frm::Test        ();
use Fractal::Formula::Iteration        ();
use Fractal::Formula::Program          ();
use List::Util                         qw(pairmap);

my $PI            = 4 * atan2 1, 1;
my $BY_A_STEP     = 1;
my $MOST_REVIEWED = 8;        # numbers: more would cost every pixel much, and seldom come round
my $LARGEST_INDEX = 2**53;

my $INVERSION = 'pixel = pixel - pivot, pixel = pivot + pixel*(radius/|pixel|)';

sub new ($class, $entry, %given) {
    my ($graph, $index) = (Fractal::Formula::Frm::Graph->new, Fractal::Field::Fractint::Index->new($entry));
    my $map = Fractal::Field::Fractint::CountMap->new(%given{qw(limit logmap)},
        map { $_ => $entry->settings($_) } qw(ranges logmode release));
    my $watcher = Fractal::Formula::Frm::State->new($graph)->define(
        pairmap { $a => [$b] } $index->constants,
        pi    => $PI,
        maxit => $given{limit},
        limit => $entry->limit,
        n     => $entry->is_early ? -1 : 0
    );
    return bless { %given, entry => $entry, graph => $graph, index => $index, map => $map, watcher => $watcher }, $class;
}

# For orbits that a kernel has followed, and in which it made one step more than Fractint counts.
# A c that is outside to begin with has yet to make Fractint's first.
sub conclusion ($self) {
    my ($graph, $watcher) = $self->@{qw(graph watcher)};
    my $z = $watcher->define(z => [map { $graph->input($_) } qw(re im)])->value('z');
    $watcher->assign(z => ($z * $z + $z)->where($graph->value('equal', $graph->input('steps'), 1), $z))
        if $self->{entry}->type->{of} eq 'm';
    my ($count, $tag) = $self->ending($watcher, 1);
    return $self->assemble(setup => {}, steps => [], finish => { results => [$count, 0, $tag] });
}

sub whole ($self) {
    my ($graph, $formula) = ($self->{graph}, $self->{entry}->formula);
    my $watching = Fractal::Formula::Frm->new($self->{index}->watching);
    my $first    = $self->first_state->run($formula->setup);
    $self->{watcher}->assign(z => $first->value('z'));

    my $loop = Fractal::Formula::Frm::Loop->new(
        [$first, $self->{watcher}->run($watching->setup)],
        sub ($state, $watcher) {
            $state->draw_random if $formula->mentions('rand');
            my $ends = $state->run($formula->step)->has_ended;
            $watcher->define(z => [$state->value('z')->parts], going => [$graph->opposite($ends)]);
            return $graph->either($ends, $watcher->run($watching->step)->value('cross')->re);
        }
    );
    my $test = Fractal::Formula::Frm::Test->new($loop);
    my ($count, $tag) = $self->ending(($loop->during)[1]->copy->define(z => [($loop->during)[0]->value('z')->parts]), $self->{entry}->is_early);
    my @results = ($count, $self->{wants_levels} ? $test->level : 0, $tag);

    my @variables = $loop->needed_by(grep { ref } @results, $test->bounds);
    my ($review, @cleared) = $self->review($loop);
    return $self->assemble(
        setup  => { sets => [(map { [$_->@{qw(variable first)}] } @variables), @cleared] },
        steps  => [{ sets => [map { [$_->@{qw(variable next)}] } @variables], results => [$test->bounds] }],
        review => $review,
        finish => { results => \@results },
    );
}

sub assemble ($self, %parts) {
    return Fractal::Formula::Program::assemble($self->{graph}, %parts, table => $self->{map} && $self->{map}->table);
}

sub first_state ($self) {
    my ($graph, $entry) = $self->@{qw(graph entry)};
    my ($left, $top, @size) = $self->{frame}->@*;
    my @place = ($graph->subtract($graph->input('column'), $left), $graph->subtract($graph->input('row'), $top));
    my $state = Fractal::Formula::Frm::State->new($graph, $self->{functions})->define(
        $self->{values}->%*,
        pixel   => [$self->pixel],
        pi      => [$PI],
        e       => [exp 1],
        maxit   => [$self->{limit}],
        ismand  => [$entry->settings('ismand')],
        scrnpix => \@place,
        scrnmax => \@size,
        whitesq => [$graph->remainder($graph->add(@place), 2)],
    );
    $state->seed(@place) if $entry->formula->mentions(qw(rand srand));
    return $state if !$entry->type->{step};
    return $state->define(limit => [$entry->limit],
        start => $entry->restarts ? [0] : $entry->settings('initorbit') // [$state->value('pixel')->parts]);
}

sub pixel ($self) {
    my @pixel = map { $self->{graph}->input($_) } qw(re im);
    my ($radius, @pivot) = ($self->{entry}->settings('invert') // return @pixel)->@*;
    return Fractal::Formula::Frm::State->new($self->{graph})->define(pixel => \@pixel, pivot => \@pivot, radius => [$radius])
        ->run(Fractal::Formula::Frm->new($INVERSION)->step)->value('pixel')->parts;
}

# An orbit is in a cycle when all that steers it has come back.
sub review ($self, $loop) {
    return if $self->{index}->is_patient;
    my $after    = ($loop->after)[0];
    my @steering = map { $_->{variable} } $loop->needed_by($after->has_ended, $after->value('z')->parts);
    return @steering && @steering <= $MOST_REVIEWED ? Fractal::Formula::Iteration::review($self->{graph}, \@steering) : ();
}

# The count, which is 0 for the inside, and the colour's number.
sub ending ($self, $watcher, $is_early) {
    my $graph   = $self->{graph};
    my $steps   = $graph->input('steps');
    my $n       = $is_early ? $graph->value('greater', $graph->subtract($steps, 1), 1) : $steps;
    my $escaped = $graph->choose($watcher->value('cross')->re, 0, $graph->value('equal', $graph->input('ending'), $BY_A_STEP));
    $watcher->define(n => [$n], escaped => [$escaped])->run(Fractal::Formula::Frm->new($self->{index}->ending)->step);

    my $k = $watcher->value('k')->re;
    $k = $graph->choose($graph->value('at_most', $k, $LARGEST_INDEX), $graph->value('greater', $k, 0), 0);
    $k = $graph->choose($watcher->value('mapped')->re, $self->{map}->applied($graph, $k), $k) if $self->{map};

    # The numbers go round without colour 0.
    my $wrapped = $graph->add($graph->remainder($graph->subtract($k, 1), 255), 1);
    return ($graph->choose($escaped, $n, 0), $graph->choose($k, $graph->clamped($wrapped, 1, 255), 0));
}

1;
