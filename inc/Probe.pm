package Probe;

# Finds a C library for Makefile.PL: by the builder's own flags, then pkg-config, then the usual
# places. Each guess is tried by building and running a small program.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Config           qw(%Config);
use File::Spec       ();
use File::Temp       ();
use POSIX            ();
use Text::ParseWords qw(shellwords);

my @PREFIXES = qw(/usr/local /opt/homebrew /opt/local /usr/pkg);

# The builder's own choices, as in `perl Makefile.PL CC=clang`, over those that built Perl.
sub setting ($name) {
    my ($given) = map { /\A$name=(.*)/is } reverse shellwords($ENV{PERL_MM_OPT} // q{}), @ARGV;
    return $given // ($name eq 'cc' && $ENV{CC} ? $ENV{CC} : $Config{$name} // q{});
}

sub has_compiler () {
    return runs("#include <stdio.h>\nint main(void) { return 0; }\n",
        { cflags => q{}, libs => q{} });
}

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
        $guess->{libs} = join q{ }, $guess->{libs}, run_paths($guess->{libs});
        return $guess if runs($wanted{program}, $guess);
    }
    return;
}

# The linker finds a library through -L, but the loader must be told of its folder too.
sub run_paths ($libs) {
    my @folders =
        map { (/\A-L(.+)/s, m{\A([^-].*)/[^/]+[.](?:so[.0-9]*|dylib)\z}s) } shellwords($libs);
    return map { qq{"-Wl,-rpath,$_"} } grep { !m{\A(?:/usr)?/lib(?:32|64|/[^/]+-linux-[^/]+)?/?\z} }
        map { File::Spec->rel2abs($_) } @folders;
}

sub pkg_config ($package) {
    my %found = map { $_ => scalar output_of($ENV{PKG_CONFIG} // 'pkg-config', "--$_", $package) }
        qw(cflags libs);
    return defined $found{libs} ? \%found : ();
}

sub runs ($program, $flags) {
    my $folder = File::Temp->newdir;
    open my $source, '>', "$folder/probe.c" or die "cannot write in $folder: $!\n";
    print {$source} $program;
    close $source or die "cannot write in $folder: $!\n";

    my @compile = shellwords(setting('cc'), setting('ccflags'), $flags->{cflags});
    my @link    = shellwords(setting('ldflags'), $flags->{libs});
    return defined output_of(@compile, "$folder/probe.c", '-o', "$folder/probe", @link)
        && defined output_of("$folder/probe");
}

# On one line; undef if the command fails.
sub output_of (@command) {
    my $child = open(my $pipe, '-|') // die "cannot fork: $!\n";
    if (!$child) {
        open STDERR, '>', File::Spec->devnull or POSIX::_exit(1);
        exec { $command[0] } @command or POSIX::_exit(1);
    }
    my $output = join q{ }, map { split } <$pipe>;
    return close $pipe ? $output : undef;
}

1;
