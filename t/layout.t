# What each folder may use, as ARCHITECTURE describes it.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use File::Find qw(find);
use Helpers    qw(slurp);
use List::Util qw(uniq);
use Test::More;

# Each may use itself and those on the floors before it.
my @PERL_FLOORS = (
    [qw(Core Error Perl Sorted System::Lazy)], ['Option'],
    ['System'],                                ['Formula'],
    ['Field'],                                 ['Flame'],
    ['Source'],                                [qw(Picture::Colour Picture::PNG)],
    ['Load'],                                  ['Picture'],
    ['Music'],                                 ['Movie'],
    ['Names'],                                 ['Fractal'],
    ['Explorer'],                              ['Command'],
);
my @C_FLOORS =
    ([q{.}], ['kernel'], ['picture'], ['deep'], ['machine'], ['field'], ['points'], ['flame']);

sub floors (@floors) {
    my %height_of;
    @height_of{ $floors[$_]->@* } = ($_) x $floors[$_]->@* for 0 .. $#floors;
    return %height_of;
}

sub files_under ($folder, $pattern) {
    my @paths;
    find({ no_chdir => 1, wanted => sub () { push @paths, $_ if /$pattern/ } }, $folder);
    return @paths;
}

my %HEIGHT_OF = floors(@PERL_FLOORS);

sub height_of ($name) {
    my (undef, $top, $next) = split /::/, $name;
    return $HEIGHT_OF{Fractal} if ($top // 'lower') !~ /\A[A-Z][a-z]/;
    return $HEIGHT_OF{ "${top}::" . ($next // q{}) } // $HEIGHT_OF{$top}
        // die "$name is on no floor\n";
}

for my $path (sort(files_under('lib', qr/[.]pm\z/))) {
    my $code   = slurp($path) =~ s/^\s*[#].*//mgr;
    my ($name) = $code        =~ /^package (\S+);/m;
    my @used   = uniq $code   =~ /\b(?:use|require) (Fractal\b[\w:]*)/g,
        $code =~ /\b(Fractal::[\w:]+)(?:[(]|->)/g;
    my @faults = map { "uses $_" } grep { height_of($_) > height_of($name) } @used;

    push @faults, 'asks which kind a source is'
        if $name !~ /\AFractal::(?:Source|Field)\b/
        && $code =~ /(?:eq|ne|=~|isa[(]) ?\W{1,3}(?:Fractal::Source|julia|mandelbrot)/;
    push @faults, 'loads or calls by a string' if $code =~ /\brequire\s*[\$"']|->can[(][^)]*[)]->/;
    is_deeply \@faults, [], $name;
}

my %C_HEIGHT_OF = floors(@C_FLOORS);
for my $path (sort(files_under('src', qr/[.][ch]\z/))) {
    my ($own, @included) = map { $C_HEIGHT_OF{ m{\A(\w+)/} ? $1 : q{.} } } $path =~ s{\Asrc/}{}r,
        slurp($path) =~ /^#include "(.*)"/mg;
    is_deeply [grep { $_ > $own } @included], [], $path;
}

done_testing;
