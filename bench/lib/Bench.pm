package Bench;

# What the parts share. Each runs in a scratch folder, with the built module on its path.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Config qw(%Config);
use Cwd    qw(abs_path);
use Exporter 'import';
use File::Basename qw(dirname);
use File::Temp     ();
use List::Util     qw(min);
use Time::HiRes    qw(clock_gettime CLOCK_MONOTONIC);

## no critic (ProhibitAutomaticExportation) every part needs most of them
our @EXPORT =
    qw(race command fractal compiled output_of write_file compare report project_file scenes);
## use critic

my $ROOT;

BEGIN {
    $ROOT = abs_path(dirname(__FILE__) . '/../..');
    unshift @INC, "$ROOT/blib/lib", "$ROOT/blib/arch";
}
use Fractal ();

my $RUNS     = 9;
my $PATIENCE = 6;                               # seconds for one contestant, after its second run
my $ROW      = "%-34s %10s  %-24s %8s %7s\n";
my $CORPUS   = $ENV{FRACTAL_CORPUS} && abs_path($ENV{FRACTAL_CORPUS});
our $WORKPLACE = File::Temp->newdir;

chdir $WORKPLACE or die "cannot enter $WORKPLACE: $!\n";
END { chdir q{/} }
STDOUT->autoflush;

sub project_file ($path) { return "$ROOT/$path" }

# Another program's file, which is not ours to include.
sub sample ($path) {
    return "$CORPUS/data/$path" if $CORPUS;
    say "Other programs' files are left out: FRACTAL_CORPUS is not set.";
    return;
}

sub location ($zoom) { return sample("locations/kf__$zoom.kfr") }

# Name, centre, range and iteration limit.
sub scenes () {
    return (
        [whole    => -0.6,                 0,                   2.4,   1000],
        [seahorse => -0.7435,              0.1314,              0.002, 2000],
        [spiral   => '-0.743643887037151', '0.131825904205330', 1e-9,  10_000],
    );
}

sub print_heading () {
    printf "Fractal %s, kernel %s, %d threads\n\n", Fractal->VERSION, Fractal::kernel(),
        Fractal::System::Run->new->{threads};
    printf $ROW, qw(Work Fractal Against Ratio Target);
    return;
}

sub report (@cells) {
    printf $ROW, map { $_ // q{} } @cells[0 .. 4];
    return;
}

sub compare ($work, $ours, $peer, $theirs, $target = undef) {
    return report(
        $work,
        sprintf('%.3f s',    $ours),
        sprintf('%s %.3f s', $peer, $theirs),
        sprintf('%.1fx',     $theirs / $ours),
        $target && "${target}x"
    );
}

# The best time of each sub. They take turns, so that all meet the same noise.
sub race (@contestants) {
    my (@best, @spent);
    for my $round (1 .. $RUNS) {
        for my $i (grep { $round <= 2 || $spent[$_] < $PATIENCE } 0 .. $#contestants) {
            my $start = clock_gettime(CLOCK_MONOTONIC);
            $contestants[$i]->();
            my $took = clock_gettime(CLOCK_MONOTONIC) - $start;
            $spent[$i] += $took;
            $best[$i] = min($took, $best[$i] // $took);
        }
    }
    return @best;
}

sub output_of (@command) {
    my $child = open(my $pipe, '-|') // die "cannot fork: $!\n";
    if (!$child) {
        open STDERR, '>&', \*STDOUT or die "cannot join the outputs: $!\n";
        exec { $command[0] } @command or die "cannot run $command[0]: $!\n";
    }
    my $output = do { local $/ = undef; <$pipe> };
    close $pipe or die "@command failed:\n$output";
    return $output;
}

sub command (@command) {
    return sub () { output_of(@command) };
}

sub perl_command (@arguments) {
    return ($^X, "-I$ROOT/blib/lib", "-I$ROOT/blib/arch", @arguments);
}

sub fractal (@words) {
    return command(perl_command("$ROOT/bin/fractal", @words));
}

# One run of the command: its seconds, and the peak megabytes of its largest process.
sub measured (@words) {
    my ($seconds, $kilobytes) =
        output_of('time', '-f', '%e %M', perl_command("$ROOT/bin/fractal", @words))
        =~ /(\S+) (\d+)$/;
    return ($seconds, int($kilobytes / 1024 + 0.5));
}

sub compiled ($name, @flags) {
    output_of($Config{cc}, qw(-O2 -ffp-contract=off -o),
        $name, "$ROOT/bench/baselines/$name.c", @flags);
    return "./$name";
}

sub write_file ($path, $text) {
    open my $file, '>', $path or die "cannot write $path: $!\n";
    print {$file} $text;
    close $file or die "cannot write $path: $!\n";
    return;
}

1;
