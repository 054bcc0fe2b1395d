# The manual is well formed and whole, and every example in it, the README and --help runs.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd                             qw(abs_path);
use File::Basename                  qw(basename);
use File::Find                      qw(find);
use Fractal                         ();
use Fractal::Field::Fractint::Types ();
use Fractal::Flame::Variations      ();
use Helpers                         qw(run run_perl scratch slurp spew);
use Pod::Checker                    qw(podchecker);
use Test::More;
use Text::ParseWords qw(shellwords);

my $COMMAND = abs_path('bin/fractal');
my $PRELUDE = "use v5.26; use warnings; use experimental 'signatures'; use Fractal ':all';\n";

my @pages = ('Fractal.pm', 'bin/fractal');
find({ no_chdir => 1, wanted => sub () { push @pages, $_ if /[.]pod\z/ } }, 'lib');

sub ran_well ($outcome, $name) {
    return is "$outcome->{status} $outcome->{signal} $outcome->{err}", '0 0 ', $name;
}

# An indented block is Perl if it ends like a statement. A line is a command if it begins like one.
sub try_examples ($name, $text) {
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
    cmp_ok run($folder, qw(identify -format %k), $_)->{out}, '>', 1, "$name: $_ is not blank"
        for map { basename($_) } glob "$folder/*.png";
    return;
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

done_testing;
