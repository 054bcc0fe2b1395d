# The explorer's routes.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(:all);
use Helpers qw(has_module needs run_perl scratch slurp spew);
use Test::More;
use Cwd              qw(abs_path);
use Text::ParseWords qw(shellwords);

needs(Mojolicious => has_module('Mojolicious') && Mojolicious->VERSION >= 9);
has_module($_) or die $@ for qw(Fractal::Explorer Test::Mojo);

my $app = Fractal::Explorer->new(first_field => julia(c => [0, 1], range => '1e-30'));
my $t   = Test::Mojo->new($app);

my %VIEW = (
    re      => '-0.7435',
    im      => '0.1314',
    range   => '0.002',
    rotate  => '010',
    width   => 60,
    height  => 40,
    palette => 'fire'
);
my %SLOW = (
    re             => '-0.75',
    im             => '1e-6',
    range          => '1e-7',
    width          => 1000,
    height         => 1000,
    max_iterations => 100_000_000,
    coloring       => 'count'
);
draw(
    pts => mandelbrot(
        center => [qw(-0.7435 0.1314)],
        range  => '0.002',
        rotate => 10,
        size   => [60, 40]
    ),
    palette => 'fire',
    file    => \my $expected
);

sub wait_until ($is_done) {
    my $deadline = time + 60;
    Mojo::Promise->timer(0.02)->wait while !$is_done->() && time < $deadline;
    return $is_done->();
}

subtest 'the page' => sub {
    $t->get_ok(q{/})->status_is(200)->element_exists('canvas#stage')
        ->header_like('Content-Security-Policy' => qr/default-src 'self'/);
    $t->get_ok('/main.js')->status_is(200)->content_type_like(qr/javascript/);
    $t->get_ok($_)->status_is(404) for qw(/nothing /../Pool.pm /%2e%2e/Pool.pm /favicon.ico);
    $t->get_ok('/choices')->json_is('/palettes' => [names('palettes')])
        ->json_is('/first/range' => '1e-30');
};

subtest 'views' => sub {
    my $sample = slurp('t/samples/explorer-1.txt') =~ s/.*[#]|\n//gr;
    $t->get_ok("/view?$sample")
        ->json_is(q{} => { map { split /=/ } split /&/, $sample }, 'an address of version 1');

    my $long = '0.' . '1234567' x 1200;
    $t->post_ok('/view', form => { re => $long, im => 0 })->json_is('/re' => $long);
};

subtest 'a picture, its script and its command' => sub {
    $t->post_ok('/picture', form => \%VIEW)->status_is(200)->content_type_is('image/png')
        ->header_is(Connection => 'close');
    ok $t->tx->res->body eq $expected, 'is that of draw';

    my $copied = $t->post_ok('/script', form => \%VIEW)->tx->res->json;
    my (undef, @words) = split q{ }, $copied->{command};
    for my $call ([spew(scratch() . '/copied.pl', $copied->{perl})],
        [abs_path('bin/fractal'), @words])
    {
        run_perl(my $folder = scratch(), @$call);
        ok slurp("$folder/mandelbrot.png") eq $expected, 'and so is the copy';
    }
};

subtest 'formulas' => sub {
    my %size  = (width => 20, height => 20, max_iterations => 30);
    my @cases = (
        [
            { formula => 'a*z^3 + c;tricorn', parameters => 'a=0.5,1', stretch => '2,30' },
            mandelbrot(
                formula    => ['a*z^3 + c', 'tricorn'],
                parameters => { a => [0.5, 1] },
                stretch    => [2, 30]
            )
        ],
        [{ kind => 'newton', formula => 'z^4 - 1', coloring => 'root' }, newton('z^4 - 1')],
        [
            {
                kind     => 'fractint',
                formula  => 'z=pixel:z=fn1(z)+p1,|z|<9',
                settings => 'outside=real colors=000`z_<9>z00',
                fn1      => 'cos',
                p1_re    => 1,
                p1_im    => 0.5,
                mirror   => 1,
                range    => 3
            },
            fractint(
                formula  => 'z=pixel:z=fn1(z)+p1,|z|<9',
                settings => 'colors=000`z_<9>z00 outside=real function=cos params=1/.5',
                mirror   => 1,
                size     => 20,
                range    => 3
            )
        ],
    );
    for my $case (@cases) {
        my ($view, $field) = @$case;
        draw(pts => $field->with(size => 20, max_iterations => 30), file => \my $png);
        $t->post_ok('/view', form => $view)->json_is("/$_" => $view->{$_}) for sort keys %$view;
        ok $t->post_ok('/picture', form => { %$view, %size })->tx->res->body eq $png, 'the picture';

        my $copied = $t->post_ok('/script', form => { %$view, %size })->tx->res->json;
        my (undef, @words) = shellwords($copied->{command});
        for my $call ([spew(scratch() . '/copied.pl', $copied->{perl})],
            [abs_path('bin/fractal'), @words])
        {
            run_perl(my $folder = scratch(), @$call);
            ok slurp("$folder/" . $field->recipe->{kind} . '.png') eq $png, 'and its copy';
        }
    }
    $t->post_ok('/script', form => { formula => q{z'; exit; '} })->status_is(400);
};

utf8::upgrade(my $decoded = '0.5');
draw(pts => mandelbrot(range => $decoded, size => 1), file => \my $png);
ok !utf8::is_utf8($png), 'decoded parameters still give bytes';

subtest 'listening' => sub {
    my %point = (re => '-0.1', im => '-0.9', scale => 'dorian');
    compose(
        pts   => orbit('mandelbrot', c => [-0.1, -0.9], count => 64),
        scale => 'dorian',
        file  => \my $midi
    );
    $t->get_ok('/midi',  form => \%point)->content_is($midi);
    $t->get_ok('/orbit', form => \%point);
    is sprintf('%.9g %.9g', $t->tx->res->json->{points}[1]->@*), '-0.1 -0.9',
        'the first step is to c';
    is_deeply [map { $_->{pitch} } $t->tx->res->json->{notes}->@*],
        [map { $_->[1] } load(\$midi)->@*], 'the same notes';
    $t->get_ok('/orbit?kind=julia&c_re=0&c_im=0&re=0.5&im=0')->json_is('/points/2' => [0.0625, 0]);
};

subtest 'bad parameters' => sub {
    my %REASONS = (
        'range=0'                  => qr/\Arange must be greater than 0, not 0\z/,
        'range=1e-50001'           => qr/at least 1e-50000/,
        're=1%27;print%271&im=0'   => qr/re must be a decimal number/,
        're=1%0A&im=0'             => qr/re must be a decimal number/,
        're=1'                     => qr/re and im must be given together/,
        'width=8193&height=1'      => qr/width must be a whole number from 1 to 8192/,
        'max_iterations=100000001' => qr/from 1 to 100000000/,
        'palette=t/a.map'          => qr/palette must be one of/,
        'file=a.png'               => qr/unknown parameter 'file'/,
        'kind=julia&c_re=1'        => qr/c_re and c_im/,
        'range=1&range=2'          => qr/range is given twice/,
        'v=2'                      => qr/v must be 1, not '2'/,
    );
    for my $query (sort keys %REASONS) {
        $t->get_ok("/$_?$query")->status_is(400)->json_like('/error' => $REASONS{$query})
            for qw(picture script);
    }
};

subtest 'strangers' => sub {
    my @strangers = (
        { Host             => 'elsewhere.test' },
        { Host             => 'localhost.elsewhere.test' },
        { Origin           => 'http://elsewhere.test' },
        { Origin           => 'null' },
        { Referer          => 'http://127.0.0.1:1/' },
        { 'Sec-Fetch-Site' => 'same-site' }
    );
    for my $headers (@strangers) {
        $t->get_ok($_, $headers)->status_is(403) for qw(/ /main.js /picture);
    }
    my %link = ('Sec-Fetch-Site' => 'cross-site', 'Sec-Fetch-Dest' => 'document');
    $t->get_ok(q{/}, \%link)->status_is(200)->get_ok('/picture', \%link)->status_is(403);
};

subtest 'pictures that are no longer wanted' => sub {
    my $pool    = $app->pool;
    my $url     = $t->ua->server->nb_url->path('/picture')->query(\%SLOW);
    my @waiting = map {
        $t->ua->get($url => sub (@) { })
    } 1 .. 6;
    ok wait_until(sub () { $pool->{waiting}->@* == 2 }), 'the last two wait';
    my @processes = map { $_->{process} } $pool->busy_workers;
    is kill(0, @processes), 4, 'while four are drawn';
    $t->get_ok('/progress?job=none')->json_is('/done' => 0);

    Mojo::IOLoop->stream($_)->close for @waiting;
    ok wait_until(sub () { !$pool->busy_workers }), 'all are dropped when their callers go';
    is kill(0, @processes), 0, 'and their processes too';

    my $status;
    $t->ua->get($url => sub ($, $tx) { $status = $tx->res->code });
    wait_until(sub () { $pool->busy_workers });
    kill KILL => map { $_->{process} } $pool->busy_workers;
    is wait_until(sub () { $status }), 503, 'a worker that dies is an error';
    $t->get_ok('/picture')->status_is(200, 'and is replaced');
};

$app->stop;
done_testing;
