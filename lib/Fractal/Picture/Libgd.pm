package Fractal::Picture::Libgd;

# The encoders that come from libgd. See src/picture/libgd.h for why they load apart.

use Fractal::Perl;

use XSLoader ();

XSLoader::load(__PACKAGE__);

1;
