package Fractal::Explorer::Tasks;

# What a worker does for each route.

use Fractal::Perl;

use Fractal                       ();
use Fractal::Error                ();
use Fractal::Explorer::Controls   ();
use Fractal::Explorer::Opening    ();
use Fractal::Explorer::Parameters ();
use Fractal::Explorer::Scene      ();
use Fractal::Explorer::Script     ();
use Fractal::Picture::Options     ();

my $LONGEST_SIDE     = Fractal::Explorer::Parameters::longest_side();
my $SECONDS_PER_BEAT = 0.25;
my %TYPE_OF          = (
    mid  => 'audio/midi',
    wav  => 'audio/wav',
    mp3  => 'audio/mpeg',
    mp4  => 'video/mp4',
    webm => 'video/webm',
    gif  => 'image/gif'
);

my %TASKS = (
    view    => \&view,
    about   => sub ($scene, $reply) { $reply->json(Fractal::Explorer::Controls::about($scene)) },
    script  => sub ($scene, $reply) { $reply->json(Fractal::Explorer::Script::both($scene)) },
    picture => \&picture,
    frame   => \&frame,
    nucleus => \&nucleus,
    movie   => \&movie,
    music   => \&music,
    orbit   => \&orbit,
    midi    => sub ($scene, $reply) { $reply->whole($TYPE_OF{mid}, tune_of_orbit($scene)) },
);

# A job is { task, request }, with any `held` recipe that the request names, or the `body` of a file.
sub perform ($job, $reply) {
    return $TASKS{ $job->{task} }
        ->(Fractal::Explorer::Scene->new($job->@{qw(request held)}), $reply)
        if !exists $job->{body};
    my $open = sub () {
        Fractal::Explorer::Opening::opened($job->@{qw(request body)},
            sub (@held) { $reply->hold(@held) });
    };
    return $reply->json(Fractal::Error::at_the_command($open));
}

sub view ($scene, $reply) {
    Fractal::Picture::Options::checked({ $scene->request->look });
    return $reply->json($scene->view);
}

sub limit_header ($limit) { return $limit ? ('Fractal-Max-Iterations' => $limit) : () }

sub picture ($scene, $reply) {
    my ($pts, @options) = $scene->picture('final');
    return $reply->streamed(
        'image/png',
        sub ($file) { Fractal::draw(pts => $pts, @options, file => $file, $reply->progress) },
        sub () { limit_header($pts->is_field && $pts->max_iterations) }
    );
}

sub frame ($scene, $reply) {
    my $request = $scene->request;
    die "a frame has at most $LONGEST_SIDE pixels a side, and no antialias: ask /picture for more\n"
        if +{ $request->look }->{antialias}
        || grep { $_ > $LONGEST_SIDE } ($request->size // [])->@*;
    my ($png, $limit) = $scene->frame($reply->progress);
    return $reply->whole('image/png', $png, limit_header($limit));
}

sub nucleus ($scene, $reply) {
    die "only the Mandelbrot set has small copies to find\n" if !$scene->source->is_field;
    my $copy = $scene->source->nucleus($reply->progress) // return $reply->json({ view => undef });
    return $reply->json({ view => $scene->view($copy), period => $copy->period });
}

sub format_among ($request, @formats) {
    my $format = $request->extra('format') // $formats[0];
    return (grep { $_ eq $format } @formats)
        ? $format
        : die "format must be one of @{[ join ', ', @formats ]}, not '$format'\n";
}

sub movie ($scene, $reply) {
    my $request = $scene->request;
    my ($to, @options) = $scene->picture('screen');
    die "a movie is a zoom into a set, or the loop of a flame\n"
        if !$to->is_field && !$to->can_loop;
    my $format = format_among($request, qw(mp4 webm gif));
    my %music  = $request->music;
    push @options,
        seconds => $request->extra('seconds'),
        format  => $format,
        $music{style} ? (sound => \%music) : ();
    return $reply->streamed($TYPE_OF{$format},
        sub ($file) { Fractal::animate(to => $to, @options, file => $file, $reply->progress) });
}

# As json, it is the notes, for a page that must play them itself.
sub music ($scene, $reply) {
    my $request = $scene->request;
    my $format  = format_among($request, qw(mid wav mp3 json));
    my %options = (
        pts   => $scene->tune,
        style => 'ambient',
        $request->music, seconds => $request->extra('seconds') // 30
    );
    Fractal::compose(%options, format => $format =~ s/json/mid/r, file => \my $bytes);
    return $reply->whole($TYPE_OF{$format}, $bytes) if $format ne 'json';

    my ($microseconds) = map { unpack 'N', "\0$_" } $bytes =~ /\xFF\x51\x03(...)/s;
    my $drums          = $bytes =~ /\xFF\x03\x05Drums/ ? unpack('x10 n', $bytes) - 1 : -1;
    return $reply->json(
        { notes => [grep { $_->{track} != $drums } notes_in($bytes, $microseconds / 1e6)] });
}

sub tune_of_orbit ($scene) {
    Fractal::compose(
        pts   => $scene->orbit,
        scale => $scene->request->extra('scale'),
        bpm   => 60 / $SECONDS_PER_BEAT,
        file  => \my $midi
    );
    return $midi;
}

# The notes are read back from the MIDI file, so that what is heard is what is saved.
sub notes_in ($midi, $seconds_per_beat) {
    return map {
        +{
            start  => $_->[0] * $seconds_per_beat,
            pitch  => $_->[1],
            track  => $_->[2],
            length => $_->[3] * $seconds_per_beat
        }
    } Fractal::load(\$midi)->@*;
}

sub orbit ($scene, $reply) {
    return $reply->json(
        {
            points => [$scene->orbit->@*],
            notes  => [notes_in(tune_of_orbit($scene), $SECONDS_PER_BEAT)],
            step   => $SECONDS_PER_BEAT
        }
    );
}

1;
