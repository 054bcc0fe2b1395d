package Probe;

# Finds a C library for Makefile.PL: by the builder's own flags, then pkg-config, then the usual
# places. Each guess is tried by linking a small program.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Config           qw(%Config);
use File::Spec       ();
use File::Temp       ();
use Text::ParseWords qw(shellwords);

my @PREFIXES = qw(/usr/local /opt/homebrew /opt/local /usr/pkg);

# Returns { cflags, libs }, or nothing.
sub library (%wanted) {
    my ($cflags, $libs) = @ENV{ "$wanted{variable}_CFLAGS", "$wanted{variable}_LIBS" };
    my @guesses =
        defined($cflags // $libs)
        ? { cflags => $cflags // q{}, libs => $libs // $wanted{libs} }
        : (
        pkg_config($wanted{package}),
        { cflags => q{}, libs => $wanted{libs} },
        map      { +{ cflags => "-I$_/include", libs => "-L$_/lib $wanted{libs}" } }
            grep { -d } @PREFIXES
        );

    for my $guess (@guesses) {
        return $guess if links($wanted{program}, $guess);
    }
    return;
}

sub pkg_config ($package) {
    my %found = map { $_ => scalar output_of($ENV{PKG_CONFIG} // 'pkg-config', "--$_", $package) }
        qw(cflags libs);
    return defined $found{libs} ? \%found : ();
}

sub links ($program, $flags) {
    my $folder = File::Temp->newdir;
    open my $source, '>', "$folder/probe.c" or die "cannot write in $folder: $!\n";
    print {$source} $program;
    close $source or die "cannot write in $folder: $!\n";

    my @compile = shellwords(@Config{qw(cc ccflags)}, $flags->{cflags});
    my @link    = shellwords($Config{ldflags},        $flags->{libs});
    return defined output_of(@compile, "$folder/probe.c", '-o', "$folder/probe", @link);
}

# On one line; undef if the command fails.
sub output_of (@command) {
    my $child = open(my $pipe, '-|') // die "cannot fork: $!\n";
    if (!$child) {
        open STDERR, '>', File::Spec->devnull or exit 1;
        exec { $command[0] } @command or exit 1;
    }
    my $output = join q{ }, map { split } <$pipe>;
    return close $pipe ? $output : undef;
}

1;
