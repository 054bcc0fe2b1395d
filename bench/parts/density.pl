#!/usr/bin/env perl
# A fern of 1e8 points by density at 1000x1000, whole process, beside flam3.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

# flam3's quality is points for each pixel, and it gives a map's matrix by columns.
write_file('fern.flam3', <<'END');
<flame size="1000 1000" center="0 5" scale="99" quality="100" oversample="1" filter="0"
       estimator_radius="0" background="0 0 0" brightness="4" gamma="2.2" palette="15">
  <xform weight="85" color="0"   linear="1" coefs="0.85 -0.04 0.04 0.85 0 1.6"/>
  <xform weight="7"  color="0.4" linear="1" coefs="0.2 0.23 -0.26 0.22 0 1.6"/>
  <xform weight="7"  color="0.7" linear="1" coefs="-0.15 0.26 0.28 0.24 0 0.44"/>
  <xform weight="1"  color="1"   linear="1" coefs="0 0 0 0.16 0 0"/>
</flame>
END
local @ENV{qw(in out nthreads)} = ('fern.flam3', 'flam3.png', Fractal::System::Run->new->{threads});

my ($ours, $flam3) =
    race(fractal(qw(draw fern --count 1e8 --coloring density --size 1000 -o ours.png)),
    command('flam3-render'));
compare('fern by density, 1e8 points', $ours, 'flam3', $flam3, 15);
