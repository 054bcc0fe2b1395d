package Fractal::Command::Nucleus;

# fractal draw --nucleus

use Fractal::Perl;

use Fractal::Command::Progress ();
use Fractal::Picture::Options  ();

# It is sought in the picture that was asked for.
sub small_copy ($source, $draw, $is_quiet) {
    die "--nucleus is for a view of the Mandelbrot set\n" if !$source->is_field;
    my $size = Fractal::Picture::Options::checked($draw)->{size};
    my $view = $source->with(
        $draw->{window} ? (window => delete $draw->{window})             : (),
        $size           ? (size   => join 'x', map { $_ // q{} } @$size) : ()
    );
    my $copy = $view->nucleus(Fractal::Command::Progress->new($is_quiet)->option)
        // die "cannot find a small copy of the set in this view: take one that crosses its edge\n";
    printf {*STDERR} "Period %d: --center %s,%s --range %s\n", $copy->period, $copy->center->@*,
        $copy->range
        if !$is_quiet;
    return $copy;
}

1;
