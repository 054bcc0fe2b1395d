package Fractal::Core;

# The functions of Fractal.xs live in this package, and raise their errors through these.

use Fractal::Perl;

use Fractal::Error qw(fail refuse describe);
use XSLoader       ();

XSLoader::load('Fractal');

sub not_a_number ($place, $value) {
    return refuse("pts->$place", 'a number', $value);
}

sub not_a_row ($place, $value) {
    return refuse("pts->$place", 'a row like those before it', $value);
}

sub bad_index ($position, $value) {
    return fail(
        "rgbindex must return a number, but gave " . describe($value) . " for point $position");
}

sub diverged ($step, @) {
    return fail("cannot go on: the points run off to infinity at step $step");
}

sub no_memory (@) {
    return fail('cannot go on: out of memory');
}

sub forked (@) {
    return fail('cannot go on in the child of a fork made during the call');
}

sub encoder_failed (@) {
    return fail('cannot encode the picture');
}

1;
