package Fractal::Music::Values;

# The lists of values that `pts` and `column` stand for: one for each track, undef where missing.

use Fractal::Perl;

use Fractal::Option::Check qw(as_array as_number integer is_finite);
use Fractal::Core          ();
use Fractal::Error         qw(fail);
use Fractal::System::Run   ();
use Fractal::Source        ();
use List::Util             qw(any max);

my $MOST_NOTES = 1_000_000;

sub check_note_count ($count) {
    fail(sprintf 'a piece holds at most %d notes and rests, and this has %.0f or more',
        $MOST_NOTES, $count)
        if $count > $MOST_NOTES;
    return;
}

sub lists ($given, $column) {
    my $pts = Fractal::Source::points_given($given
            // fail('pts is required: an array reference or a source'));
    my @lists =
        Fractal::Source::is_source($pts) ? of_source($pts, $column) : of_array($pts, $column);
    fail('pts holds no values') if !any {
        any { defined }
            @$_
    } @lists;
    return @lists;
}

sub wanted_columns ($column, $width, $length) {
    check_note_count($length * (defined $column ? 1 : $width));
    my @columns =
        defined $column && $width ? integer('column', $column, 0, $width - 1) : 0 .. $width - 1;
    return @columns;
}

sub of_source ($source, $column) {
    fail($_) for $source->why_unplayable;
    $column = $source->column_number($column) if defined $column;
    my @columns = wanted_columns($column, $source->columns, $source->count);
    my @lists   = map { [] } @columns;
    my $append  = sub ($block) {
        my $size = 8 * $block->{count};
        for my $track (0 .. $#columns) {
            my @values = unpack 'd*', substr $block->{values}, $columns[$track] * $size, $size;
            push $lists[$track]->@*, map { is_finite($_) ? $_ : undef } @values;
        }
    };
    $source->each_block(Fractal::System::Run->new, $append);
    return @lists;
}

sub of_array ($array, $column) {
    check_note_count(scalar @$array);
    my @elements = @$array;
    my ($first) = grep { defined } @elements;
    if (!as_array($first)) {
        wanted_columns($column, 1, 0);
        return [map { value($elements[$_], $_) } 0 .. $#elements];
    }

    my @rows =
        map { as_array($elements[$_] // []) // Fractal::Core::not_a_row("[$_]", $elements[$_]) }
        0 .. $#elements;
    return
        map { column_of(\@rows, $_) }
        wanted_columns($column, max(map { scalar @$_ } @rows), scalar @rows);
}

sub column_of ($rows, $column) {
    return [map { value($rows->[$_][$column], $_, $column) } 0 .. $#$rows];
}

sub value ($given, @place) {
    my $number =
        defined $given
        ? as_number($given) // Fractal::Core::not_a_number(join(q{}, map { "[$_]" } @place), $given)
        : undef;
    return defined $number && is_finite($number) ? $number : undef;
}

1;
