package Crew;

# Movies for the tests of work folders and queues, and workers to make them.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal     ();
use Helpers     qw(files_in scratch slurp);
use POSIX       ();
use Time::HiRes qw(sleep);
our @EXPORT_OK = qw(frames_of start_worker stop_worker wait_until);

sub frames_of (%options) {
    my $folder = scratch();
    Fractal::animate(%options, file => "$folder/%03d.png");
    return [map { slurp("$folder/$_") } files_in($folder)->@*];
}

sub start_worker (@words) {
    my $worker = fork // die "cannot fork: $!\n";
    return $worker if $worker;
    exec $^X, (map { "-I$_" } @INC), qw(bin/fractal worker --quiet), @words or POSIX::_exit(1);
}

# Gives its exit status.
sub stop_worker ($worker, $signal = 'TERM') {
    kill $signal, $worker;
    waitpid $worker, 0;
    return $?;
}

sub wait_until ($condition) {
    my ($deadline, $result) = time + 100;
    sleep 0.02 while !($result = $condition->()) && time < $deadline;
    return $result;
}

1;
