package Released::Calls;

# Calls of the functions. Add to these; change none.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal  qw(:all);
use Helpers  qw(files_in scratch slurp spew);
use Storable qw(dclone);

my @VIEW  = (size     => [24, 16], max_iterations => 60);
my @COUNT = (coloring => 'count', palette => 'grey');
my @ROWS  = ([0, 0, 1], [1, 2, 5], undef, [3, 1, 9], [2, undef, 2]);
my @TUNE  = (3, 1, undef, 4, 1, 5, 9, 2, 6);
my $TABLE = "day;Rain;sun\n1;2,5;-9\n2;NA;4\n3;1,25;7\n";

my %SOURCES = (
    mandelbrot => sub { mandelbrot(@VIEW) },
    'a view'   =>
        sub { mandelbrot(@VIEW, center => ['-0.7435', 0.1314], range => '2e-3', rotate => 90) },
    'a window' => sub { mandelbrot(@VIEW, window => [[-2, -1], [1, 1, 0]], size => '9x6') },
    julia      => sub { julia(@VIEW, c => [-0.75, 0.125], range => undef) },
    with       =>
        sub { julia(@VIEW, c => [0, 1], window => [[-1, -1], [1, 1]])->with(range => 1, size => 7) }
    ,
    'own maps' => sub {
        ifs(
            [[0.5, 0, 0, 0.5, 0, 0], [0.5, 0, 0, 0.5, 1, 1]],
            weights => [1, 3],
            start   => [1, 1],
            count   => 9
        );
    },
    'in space' => sub { ifs([[(0.25) x 9, 1, 2, 3]], start => [0, 0, 1], count => 4) },
    skip       => sub { ifs('FERN', skip => 5000, seed => 7, count => 9) },
    parameters => sub { orbit('henon', a => 1.25, b => [0.25], start => [0, 0], count => 9) },
    letters    => sub {
        orbit('quadratic', coefficients => 'EAMTMNQQXUYGA', start => [0.0625, 0.0625], count => 9);
    },
    'one point' => sub { orbit('mandelbrot', c => [0.5, 0.5]) },
    base        => sub { sequence('digit sum', base  => 4, step => 63, count => 9) },
    'a path'    => sub { sequence('collatz',   start => 27) },
    'a table'   => sub { load(\$TABLE, columns => ['rain', 2], missing => -9) },
    'a column'  =>
        sub { load(\"1|2\n3|4\n", separator => q{|}, decimal => q{.}, header => 1, column => 1) },
    'a location' => sub { load(\"Re: -1.25\nIm: 0.02\nZoom: 8E2\nIterations: 70\n", size => 5) },
    'a system'   =>
        sub { load(\'a { .5 0 0 .5 0 0 .25 .5 0 0 .5 1 1 .75 } b { }', name => 'A', count => 9) },
    'a PNG'   => sub { load('t/samples/recipe-1.png', size => 4) },
    'a score' => sub { compose(pts => \@TUNE, file => \my $midi); load(\$midi) },
    (
        map { preset(\&ifs, $_) }
            qw(carpet dragon fern koch levy sierpinski snowflake spiral tree vicsek)
    ),
    (
        map { preset(\&orbit, $_) }
            qw(logistic henon quadratic clifford de_jong hopalong gingerbread lorenz)
    ),
    (map { preset(\&sequence, $_) } qw(digit_sum thue_morse collatz pink brown)),
);

sub preset ($function, $name) {
    return $name => sub { $function->($name, count => 6) };
}

my %PICTURES = (
    counts  => [pts => mandelbrot(@VIEW), @COUNT, inside => '#f00'],
    resized => [
        pts => mandelbrot(@VIEW),
        @COUNT,
        size      => 9,
        window    => [[-1, 0], [0, 1]],
        antialias => 2,
        threads   => 1
    ],
    'own list' => [
        pts      => mandelbrot(@VIEW),
        coloring => 'count',
        palette  => ['navy', [9, 300, 0], '#fc0'],
        format   => 'ppm'
    ],
    'field hook' => [pts => mandelbrot(@VIEW), rgbindex => sub ($row) { 4 * $row->[2] }],
    bits         => [pts => mandelbrot(@VIEW), format   => 'pbm'],
    rows         => [pts => \@ROWS,            size     => 8],
    pairs        => [
        pts        => [[0, 0], [2, 1]],
        size       => [9,      9],
        aspect     => 'equal',
        background => 'transparent',
        palette    => ['red']
    ],
    window => [pts => \@ROWS, size => 8, window => [[-1, -1], [2, 3]], format => 'gif'],
    hooks  => [pts => ifs('fern', count => 999), size => 20, rgb => sub ($i) { ($i, 0, 255 - $i) }],
    index => [pts => ifs('fern', count => 999), size => 20, coloring => 'index', palette => 'grey'],
    stretched => [
        pts       => orbit('henon'),
        size      => [20, 9],
        coloring  => 'index',
        palette   => ['black'],
        antialias => 2
    ],
    article =>
        [pts => ifs('carpet', count => 999), size => 12, coloring => 'index', palette => 'article'],
);

my %FORMS = (
    field   => [pts => mandelbrot(size => '12x9')],
    points  => [pts => ifs('dragon', count => 99)],
    numbers => [pts => \@TUNE, size => '30 x 20'],
    density => [
        pts        => orbit('clifford', count => 99),
        size       => 9,
        coloring   => 'Density',
        background => 'black'
    ],
    (map { $_ => [pts => mandelbrot(size => 9), coloring => $_] } qw(smooth histogram distance)),
    (
        map { $_ => [pts => mandelbrot(size => 9), palette => $_] }
            qw(dusk fire forest gray ice lagoon orchid sepia spectrum)
    ),
    (map { $_ => [pts => \@ROWS, size => 9, format => $_, quality => 50] } qw(jpg webp)),
);

my %PIECES = (
    plain   => [pts => \@TUNE],
    article => [
        pts       => \@TUNE,
        tempo     => 400_000,
        patch     => 8,
        noteindex => sub ($value) { $value % 3 },
        note      => sub ($i) { 60 + $i }
    ],
    scale => [
        pts     => orbit('henon', count => 20),
        column  => 1,
        scale   => 'Minor pentatonic',
        root    => 'f#',
        octaves => 1,
        name    => 'a'
    ],
    notes => [
        pts     => \@TUNE,
        notes   => ['C4', [64, 'G4'], undef],
        mapping => 'rank',
        bpm     => [60, 90],
        format  => 'midi'
    ],
    patterns => [
        pts      => \@TUNE,
        duration => [1, 0.5],
        velocity => sub ($value, $) { 10 * $value },
        mapping  => 'log'
    ],
    tracks => [
        pts    => \@ROWS,
        scale  => 'blues',
        tracks => [
            { column => 0, patch => 'drums', notes => [36, 38] },
            { pts    => \@TUNE, patch => 'flute' }
        ]
    ],
);

my %OTHERS = (
    min_max => sub { [min_max(\@TUNE), min_max(\@ROWS), min_max(ifs('levy', count => 99))] },
    methods => sub {
        my $field = mandelbrot(@VIEW, window => [[-2, -1], [1, 1]]);
        [
            $field->center, $field->range,
            $field->size,   $field->max_iterations,
            Released::digest([unpack 'L*', $field->counts])
        ];
    },
    'own map' => sub {
        [orbit(sub ($x, $y) { ($y, $x + $y) }, start => [0, 1], skip => 2, count => 4)->@*]
    },
    book  => sub { draw_mandel(\my $gif, 20, 20, -1.5, 1, 2, 20); Released::content_of($gif) },
    names => sub {
        my $as_keys = sub (@names) {
            +{ map { $_ => 1 } @names };
        };
        +{
            kinds => $as_keys->(names()),
            map { $_ => $as_keys->(names($_)) }
                qw(presets palette colours colorings scales patches formats)
        };
    },
    'a palette file' => sub {
        draw(
            pts     => \@ROWS,
            size    => 4,
            palette => spew(scratch() . '/a.map', "1 2 3\n9 8 7\n"),
            file    => \my $png
        );
        Released::content_of($png);
    },
    frames => sub {
        my $folder = scratch();
        animate(
            from => mandelbrot(@VIEW),
            to   => mandelbrot(@VIEW, range => 1),
            @COUNT,
            frames => 3,
            exact  => 1,
            file   => "$folder/%d.png"
        );
        +{ map { $_ => Released::content_of(slurp("$folder/$_")) } files_in($folder)->@* };
    },
    movie => sub {
        animate(
            to       => mandelbrot(@VIEW, range => 1),
            seconds  => 0.2,
            fps      => 10,
            work_dir => scratch(),
            file     => \my $gif
        );
        Released::form_of($gif);
    },
    'an unknown option' => sub { mandelbrot(count => 1) },
    'a bad value'       => sub { draw(pts => \@ROWS, antialias => 0, file => \my $png) },
);

sub of_source ($make) {
    my $source = dclone($make->());
    my $recipe = $source->recipe;
    return {
        class  => ref $source,
        recipe => Released::digest($recipe),
        points => Released::digest([from_recipe($recipe)->@*])
    };
}

sub written ($function, $options) {
    $function->(@$options, file => \my $bytes);
    return $bytes;
}

sub each_of ($group, $table, $summarize) {
    my $case = sub ($entry) {
        sub { $summarize->($entry) }
    };
    return map { ("$group: $_" => $case->($table->{$_})) } sort keys %$table;
}

sub cases () {
    return (
        each_of(source => \%SOURCES, \&of_source),
        each_of(
            pixels => \%PICTURES,
            sub ($options) { Released::content_of(written(\&draw, $options)) }
        ),
        each_of(
            picture => \%FORMS,
            sub ($options) { Released::form_of(written(\&draw, $options)) }
        ),
        each_of(
            notes => \%PIECES,
            sub ($options) { Released::content_of(written(\&compose, $options)) }
        ),
        each_of(call => \%OTHERS, sub ($call) { $call->() }),
    );
}

1;
