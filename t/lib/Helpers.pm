package Helpers;

# Small things that many tests need.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Cwd qw(abs_path);
use Exporter 'import';
use File::Temp ();
use POSIX      ();
use Test::More ();
our @EXPORT_OK =
    qw(error_of fails scratch slurp spew files_in run run_perl corpus has_module has_program needs has_mpfr);

my @INCLUDES = map { '-I' . abs_path($_) } grep { !ref && -d } @INC;
my $SCRATCH  = File::Temp->newdir;
my $folders  = 0;

sub error_of ($code) {
    return eval { $code->(); 1 } ? undef : $@;
}

# The error must match, and must point at a line of the test.
sub fails ($code, $pattern, $name = "$pattern") {
    local $Test::Builder::Level = $Test::Builder::Level + 1;    ## no critic (ProhibitPackageVars)
    return Test::More::like(error_of($code), qr/$pattern.* at x?t\/\S+ line \d+[.]$/s, $name);
}

sub scratch () {
    my $folder = "$SCRATCH/" . ++$folders;
    mkdir $folder or die "cannot make $folder: $!\n";
    return $folder;
}

sub slurp ($path) {
    open my $file, '<:raw', $path or die "cannot read $path: $!\n";
    my $bytes = do { local $/ = undef; <$file> };
    close $file;
    return $bytes;
}

sub spew ($path, $bytes) {
    open my $file, '>:raw', $path or die "cannot write $path: $!\n";
    print {$file} $bytes;
    close $file or die "cannot write $path: $!\n";
    return $path;
}

sub files_in ($folder) {
    opendir my $listing, $folder or die "cannot list $folder: $!\n";
    return [sort grep { !/\A[.][.]?\z/ } readdir $listing];
}

# Runs a command in a folder. Gives { status, signal, out, err }.
sub run ($folder, @command) {
    my $logs  = scratch();
    my $child = fork // die "cannot fork: $!\n";
    if (!$child) {
        chdir $folder
            and open STDOUT, '>', "$logs/out"
            and open STDERR, '>', "$logs/err"
            and exec { $command[0] } @command;
        POSIX::_exit(127);
    }
    waitpid $child, 0;
    return {
        status => $? >> 8,
        signal => $? & 127,
        out    => slurp("$logs/out"),
        err    => slurp("$logs/err")
    };
}

sub run_perl ($folder, @arguments) {
    return run($folder, $^X, @INCLUDES, @arguments);
}

sub corpus () {
    return abs_path($ENV{FRACTAL_CORPUS}
            || Test::More::plan(skip_all => 'FRACTAL_CORPUS names no folder of real files'));
}

sub has_module ($name) {
    return eval { require("$name.pm" =~ s{::}{/}gr) } ? 1 : 0;
}

sub has_program ($name) {
    return scalar grep { -x "$_/$name" } split /:/, $ENV{PATH};
}

sub has_mpfr () {
    require Fractal::Core;
    return Fractal::Core::has_mpfr();
}

# Skips the test, or the subtest, that lacks something optional. In CI that is a failure.
sub needs ($thing, $is_here) {
    return                    if $is_here;
    die "$thing is missing\n" if $ENV{FRACTAL_TEST_ALL};
    return Test::More::plan(skip_all => "$thing is missing");
}

1;
