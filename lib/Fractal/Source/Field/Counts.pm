package Fractal::Source::Field::Counts;

# A field as numbers: its counts alone, or blocks of rows.

use Fractal::Perl;

use Fractal::Core           ();
use Fractal::Error          qw(fail);
use Fractal::Source::Values ();
use Fractal::System::Run    ();
use List::Util              qw(min);

my $MOST_COUNTS  = 1e9;
my $BLOCK_POINTS = 2**18;

sub packed ($field) {
    fail(sprintf 'counts gives at most %d points, and this field has %.0f',
        $MOST_COUNTS, $field->count)
        if $field->count > $MOST_COUNTS;
    my $run = Fractal::System::Run->new;
    return Fractal::Core::field_counts($run, $field->plan($run), 0, $field->size->[1]);
}

sub rows_block ($run, $plan, $top, $rows) {
    my $columns = $plan->{has_tags} ? 4 : 3;
    return Fractal::Source::Values::block_of(
        Fractal::Core::field_columns($run->quietly, $plan, $top, $rows, $columns),
        $columns, $top * $plan->{width});
}

sub each_block ($field, $run, $visit) {
    my ($plan, $width, $height) = ($field->plan($run), $field->size->@*);
    my $most = int($BLOCK_POINTS / $width);
    for my $top (map { $_ * $most } 0 .. ($height - 1) / $most) {
        $visit->(rows_block($run, $plan, $top, min($most, $height - $top)));
        $run->report($top / $height);
    }
    return;
}

1;
