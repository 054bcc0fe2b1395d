package Fractal::Command::Columns;

# Of a table, fractal compose loads just the columns that it plays, and those that its options follow.
# From then on the options know them by number.

use Fractal::Perl;

use List::Util qw(any pairmap pairvalues);

# Changes the options of load, of the call and of its tracks.
sub choose ($file, $load, $call) {
    my @tracks   = ($call->{tracks} // [])->@*;
    my @followed = map { followed($_) } $call, @tracks;
    if (any { exists $_->{column} } @tracks) {
        my $usual = delete $load->{column};
        $load->{columns} =
            [map { $_->{column} // $usual // die "each --track needs a --column\n" } @tracks];
        $tracks[$_]{column} = $_ for 0 .. $#tracks;
    }
    return if !@followed;

    my @columns = $file->columns_beside([pairmap { ("--$a" => $$b) } @followed], %$load);
    my $played  = @columns;
    for my $place (pairvalues @followed) {
        push @columns, $$place;
        $$place = $#columns;
    }
    delete $load->{column};
    $load->{columns} = \@columns;

    # A column that one track follows is not for another to play.
    $call->{tracks} = [map { for_each_column($_, $call->{style} ? 1 : $played) } @tracks]
        if @tracks;
    return;
}

sub for_each_column ($track, $count) {
    return exists $track->{column} ? $track : map { +{ %$track, column => $_ } } 0 .. $count - 1;
}

# Pairs of an option's name and a reference to its column.
sub followed ($options) {
    return (
        defined $options->{time} ? (time => \$options->{time}) : (),
        map      { $_ => \$options->{$_}{column} }
            grep { ref $options->{$_} eq 'HASH' } sort keys %$options
    );
}

1;
