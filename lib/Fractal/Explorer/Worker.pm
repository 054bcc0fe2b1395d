package Fractal::Explorer::Worker;

# A process that does one task after another for the explorer. A new process for each would take
# longer than most pictures.

use Fractal::Perl;

use Fractal::Explorer::Reply ();
use Fractal::Explorer::Tasks ();
use POSIX                    ();
use Socket                   qw(AF_UNIX PF_UNSPEC SOCK_STREAM);
use Storable                 qw(freeze thaw);

my $READ_BYTES = 2**17;

my %STATE = (may_stop => 0);

# Gives the process, and the socket to it. A job is as Fractal::Explorer::Tasks takes it, and any body
# follows it as `body_size` bare bytes. The answers are
# those of a Fractal::Explorer::Reply, and lastly [end => $error]. The signal USR1 ends a job early.
sub start () {
    socketpair my $ours, my $theirs, AF_UNIX, SOCK_STREAM, PF_UNSPEC
        or die "cannot make a socket: $!\n";
    local $SIG{USR1} = \&stop_the_job;
    my $process = fork // die "cannot start a process: $!\n";
    return ($process, $ours) if $process;

    local @SIG{qw(INT TERM PIPE)} = ('DEFAULT') x 3;
    local $SIG{__WARN__} = sub ($) { };
    close_all_but(fileno $theirs);
    $theirs->autoflush;
    return POSIX::_exit(eval { serve($theirs); 1 } ? 0 : 1);
}

# Just once, so that nothing breaks into its clearing up.
sub stop_the_job (@) {
    return if !$STATE{may_stop};
    $STATE{may_stop} = 0;
    die "it was interrupted\n";
}

# A copy of a browser's connection would keep it open after the server has closed it. Perl still counts
# the handles that it had, and would not close a new file that took one's number.
sub close_all_but ($kept) {
    my $nothing = POSIX::open('/dev/null') // return;
    for my $number (grep { $_ != $kept && $_ != $nothing } 3 .. 1023) {
        POSIX::dup2($nothing, $number) if defined POSIX::close($number);
    }
    return;
}

sub framed ($message) {
    return pack 'N/a*', freeze($message);
}

# Removes the first whole message from the buffer, if there is one.
sub unframed ($buffer) {
    return if length $$buffer < 4;
    my $size = 4 + unpack 'N', $$buffer;
    return length $$buffer < $size ? () : thaw(substr substr($$buffer, 0, $size, q{}), 4);
}

# An answer is never broken off half sent.
sub serve ($socket) {
    my $send = sub (@answer) {
        local $STATE{may_stop} = 0;
        print {$socket} framed(\@answer);
    };
    my $buffer = q{};
    my $read   = sub () { sysread($socket, $buffer, $READ_BYTES, length $buffer) // $!{EINTR} };
    while ($read->()) {
        my $job = unframed(\$buffer) or next;
        $read->()                    or return while length $buffer < ($job->{body_size} // 0);
        ($job->{body}, $buffer) = ($buffer, q{}) if defined $job->{body_size};
        my $is_done = eval {
            local $STATE{may_stop} = 1;
            Fractal::Explorer::Tasks::perform($job, Fractal::Explorer::Reply->new($send));
            1;
        };
        $send->(end => $is_done ? undef : "$@");
    }
    return;
}

1;
