#!/usr/bin/env perl
# Three views at 1920x1080, whole process, beside XaoS and FractalNow.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use GD         ();
use List::Util qw(min);

my %TARGETS = (whole => 4, seahorse => Fractal::kernel() eq 'avx512' ? 8 : 6);
my $threads = Fractal::System::Run->new->{threads};
local $ENV{QT_QPA_PLATFORM} = 'offscreen';

for my $scene (scenes()) {
    my ($name, $re, $im, $range, $limit) = @$scene;
    my $across = $range * 1920 / 1080;
    write_file('view.xpf', <<~"END");
        (initstate)
        (defaultpalette 0)
        (formula 'mandel)
        (view $re $im $range $range)
        (maxiter $limit)
        (usleep 1000)
        END
    write_file('view.config', <<~"END");
        c075 mandelbrot $re $im $across $range 1000 $limit
        1 0x0 iterationcount smooth log 0.45 0.2 0 0x102060 0.5 0xffffff 1 0x102060
        END

    my @ours = (
        qw(draw mandelbrot --size 1920x1080 --center),
        "$re,$im", '--range', $range, '--max-iterations', $limit
    );
    my ($ours, $smooth, $xaos, $fractalnow) = race(
        fractal(@ours, qw(-o ours.png)),
        fractal(@ours, qw(-o smooth.png --coloring smooth)),
        command(qw(xaos -render view.xpf -size 1920x1080 -basename xaos -threads), $threads),
        command(qw(fractalnow -q -c view.config -x 1920 -y 1080 -o now.ppm -j),    $threads),
    );
    my $fastest = min($xaos, $fractalnow);
    for my $way ([$name, $ours], ["$name, smooth", $smooth]) {
        compare(@$way, 'XaoS',       $xaos,       $xaos == $fastest       && $TARGETS{$name});
        compare(@$way, 'FractalNow', $fractalnow, $fractalnow == $fastest && $TARGETS{$name});
    }

    my ($our_bytes, $libgd_bytes) =
        (-s 'ours.png', length GD::Image->newFromPngData(output_of(qw(cat ours.png)), 1)->png);
    report(
        "$name, file size",
        sprintf('%d kB',       $our_bytes / 1000),
        sprintf('libgd %d kB', $libgd_bytes / 1000),
        sprintf('%.2fx',       $our_bytes / $libgd_bytes),
        '< 1.35x'
    );
}
