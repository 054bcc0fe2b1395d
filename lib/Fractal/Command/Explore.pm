package Fractal::Command::Explore;

# fractal explore

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check            qw(integer);
use Fractal::Command::Subject ();
use Fractal::Command::Words   qw(parse take);
use Fractal::Lazy             qw(need);
use IO::Handle                ();
use POSIX                     ();

my $USUAL_PORT = 8642;

sub run ($, @words) {
    my ($subjects, $options, @tracks) = parse(@words);
    die "--track is for fractal compose\n" if @tracks;
    my %own = take($options, qw(port no_browser));
    warn "fractal: --size has no effect here: the picture fills the browser's window\n"
        if exists $options->{size};
    my $port  = defined $own{port} ? integer('port', $own{port}, 0, 65_535) : undef;
    my $field = Fractal::Command::Subject->new(@$subjects ? $subjects : ['mandelbrot'], 'fields')
        ->field($options, qw(port no_browser));

    need($_, 'libmojolicious-perl') for qw(Mojolicious Mojo::Server::Daemon);
    die "cannot explore with a Mojolicious older than 9\n" if Mojolicious->VERSION < 9;
    my $app = need('Fractal::Explorer')->new(first_field => $field);

    # A steady port keeps bookmarks working, but any is better than none.
    my $server = defined $port ? listening($app, $port) : eval { listening($app, $USUAL_PORT) }
        // listening($app, 0);
    my $address = 'http://127.0.0.1:' . $server->ports->[0] . q{/};
    STDOUT->printflush("Exploring at $address (Ctrl-C stops it)\n");
    open_browser($address) if !$own{no_browser};

    $server->run;
    return $app->pool->stop;
}

sub listening ($app, $port) {
    my $server = Mojo::Server::Daemon->new(
        app    => $app,
        silent => 1,
        listen => ['http://127.0.0.1' . ($port ? ":$port" : q{})]
    );
    return
        eval { $server->start }
        // die "cannot listen on port $port: " . $@ =~ s/\A.*?: (.*) at .*/$1/sr . "\n";
}

# In a grandchild of its own session, which outlives the explorer and needs no waiting for.
sub open_browser ($address) {
    my $opener =
        $^O eq 'darwin' ? 'open' : $ENV{DISPLAY} || $ENV{WAYLAND_DISPLAY} ? 'xdg-open' : return;
    my $child = fork // return;
    return waitpid $child, 0 if $child;

    POSIX::_exit(0) if fork // 1;
    POSIX::setsid();
    POSIX::dup2(POSIX::open('/dev/null', POSIX::O_RDWR()), $_) for 0 .. 2;
    exec {$opener} $opener, $address or POSIX::_exit(1);
}

1;
