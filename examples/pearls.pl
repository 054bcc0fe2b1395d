#!/usr/bin/env perl
# A parameter set and its formula, as Fractint would have them in a file.

use v5.26;
use warnings;
use Fractal qw(draw load);

my $text = <<'END';
Pearls { reset=2004 type=formula formulaname=ring center-mag=0/0/1.2/1/25
  params=-0.76/0.2/0.06 maxiter=300 inside=0 outside=real
  colors=123<8>123zzx<40>`Ob<40>I8S<40>123 }

frm:ring { w = pixel:
  w = w*w + p1, gap = |w - (0.15, 0.3)|
  z = 120*sqrt(gap/p2) - count, count = count + 1
  if (|w| > 4), z = -count, endif
  gap > p2 && |w| <= 4 }
END
draw(pts => load(\$text), size => '960x540', antialias => 3, file => 'pearls.png');
