# An option that can have no effect is never passed over in silence, and the call still works.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd     qw(abs_path);
use Fractal qw(:all);
use Helpers qw(run_perl scratch);
use Test::More;

my $FIELD = mandelbrot(size => 8);

sub warnings_of ($function, @options) {
    my @warnings;
    local $SIG{__WARN__} = sub ($warning) { push @warnings, $warning };
    $function->(@options, file => \my $bytes);
    return length $bytes ? join q{}, @warnings : 'nothing was written';
}

for my $case (
    [
        qr/^draw: background has no effect.*inside/, \&draw,
        pts        => $FIELD,
        background => 'transparent'
    ],
    [qr/^draw: palette has no effect/, \&draw, pts => $FIELD,   format => 'pbm', palette => 'ice'],
    [qr/^draw: no point lies within/,  \&draw, pts => [[0, 0]], window => [[1, 1], [2, 2]]],
    [qr/^animate: .*every frame is the same/, \&animate, from => $FIELD, to => $FIELD, frames => 2],
    [qr/^compose: soundfont has no effect/,   \&compose, pts  => [1],    soundfont => 'a.sf2'],
    [qr/^compose: root has no effect/, \&compose, pts => [1], root => 'D', note => sub ($) { 60 }],
    )
{
    my ($pattern, @call) = @$case;
    like warnings_of(@call), qr/$pattern.* at \Q$0\E line \d+[.]\n\z/, "$pattern";
}
is warnings_of(\&draw, pts => $FIELD, inside => 'transparent'), q{}, 'what the warning suggests';

sub fractal ($line) {
    my $result = run_perl(scratch(), abs_path('bin/fractal'), split q{ }, "$line --size 8");
    return $result->{status} ? "it failed: $result->{err}" : $result->{err};
}

my %WARNING_OF = (
    'draw mandelbrot --center -0,75'           => qr/-0[.]75/,
    'draw julia --c 0,285'                     => qr/0[.]285/,
    'draw mandelbrot --background transparent' => qr/background has no effect/,
    'animate mandelbrot --frames 2 -o a.gif'   => qr/every frame is the same/,
    'draw fern --palette ice --palette fire'   => qr/--palette/,
);
like fractal($_), qr/\Afractal: (?!.* line \d).*$WARNING_OF{$_}/, $_ for sort keys %WARNING_OF;
is fractal("draw mandelbrot --center $_"), q{}, "--center $_ is a point"
    for '0,1', '-1,0', '0,75 --range 200';

done_testing;
