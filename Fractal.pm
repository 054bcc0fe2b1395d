package Fractal;

use Fractal::Perl;

use Exporter 'import';
use Fractal::System::Lazy qw(lazily);
use Fractal::System::Run  ();
use Fractal::Source       ();

our $VERSION = '2.00';

our @EXPORT_OK = qw(
    draw compose animate min_max draw_mandel load from_recipe names kernel
    mandelbrot julia newton fractint ifs flame lsystem orbit sequence
);
our %EXPORT_TAGS = (all => \@EXPORT_OK);

sub draw (@options) {
    lazily { require Fractal::Picture };
    return Fractal::Picture::draw(@options);
}

sub compose (@options) {
    lazily { require Fractal::Music };
    return Fractal::Music::compose(@options);
}

sub animate (@options) {
    lazily { require Fractal::Movie };
    return Fractal::Movie::animate(@options);
}

sub draw_mandel (@arguments) {
    lazily { require Fractal::Picture::Book };
    return Fractal::Picture::Book::draw_mandel(@arguments);
}

sub min_max ($pts) {
    lazily { require Fractal::Source::Values };
    return Fractal::Source::Values::min_max($pts);
}

sub from_recipe ($recipe) { return Fractal::Source::from_recipe($recipe) }

sub mandelbrot (@view)    { return Fractal::Source::make('mandelbrot', undef, @view) }
sub julia      (@view)    { return Fractal::Source::make('julia',      undef, @view) }
sub fractint   (@options) { return Fractal::Source::make('fractint',   undef, @options) }
sub lsystem ($which = undef, @options) { return Fractal::Source::make('lsystem', $which, @options) }
sub ifs     ($which = undef, @options) { return Fractal::Source::make('ifs', $which, @options) }
sub flame   ($which = undef, @options) { return Fractal::Source::make('flame', $which, @options) }
sub orbit   ($which = undef, @options) { return Fractal::Source::make('orbit', $which, @options) }

sub newton (@options) {
    return Fractal::Source::make('newton', undef, @options % 2 ? 'formula' : (), @options);
}

sub sequence ($which = undef, @options) {
    return Fractal::Source::make('sequence', $which, @options);
}

sub load ($path = undef, @options) {
    lazily { require Fractal::Load };
    return Fractal::Load->new($path)->source(@options);
}

sub names ($kind = undef) {
    lazily { require Fractal::Names };
    return Fractal::Names::names($kind);
}

sub kernel () { return (Fractal::System::Run::kernels())[Fractal::System::Run::kernel_number()] }

1;

__END__

=encoding UTF-8

=head1 NAME

Fractal - turn fractals into pictures and music

=head1 SYNOPSIS

    use Fractal qw(draw compose mandelbrot ifs orbit);

    my $seahorses = mandelbrot(center => [-0.7435, 0.1314], range => 0.002);
    draw(pts => $seahorses, size => [1920, 1080], file => 'seahorses.png');

    draw(pts => ifs('fern'), margin => 0.05, file => 'fern.png');

    compose(pts => orbit('henon', count => 128), style => 'waltz', file => 'henon.mid');

=head1 DESCRIPTION

Fractal makes pictures, music and movies out of numbers. The numbers come from a I<source>: a view
of the Mandelbrot set, the points of a fern, a column of a spreadsheet, or your own array. L</draw>
makes a picture of a source, L</compose> makes a piece of music, and L</animate> makes a movie. The
work is done in C, on every core.

=head2 Words that the manual uses

=over

=item field

A source that has a value at every pixel, such as the Mandelbrot set. For each pixel, a formula is
applied to a number again and again. Each time is a I<step>, or an I<iteration>.

=item count, limit

A pixel's count is the number of steps before its number grows large, or I<escapes>. Fractal stops
at the limit, and a pixel that has not escaped by then is I<inside> the set. The option C<count> is
another thing: it says how many points to make.

=item view, range

The view is the part of the plane that a picture shows. Its range is how much of the plane the
picture's shorter side spans, so a smaller range is a closer view.

=item points, rows

Any source that is not a field gives points, one after another. A point with several numbers, such
as C<[x, y]>, is also called a row.

=item map, orbit, system

A map is a rule that moves a point. An orbit is the path of a point that one map moves again and
again. A system has several maps, and chooses one of them by chance at each step.

=item recipe, look

A recipe is a source written down as plain data. A look is the size, colours and so on that a source
brings with it, as a saved picture does.

=item hook

A sub of yours that chooses colours or notes.

=back

=head2 The rest of the manual

This page lists the functions. If you are new, begin with one of the tutorials.

=over

=item L<Fractal::Manual::Tutorial>

From a first picture and tune to your own hooks, in Perl.

=item L<Fractal::Manual::CommandTutorial>

Pictures, tunes and movies from the command, with no programming.

=item L<Fractal::Manual::Cookbook>

A poster, a zoom with sound, a class on L-systems, a spreadsheet as sound, and a folder of
Fractint's files.

=item L<Fractal::Manual::Sources>

Fields, systems, orbits and sequences, and the methods of a source.

=item L<Fractal::Manual::Formulas>

The Burning Ship and its kin, formulas of your own, and Newton's method.

=item L<Fractal::Manual::Flames>

Fractal flames, from files, by chance, or of your own.

=item L<Fractal::Manual::LSystems>

Curves and plants, drawn by a turtle.

=item L<Fractal::Manual::Fractint>

Fractint's parameter sets and formulas.

=item L<Fractal::Manual::Pictures>

The options of C<draw>.

=item L<Fractal::Manual::Music>

Pieces in a style, data as sound, and the options of C<compose>.

=item L<Fractal::Manual::Movies>

The options of C<animate>.

=item L<Fractal::Manual::Queue>

One movie on many machines.

=item L<Fractal::Manual::Files>

What C<load> reads.

=item L<Fractal::Manual::Recipes>

Working with GD, Imager and PDL.

=item L<Fractal::Manual::Explorer>

Zooming, editing and listening in a browser.

=item L<Fractal::Manual::Performance>

Speed and memory, and how they were measured.

=item L<fractal>

The command.

=back

=head1 FUNCTIONS

Nothing is exported unless you ask. C<:all> asks for everything.

=head2 draw

    draw(pts => [[0, 0], [1, 1], [2, 4]], size => 300, file => 'three.png');

Makes a picture of C<pts> and writes it to C<file>. See L<Fractal::Manual::Pictures>.

=head2 compose

    compose(pts => [3, 1, 4, 1, 5, 9, 2, 6], patch => 'marimba', file => 'pi.mid');

Makes a piece of music of C<pts> and writes it to C<file>. See L<Fractal::Manual::Music>.

=head2 animate

    animate(to => mandelbrot(center => [0, 1], range => 0.01), size => 200, seconds => 1, file => 'zoom.gif');

Makes a movie that zooms from one view of a field to another, or in which a L</flame> turns round.
See L<Fractal::Manual::Movies>.

=head2 min_max

    my ($least, $most) = min_max([3, 1, undef, 4]);
    my ($low,   $high) = min_max(ifs('fern'));
    say "x runs from $low->[0] to $high->[0]";

The least and the greatest values of any source. For a list of numbers these are two numbers. For a
list of rows they are two rows, which hold the least and the greatest of each column. C<undef>, NaN
and the infinities are I<missing> values, and are left out. It is an error if nothing remains.

=head2 mandelbrot

    draw(pts => mandelbrot(center => [-0.16, 1.035], range => 0.04), file => 'island.png');

A view of the Mandelbrot set, or of the set that another C<formula> gives. See
L<Fractal::Manual::Sources/FIELDS> and L<Fractal::Manual::Formulas>.

=head2 julia

    draw(pts => julia(c => [-0.8, 0.156]), file => 'julia.png');

A view of a Julia set. There is a different one for each point C<c> of the plane.

=head2 newton

    draw(pts => newton('z^3 - 1'), file => 'newton.png');

A field that shows which solution of an equation Newton's method finds, when it starts from each
pixel. See L<Fractal::Manual::Formulas/NEWTON'S METHOD>.

=head2 fractint

    draw(pts => fractint(formula => 'z = pixel: z = sin(z) + pixel, |z| < 50'), file => 'fractint.png');

A field that follows the rules of the program Fractint. See L<Fractal::Manual::Fractint>.

=head2 flame

    draw(pts => flame('random', seed => 3), size => 300, file => 'flame.png');

A fractal flame: a glowing cloud of points, folded by a few transforms. See
L<Fractal::Manual::Flames>.

=head2 lsystem

    draw(pts => lsystem('koch_snowflake', depth => 4), file => 'snowflake.png');

The corners of a curve or a plant that grows by rules. See L<Fractal::Manual::LSystems>.

=head2 ifs

    draw(pts => ifs('dragon'), file => 'dragon.png');

The points of a system of maps, or I<iterated function system>, such as a fern. See
L<Fractal::Manual::Sources/SYSTEMS>.

=head2 orbit

    draw(pts => orbit('clifford'), file => 'clifford.png');

The path of a point that one map moves again and again. See L<Fractal::Manual::Sources/ORBITS>.

=head2 sequence

    say join ' ', sequence('digit_sum', count => 8)->@*;    # 0 1 1 2 1 2 2 3

A sequence of numbers. See L<Fractal::Manual::Sources/SEQUENCES>.

=head2 load

    my $closer = load('julia.png')->with(range => 0.5);

The source that a file holds. See L<Fractal::Manual::Files>.

=head2 from_recipe

    my $data = ifs('fern', seed => 7)->recipe;
    my $fern = from_recipe($data);

The source that L<Fractal::Manual::Sources/recipe> described. The data is checked like the arguments
of any call, so it may come from anywhere.

=head2 names

    say for names('palettes');

Lists the names that Fractal knows of one kind: C<presets>, C<fields>, C<systems>, C<orbits>,
C<sequences>, C<lsystems>, C<flames>, C<places>, C<palettes>, C<colours>, C<colorings>, C<styles>,
C<scales>, C<patches>, C<formats> or C<kernels>. With no argument, it lists these kinds.

=head2 kernel

    say kernel();

Fractal's inner loops come in several versions, or I<kernels>, for different processors. This names
the one in use: C<avx512>, C<avx2>, C<sse2>, C<neon> or C<scalar>. All give the same results.

=head2 draw_mandel

    draw_mandel('book.gif', 300, 300, -1.4, 1.0, 2.0, 20) == 0 or die "no picture\n";

The function from I<Advanced Perl Programming>, pixel for pixel. Its arguments are a file, the width
and height, the real and imaginary parts of the top left corner, the extent of each side, and the
iteration limit. It always writes a grey GIF. It returns 0; or, if the file cannot be written, it
warns and returns 1. Senseless arguments are errors.

=head1 DIAGNOSTICS

An error is a message that names the function, what was given and what is wanted, and the line of
your call. A message that begins with "cannot" blames something other than the arguments: a file, a
missing program, a lack of memory, or points that run off to infinity. An exception from your own
callback reaches you unchanged.

An option that can have no effect, such as C<background> for a field, gives a warning that says what
to use instead.

A file appears whole or not at all. If a call fails or is interrupted, what was there before stays.
Symbolic links are followed; handles, pipes and devices are written as the bytes come.

Ctrl-C and C<alarm> take effect within 0.2 seconds, except while libgd encodes a GIF, JPEG or WebP.
No thread outlives a call, so C<fork> and L<threads> are safe.

=head1 LIMITS

A request past one of these is refused before any work is done.

    A field to PNG or PNM           250,000 pixels a side
    Any other picture               1,000 million pixels; for points, times antialias squared
    GIF, JPEG, WebP                 65,535, 65,500 and 16,383 pixels a side
    SVG                             1 million points
    point_size, lines               1,000 pixels
    max_iterations                  2**31 - 1; in a deep view, 100 million
    range                           1e-50000 at the least
    Coordinates                     1e100 in size, 100,000 digits, 100,000 leading zeros
    stretch                         a factor of 1e12, either way
    A formula                       4,000 characters, nested 64 deep; powers from -1000 to 1000
    A hybrid                        256 entries, with 4,000 characters in those that differ
    parameters                      100
    bailout                         1e150; for a folded power, 1e15
    A formula of Fractint's         20,000 characters; brackets 200 deep, and ifs 64
    settings                        250,000 characters
    An L-system                     100 million segments, from 1,000 million letters; a depth of 1,000
    Its rules                       256, with 100,000 characters in all; brackets 100 deep in each
    A flame                         500 transforms with 4,000 variations; 1e12 points; symmetry 100
    Its cells                       1,000 million, with a margin for the blur; supersample 16
    Its blur, in cells              a filter 128 wide, and an estimator_radius of 256
    count, skip                     1e12 each
    Maps in a system                10,000
    @$source                        10 million points
    $field->counts                  1,000 million points
    A movie                         1 million frames of 8,192 pixels a side and 250 million samples
    A piece                         1 million notes and rests; 15 tracks and one of drums
    With a style                    100,000 values and 50,000 bars
    With seconds                    10 million values, in 10 hours
    Audio                           an hour; its video, 4,096 pixels a side
    $field->scan                    1 million points
    A table                         256 MB (of a workbook, unpacked), 10 million values
    A .par, .frm or .l file         64 MB, 250,000 entries
    A flame file                    64 MB, 2 million tags
    An .ifs or MIDI file            16 MB
    A location                      1 MB
    A palette                       4 MB, 65,536 colours
    threads                         1,024

=head1 STABILITY

The same call gives the same bytes, whatever the perl, the locale, the CPU or the number of threads.
The exceptions are C<clifford>, C<de_jong>, C<rotate>, C<stretch>, C<light>, L-systems, flames, and
formulas with C<sin>, C<exp> and the like, which use the system's own functions; and whatever ffmpeg
or FluidSynth encodes.

Counts, seeded points and the results of hooks stay the same from release to release, and every
release reads the recipes of earlier ones. Default colours, default iteration limits and the bytes
of an encoding may improve.

=head1 ENVIRONMENT

=over

=item C<FRACTAL_THREADS>

How many threads to use, where a call does not say. The default is one for each CPU that the process
may use.

=item C<FRACTAL_KERNEL>

One of C<names('kernels')>, to use in place of the fastest.

=item C<flam3_palettes>

The path of flam3's file of numbered palettes, if it is not in a usual place.

=back

=head1 CREDITS

C<draw>, C<compose> and C<min_max> come from "Fractal Images and Music With Perl" by Randy Kobes,
Andrea Letkeman and Olesia Shewchuk (The Perl Journal, March 2003), whose scripts run unchanged.
C<draw_mandel> comes from Sriram Srinivasan's I<Advanced Perl Programming>, section 18.6.

The chaos game and the fern are Michael Barnsley's, the lettered quadratic maps Julien Sprott's, and
the 1/f noise Richard Voss's, as refined by James McCartney. Cycles are found by Richard Brent's
method. Log-density display is from Scott Draves's fractal flames, the Buddhabrot is Melinda
Green's, and the newer palettes are blended in Björn Ottosson's Oklab.

Deep zoom uses K. I. Martin's perturbation, and Zhuoran's rebasing and bilinear approximation, as
Claude Heiland-Allen describes them in "Deep zoom theory and practice (again)" (2022). He also
describes the ways to find a nucleus, its size and its shape. The Burning Ship is Michael
Michelitsch's and Otto Rössler's. Vector forms of C<sin>, C<exp> and C<log> come from SLEEF, by
Naoki Shibata and others.

L-systems are Aristid Lindenmayer's, and many of the named ones are from his and Przemysław
Prusinkiewicz's I<The Algorithmic Beauty of Plants>. Fractint is by the Stone Soup Group. Its files
are checked against the pictures of its successor, Iterated Dynamics.

Flames follow "The Fractal Flame Algorithm" by Scott Draves and Erik Reckase, and are checked
against the pictures of their flam3. Transforms are chosen by Alastair Walker's alias method.

=head1 AUTHOR

The Fractal authors

=head1 LICENSE

This is free software, under the same terms as Perl 5 itself.

=cut
