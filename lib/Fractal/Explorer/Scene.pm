package Fractal::Explorer::Scene;

# What a request shows. The class for its kind of source answers these:
#
#   source    what it is a view of
#   view      the parameters, checked and completed
#   picture   the source to draw and the options of draw, for a purpose: 'quick', 'screen' or 'final'
#   making    how a script makes that source: a function, its first argument if any, and its options
#   frame     the bytes of a picture for the page, and any iteration limit
#   tune      the numbers to play
#   settable  the source's options that the page may offer

use Fractal::Perl;

use Fractal::Explorer::Request       ();
use Fractal::Explorer::Scene::Field  ();
use Fractal::Explorer::Scene::Flame  ();
use Fractal::Explorer::Scene::Points ();
use Fractal::Picture::Colour         ();
use Fractal::Source::Kinds           ();

my $MOST_COLOURS = 1024;
my %CLASS_OF =
    (field => 'Fractal::Explorer::Scene::Field', flame => 'Fractal::Explorer::Scene::Flame');

sub class_for ($source) { return $CLASS_OF{ $source->form } // 'Fractal::Explorer::Scene::Points' }

# `held` is the name and the frozen recipe that the request stands for, if it does.
sub new ($, $request, $held = undef) {
    return class_for(Fractal::Source::Kinds::class_of($request->kind))->new($request, $held);
}

# The parameters that show a source in its look. `hold` is given a recipe that is too long for them.
sub view_of ($source, $hold) {
    return { class_for($source)->parameters_for($source, $hold), look_of($source) };
}

# As the parameter. A very long palette is thinned.
sub colours_text (@colours) {
    @colours = @colours[map { $_ * $#colours / ($MOST_COLOURS - 1) } 0 .. $MOST_COLOURS - 1]
        if @colours > $MOST_COLOURS;
    return join q{,}, map { Fractal::Picture::Colour::text_of($_) } @colours;
}

# Only what a file has added to it: its own look comes with the source.
sub look_of ($source) {
    my %look = ($source->{look} // {})->%*;
    $look{colours} =
        colours_text(map { Fractal::Picture::Colour::colour('palette', $_) }
            (delete $look{palette})->@*)
        if ref $look{palette};
    $look{colours} = delete $look{palette} if ($look{palette} // q{}) =~ /\A[#]/;
    return map { $_ => "$look{$_}" } grep { defined $look{$_} } 'colours',
        Fractal::Explorer::Request::look_options()->without('antialias')->names;
}

1;
