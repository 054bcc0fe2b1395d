# Published tables as music, and scores that a notation program reads.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd          qw(abs_path);
use Fractal      qw(compose load names orbit);
use Helpers      qw(corpus run run_perl scratch slurp);
use List::Util   qw(any max min);
use Media        qw(rate samples_of);
use Musicianship qw(correlation faults measures notes_of);
use Notes        qw(composed decode seconds_of);
use Test::More;
use Time::Local qw(timegm);

my $folder = scratch();

subtest 'LilyPond reads each style' => sub {
    for my $style (names('styles')) {
        compose(
            pts   => orbit('henon', count => 64),
            style => $style,
            root  => 'D4',
            file  => "$folder/a.mid"
        );
        my ($count, $note) = decode(slurp("$folder/a.mid"))->{metre}->@*;
        my $outcome = run($folder, qw(midi2ly -q -o a.ly a.mid));
        is "$outcome->{status} $outcome->{err}", '0 ', $style;
        like slurp("$folder/a.ly"), qr{\\time $count/$note\b.*\\key d \\m..or}s,
            'with its signatures';
        unlike slurp("$folder/a.ly") =~ s/\bs[0-9]+[*]\S+//gr,
            qr{[a-g][',]*[0-9]+[*][0-9]+/[0-9]{3}}, 'and no odd lengths';
    }
};

subtest 'carbon dioxide' => sub {
    my $co2 = load(corpus() . '/data/tables/co2_mm_mlo.csv', column => 'average');
    for my $style (names('styles')) {
        my $piece  = composed(pts => $co2, style => $style);
        my @melody = map { $_->{pitch} } notes_of($piece, 'Melody');
        is_deeply faults($piece), [], $style;
        cmp_ok correlation([@$co2], [@melody[0 .. $#$co2]]), '>', 0.8, 'rises with it';
        cmp_ok measures($piece)->{repeats},                  '<', 0.5, 'and with its seasons';
    }
};

subtest 'earthquakes' => sub {
    my $table = corpus() . '/data/tables/4.5_month.csv';
    run_perl($folder, abs_path('bin/fractal'), 'compose', $table,
        qw(--column mag --time time --seconds 30 -o), $_)
        for qw(q.mid q.mp3);
    cmp_ok abs(samples_of("$folder/q.mp3")->@* / rate() - 30), '<', 0.05, 'thirty seconds';

    my @times =
        map { /\A(\d+)-(\d+)-(\d+)T(\d+):(\d+):(\d+)/ ? timegm($6, $5, $4, $3, $2 - 1, $1) : () }
        split /\n/, slurp($table);
    my $piece  = decode(slurp("$folder/q.mid"));
    my @onsets = map { seconds_of($piece, $_->{beat}) } $piece->{notes}->@*;
    my ($first, $span) = (min(@times), max(@times) - min @times);
    my $is_heard = sub ($due) {
        any { abs($_ - $due) < 0.03 } @onsets;
    };
    is scalar(grep { $is_heard->(29.75 * ($_ - $first) / $span) } @times), 602,
        'each is heard at its time';
};

done_testing;
