package Fractal::Command::Help;

# The text of --help.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

my %TEXT_OF;

$TEXT_OF{fractal} = <<'END';
Usage: fractal SUBCOMMAND [OPTIONS]

  draw       make a picture
  compose    make a piece of music
  explore    wander through the Mandelbrot set in a browser
  animate    make a zoom movie
  worker     compute pictures for movies on a queue
  list       show the presets, palettes, scales, patches and formats

  fractal draw mandelbrot
  fractal compose henon --column 0 --scale dorian

Each subcommand has its own --help. --version shows the release and the kernel.
The exit status is 2 for a wrong call and 1 for a failure.
END

$TEXT_OF{draw} = <<'END';
Usage: fractal draw PRESET|FILE [OPTIONS]

FILE is a deep-zoom location (.kfr, .f3.toml), a Fractint .ifs, a PNG that
fractal made, a table of numbers, a MIDI file, or - for standard input.

The picture
  -o, --output FILE    - for standard output; by default a new PNG, here
  --format NAME        png, gif, jpeg, webp, pbm, pgm or ppm
  --size N|WxH         default 600
  --window X,Y:X,Y     the lower left and upper right corners
  --coloring NAME      fields: smooth, count, histogram, distance
                       points: index, density
  --palette P          a name, a .map or .gpl file, or COLOUR,COLOUR,...
  --background COLOUR  a name, '#rrggbb', R,G,B or transparent
  --inside COLOUR      of a set
  --antialias 1..8     samples along each side of a pixel
  --aspect fill|equal  --quality 1..100  --threads N  -q, --quiet

mandelbrot and julia
  --center RE,IM  --range R  --rotate DEGREES  --max-iterations N
  --c RE,IM            which Julia set

Points
  --count N            by default, enough to fill the picture
  --skip N  --seed N  --start X,Y  --weights W,W,...
  --a N  --b N ...     a map's parameters
  --name ENTRY         of an .ifs file
  --column NAME|N  --columns X,Y  --missing MARK,...

Examples
  fractal draw mandelbrot --center -0.7435,0.1314 --range 0.002 -o seahorse.png
  fractal draw julia --c -0.8,0.156 --size 1280x720 --antialias 2
  fractal draw clifford --coloring density --background black
END

$TEXT_OF{compose} = <<'END';
Usage: fractal compose PRESET|FILE [OPTIONS]

FILE is a table of numbers, a Fractint .ifs, or - for standard input.

The piece
  -o, --output FILE    .mid or .wav; - for standard output
  --format mid|wav  --soundfont FILE  -q, --quiet
  --bpm N,...          beats a minute; or --tempo, in microseconds a beat

The numbers
  --count N            default 256
  --skip N  --seed N  --start X,Y  --a N  --b N ...  --c RE,IM
  --columns A,B  --missing MARK,...  --separator C  --decimal C  --header 0|1

A track
  --column NAME|N      by default, each column is a track
  --scale NAME  --root NOTE  --octaves N
  --notes LIST         in place of those: C4,E4,G4+B4,rest or 55..89
  --mapping NAME       linear, log or rank
  --patch NAME|N       a General MIDI instrument, or drums
  --duration BEATS,... such as 1,0.5,1/3
  --velocity 1..127,...
  --track              begins a track; the options that follow are its own

Examples
  fractal compose pink --scale minor_pentatonic --duration 1,0.5,0.5 -o pink.mid
  fractal compose henon --track --column 0 --patch flute --track --column 1 --root C2
END

$TEXT_OF{explore} = <<'END';
Usage: fractal explore [FILE|mandelbrot|julia] [OPTIONS]

Serves the explorer on 127.0.0.1, and opens it in your browser. FILE is a
location or a PNG that fractal made; it, or a view as for draw, is shown first.

  --port N             by default 8642, or any if that is taken; 0 for any
  --no-browser         only print the address

Example
  fractal explore julia --c -0.8,0.156
END

$TEXT_OF{animate} = <<'END';
Usage: fractal animate FILE|mandelbrot|julia [OPTIONS]

Zooms to a location, a PNG that fractal made, or a view. The view and the
picture take the options of fractal draw.

  -o, --output FILE    .mp4, .webm, .gif, or numbered: frames/%05d.png;
                       by default a new MP4, here
  --seconds N          default 10; or --frames N
  --fps N              default 30
  --from FILE          where to start; by default the whole set
  --from-center RE,IM  --from-range R  --from-rotate DEGREES  --from-c RE,IM
  --exact              compute every frame
  --work-dir FOLDER    keep finished pictures there, and resume from them
  --queue URL          have workers compute them: sqlite:FILE or postgresql://...

Examples
  fractal animate mandelbrot --center -0.7435,0.1314 --range 0.002 --seconds 2
  fractal animate julia --from-c -0.8,0.1 --c -0.8,0.2 --frames 9 -o julia.gif
END

$TEXT_OF{worker} = <<'END';
Usage: fractal worker --queue URL [OPTIONS]

Computes pictures for `fractal animate --queue URL`, until it is stopped.

  --queue URL          sqlite:FILE, or postgresql://USER@HOST/DATABASE
  --work-dir FOLDER    the movie's work folder, or the folder that holds it, as
                       this machine sees it; by default the current one
  --threads N  -q, --quiet
END

$TEXT_OF{list} = <<'END';
Usage: fractal list [KIND]

Shows every name that Fractal knows, or those of one kind, a line each:
presets, fields, systems, orbits, sequences, palettes, colorings, colours,
formats, scales, patches or kernels.

Example
  fractal list palettes
END

sub text ($, $name) {
    return $TEXT_OF{$name};
}

1;
