# The explorer with sources that are not fields, with files, and with its live pictures.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd        qw(abs_path);
use Fractal    qw(:all);
use Helpers    qw(has_module has_mpfr needs run_perl scratch slurp spew);
use List::Util qw(sum);
use Notes      qw(decode seconds_of);
use Pictures   ();
use Test::More;
use Text::ParseWords qw(shellwords);

needs(Mojolicious => has_module('Mojolicious') && Mojolicious->VERSION >= 9);
has_module($_) or die $@ for qw(Fractal::Explorer Test::Mojo);

my $app = Fractal::Explorer->new;
my $t   = Test::Mojo->new($app);

sub answer ($route, %form) { return $t->ua->post("/$route", form => \%form)->result }
sub pixels ($png)          { return [Pictures::decode($png)->pixels] }

sub opened ($bytes, %query) {
    return $t->ua->post(Mojo::URL->new('/open')->query(\%query),
        { 'Content-Type' => 'application/octet-stream' }, $bytes)->result->json;
}

subtest 'the gallery has every preset and place' => sub {
    my %is_shown = map { $_->{name} => 1 } map { $_->{items}->@* } answer('gallery')->json->@*;
    is_deeply [grep { !$is_shown{$_} } names('presets'), names('places')], [], 'by name';
};

subtest 'addresses of other sources keep opening' => sub {
    for my $address (split /\n/, slurp('t/samples/explorer-1-points.txt')) {
        my $view = Mojo::Parameters->new($address =~ s/.*[#]//r)->to_hash;
        is_deeply answer('view', %$view)->json, $view, $view->{kind};
    }
};

sub copies_make_the_picture ($view) {
    my ($png,  $copied) = map { answer($_, %$view, size => '40x30') } qw(picture script);
    my (undef, @words)  = shellwords($copied->json->{command});
    for my $call (
        [spew(scratch() . '/copied.pl', $copied->json->{perl})],
        $view->{recipe} ? () : [abs_path('bin/fractal'), @words]
        )
    {
        my $error = run_perl(my $folder = scratch(), @$call)->{err};
        is_deeply $error || pixels(slurp("$folder/$view->{kind}.png")), pixels($png->body),
            "$view->{kind}, by " . (@$call > 1 ? 'command' : 'script');
    }
    return;
}

subtest 'a copied script or command makes the saved picture' => sub {
    my $odd   = { "'" => q{F"$x@y\\}, F => "F+'F\x{263A}", q{$} => '`;' };
    my @views = (
        {
            kind    => 'flame',
            which   => 'random',
            seed    => 7,
            samples => 2,
            range   => 0.5,
            re      => 0.1,
            im      => 0.2,
            palette => 'fire'
        },
        { kind => 'ifs', which => 'fern', count => 999, background => 'black', antialias => 2 },
        {
            kind    => 'lsystem',
            which   => 'hilbert',
            depth   => 2,
            rules   => q{A=F'`$(x)+A},
            colours => '#ff0000,#0000ff'
        },
        {
            kind   => 'lsystem',
            recipe => Mojo::JSON::to_json(lsystem($odd, axiom => 'F', depth => 2)->recipe)
        },
    );
    copies_make_the_picture($_) for @views;
};

# Where the marks of a picture of 60 by 40 lie, on average.
sub middle_of ($png, $is_mark) {
    my $picture = Pictures::decode($png);
    my @marks   = grep { $is_mark->($picture->at(@$_)) } map { [$_ % 60, int $_ / 60] } 0 .. 2399;
    my $mean    = sub ($axis) {
        sprintf '%.0f', sum(map { $_->[$axis] + 0.5 } @marks) / @marks;
    };
    return [$mean->(0), $mean->(1)];
}

subtest 'any source moves with the camera' => sub {
    my %dot = (
        flame => flame(
            [{ linear => 1, coefs => [0, 0, 0, 0, 3, 4] }],
            center           => [3, 4],
            scale            => 9,
            rotate           => 30,
            samples          => 1,
            background       => [1, 1, 1],
            palette          => ['black'],
            estimator_radius => 0
        ),
        table => from_recipe({ version => 1, kind => 'table', which => [[3], [4]] }),
    );
    for my $kind (sort keys %dot) {
        my %view =
            (kind => $kind, recipe => Mojo::JSON::to_json($dot{$kind}->recipe), size => '60x40');
        my $png = answer('picture', %view, re => 0.125, im => -0.05, range => 0.5)->body;
        is_deeply middle_of($png, sub ($colour) { $colour !~ /\Aff/ }), [20, 16], $kind;
    }
};

subtest 'controls come from the declarations' => sub {
    my $names = sub (%view) {
        [map { $_->{name} } answer('about', %view)->json->{controls}->@*]
    };
    is_deeply [$names->(kind => 'orbit', which => 'henon')->@[0 .. 4]],
        [orbit('henon')->declared->names], 'of an orbit';
    is_deeply [grep { /light|formula|\Ac\z/ } $names->(kind => 'julia', coloring => 'smooth')->@*],
        [qw(c formula)], 'with no light but in relief';
    is_deeply answer('about', kind => 'flame', which => 'wreath')->json->{can},
        [qw(another movie)], 'and what can be done';
};

subtest 'pasted text' => sub {
    my %PLACE_OF = (
        '0.25+0.5i'                       => '0.25 0.5',
        '(0.25, -0.5)'                    => '0.25 -0.5',
        "0.25\n0.5\n"                     => '0.25 0.5',
        '0.25, 0.5, 1e-30'                => '0.25 0.5 1e-30',
        '0.25 0.5 0.125'                  => '0.25 0.5 0.125',
        'Re: 0.25 Im: 0.5 Zoom: 8'        => '0.25 0.5 0.5',
        'x = 0.25; y = 0.5; radius = 2'   => '0.25 0.5 4',
        '--center 0.25,0.5 --range 1e-99' => '0.25 0.5 1e-99',
    );
    is join(q{ }, grep { defined } opened($_)->{changes}->@{qw(re im range)}), $PLACE_OF{$_},
        s/\n/ /gr
        for sort keys %PLACE_OF;
    like opened($_)->{error}, qr/neither a location nor coordinates/, "not '$_'" for 'here', '7';
};

subtest 'files' => sub {
    my $field = julia(c => [0, 1], size => [9, 9]);
    draw(pts => $field, palette => ['red', 'blue'], cycles => 3, file => \my $png);
    my $view = opened($png, name => 'a.png')->{view};
    is_deeply pixels(answer('picture', %$view, size => '9x9')->body), pixels($png),
        'a PNG, with its look';

    my %zoomed = (re => 0.25, im => -0.125, range => 0.5);
    $png = answer('picture', kind => 'lsystem', which => 'hilbert', %zoomed, size => '30x20')->body;
    is_deeply { opened($png, name => 'a.png')->{view}->%{qw(re im range)} }, \%zoomed,
        'one of points, with its place';

    compose(pts => [1, 2], file => \my $midi);
    is opened($midi, name => 'a.mid')->{view}{kind}, 'score', 'MIDI';
    my $systems =
        opened("a { .5 0 0 .5 0 0 1 }\nb { .5 0 0 .5 1 1 1 }\n", name => 'a.ifs', index => 1);
    is_deeply [$systems->@{qw(entries index)}, $systems->{view}{kind}], [[qw(a b)], 1, 'ifs'],
        'a file of systems';
    like answer('view', inside => 'blurple')->json->{error}, qr/blurple/,
        'a view has no bad colour';

    # Each of these would be found, if the name were a path or the entry could give one.
    my $folder = scratch();
    spew("$folder/s.frm", 'secret { z = pixel: z = z * z, |z| < 4 }');
    spew("$folder/s.map", "1 2 3\n");
    for my $entry ("type=formula formulafile=$folder/s.frm formulaname=secret",
        "type=mandel colors=\@$folder/s.map")
    {
        my $answer = opened("a { $entry }", name => "$folder/a.par");
        unlike Mojo::JSON::to_json($answer->{view} // {}), qr/pixel|010203|colors=00/,
            'no other file is read';
    }
    $t->post_ok(
        '/view',
        form => {
            kind   => 'flame',
            recipe => qq({"version":1,"kind":"flame","which":"wreath","palette":"$folder/s.map"})
        }
    )->status_is(400);
    $t->post_ok('/view', form => { kind => 'ifs', which => 'fern', $_ => "$folder/s.map" })
        ->status_is(400)
        for qw(palette colours file library);
};

subtest 'a long table is held' => sub {
    needs('Text::CSV', has_module('Text::CSV'));
    my $view = opened(join(q{}, map { sprintf "%.40f\n", sin $_ } 1 .. 15_000), name => 'long.csv')
        ->{view};
    is_deeply [sort keys %$view], [qw(held kind v)], 'under a name';
    my $piece = decode(answer('music', %$view, style => 'jig', seconds => 5)->body);
    is_deeply [$piece->{metre}, sprintf '%.2f', seconds_of($piece)], [[6, 8], '5.00'],
        'and can be played';
    like answer('view', %$view, held => 'gone')->json->{error}, qr/drop it on the page again/,
        'until it is lost';
};

subtest 'a frame at rest is the picture' => sub {
    my @views = (
        { place => 'seahorse_tail' },
        { kind  => 'newton' },
        { kind  => 'fractint' },
        has_mpfr() ? { re => 0, im => 1, range => '1e-30' } : ()
    );
    for my $view (map { +{ %$_, size => '24x16' } } @views) {
        answer('frame', %$view, screen => 'a', quick => 1, rotate => 1);
        is_deeply pixels(answer('frame', %$view, screen => 'a', @$_)->body),
            pixels(answer('picture', %$view, @$_)->body),
            "@{[ %$view{grep { $_ ne 'size' } sort keys %$view}, @$_ ]}"
            for [], [palette => 'fire', offset => 0.3];
    }
};

subtest 'costly requests hold up no others' => sub {
    my %slow = (
        re             => '-0.75',
        im             => '1e-6',
        range          => '1e-7',
        size           => '999x999',
        max_iterations => 100_000_000
    );
    my $base = $t->ua->server->nb_url;
    my @open = map {
        $t->ua->post(
            $base->clone->path($_),
            form => { %slow, screen => /frame/ ? 'a' : [] },
            sub (@) { }
        )
    } '/frame', ('/picture') x 4;
    my $screens = $app->pools->{screens};
    Mojo::Promise->timer(0.02)->wait while !$screens->busy_workers || $app->pool->busy_workers < 4;
    my ($process) = map { $_->{process} } $screens->busy_workers;
    is answer($_, size => '9x9', screen => 'b')->code, 200, $_ for qw(view frame);

    Mojo::IOLoop->stream($_)->close for @open;
    is answer('frame', size => '9x9', screen => 'a')->code, 200,
        'a dropped frame makes way for the next';
    ok kill(0, $process), 'in the same process, which keeps its orbits';
    like answer('frame', size => '9000x1')->json->{error}, qr/at most 8192/,
        'a frame is no larger than a screen';
    is Pictures::decode(answer('picture', size => '9000x1')->body)->{width}, 9000,
        'but a picture may be';
    like answer('picture', size => '300000x1')->json->{error}, qr/250000/,
        'too large a picture is refused';
    like answer('movie', seconds => 601)->json->{error}, qr/seconds must be from 0.1 to 600/,
        'and too long a movie';
};

subtest 'a task that is dropped at once is stopped too' => sub {
    my $pool = Fractal::Explorer::Pool->new;
    my %task = (
        is_gentle => 1,
        job       => {
            task    => 'picture',
            request => Fractal::Explorer::Request->new(
                Mojo::Parameters->new('re=-0.75&im=1e-6&range=1e-7&max_iterations=99999999')
            )
        }
    );
    $pool->add(\%task);
    my ($process) = map { $_->{process} } $pool->busy_workers;
    $pool->cancel(\%task);
    Mojo::Promise->timer(0.02)->wait while $pool->busy_workers;
    ok kill(0, $process), 'without ending its process';
    $pool->stop;
};

$app->stop;
done_testing;
