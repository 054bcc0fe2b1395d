# Movies that come from a queue.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Crew       qw(frames_of start_worker stop_worker wait_until);
use File::Copy qw(copy);
use Fractal    qw(mandelbrot);
use Helpers    qw(fails has_module needs scratch slurp spew);
use JSON::PP   qw(decode_json);
use Test::More;

needs('Minion for SQLite', has_module('Minion') && has_module('Minion::Backend::SQLite'));

my %MOVIE = (
    to =>
        mandelbrot(center => [-0.16, 1.035], range => 0.2, size => [24, 16], max_iterations => 200),
    frames => 12
);
my $local = frames_of(%MOVIE);

subtest 'a queue' => sub {
    my ($top, $url, $worker, @warnings) = (scratch(), 'sqlite:' . scratch() . '/queue.db');
    local $SIG{__WARN__} = sub ($warning) {
        push @warnings, $warning;
        $worker //= start_worker('--queue', $url, '--work-dir', $top);
    };

    is_deeply frames_of(%MOVIE, queue => $url, work_dir => "$top/one"), $local,
        'gives the frames of a local run';
    like $warnings[0], qr/no workers, so this is waiting/, 'and says when it is waiting';

    my %hybrid = (
        %MOVIE,
        to => $MOVIE{to}
            ->with(formula => ['tricorn', 'z^3 + a*c'], parameters => { a => 0.9 }, stretch => 2)
    );
    is_deeply frames_of(%hybrid, queue => $url, work_dir => "$top/two"), frames_of(%hybrid),
        'with any formula';

    my %loop = (to => Fractal::flame('wreath', size => 20, samples => 5), frames => 3);
    is_deeply frames_of(%loop, queue => $url, work_dir => "$top/three"), frames_of(%loop),
        'and of a flame';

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
    like $outcome->(version => 4),      qr/jobs of version 1 to 3, not 4/, 'one of a later version';
    like $outcome->(picture => '../x'), qr/picture must be a whole number/, 'one that is malformed';
    is stop_worker($worker), 0, 'the worker stops when asked';
};

subtest "jobs that Minion's repair has failed" => sub {
    my ($top, $url, $worker) = (scratch(), 'sqlite:' . scratch() . '/queue.db');
    local $SIG{__WARN__} = sub ($) {
        return if $worker;
        my $minion = Minion->new(SQLite => $url)->add_task(fractal_picture => sub (@) { });
        my $lost   = $minion->worker->register;
        $lost->dequeue(0, { queues => [$minion->jobs->next->{queue}] });
        $lost->unregister;
        sleep 1;
        $minion->stuck_after(0)->repair;
        cmp_ok $minion->jobs({ states => ['failed'] })->total, '>', 0, 'there are some';
        $worker = start_worker('--queue', $url, '--work-dir', $top);
    };
    is_deeply frames_of(%MOVIE, queue => $url, work_dir => "$top/one"), $local, 'are tried again';
    stop_worker($worker);
};

done_testing;
