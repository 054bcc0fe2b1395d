# Movies that resume from a work folder, or come from a queue.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Crew       qw(frames_of start_worker stop_worker wait_until);
use File::Copy qw(copy);
use Fractal    qw(animate mandelbrot);
use Helpers    qw(error_of fails files_in has_module needs scratch slurp spew);
use JSON::PP   qw(decode_json);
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

subtest 'a work folder of version 1' => sub {
    my $work = scratch();
    copy("t/samples/work-1/$_", $work) for files_in('t/samples/work-1')->@*;
    utime 1, 1, "$work/000000.shades";
    is frames_of(%MOVIE, work_dir => $work)->[0], $local->[0], 'gives its frame';
    is + (stat "$work/000000.shades")[9],         1,           'from the picture that it holds';
};

sub needs_minion () {
    return needs('Minion for SQLite',
        has_module('Minion') && has_module('Minion::Backend::SQLite'));
}

subtest 'a queue' => sub {
    needs_minion();
    my ($top, $url, $worker, @warnings) = (scratch(), 'sqlite:' . scratch() . '/queue.db');
    local $SIG{__WARN__} = sub ($warning) {
        push @warnings, $warning;
        $worker //= start_worker('--queue', $url, '--work-dir', $top);
    };

    is_deeply frames_of(%MOVIE, queue => $url, work_dir => "$top/one"), $local,
        'gives the frames of a local run';
    like $warnings[0], qr/no workers, so this is waiting/, 'and says when it is waiting';

    my $stray = start_worker('--queue', $url, '--work-dir', scratch());
    unlink glob "'$top/one/*.shades'";
    mkdir "$top/one/000003.shades";
    fails sub { frames_of(%MOVIE, queue => $url, work_dir => "$top/one") },
        qr/cannot make picture 3, after 4 attempts: .*cannot replace/,
        'a job that keeps failing';

    stop_worker($stray);

    my $minion = Minion->new(SQLite => $url);
    is $minion->jobs->total, 0, 'no job outlives its call';
    my $job = decode_json(slurp('t/samples/job-1.json'));
    spew(my $outside = scratch() . '/outside', 'untouched');
    copy('t/samples/work-1/fractal-movie.json', $top);
    symlink $outside, "$top/000002.shades";

    my $outcome = sub (%changes) {
        my $id = $minion->enqueue(
            fractal_picture => [+{ %$job, %changes }],
            { queue => "fractal-$job->{folder}" }
        );
        wait_until(sub () { $minion->job($id)->info->{finished} });
        return $minion->job($id)->info->{result} // 'done';
    };
    is $outcome->(),    'done',      'a job of version 1';
    is slurp($outside), 'untouched', 'writes only in its folder';
    like $outcome->(version => 2),      qr/jobs of version 1, not 2/, 'one of a later version';
    like $outcome->(picture => '../x'), qr/picture must be a whole number/, 'one that is malformed';
    is stop_worker($worker), 0, 'the worker stops when asked';
};

fails sub { frames_of(%MOVIE, work_dir => scratch(), queue => 'mysql://me:secret@127.0.0.1/db') },
    qr{queue must be a URL .* 'mysql://me:[*]{3}@};

done_testing;
