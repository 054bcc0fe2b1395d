package Fractal::Explorer;

# The explorer's web application. Fractal::Manual::Explorer describes its routes.

use Fractal::Perl;

use Fractal                    ();
use Fractal::Error             qw(is_outside without_place);
use Fractal::Explorer::Guard   ();
use Fractal::Explorer::Pool    ();
use Fractal::Explorer::Request ();
use Fractal::Explorer::Script  ();
use List::Util                 qw(first);
use Mojo::Base 'Mojolicious', -signatures;
use Mojo::File   qw(curfile);
use Mojo::IOLoop ();

my $LARGEST_REQUEST  = 2**19;    # five numbers of the most digits allowed
my $SECONDS_PER_BEAT = 0.25;

my %ACTIONS = (
    choices  => \&choices,
    view     => \&view,
    picture  => \&picture,
    progress => \&progress,
    orbit    => \&orbit,
    midi     => \&midi,
    script   => \&script,
);

has first_field => sub ($) { Fractal::mandelbrot() };
has pool        => sub ($) { Fractal::Explorer::Pool->new };
has mode        => 'production';

sub startup ($self) {
    my $page = first { -d } curfile->sibling('Explorer', 'share'),
        curfile->dirname->dirname->sibling('share');
    $self->static->paths(["$page"])->classes([])->extra({});
    $self->renderer->paths([])->classes([]);
    $self->max_request_size($LARGEST_REQUEST)->log->level('error');
    $self->hook(before_dispatch => \&Fractal::Explorer::Guard::admit);

    my $routes = $self->routes;
    $routes->get(q{/} => sub ($c) { $c->reply->static('index.html') });
    for my $name (sort keys %ACTIONS) {
        $routes->any([qw(GET POST)] => "/$name" => sub ($c) { answer($c, $ACTIONS{$name}) });
    }
    $routes->any(
        '/*rest' => { rest => q{} } => sub ($c) { decline($c, 404, 'there is no such page') });

    # What is loaded before the fork need not be loaded by each worker.
    Fractal::draw(pts => Fractal::mandelbrot(size => 1), threads => 1, file => \my $unused);
    return;
}

sub answer ($c, $action) {
    return if eval { $action->($c, Fractal::Explorer::Request->new($c->req->params)); 1 };
    return report($c, $@);
}

sub report ($c, $error) {
    my $reason = without_place($error) =~ s/\n\z//r;
    return decline($c, is_outside($reason) ? 503 : 400, $reason);
}

sub decline ($c, $status, $reason) {
    return $c->render(status => $status, json => { error => $reason });
}

sub choices ($c, $) {
    my %choices = (
        Fractal::Explorer::Request::choices(),
        first => Fractal::Explorer::Request::view_of($c->app->first_field)
    );
    return $c->render(json => \%choices);
}

sub view ($c, $request) {
    return $c->render(
        json => { Fractal::Explorer::Request::view_of($request->field)->%*, $request->colours });
}

# The picture is sent as it is drawn.
sub picture ($c, $request) {
    my %task = (
        name => $request->job,
        job  => { recipe => $request->field->recipe, colours => { $request->colours } }
    );
    my ($pool, $response) = ($c->app->pool, $c->res);

    # After a response in many chunks, Mojolicious 9 may drop the connection's next request.
    $response->headers->connection('close');
    $task{on_bytes} = sub ($bytes, $limit) {
        $response->headers->content_type('image/png')->header('Fractal-Max-Iterations' => $limit);
        $c->write_chunk($bytes);
    };
    $task{on_end} = sub ($error) {
        return $c->finish         if !$error;
        return report($c, $error) if !$response->content->is_chunked;
        return Mojo::IOLoop->remove($c->tx->connection);
    };

    $c->inactivity_timeout(0)
        ->render_later->on(finish => sub (@) { $pool->cancel(\%task); %task = () });
    return $pool->add(\%task);
}

sub progress ($c, $request) {
    return $c->render(json => { done => $c->app->pool->progress($request->job) });
}

sub tune ($request) {
    Fractal::compose(
        pts   => $request->orbit,
        scale => $request->scale,
        bpm   => 60 / $SECONDS_PER_BEAT,
        file  => \my $midi
    );
    return $midi;
}

# The notes are read back from the MIDI file, so that what is heard is what is saved.
sub orbit ($c, $request) {
    my @notes = map {
        +{
            start  => $_->[0] * $SECONDS_PER_BEAT,
            pitch  => $_->[1],
            track  => $_->[2],
            length => $_->[3] * $SECONDS_PER_BEAT
        }
    } Fractal::load(\tune($request))->@*;
    return $c->render(
        json => { points => [$request->orbit->@*], notes => \@notes, step => $SECONDS_PER_BEAT });
}

sub midi ($c, $request) {
    $c->res->headers->content_type('audio/midi');
    return $c->render(data => tune($request));
}

sub script ($c, $request) {
    my @picture = ($request->field, $request->colours);
    return $c->render(
        json => {
            perl    => Fractal::Explorer::Script::perl(@picture),
            command => Fractal::Explorer::Script::command(@picture)
        }
    );
}

1;
