package Released::Routes;

# Requests to the explorer. Add to these; change none.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Helpers qw(has_module);

my $VIEW = 'v=1&re=-0.7435&im=0.1314&range=2e-3&rotate=90&max_iterations=99&width=12&height=8';

my @REQUESTS = (
    'GET /choices',
    'GET /view',
    "GET /view?$VIEW&palette=fire&coloring=histogram",
    'POST /view?kind=julia&c_re=0&c_im=1',
    "GET /picture?$VIEW&palette=grey&coloring=count&job=a1",
    'POST /picture?kind=julia&c_re=-1&c_im=0&max_iterations=30&width=9&height=9&palette=grey&coloring=count',
    'GET /progress?job=none',
    'GET /orbit?re=0.5&im=0.5&scale=blues',
    'GET /orbit?kind=julia&c_re=0&c_im=0&re=1.25&im=0',
    'GET /midi?re=-0.125&im=0.75',
    "GET /script?$VIEW&palette=fire",
    "GET /script?$VIEW&kind=julia&c_re=0&c_im=1",
    'GET /view?re=1',
    'GET /view?palette=a.map',
    'GET /view?c_re=0&c_im=1',
    'GET /picture?width=8193&height=1',
    'GET /nothing',
);

sub outcome ($request) {
    state $agent = Mojo::UserAgent->new(ioloop => Mojo::IOLoop->singleton);
    state $app   = $agent->server->app(Fractal::Explorer->new);
    my ($method, $path, $query) = split /[ ?]/, $request;
    my $form     = { 'Content-Type' => 'application/x-www-form-urlencoded' };
    my $response = (
          $method eq 'GET'
        ? $agent->get("$path?" . ($query // q{}))
        : $agent->post($path, $form, $query)
    )->result;

    my $body = $response->json // Released::content_of($response->body);
    if (ref $body) {
        $body->{error} = q{a reason} if $body->{error};
        $body->{$_} = { map { $_ => 1 } $body->{$_}->@* }
            for grep { $body->{$_} } qw(palettes colorings scales);
    }
    return { status => $response->code, type => $response->headers->content_type, body => $body };
}

sub case_of ($request) {
    return $request => sub { outcome($request) };
}

sub cases () {
    return if !has_module('Mojolicious') || Mojolicious->VERSION < 9;
    has_module($_) or die $@ for qw(Fractal::Explorer Mojo::UserAgent);
    return map { case_of($_) } @REQUESTS;
}

1;
