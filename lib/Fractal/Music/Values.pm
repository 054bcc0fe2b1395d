package Fractal::Music::Values;

# Reads `pts` as a Fractal::Music::Series for each voice.

use Fractal::Perl;

use Fractal::Option::Check qw(as_array as_number integer is_finite);
use Fractal::Core          ();
use Fractal::Error         qw(fail setting);
use Fractal::Music::Series ();
use Fractal::System::Run   ();
use Fractal::Source        ();
use List::Util             qw(any max);
use Scalar::Util           qw(looks_like_number);

my @GUIDES = qw(chords rhythm);

# `column` is the one to play, and `roles` gives the column for each other purpose. A style, which
# `wants_guides`, plays one column and listens to the next two. `check_count` is told how many values
# are about to be read.
sub series ($given, %wanted) {
    my $pts = Fractal::Source::points_given($given
            // fail('pts is required: an array reference or a source'));
    my $table =
        Fractal::Source::is_source($pts) ? of_source($pts) : of_array($pts, $wanted{check_count});
    my %number_of =
        map { $_ => number_in($table, setting($_) . ' column', $wanted{roles}{$_}) }
        sort keys $wanted{roles}->%*;

    my @free   = free_columns($table, %number_of);
    my @played = defined $wanted{column} ? number_in($table, 'column', $wanted{column}) : @free;
    if ($wanted{wants_guides}) {
        splice @played, 1;
        my @others = grep { $_ != $played[0] } @free;
        $number_of{ $GUIDES[$_] } = $others[$_] for grep { $_ < @others } 0 .. $#GUIDES;
    }
    $wanted{check_count}->($table->{length} * @played);

    my @series = read_series($table, \@played, \%number_of);
    fail('pts holds no values') if !any {
        any { defined }
            $_->{values}->@*
    } @series;
    return map { Fractal::Music::Series::in_time_order($_) } @series;
}

sub read_series ($table, $played, $number_of) {
    my @lists = $table->{read}->(@$played, values %$number_of);
    my %shared;
    @shared{ keys %$number_of } = splice @lists, scalar @$played;
    return map { +{ %shared, values => $_ } } @lists;
}

sub number_in ($table, $name, $column) {
    $column = $table->{source}->column_number($column, $name) if $table->{source};
    return integer($name, $column, 0, $table->{width} - 1);
}

# Those with no role; or, if all have one, those that may still be worth hearing.
sub free_columns ($table, %number_of) {
    for my $taken ([values %number_of], [$number_of{time} // ()]) {
        my %is_taken = map  { $_ => 1 } @$taken;
        my @free     = grep { !$is_taken{$_} } 0 .. $table->{width} - 1;
        return @free if @free;
    }
    return 0;
}

sub of_source ($source) {
    fail($_) for $source->why_unplayable;
    my $read = sub (@columns) {
        my @lists  = map { [] } @columns;
        my $append = sub ($block) {
            my $size = 8 * $block->{count};
            for my $list (0 .. $#columns) {
                push $lists[$list]->@*, map { $_ - $_ == 0 ? $_ : undef } unpack 'd*',
                    substr $block->{values}, $columns[$list] * $size, $size;
            }
        };
        $source->each_block(Fractal::System::Run->new, $append);
        return @lists;
    };
    return {
        source => $source,
        width  => $source->columns,
        length => $source->count,
        read   => $read
    };
}

sub of_array ($array, $check_count) {
    $check_count->(scalar @$array);
    my @elements = @$array;
    my ($first) = grep { defined } @elements;
    if (!as_array($first)) {
        my $read = sub (@columns) {
            map {
                [map { value($elements[$_], $_) } 0 .. $#elements]
            } @columns;
        };
        return { width => 1, length => scalar @elements, read => $read };
    }

    my @rows =
        map { as_array($elements[$_] // []) // Fractal::Core::not_a_row("[$_]", $elements[$_]) }
        0 .. $#elements;
    return {
        width  => max(1, map { scalar @$_ } @rows),
        length => scalar @rows,
        read   => sub (@columns) {
            map { column_of(\@rows, $_) } @columns;
        }
    };
}

sub column_of ($rows, $column) {
    return [map { value($rows->[$_][$column], $_, $column) } 0 .. $#$rows];
}

sub value ($given, @place) {
    return Fractal::Core::double($given)
        if !ref $given && looks_like_number($given) && abs $given < 1e300;
    my $number =
        defined $given
        ? as_number($given) // Fractal::Core::not_a_number(join(q{}, map { "[$_]" } @place), $given)
        : undef;
    return defined $number && is_finite($number) ? $number : undef;
}

1;
