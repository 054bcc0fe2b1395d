# Reading MIDI files, and drawing them as piano rolls.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal  qw(:all);
use Helpers  qw(fails);
use Notes    qw(midi_file);
use Pictures qw(drawn);
use Test::More;

# Running status across a text event, a note ended by velocity 0, and one that is never ended.
my $FILE = midi_file(
    4,
    '00 90 3c 40  08 3c 00  00 ff 01 01 41  00 3e 50  04 80 3e 00  00 ff 2f 00',
    '04 91 3d 7f  0c ff 2f 00'
);
my @ROWS = ([0, 60, 0, 2, 64], [1, 61, 1, 3, 127], [2, 62, 0, 1, 80]);

my %SAME = (
    'plain'            => $FILE,
    'an unknown chunk' => $FILE =~ s/(?=MTrk)/Junk\0\0\0\x{03}abc/gr,
    'trailing bytes'   => "$FILE\0\x1A",
    'RIFF' => pack('a4 V/a', 'RIFF', 'RMID' . pack 'a4 V/a x a4 V/a', 'LIST', 'odd', 'data', $FILE),
    'timed in frames' => $FILE =~ s/\A.{12}\K../\xFC\x02/sr,
);
is_deeply [load(\$SAME{$_})->@*], \@ROWS, $_ for sort keys %SAME;
is_deeply [map { $_->[3] } load(\midi_file(1, '00 90 3c 40  01 3c 40  01 3c 00  04 3c 00'))->@*],
    [2, 5], 'overlapping notes of one pitch';

subtest 'a piano roll' => sub {
    my $roll   = drawn(pts => load(\$FILE), size => [4, 3]);
    my %letter = (ffffff => q{.}, $roll->at(0, 2) => 'a', $roll->at(1, 1) => 'b');
    is join(q{}, @letter{ $roll->pixels->@* }), '..a.' . '.bbb' . 'aa..',
        'bars as long as the notes, a colour for each track';
    is drawn(
        pts      => load(\$FILE),
        size     => [4, 3],
        palette  => 'grey',
        rgbindex => sub ($note) { $note->[4] }
    )->at(2, 0), '505050', 'or by a hook';
    is
        scalar(
        keys drawn(pts => load(\$FILE), size => [4, 1], window => [[2, 62], [6, 62]])->marks->%*),
        1, 'through a window';
};

fails sub { load(\substr $FILE, 0, -3) }, qr/cut short in track 1/;
fails sub { load(\midi_file(4, '00 3c 40')) },    qr/track 0 is damaged/;
fails sub { load(\midi_file(4, '00 ff 2f 00')) }, qr/holds no notes/;
fails sub { load(\midi_file(0, '00 90 3c 40')) }, qr/no ticks in a beat/;
fails sub { compose(pts => load(\$FILE), file => \my $bytes) },
    qr/a loaded score is music already: give it to draw/;

done_testing;
