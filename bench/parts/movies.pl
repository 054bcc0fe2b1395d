#!/usr/bin/env perl
# Zoom movies at 1280x720, whole process: a shallow one beside XaoS, and a deep one both ways.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use List::Util qw(sum);

my (undef, $re, $im, $range, $limit) = (scenes())[1]->@*;
local $ENV{QT_QPA_PLATFORM} = 'offscreen';
write_file('zoom.xaf', <<~"END");
    (initstate)
    (defaultpalette 0)
    (formula 'mandel)
    (maxiter $limit)
    (view -0.75 0 2.7 2.7)
    (morphview $re $im $range $range)
    (usleep 5000000)
    END
my ($ours, $xaos) = race(
    fractal(
        qw(animate mandelbrot --size 1280x720 --seconds 5 -o ours/%d.png --center),
        "$re,$im", '--range', $range, '--max-iterations', $limit
    ),
    command(
        qw(xaos -render zoom.xaf -size 1280x720 -renderframerate 30 -basename xaos -threads),
        Fractal::System::Run->new->{threads}
    ),
);
my $its_frames = () = glob 'xaos*.png';
die "XaoS made $its_frames frames, not 150\n" if abs($its_frames - 150) > 2;
compare('5 s zoom to PNG frames', $ours, 'XaoS', $xaos, 1);

# Pictures this small cost nothing, which leaves the cost of the queue.
my @queue = qw(--queue sqlite:queue.db -q --work-dir);
my @tiny =
    qw(animate mandelbrot --range 1 --max-iterations 99 --size 8 --frames 1000 --exact -o tiny.gif);
my $worker = fork // die "cannot fork: $!\n";
if (!$worker) {
    exec Bench::perl_command(project_file('bin/fractal'), 'worker', @queue, q{.})
        or die "cannot start a worker: $!\n";
}
my ($queued) = Bench::measured(@tiny, @queue, 'tiny');
kill TERM => $worker;
waitpid $worker, 0;
report('1000 tiny jobs on SQLite', sprintf '%.1f s', $queued);

my $location = Bench::location('5e113') // exit;
my @deep     = ('animate', $location, qw(--size 1280x720 --seconds 30 -q -o deep.mp4));
for my $way (
    ['by keys'],
    ['exact',          '--exact'],
    ['by keys, kept',  qw(--work-dir work)],
    ['from kept keys', qw(--work-dir work)]
    )
{
    my ($name,    @words)     = @$way;
    my ($seconds, $megabytes) = Bench::measured(@deep, @words);
    report(
        "30 s to 5e113, $name",
        sprintf('%.0f s',        $seconds),
        sprintf('%.1f frames/s', 900 / $seconds),
        "$megabytes MB"
    );
}
my @kept = glob 'work/*.shades';
report(@kept . ' kept keys', sprintf '%.0f MB', sum(map { -s } @kept) / 2**20);
