# The completion script, in zsh.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Helpers qw(run run_perl scratch spew);
use Test::More;

my $folder = scratch();
spew("$folder/script", run_perl(q{.}, qw(bin/fractal completion zsh))->{out});

# Outside a terminal there is no line editor, so compadd stands in for it.
sub offers (@words) {
    my $code =
        'autoload compinit; compinit -u -D; source ./script; compadd() { shift; print -rl -- "$@" }; _files() { print FILES };'
        . 'words=("$0" "$@"); CURRENT=$#words; PREFIX=$words[-1]; $_comps[fractal]';
    my $result = run($folder, qw(zsh -f -c), $code, 'fractal', @words);
    return $result->{err} || $result->{out};
}

like offers(q{}),               qr/^compose$/m,           'subcommands';
like offers('draw', q{}),       qr/^fern$ .* ^FILES$/msx, 'presets and files';
like offers(qw(draw henon --)), qr/^--a$/m,               "a preset's options";
is offers(qw(compose pink --mapping), q{}), "linear\nlog\nrank\n", 'values';

done_testing;
