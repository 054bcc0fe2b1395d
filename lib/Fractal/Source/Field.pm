package Fractal::Source::Field;

# The Mandelbrot set or a Julia set, seen through a view.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check   qw(integer numbers options);
use Fractal::Decimal ();
use Fractal::Error   qw(caution fail);
use Fractal::Grid    ();
use Fractal::Lazy    qw(need);
use Fractal::Source  ();
use Fractal::View    ();
use List::Util       qw(min);
our @ISA = ('Fractal::Source');

my $DEFAULT_SIZE    = 600;
my $MOST_ITERATIONS = 2**31 - 1;
my $MOST_COUNTS     = 1e9;
my $BLOCK_POINTS    = 2**18;

sub names () { return qw(julia mandelbrot) }

sub new ($class, $kind, $which, @given) {
    my $self    = bless { kind => $kind }, $class;
    my $options = $self->{options} = options(\@given, $self->option_names);
    fail("a $kind recipe has no 'which'") if defined $which;

    if ($kind eq 'julia') {
        fail('c => [re, im] is required') if !defined $options->{c};
        $options->{c} = numbers('c', $options->{c}, 2, \&Fractal::View::coordinate);
    }
    $options->{size} = Fractal::Check::size($options->{size} // $DEFAULT_SIZE);
    $options->{max_iterations} =
        integer('max_iterations', $options->{max_iterations}, 1, $MOST_ITERATIONS)
        if exists $options->{max_iterations};
    Fractal::View::check($options, whole_view($options->{c}));
    return $self;
}

sub option_names ($self) {
    return qw(center range window rotate size max_iterations), $self->{kind} eq 'julia' ? 'c' : ();
}

# No point of a Julia set is further from 0 than 1/2 + sqrt(1/4 + |c|).
sub whole_view ($c) {
    return ([-0.75, 0], 2.7) if !$c;
    return ([0, 0], sprintf '%.3g', 1.02 * (1 + 2 * sqrt(0.25 + sqrt($c->[0]**2 + $c->[1]**2))));
}

sub options_surviving ($self, $changes) {
    my %kept = $self->{options}->%*;
    if (defined $changes->{window}) {
        delete @kept{qw(center range)};
    }
    elsif (defined($changes->{center} // $changes->{range})) {
        @kept{qw(center range window)} = ($self->center, $self->range, undef);
    }
    return %kept;
}

sub center ($self) { return Fractal::View::center($self->{options}) }
sub range  ($self) { return Fractal::View::range($self->{options}) }
sub size   ($self) { return [$self->{options}{size}->@*] }

sub max_iterations ($self) {
    return $self->limit(Fractal::Run->new);
}

sub counts ($self) {
    fail(sprintf 'counts gives at most %d points, and this field has %.0f',
        $MOST_COUNTS, $self->count)
        if $self->count > $MOST_COUNTS;

    my $run = Fractal::Run->new;
    return Fractal::Core::field_counts($run, $self->plan($run), 0, $self->size->[1]);
}

sub columns ($)   { return 3 }
sub count ($self) { return $self->{options}{size}[0] * $self->{options}{size}[1] }

sub limit ($self, $run) {
    return $self->{options}{max_iterations}
        // ($self->{surveyed_limit} //= need('Fractal::Limit')->can('choose')->($self, $run));
}

sub extents  ($self) { return Fractal::View::extents($self->{options}) }
sub turn     ($self) { return Fractal::View::turn($self->{options}) }
sub constant ($self) { return $self->{options}{c} }

sub checked_grid ($self, $antialias) {
    my $grid = Fractal::Grid->for_samples($self, map { $_ * $antialias } $self->size->@*);
    need('Fractal::Deep')->can('check')->($self->{options}{max_iterations}) if $grid->is_deep;
    return $grid;
}

sub plan ($self, $run, $antialias = 1) {
    my $plan = $self->checked_grid($antialias)->plan($run, $self->limit($run));
    caution(  'doubles cannot tell the pixels of this view apart, so it may be blocky: '
            . 'exact counts need a build with MPFR, and max_iterations of at most 100 million')
        if $plan->{is_blurred};
    return $plan;
}

sub anchored ($self, $anchor) {
    return bless { %$self, anchor => $anchor }, ref $self;
}

# Whose orbit the pixels follow, and the centre's offset from it in units of the range.
sub anchor ($self) {
    return $self->{anchor} // {
        center => $self->center,
        c      => $self->constant,
        range  => Fractal::Decimal::greatest($self->extents),
        offset => [0, 0],
    };
}

sub rows_block ($self, $run, $plan, $top, $rows) {
    return $self->block_of(Fractal::Core::field_columns($run->quietly, $plan, $top, $rows),
        3, $top * $plan->{width});
}

sub each_block ($self, $run, $visit) {
    my ($plan, $width, $height) = ($self->plan($run), $self->size->@*);
    my $most = int($BLOCK_POINTS / $width);
    for my $top (map { $_ * $most } 0 .. ($height - 1) / $most) {
        $visit->($self->rows_block($run, $plan, $top, min($most, $height - $top)));
        $run->report($top / $height);
    }
    return;
}

1;
