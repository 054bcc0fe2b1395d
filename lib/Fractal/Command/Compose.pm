package Fractal::Command::Compose;

# fractal compose

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal                   ();
use Fractal::Command::Subject ();
use Fractal::Command::Words   qw(parse take);

my @CALL_OPTIONS  = qw(format soundfont tempo bpm);
my @TRACK_OPTIONS = qw(patch scale root octaves notes mapping duration velocity);
my $USUAL_COUNT   = 256;

sub run ($, @words) {
    my ($subjects, $options, @tracks) = parse(@words);
    my $subject = Fractal::Command::Subject->new($subjects, qw(orbits sequences systems fields));
    my %own     = take($options, qw(file quiet));
    for my $track (@tracks) {
        my %its_own = take($track, @TRACK_OPTIONS, qw(column name));
        %$options = (%$options, %$track);
        %$track   = %its_own;
    }
    my %compose = take($options, @CALL_OPTIONS, @TRACK_OPTIONS);
    $compose{tracks} = \@tracks if @tracks;

    # A table is loaded with just the columns that are played; other sources have all of theirs.
    my $is_table = $subject->is_file && !exists $options->{name} && $subjects->[0] !~ /[.]ifs\z/i;
    if (!$is_table) {
        %compose = (%compose, take($options, 'column'));
        $options->{count} //= $USUAL_COUNT if $subjects->[0] ne 'julia';
    }
    elsif (grep { exists $_->{column} } @tracks) {
        $options->{columns} =
            [map { $_->{column} // $options->{column} // die "each --track needs a --column\n" }
                @tracks];
        delete $options->{column};
        $tracks[$_]{column} = $_ for 0 .. $#tracks;
    }

    my $source = $subject->source($options, @CALL_OPTIONS, @TRACK_OPTIONS, 'column');
    return $subject->deliver(
        \%own,
        lc($compose{format} // 'mid'),
        sub ($file) { Fractal::compose(%compose, pts => $source, file => $file) }
    );
}

1;
