# A deep movie on PostgreSQL with two workers, of which one is killed in the middle of a job.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Crew       qw(frames_of start_worker stop_worker wait_until);
use File::Temp ();
use Fractal    qw(mandelbrot);
use Helpers    qw(run run_perl scratch spew);
use Minion     ();
use Test::More;

# The server will not run as root. It listens only on a socket in its own folder.
my ($programs) = reverse glob '/usr/lib/postgresql/*/bin';
my @as_owner   = $> ? () : qw(runuser -u postgres --);
my $home       = File::Temp->newdir;
chown scalar(getpwnam 'postgres'), -1, $home if @as_owner;

sub postgres ($program, @arguments) {
    return run($home, @as_owner, "$programs/$program", -D => "$home/data", @arguments)->{status};
}
my @workers;
END { local $? = 0; kill KILL => @workers; postgres(qw(pg_ctl stop -m immediate)) }

postgres(qw(initdb -U fractal -A scram-sha-256 --no-sync --pwfile),
    spew("$home/password", 'hush-hush'));
is postgres(qw(pg_ctl start -w -l log -o), "-k $home -h ''"), 0, 'PostgreSQL starts';
my $url    = 'postgresql://fractal:hush-hush@' . $home =~ s{/}{%2F}gr . '/postgres';
my $minion = Minion->new(Pg => $url);

my $to = mandelbrot(
    center => ['-0.743643887037158704752191506', '0.131825904205311970493132056'],
    range  => 1e-16,
    size   => [240, 160]
);
my %movie = (from => $to->with(range => 1e-14), to => $to, frames => 60);
my $work  = scratch();
@workers = map { start_worker('--queue', $url, '--work-dir', $work, '--threads', 1) } 1, 2;
ok wait_until(sub () { $minion->workers->total == 2 }), 'two workers join';

# It is halted while we look, so that it cannot finish the job before it dies.
sub kill_in_mid_job () {
    kill STOP => $workers[0];
    my ($id) = map { $_->{pid} == $workers[0] ? $_->{jobs}->@* : () }
        $minion->backend->list_workers(0, 9)->{workers}->@*;
    my $is_unfinished = $id && !-e sprintf '%s/%06d.shades', $work,
        $minion->job($id)->args->[0]{picture};
    $is_unfinished        ? stop_worker(shift @workers, 'KILL') : kill CONT => $workers[0];
    return $is_unfinished ? $id                                 : undef;
}

my ($lost, $retries);
my $meddle = sub ($done) {
    $lost //= wait_until(\&kill_in_mid_job)         if $done > 0;
    $retries = $minion->job($lost)->info->{retries} if $lost && $done < 0.99;
};
my $frames = frames_of(%movie, queue => $url, work_dir => $work, progress => $meddle);
is $retries, 1, 'the job of the killed worker is done again';
ok "@$frames" eq "@{ frames_of(%movie) }", 'the frames equal those of a local run';
stop_worker(pop @workers);

for my $wrong ($url =~ s/hush-hush/wrong-secret/r, $url =~ s/hush-hush/wrong%40secret/r) {
    my $said = run_perl(q{.}, qw(bin/fractal worker --queue), $wrong);
    like $said->{err}, qr/cannot use the queue .*authentication failed/,
        'a wrong password is an error';
    unlike "$said->{out}$said->{err}", qr/secret/, 'that does not show it';
}

done_testing;
