#!/usr/bin/env perl
# A location, as Kalles Fraktaler would save it in a file.

use v5.26;
use warnings;
use Fractal qw(draw load);

my $text = <<'END';
Re: -1.74975914513036646
Im: -0.00000000368513796
Zoom: 2E12
Iterations: 5000
END
draw(
    pts       => load(\$text),
    size      => '960x540',
    palette   => 'heather',
    antialias => 2,
    file      => 'postcard.png'
);
