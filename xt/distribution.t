# The distribution is complete, and installs as any other from CPAN does.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use ExtUtils::Manifest qw(fullcheck manicopy maniread);
use Helpers            qw(run scratch slurp);
use Test::More;

sub succeeds ($folder, @command) {
    my $outcome = run($folder, @command);
    return ok(!$outcome->{status} && !$outcome->{signal}, "@command")
        || diag $outcome->@{qw(out err)};
}

sub fresh_tree () {
    my $tree = scratch();
    local $ExtUtils::Manifest::Quiet = 1;    ## no critic (ProhibitPackageVars)
    manicopy(maniread(), $tree, 'cp');
    return $tree;
}

# Gives a sub that runs the installed command, far from the checkout.
sub installed_from ($place, @options) {
    my $home = scratch();
    local @ENV{qw(PERL_CPANM_HOME MAKEFLAGS)} = ("$home/cpanm", '-j2');
    succeeds($home, qw(cpanm --verbose --local-lib), $home, @options, $place);
    return sub (@words) { run($home, $^X, "-I$home/lib/perl5", "$home/bin/fractal", @words) };
}

delete local @ENV{qw(PERL5LIB PERL5OPT FRACTAL_TEST_ALL)};

is_deeply [fullcheck()], [[], []], 'MANIFEST lists every file, and no other';

my $tree = fresh_tree();
for my $case (
    [qr/apt-get install .*libgd-dev/, { GD_LIBS => '-lno-such-library' }],
    [qr/needs a C compiler, and 'no-such-cc'/, {}, 'CC=no-such-cc'],
    )
{
    my ($advice, $variables, @words) = @$case;
    local @ENV{ keys %$variables } = values %$variables;
    my $outcome = run($tree, $^X, 'Makefile.PL', @words);
    like $outcome->{err}, $advice, 'it says what is missing';
    ok !$outcome->{status} && !-e "$tree/Makefile", 'and ends well, with no Makefile';
}

subtest 'a library in a folder of its own' => sub {
    my ($other, $folder) = (fresh_tree(), scratch());
    local $ENV{ZLIB_LIBS} = "-L$folder -lz";
    succeeds($other, $^X, 'Makefile.PL', 'CC=clang');
    like slurp("$other/Makefile"), qr/^CC = clang$/m,    'with the compiler that is named';
    like slurp("$other/Makefile"), qr/-rpath,\Q$folder/, 'has a run path';
};

succeeds($tree, @$_)
    for [qw(git init -q)], [qw(git add .)],
    [qw(git -c user.name=test -c user.email= commit -qm test)];
my $from_git = installed_from("file://$tree/.git", qw(--notest --configure-args=OPTIMIZE=-O0));
is $from_git->(qw(draw mandelbrot -o a.gif))->{out}, "Wrote a.gif\n",
    'installed from git, it draws';
is $from_git->(
    qw(animate mandelbrot --center 0+1i --range 1e-20 --size 32 --seconds 2 --style jig -o a.mp4))
    ->{out},
    "Wrote a.mp4\n", 'and with the optional parts, makes a deep zoom with music';

succeeds($tree, @$_) for [$^X, 'Makefile.PL'], [qw(make dist)];

# This build also goes without MPFR and SLEEF, and must pass the tests that have to do with those.
local @ENV{qw(MPFR_LIBS SLEEF_LIBS)} = ('-lno-such-library') x 2;
my $fractal = installed_from(glob("$tree/Fractal-*.tar.gz"), '--configure-args=OPTIMIZE=-O1',
    q{--test-args=TEST_FILES="t/article.t t/field/*.t t/formula/*.t t/explorer/*.t t/movie/live.t t/load/locations.t"}
);
is $fractal->(qw(compose henon))->{out}, "Wrote henon.mid\n",
    'installed from the tarball, it composes';
like $fractal->(qw(draw mandelbrot --range 1e-20))->{err}, qr/without MPFR.*libmpfr-dev/,
    'and says what deep zoom needs';

subtest 'with no other program to call on' => sub {
    local $ENV{PATH} = scratch();
    is $fractal->(split)->{err}, q{}, $_
        for 'draw flame --size 40', 'draw julia --formula sin(z)*c --size 40',
        'animate mandelbrot --range 1 --size 40 --frames 3 -o a.gif';
    like $fractal->(qw(compose henon -o a.wav))->{err}, qr/install.*fluidsynth/i,
        'audio says what it needs';
};

done_testing;
