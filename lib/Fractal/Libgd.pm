package Fractal::Libgd;

# The encoders that come from libgd. See src/picture/libgd.h for why they load apart.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use XSLoader ();

XSLoader::load(__PACKAGE__);

1;
