package Fractal::Source::Values;

# The numbers of any source, from its blocks: all of them, or their extremes.

use Fractal::Perl;

use Fractal::Core        ();
use Fractal::Error       qw(fail);
use Fractal::Source      ();
use Fractal::System::Run ();

my $MOST_EXPANDED = 10_000_000;
my $COLUMNS_IN_C  = 3;

# Points cross into C as blocks: whole columns of packed doubles, one after another.
sub block_of ($values, $columns, $position) {
    return {
        values   => $values,
        columns  => $columns,
        position => $position,
        count    => length($values) / 8 / $columns
    };
}

sub each_block_as_part ($source, $run, $visit) {
    return $source->each_block($run, sub ($block) { $visit->($block, $run->quietly) });
}

sub all_of ($source) {
    fail(
        sprintf
            'an array holds at most %d points, and this source has %.0f; give it to draw or min_max as it is',
        $MOST_EXPANDED, $source->count
    ) if $source->count > $MOST_EXPANDED;

    my @points;
    $source->each_block(Fractal::System::Run->new,
        sub ($block) { Fractal::Core::append_points(\@points, $block) });
    Fractal::Core::seal(\@points);
    return \@points;
}

sub extremes ($source, $run) {
    my $known = $source->known_extremes;
    my $found = $known // { low => [], high => [] };
    my $widen = sub ($plan, $its_run) {
        my @rows = $found->@{qw(low high)};
        if ($source->columns <= $COLUMNS_IN_C) {
            push @rows, Fractal::Core::extremes($its_run, $plan)->@{qw(low high)};
        }
        else { Fractal::Core::append_points(\@rows, $plan) }
        $found = Fractal::Core::array_extremes(\@rows);
    };
    $source->each_part($run, $widen) if !$known;
    return { %$found, of_rows => $source->columns > 1 };
}

sub min_max ($given) {
    my $pts = Fractal::Source::points_given($given);
    my $found =
          Fractal::Source::is_source($pts)
        ? extremes($pts, Fractal::System::Run->new)
        : Fractal::Core::array_extremes($pts);
    my ($low, $high) = $found->@{qw(low high)};
    fail('pts holds no values') if !grep { defined } @$low;
    return $found->{of_rows} ? ($low, $high) : ($low->[0], $high->[0]);
}

1;
