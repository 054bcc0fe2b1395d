#!/usr/bin/env perl
# One call of draw_mandel, beside the same picture from a plain loop in C.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;

my ($ours, $plain) = race(sub () { Fractal::draw_mandel('ours.gif', 2000, 2000, -1.4, 1, 2, 1000) },
    command(compiled('book', '-lgd')));
compare('draw_mandel, 2000x2000', $ours, 'plain C', $plain, 30);
