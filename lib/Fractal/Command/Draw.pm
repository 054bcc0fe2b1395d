package Fractal::Command::Draw;

# fractal draw

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal                    ();
use Fractal::Command::Subject  ();
use Fractal::Command::Words    qw(parse take);
use Fractal::Command::Progress ();
use List::Util                 qw(max min);

my @OPTIONS =
    qw(format quality size window aspect palette coloring background inside antialias threads);

# Points for each pixel, and the most that are worth the wait.
my %FILL = (
    ifs      => { index => [8,    2e8], density => [100, 2e9] },
    orbit    => { index => [1,    2e7], density => [40,  2e8] },
    sequence => { index => [0.05, 1e7], density => [1,   1e7] },
);

sub run ($, @words) {
    my ($subjects, $options, @tracks) = parse(@words);
    die "--track is for fractal compose\n" if @tracks;
    my $subject = Fractal::Command::Subject->new($subjects, qw(fields systems orbits sequences));
    my %own     = take($options, qw(file quiet));
    my %draw    = take($options, @OPTIONS);

    my $source = $subject->source($options, @OPTIONS);
    $source = filling($source, \%draw) if !exists $options->{count};

    my $bar   = Fractal::Command::Progress->new($own{quiet});
    my $write = sub ($file) {
        Fractal::draw(
            %draw,
            pts  => $source,
            file => $file,
            $bar->option
        );
    };
    return $subject->deliver(\%own, lc($draw{format} // 'png'), $write);
}

sub filling ($source, $draw) {
    return $source if ref($source) !~ /(?:IFS|Orbit|Sequence)\z/;
    my $recipe = $source->recipe;
    my ($width, $height) = Fractal::mandelbrot(size => $draw->{size})->size->@*;
    my $coloring = lc($draw->{coloring} // q{}) eq 'density' ? 'density' : 'index';
    my ($per_pixel, $most) = $FILL{ $recipe->{kind} }{$coloring}->@*;
    return $source->with(count => int max(1000, min($most, $per_pixel * $width * $height)));
}

1;
