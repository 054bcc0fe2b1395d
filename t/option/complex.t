# Complex numbers as people paste them, to the functions and to the command.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd           qw(abs_path);
use Fractal       qw(julia load mandelbrot orbit);
use Helpers       qw(fails run_perl scratch);
use Math::Complex qw(cplx);
use Test::More;

my ($RE, $IM, $MINUS) = ('-0.74' . '0123456789' x 4, '0.130', "\xE2\x88\x92");
my ($RE_COMMA, $IM_COMMA) = map { tr/./,/r } $RE, $IM;

my @SPELLINGS = (
    "$RE+${IM}i",
    "$RE + $IM i",
    "$RE + i*$IM",
    "($RE+${IM}j)",
    "($RE, $IM)",
    "[$RE;$IM]",
    "$RE $IM",
    " $RE,\t$IM\n",
    $RE =~ s/-/$MINUS/r . " + ${IM}i",
    "Re: $RE  Im: $IM",
    "c = $RE + ${IM}i",
    "$RE_COMMA $IM_COMMA",
    "$RE_COMMA; $IM_COMMA",
    "$RE_COMMA+${IM_COMMA}i",
    "$RE_COMMA,$IM_COMMA",
);
is_deeply mandelbrot(center => $_)->center, [$RE, $IM], 'every digit is kept' for @SPELLINGS;

my %POINTS = (
    'i'                     => '0 1',
    '-i'                    => '0 -1',
    '2e-3i'                 => '0 2e-3',
    '1-i'                   => '1 -1',
    '1 + -2i'               => '1 -2',
    "1\x{2212}1e\x{2212}3i" => '1 -1e-3',
    '1,5e-3'                => '1 5e-3'
);
is "@{ julia(c => $_)->recipe->{c} }", $POINTS{$_}, $POINTS{$_} for sort keys %POINTS;
is_deeply mandelbrot(center => cplx(0.5, -0.25))->center, [0.5,  -0.25], 'Math::Complex';
is_deeply orbit('mandelbrot', c => '0.5-0.25i')->[1],     [0.5,  -0.25], 'for an orbit';
is_deeply mandelbrot(window => ['-2-i', '1+i'])->center,  [-0.5, 0],     'for a corner';
fails sub { mandelbrot(center => $_) }, qr/center must be a list of 2 numbers/, "'$_' is refused"
    for '0,3,5', '1+2', '0.5', 'i i', q{};

sub view_of (@words) {
    my $result = run_perl(scratch(), abs_path('bin/fractal'), qw(draw --size 1 --max-iterations 1),
        @words, qw(mandelbrot -o -));
    my $field = $result->{status} ? return $result->{err} : load(\$result->{out});
    return join q{ }, $field->center->@*, $field->range;
}

is view_of('--center', $_), "$RE $IM 2.7", 'at the command' for @SPELLINGS[0, 4, 8, 11];
is view_of('--center', split q{ }), "$RE $IM 2.7", 'with no quotes'
    for "$RE $IM", "$RE + ${IM}i", "$RE, $IM";
is view_of('--range', '1,5e-3'), '-0.75 0 1.5e-3',
    'a decimal comma, where only one number can be meant';
is view_of('--range', "1e${MINUS}3"), '-0.75 0 1e-3', 'a Unicode minus';
like view_of('--range', '1,500'), qr/may mean 1[.]500 or 1500/,
    'a comma that may part the thousands';

done_testing;
