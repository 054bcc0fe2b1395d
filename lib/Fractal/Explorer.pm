package Fractal::Explorer;

# The explorer's web application. Fractal::Manual::Explorer describes its routes. Whatever may take time
# is done by a worker, so this process is always free to answer.

use Fractal::Perl;

use Fractal                      ();
use Fractal::Error               qw(is_outside without_place);
use Fractal::Explorer::Catalogue ();
use Fractal::Explorer::Guard     ();
use Fractal::Explorer::Pool      ();
use Fractal::Explorer::Request   ();
use Fractal::Explorer::Scene     ();
use List::Util                   qw(first max);
use Mojo::Base 'Mojolicious', -signatures;
use Mojo::File   qw(curfile);
use Mojo::IOLoop ();
use Scalar::Util qw(weaken);

my $LARGEST_REQUEST = 2**19;    # five numbers of the most digits allowed
my $LARGEST_FILE    = 2**28;
my $MOST_PARAMETERS = 200;
my $MOST_HELD       = 4;

my %ANSWERS = (choices => \&choices, gallery => \&gallery, progress => \&progress);

# Long jobs, short ones and the page's own pictures each have their workers, so none waits for another
# kind. One that `is_gentle` has something to keep or to clear away, and is interrupted, not killed.
my %TASKS = (
    picture => { pool => 'makers' },
    nucleus => { pool => 'makers' },
    movie   => { pool => 'makers',  is_gentle  => 1 },
    music   => { pool => 'makers',  is_gentle  => 1 },
    frame   => { pool => 'screens', is_gentle  => 1 },
    open    => { pool => 'clerks',  takes_body => 1 },
    map { $_ => { pool => 'clerks' } } qw(view about script orbit midi),
);

has first_field => sub ($) { Fractal::mandelbrot() };
has pools       => sub ($) {
    +{ map { $_->{pool} => Fractal::Explorer::Pool->new } values %TASKS };
};
has held => sub ($) { [] };
has mode => 'production';

sub pool ($self) { return $self->pools->{makers} }

sub stop ($self) {
    $_->stop for values $self->pools->%*;
    return;
}

sub startup ($self) {
    my $page = first { -d } curfile->sibling('Explorer', 'share'),
        curfile->dirname->dirname->sibling('share');
    $self->static->paths(["$page"])->classes([])->extra({});
    $self->renderer->paths([])->classes([])->compress(0);
    $self->max_request_size($LARGEST_REQUEST)->log->level('error');
    $self->hook(after_build_tx  => \&make_room_for_a_file);
    $self->hook(before_dispatch => \&Fractal::Explorer::Guard::admit);

    my $routes = $self->routes;
    $routes->get(q{/} => sub ($c) { $c->reply->static('index.html') });
    for my $name (sort keys %ANSWERS, keys %TASKS) {
        my $action = $ANSWERS{$name} // sub (@given) { delegate($name, @given) };
        $routes->any([qw(GET POST)] => "/$name" => sub ($c) { answer($c, $action) });
    }
    $routes->any(
        '/*rest' => { rest => q{} } => sub ($c) { decline($c, 404, 'there is no such page') });

    # What is loaded before the fork need not be loaded by each worker.
    Fractal::draw(pts => Fractal::mandelbrot(size => 1), threads => 1, file => \my $unused);
    return;
}

# It stays in memory: the explorer keeps nobody's file on the disk.
sub make_room_for_a_file ($transaction, $) {
    weaken(my $request = $transaction->req);
    $request->content->auto_upgrade(0)->asset->max_memory_size($LARGEST_FILE);
    $request->content->once(
        body => sub (@) {
            $request->max_message_size($LARGEST_FILE)
                if $request->url->path->to_string eq '/open'
                && !Fractal::Explorer::Guard::objection($request);
        }
    );
    return;
}

# The body of a file is no form, whatever it says.
sub answer ($c, $action) {
    my $request = $c->req;
    my $is_file = $request->url->path->to_string eq '/open';
    return decline($c, 400, "a request has at most $MOST_PARAMETERS parameters")
        if !$is_file && $request->body =~ tr/&// >= $MOST_PARAMETERS;
    return if eval {
        $action->(
            $c,
            Fractal::Explorer::Request->new($is_file ? $request->query_params : $request->params)
        );
        1;
    };
    return report($c, $@);
}

sub report ($c, $error) {
    my $reason = without_place($error) =~ s/\n\z//r;
    return decline($c, is_outside($reason) && $reason !~ /\Acannot read/ ? 503 : 400, $reason);
}

sub decline ($c, $status, $reason) {
    return $c->render(status => $status, json => { error => $reason });
}

sub choices ($c, $) {
    my $app = $c->app;
    return $c->render(
        json => {
            Fractal::Explorer::Catalogue::choices(),
            first => Fractal::Explorer::Scene::view_of(
                $app->first_field, sub (@held) { $app->hold(@held) }
            )
        }
    );
}

sub gallery ($c, $) { return $c->render(json => [Fractal::Explorer::Catalogue::gallery()]) }

sub progress ($c, $request) {
    return $c->render(
        json => { done => max map { $_->progress($request->job) } values $c->app->pools->%* });
}

# A recipe that is too long for an address stays here, frozen, under a name.
sub hold ($self, $name, $frozen) {
    my $held = $self->held;
    @$held = ([$name, $frozen], grep { $_->[0] ne $name } @$held);
    splice @$held, $MOST_HELD if @$held > $MOST_HELD;
    return;
}

sub held_for ($self, $request) {
    my $name = $request->held // return;
    return (first { $_->[0] eq $name } $self->held->@*)
        // die "the file of this view is no longer held: drop it on the page again\n";
}

sub delegate ($name, $c, $request) {
    my ($kind, $app, $response) = ($TASKS{$name}, $c->app, $c->res);
    my %job  = (task => $name, request => $request, held => scalar $app->held_for($request),);
    my %task = (
        name      => $request->job,
        owner     => $request->screen,
        job       => \%job,
        is_gentle => $kind->{is_gentle}
    );
    $job{body_size} = length($task{body} = $c->req->body) if $kind->{takes_body};
    my $whole;

    # After a response in many chunks, Mojolicious 9 may drop the connection's next request.
    $task{on}{part} = sub ($bytes, $headers) {
        $response->headers->from_hash({ %$headers, Connection => 'close' })
            if !$response->content->is_chunked;
        $c->write_chunk($bytes);
    };
    $task{on}{whole} = sub ($bytes, $headers) { $whole = [$bytes, $headers] };
    $task{on}{hold}  = sub (@held) { $app->hold(@held) };
    $task{on}{end}   = sub ($error) {
        return $error ? Mojo::IOLoop->remove($c->tx->connection) : $c->finish
            if $response->content->is_chunked;
        return report($c, $error) if $error;
        $response->headers->from_hash($whole->[1]);
        return $c->render(data => $whole->[0]);
    };

    my $pool = $app->pools->{ $kind->{pool} };
    $c->inactivity_timeout(0)
        ->render_later->on(finish => sub (@) { $pool->cancel(\%task); %task = () });
    return $pool->add(\%task);
}

1;
