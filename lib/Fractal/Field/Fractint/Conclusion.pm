package Fractal::Field::Fractint::Conclusion;

# The machine's program that ends each orbit of one of Fractint's entries, and gives the number of its
# colour as its tag. It is `given` the `limit` of counts, and the `logmap` that is in force.

use Fractal::Perl;

use Fractal::Field::Fractint::CountMap ();
use Fractal::Field::Fractint::Index    ();
use Fractal::Formula::Frm              ();
use Fractal::Formula::Frm::Graph       ();
use Fractal::Formula::Frm::State       ();
use Fractal::Formula::Program          ();
use List::Util                         qw(pairmap);

my $PI = 4 * atan2 1, 1;
my $LARGEST_INDEX = 2**53;

sub new ($class, $entry, %given) {
    my ($graph, $index) =
        (Fractal::Formula::Frm::Graph->new, Fractal::Field::Fractint::Index->new($entry));
    my $map = Fractal::Field::Fractint::CountMap->new(%given{qw(limit logmap)},
        map { $_ => $entry->settings($_) } qw(ranges logmode release));
    my $watcher = Fractal::Formula::Frm::State->new($graph)->define(
        pairmap { $a => [$b] } $index->constants,
        pi    => $PI,
        maxit => $given{limit},
        limit => $entry->limit,
        n     => $entry->is_early ? -1 : 0
    );
    return bless {
        %given,
        entry   => $entry,
        graph   => $graph,
        index   => $index,
        map     => $map,
        watcher => $watcher
    }, $class;
}

# For orbits that a kernel has followed, and in which it made one step more than Fractint counts.
# A c that is outside to begin with has yet to make Fractint's first.
sub program ($self) {
    my ($graph, $watcher) = $self->@{qw(graph watcher)};
    my $z = $watcher->define(z => [map { $graph->input($_) } qw(re im)])->value('z');
    $watcher->assign(
        z => ($z * $z + $z)->where($graph->value('equal', $graph->input('steps'), 1), $z))
        if $self->{entry}->type->{of} eq 'm';
    my ($count, $tag) = $self->ending($watcher, 1);
    return $self->assemble(setup => {}, steps => [], finish => { results => [$count, 0, $tag] });
}

sub assemble ($self, %parts) {
    return Fractal::Formula::Program::assemble($self->{graph}, %parts,
        table => $self->{map} && $self->{map}->table);
}

# The count, which is 0 for the inside, and the colour's number.
sub ending ($self, $watcher, $is_early) {
    my $graph   = $self->{graph};
    my $steps   = $graph->input('steps');
    my $n       = $is_early ? $graph->value('greater', $graph->subtract($steps, 1), 1) : $steps;
    my $escaped = $graph->choose($watcher->value('cross')->re, 0, $graph->has_ended_by_a_step);
    $watcher->define(n => [$n], escaped => [$escaped])
        ->run(Fractal::Formula::Frm->new($self->{index}->ending)->step);

    my $k = $watcher->value('k')->re;
    $k = $graph->choose($graph->value('at_most', $k, $LARGEST_INDEX),
        $graph->value('greater', $k, 0), 0);
    $k = $graph->choose($watcher->value('mapped')->re, $self->{map}->applied($graph, $k), $k)
        if $self->{map};

    # The numbers go round without colour 0.
    my $wrapped = $graph->add($graph->remainder($graph->subtract($k, 1), 255), 1);
    return ($graph->choose($escaped, $n, 0),
        $graph->choose($k, $graph->clamped($wrapped, 1, 255), 0));
}

1;
