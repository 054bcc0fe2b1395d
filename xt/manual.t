# The manual is well formed and whole, and every example in it, the README and --help runs.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd                             qw(abs_path);
use File::Basename                  qw(basename dirname);
use File::Find                      qw(find);
use File::Path                      qw(make_path);
use Fractal                         ();
use Fractal::Field::Fractint::Types ();
use Fractal::Flame::Variations      ();
use Helpers                         qw(run run_perl scratch slurp spew);
use List::Util                      qw(sum);
use Pod::Checker                    qw(podchecker);
use Test::More;
use Text::ParseWords qw(shellwords);

my $ROOT    = abs_path(q{.});
my $COMMAND = abs_path('bin/fractal');
my $PRELUDE = "use v5.26; use warnings; use experimental 'signatures'; use Fractal ':all';\n";

my @pages = ('Fractal.pm', 'bin/fractal');
find({ no_chdir => 1, wanted => sub () { push @pages, $_ if /[.]pod\z/ } }, 'lib');

sub ran_well ($outcome, $name) {
    return is "$outcome->{status} $outcome->{signal} $outcome->{err}", '0 0 ', $name;
}

# In a guide, each indented block is a script, some commands, a file to save or what was printed.
sub follow_guide ($name, $text) {
    my ($folder, $tools, $printed) = (scratch(), scratch());
    chmod 0755, spew("$tools/fractal", qq{#!/bin/sh\nexec '$^X' '-Mblib=$ROOT' '$COMMAND' "\$@"\n});
    local $ENV{PATH} = "$tools:$ENV{PATH}";
    while ($text =~ /([^\n]+)\n\n((?:[ ]{4}.*\n)+)/g) {
        my ($lead, $block) = ($1, $2);
        $block =~ s/^[ ]{4}//gm;
        if ($lead =~ /as[ ]F<(.+)>:\z/x) {
            make_path(dirname("$folder/$1"));
            spew("$folder/$1", $block);
        }
        elsif ($lead eq 'It prints:') {
            is $printed, $block, "$name: it prints what is said";
        }
        else {
            my $outcome =
                $block =~ /^[ ]*fractal[ ]/m
                ? run($folder, qw(sh -ec), $block)
                : run_perl($folder, spew("$folder/example.pl", $PRELUDE . $block));
            ran_well($outcome, "$name: " . ($block =~ /(.*)/)[0]);
            $printed = $outcome->{out};
        }
    }
    return none_is_blank($name, $folder);
}

# A blank picture compresses to almost nothing.
sub none_is_blank ($name, $folder) {
    cmp_ok run($folder, qw(identify -format %k), $_)->{out}, '>', 1, "$name: $_ is not blank"
        for map { basename($_) } grep { -s $_ < 100_000 } glob "$folder/*.png";
    return;
}

# Elsewhere, a block is Perl if it ends like a statement. A line is a command if it begins like one.
sub try_examples ($name, $text) {
    return follow_guide($name, $text) if $name =~ /CommandTutorial|Cookbook/;
    my $folder = scratch();
    for my $block ($text =~ s/\\\n//gr =~ /^((?:[ ]{2}.*\n(?:\n(?=[ ]{4}))?)+)/gm) {
        if ($block =~ /;(?:[ ]+[#].*)?\n\z/) {
            ran_well(run_perl($folder, spew("$folder/example.pl", $PRELUDE . $block)),
                "$name: " . ($block =~ /(\S.*)/)[0]);
        }
        for my $words ($block =~ /^[ ]+fractal[ ]((?:draw|compose|list|animate|info)\b.*)/gm) {
            ran_well(run_perl($folder, $COMMAND, shellwords($words)), "$name: fractal $words");
        }
    }
    return none_is_blank($name, $folder);
}

for my $page (sort @pages) {
    is podchecker($page, \*STDERR, -warnings => 1), 0, "$page is good POD";
    try_examples($page, slurp($page) =~ s/\A.*?^(?==)//msr);
}
try_examples('README',    slurp('README'));
try_examples("$_ --help", run_perl(q{.}, $COMMAND, $_, '--help')->{out})
    for qw(help draw compose explore animate worker info list completion);

like slurp('Fractal.pm'), qr/^=head2 $_\n\n[ ]{4}\S/m, "$_ has an example" for @Fractal::EXPORT_OK;

my %LISTED_IN = (
    fields    => 'Formulas',
    systems   => 'Sources',
    orbits    => 'Sources',
    sequences => 'Sources',
    flames    => 'Flames',
    lsystems  => 'LSystems',
    styles    => 'Music',
    palettes  => 'Pictures',
    colorings => 'Pictures'
);
for my $kind (sort keys %LISTED_IN) {
    my $page = slurp("lib/Fractal/Manual/$LISTED_IN{$kind}.pod");
    is_deeply [grep { $page !~ /\b$_\b/ } Fractal::names($kind)], [],
        "the manual names all the $kind";
}

my $types = slurp('lib/Fractal/Manual/Fractint.pod');
is_deeply [grep { index($types, " $_") < 0 } Fractal::Field::Fractint::Types::names()], [],
    "and Fractint's types";

my $flames = slurp('lib/Fractal/Manual/Flames.pod');
is_deeply [
    grep { $flames !~ /\b$_\b/ } Fractal::Flame::Variations::names(),
    Fractal::Flame::Options::declared()->names
    ],
    [], "and a flame's variations and options";

for my $script (glob 'examples/*.pl') {
    ran_well(run_perl(scratch(), abs_path($script)), $script);
    my ($code) = slurp($script) =~ /^(use Fractal.*)/ms;
    ok index(slurp('examples/gallery.md'), $code) >= 0, 'and the gallery shows it';
}

my $gallery = slurp('examples/gallery.md');
like $gallery, qr/\b$_[(]/, "the gallery has a source from $_"
    for qw(mandelbrot julia newton fractint ifs flame lsystem orbit sequence load);
cmp_ok sum(map { -s } glob 'examples/gallery/*'), '<', 5e6, 'and is under 5 MB';

is run_perl(q{.}, 'scripts/readme')->{out}, slurp('README'), 'README is made from README.md';
ok -e, "README.md leads to $_" for slurp('README.md') =~ /\][(]([^)]+)[)]/g;

done_testing;
