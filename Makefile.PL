use v5.26;
use warnings;

use lib 'inc';
use Config                   qw(%Config);
use ExtUtils::MakeMaker 7.12 qw(WriteMakefile);
use ExtUtils::Manifest       qw(maniread);
use Probe                    ();

my $compiler = Probe::setting('cc');
give_up(<<"END") if !Probe::has_compiler();
Fractal needs a C compiler, and '$compiler' cannot build a program here. Install one with one of

    apt-get install build-essential    (Debian, Ubuntu)
    dnf install gcc make               (Fedora)
    xcode-select --install             (macOS)

or name yours: perl Makefile.PL CC=clang
END

my $gd = Probe::library(
    variable => 'GD',
    package  => 'gdlib',
    libs     => '-lgd',
    program  => qq{#include <gd.h>\nint main(void) { return !gdSupportsFileType("a.gif", 1); }\n},
);
my $zlib = Probe::library(
    variable => 'ZLIB',
    package  => 'zlib',
    libs     => '-lz',
    program  => qq{#include <zlib.h>\nint main(void) { return !zlibVersion(); }\n},
);
give_up(<<'END') if !$gd || !$zlib;
Fractal needs libgd and zlib with their headers. Install them with one of

    apt-get install libgd-dev zlib1g-dev    (Debian, Ubuntu)
    dnf install gd-devel zlib-devel         (Fedora)
    brew install gd pkg-config              (macOS)

or say where they are, in GD_CFLAGS and GD_LIBS, or ZLIB_CFLAGS and ZLIB_LIBS.
END

my $mpfr = Probe::library(
    variable => 'MPFR',
    package  => 'mpfr',
    libs     => '-lmpfr -lgmp',
    program  => qq{#include <mpfr.h>\nint main(void) { return !mpfr_get_version(); }\n},
);
print <<'END' if !$mpfr;
MPFR was not found, so this build will stop at a range near 1e-11. For deep zoom, install it
(libmpfr-dev, mpfr-devel or mpfr), or set MPFR_CFLAGS and MPFR_LIBS, and run Makefile.PL again.
END
my ($mpfr_cflags, $mpfr_libs) =
    $mpfr ? ("-DFR_HAVE_MPFR $mpfr->{cflags}", $mpfr->{libs}) : (q{}, q{});

my $sleef = Probe::library(
    variable => 'SLEEF',
    package  => 'sleef',
    libs     => '-lsleef',
    program  => <<'END',
double Sleef_cinz_expd1_u10purec(double);
#ifdef __x86_64__
void Sleef_cinz_expd8_u10avx512fnofma(void);
void (*volatile widest)(void) = Sleef_cinz_expd8_u10avx512fnofma;
#endif
int main(void) { return Sleef_cinz_expd1_u10purec(0) != 1; }
END
);
print <<'END' if !$sleef;
SLEEF was not found, so formulas with sin, exp and the like will be slower. For full speed, install it
(libsleef-dev, sleef-devel or sleef), or set SLEEF_CFLAGS and SLEEF_LIBS, and run Makefile.PL again.
END
my ($sleef_cflags, $sleef_libs) =
    $sleef ? ("-DFR_HAVE_SLEEF $sleef->{cflags}", $sleef->{libs}) : (q{}, q{});

my $libgd_object = 'src/picture/libgd$(OBJ_EXT)';
my @objects =
    grep { $_ ne $libgd_object } map { s/[.]c\z/\$(OBJ_EXT)/r } glob 'glue/*.c src/*.c src/*/*.c';

# Counts are exact only if no multiplication is fused with an addition. The maths flags change no
# result; they let loops with comparisons become vectors. They go in INC, where a builder's own
# CCFLAGS or OPTIMIZE does not replace them.
my $flags = '-std=gnu11 -pthread -ffp-contract=off -fno-trapping-math -fno-math-errno';
$flags .= ' -msse2 -mfpmath=sse' if $Config{archname} =~ /\Ai[3-6]86/;

# Named one by one, or a second run would take the first one's objects for modules.
my %installed = map { $_ => '$(INST_LIB)/' . s{\Alib/}{}r =~ s{\A(?=share/)}{Fractal/Explorer/}r }
    grep { m{\A(?:Fractal[.]pm\z|lib/|share/)} && !/[.]xs\z/ } keys maniread()->%*;

# Beside the compiled library, which XSLoader then finds at once even before it is installed.
$installed{'lib/Fractal/Core.pm'} = '$(INST_ARCHLIB)/Fractal/Core.pm';

WriteMakefile(
    NAME               => 'Fractal',
    VERSION_FROM       => 'Fractal.pm',
    ABSTRACT           => 'Turn fractals into pictures and music',
    AUTHOR             => 'The Fractal authors',
    LICENSE            => 'perl_5',
    MIN_PERL_VERSION   => '5.026',
    CONFIGURE_REQUIRES => { 'ExtUtils::MakeMaker' => '7.12' },
    PREREQ_PM          => { 'MIDI'                => '0.83' },
    META_MERGE         => {
        'meta-spec' => { version   => 2 },
        no_index    => { directory => [qw(bench examples inc)] },
        prereqs     => {
            runtime => {
                recommends => {
                    Mojolicious => '9.0',
                    map { $_ => 0 } qw(Text::CSV Spreadsheet::ParseXLSX TOML::Tiny Minion)
                }
            }
        },
    },
    EXE_FILES => [glob 'bin/*'],
    PM        => \%installed,
    test      => { TESTS => 't/*.t t/*/*.t t/*/*/*.t' },

    CC => $compiler,
    LD => $Config{ld} eq $Config{cc} ? $compiler : $Config{ld},

    OPTIMIZE => '-O3 -g',
    INC      => "$flags -Iglue -Isrc $gd->{cflags} $zlib->{cflags} $mpfr_cflags $sleef_cflags",

    # Two libraries: see src/picture/libgd.h. XSMULTI expects a folder in each name, hence "./".
    XSMULTI => 1,
    XS      => { map { ("$_.xs" => "$_.c") } './Fractal', 'lib/Fractal/Picture/Libgd' },
    XSBUILD => {
        xs => {
            './Fractal' => linked_from(
                "Fractal\$(OBJ_EXT) @objects",
                "$zlib->{libs} $mpfr_libs $sleef_libs -lm -pthread"
            ),
            'lib/Fractal/Picture/Libgd' =>
                linked_from("lib/Fractal/Picture/Libgd\$(OBJ_EXT) $libgd_object", $gd->{libs}),
        },
    },
    depend => {
        "Fractal\$(OBJ_EXT) @objects $libgd_object" => join q{ },
        'Makefile', glob 'glue/*.h src/*.h src/*/*.h'
    },
    clean => { FILES => "@objects $libgd_object" },
);

# To CPAN's testers, no Makefile and a status of 0 mean that something is missing, not broken.
sub give_up {
    my ($advice) = @_;
    unlink 'Makefile';
    print {*STDERR} $advice;
    exit 0;
}

sub linked_from {
    my ($objects, $libs) = @_;
    return { OBJECT => $objects, LDFROM => "$objects $libs" };
}
