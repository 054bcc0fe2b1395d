package Fractal::Command::Explore;

# fractal explore

use Fractal::Perl;

use Fractal::Command::Base ();
use Fractal::Option        qw(declare);
use Fractal::System::Lazy  qw(lazily);
use IO::Handle             ();
use POSIX                  ();
our @ISA = ('Fractal::Command::Base');

my $USUAL_PORT = 8642;

my $OPTIONS = declare(
    port => {
        type    => 'integer',
        least   => 0,
        most    => 65_535,
        usually => "$USUAL_PORT, or any if that is taken",
        help    => '0 for any'
    },
    no_browser => { type => 'flag', help => 'only print the address' },
);

sub declared ($)      { return $OPTIONS }
sub usual_subject ($) { return 'mandelbrot' }

sub manual ($) {
    return {
        purpose => 'wander through fractals in a browser',
        usage   => '[FILE|PRESET] [OPTIONS]',
        about   =>
            'Serves the explorer on 127.0.0.1, and opens it in your browser. It starts at the Mandelbrot set, '
            . 'or at any preset or file that fractal draws.',
        examples => ['julia --c -0.8,0.156'],
    };
}

sub run ($, $line) {
    my %own  = $OPTIONS->completed([$line->take($OPTIONS)])->%*;
    my %view = $line->take($line->subject->declared);
    warn "--size has no effect here: the picture fills the browser's window\n"
        if exists $view{size};
    my ($port, $source) = ($own{port}, $line->subject->source(%view));
    $source = $source->freely_counted if !$source->is_field && !exists $view{count};

    lazily { require Mojolicious; require Mojo::Server::Daemon } 'libmojolicious-perl';
    die "cannot explore with a Mojolicious older than 9\n" if Mojolicious->VERSION < 9;
    lazily { require Fractal::Explorer };
    my $app = Fractal::Explorer->new(first_field => $source);

    # A steady port keeps bookmarks working, but any is better than none.
    my $server = defined $port ? listening($app, $port) : eval { listening($app, $USUAL_PORT) }
        // listening($app, 0);
    my $address = 'http://127.0.0.1:' . $server->ports->[0] . q{/};
    STDOUT->printflush("Exploring at $address (Ctrl-C stops it)\n");
    open_browser($address) if !$own{no_browser};

    $server->run;
    return $app->stop;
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
