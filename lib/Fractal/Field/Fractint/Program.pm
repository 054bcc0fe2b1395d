package Fractal::Field::Fractint::Program;

# The machine's program for the whole of each orbit. Beyond what a conclusion takes, it is given the
# `functions` by their slots, `values` for the formula's own variables, the `frame` of the view within
# the grid, and whether it `wants_levels`.

use Fractal::Perl;

use Fractal::Field::Fractint::Conclusion ();
use Fractal::Formula::Frm                ();
use Fractal::Formula::Frm::Loop          ();
use Fractal::Formula::Frm::State         ();
use Fractal::Formula::Frm::Test          ();
use Fractal::Formula::Iteration          ();
our @ISA = ('Fractal::Field::Fractint::Conclusion');

my $MOST_REVIEWED = 8;    # numbers: more would cost every pixel much, and seldom come round

my $INVERSION = 'pixel = pixel - pivot, pixel = pivot + pixel*(radius/|pixel|)';

sub program ($self) {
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
    my ($count, $tag) = $self->ending(
        ($loop->during)[1]->copy->define(z => [($loop->during)[0]->value('z')->parts]),
        $self->{entry}->is_early);
    my @results = ($count, $self->{wants_levels} ? $test->level : 0, $tag);

    my @variables = $loop->needed_by(grep { ref } @results, $test->bounds);
    my ($review, @cleared) = $self->review($loop);
    return $self->assemble(
        setup => { sets => [(map { [$_->@{qw(variable first)}] } @variables), @cleared] },
        steps => [
            { sets => [map { [$_->@{qw(variable next)}] } @variables], results => [$test->bounds] }
        ],
        review => $review,
        finish => { results => \@results },
    );
}

sub first_state ($self) {
    my ($graph, $entry) = $self->@{qw(graph entry)};
    my ($left, $top, @size) = $self->{frame}->@*;
    my @place = (
        $graph->subtract($graph->input('column'), $left),
        $graph->subtract($graph->input('row'),    $top)
    );
    my $state = Fractal::Formula::Frm::State->new($graph, $self->{functions})->define(
        $self->{values}->%*,
        pixel   => [$self->pixel],
        pi      => [4 * atan2 1, 1],
        e       => [exp 1],
        maxit   => [$self->{limit}],
        ismand  => [$entry->settings('ismand')],
        scrnpix => \@place,
        scrnmax => \@size,
        whitesq => [$graph->remainder($graph->add(@place), 2)],
    );
    $state->seed(@place) if $entry->formula->mentions(qw(rand srand));
    return $state        if !$entry->type->{step};
    return $state->define(
        limit => [$entry->limit],
        start => $entry->restarts ? [0] : $entry->settings('initorbit')
            // [$state->value('pixel')->parts]
    );
}

sub pixel ($self) {
    my @pixel = map { $self->{graph}->input($_) } qw(re im);
    my ($radius, @pivot) = ($self->{entry}->settings('invert') // return @pixel)->@*;
    return Fractal::Formula::Frm::State->new($self->{graph})
        ->define(pixel => \@pixel, pivot => \@pivot, radius => [$radius])
        ->run(Fractal::Formula::Frm->new($INVERSION)->step)->value('pixel')->parts;
}

# An orbit is in a cycle when all that steers it has come back.
sub review ($self, $loop) {
    return if $self->{index}->is_patient;
    my $after = ($loop->after)[0];
    my @steering =
        map { $_->{variable} } $loop->needed_by($after->has_ended, $after->value('z')->parts);
    return @steering && @steering <= $MOST_REVIEWED
        ? Fractal::Formula::Iteration::review($self->{graph}, \@steering)
        : ();
}

1;
