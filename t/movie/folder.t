# Movies that resume from a work folder.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Crew       qw(frames_of);
use File::Copy qw(copy);
use Fractal    qw(animate mandelbrot);
use Helpers    qw(error_of fails files_in scratch slurp spew);
use Test::More;

my %MOVIE = (
    to =>
        mandelbrot(center => [-0.16, 1.035], range => 0.2, size => [24, 16], max_iterations => 200),
    frames => 12
);
my $local = frames_of(%MOVIE);

subtest 'a work folder' => sub {
    my $work = scratch() . '/work';
    error_of(
        sub {
            frames_of(
                %MOVIE,
                work_dir => $work,
                progress => sub ($done) { die "crash\n" if $done > 0.6 }
            );
        }
    );
    my ($kept, $damaged) = map { "$work/$_" } files_in($work)->@*;
    ok !-e "$work/000005.shades", 'a crash leaves some pictures to do';

    utime 1, 1, $kept;
    spew($damaged, substr slurp($damaged), 0, 100);
    is_deeply frames_of(%MOVIE, work_dir => $work), $local,
        'the same call finishes them, and mends what is damaged';
    is + (stat $kept)[9], 1, 'without making the others again';
    is_deeply frames_of(%MOVIE, palette => 'ice', work_dir => $work),
        frames_of(%MOVIE, palette => 'ice'), 'they serve another palette';

    fails sub { frames_of(%MOVIE, @$_, work_dir => $work) },
        qr/holds the pictures of a different movie/
        for [frames => 13], [size => 9], [exact => 1];
};

my %NUMBERED = (
    %MOVIE,
    to => Fractal::fractint(settings => 'outside=real inside=bof60', range => 1, size => '24x18')
);
my %LOOP = (
    to => Fractal::flame(
        [
            { coefs => [0.5, 0,   0,    0.5, 0.4, 0], linear => 1 },
            { coefs => [0,   0.7, -0.7, 0,   0,   0], linear => 1 }
        ],
        palette => ['red', 'blue'],
        center  => [0,     0],
        scale   => 9,
        size    => '24x18',
        samples => 5
    ),
    frames => 3
);
for my $case (
    [3            => \%LOOP,     frames_of(%LOOP)],
    [1            => \%MOVIE,    frames_of(%MOVIE, coloring => 'smooth')],
    [2            => \%MOVIE,    $local],
    ['1-fractint' => \%NUMBERED, frames_of(%NUMBERED)]
    )
{
    my ($version, $movie, $expected) = @$case;
    subtest "a work folder of version $version" => sub {
        my $work = scratch();
        copy("t/samples/work-$version/$_", $work) for files_in("t/samples/work-$version")->@*;
        utime 1, 1, "$work/000000.shades";
        is_deeply frames_of(%$movie, work_dir => $work), $expected,
            'is finished in its own coloring';
        is + (stat "$work/000000.shades")[9], 1, 'from the picture that it holds';
    };
}

fails sub { frames_of(%MOVIE, work_dir => scratch(), queue => 'mysql://me:secret@127.0.0.1/db') },
    qr{queue must be a URL .* 'mysql://me:[*]{3}@};

done_testing;
