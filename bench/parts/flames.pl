#!/usr/bin/env perl
# Three real flames at 1280x720 beside flam3, whole process, both on two threads.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

# The file as flam3 needs it: its command has no way to change a flame's shape.
sub resized ($path, $samples) {
    my $text =
        do { local (@ARGV, $/) = $path; <> };    ## no critic (RequireInitializationForLocalVars)
    my ($width) = $text =~ /<flame [^>]*\bsize="(\d+)/;
    $text        =~ s/\bsize="[^"]*"/size="1280 720"/;
    $text        =~ s/\bquality="[^"]*"/quality="$samples"/;
    return $text =~ s{\bscale="([^"]*)"}{'scale="' . $1 * 1280 / $width . q{"}}er;
}

my @THEIRS = qw(env in=a.flame out=b.png nthreads=2 verbose=0 flam3-render);
my @OURS   = qw(draw a.flame --threads 2 -o a.png);

for my $name (qw(fr0st-heart electricsheep.247.19679 electricsheep.244.59334)) {
    my $path = Bench::sample("flames/$name.flame") or last;
    for my $samples (50, 200) {
        write_file('a.flame', resized($path, $samples));
        my $kilobytes;
        my ($ours, $theirs) = race(fractal(@OURS),
            sub () { ($kilobytes) = output_of('time', '-f', '%M', @THEIRS) =~ /(\d+)$/ });
        compare("$name, $samples", $ours, flam3 => $theirs, Fractal::kernel() eq 'avx512' ? 5 : 4);
        report(
            '  memory',
            sprintf('%d MB', (Bench::measured(@OURS))[1]),
            sprintf 'flam3 %.0f MB',
            $kilobytes / 1024
        );
    }
}
