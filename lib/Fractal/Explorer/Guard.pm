package Fractal::Explorer::Guard;

# Admits only the user's own browser, on the explorer's own page. Any site that the user visits can
# send requests to 127.0.0.1, or point a name of its own there.

use Fractal::Perl;

my %HEADERS = (
    'Content-Security-Policy' =>
        q{default-src 'self'; media-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'},
    'Cross-Origin-Resource-Policy' => 'same-origin',
    'X-Content-Type-Options'       => 'nosniff',
    'Cache-Control'                => 'no-cache',
);

sub admit ($c) {
    $c->res->headers->header($_ => $HEADERS{$_}) for keys %HEADERS;
    my ($status, $reason) = objection($c->req) or return;
    return $c->render(status => $status, json => { error => $reason });
}

sub objection ($request) {
    my $host = $request->headers->host // q{};
    return (400, 'the request is too large or malformed') if $request->error;
    return (403, 'the explorer answers only as 127.0.0.1 or localhost')
        if $host !~ /\A(?:127[.]0[.]0[.]1|localhost)(?::[0-9]+)?\z/i;
    return (403, 'the explorer does not answer other sites')
        if is_from_elsewhere($request->headers, "http://$host") && !is_followed_link($request);
    return;
}

sub is_from_elsewhere ($headers, $origin) {
    my $site = $headers->header('Sec-Fetch-Site') // 'none';
    return 1 if $site ne 'none' && $site ne 'same-origin';
    return 1 if lc($headers->origin // $origin) ne lc $origin;
    return index(lc($headers->referrer // "$origin/"), lc "$origin/") != 0;
}

# A link to a view may stand anywhere. The other site sees nothing of the page that it opens.
sub is_followed_link ($request) {
    return
           $request->method eq 'GET'
        && $request->url->path->to_string eq q{/}
        && ($request->headers->header('Sec-Fetch-Dest') // q{}) eq 'document';
}

1;
