package Fractal::Movie;

# animate: checks the options, then takes each frame of a zoom or a loop to the writer.

use Fractal::Perl;

use Fractal::Option::Check           qw(choice);
use Fractal::Option                  qw(declare);
use Fractal::Picture::Look           ();
use Fractal::Picture::Options        ();
use Fractal::Picture                 ();
use Fractal::Picture::Painter::Field ();
use Fractal::Error                   qw(fail refuse);
use Fractal::System::Lazy            qw(lazily);
use Fractal::Movie::Storyboard       ();
use Fractal::System::Output          ();
use Fractal::System::Run             ();
use Fractal::Source                  ();

my $VIDEO     = sub { require Fractal::Picture::Video; 'Fractal::Picture::Video' };
my %WRITER_OF = (
    mp4  => $VIDEO,
    webm => $VIDEO,
    gif  => sub { require Fractal::Movie::GIF; 'Fractal::Movie::GIF' }
);

my $OWN_OPTIONS = declare(
    to => {
        type        => 'source',
        check       => \&subject,
        is_required => 1,
        help        => 'the field that a zoom ends on, or the flame to loop'
    },
    from    => { type => 'source', check => \&field, help => 'the field that it starts from' },
    seconds => {
        type      => 'number',
        above     => 0,
        default   => 10,
        yields_to => 'frames',
        help      => 'how long it lasts'
    },
    frames => Fractal::Movie::Storyboard::declared()->named('frames'),
    fps    =>
        { type => 'number', least => 0.01, most => 240, default => 30, help => 'frames a second' },
    sound => {
        type => 'path',
        word => 'FILE|STYLE',
        help => 'an audio or MIDI file; or a style, for music that is made from the views'
    },
    exact    => { type => 'flag', help => 'compute every frame afresh' },
    work_dir => {
        type => 'path',
        word => 'FOLDER',
        help => 'keep finished pictures there, and resume from them'
    },
    queue => {
        type => 'path',
        word => 'URL',
        help => 'have workers compute them: sqlite:FILE or postgresql://...'
    },
);
my $OPTIONS = $OWN_OPTIONS->plus(
    Fractal::Picture::Options::declared()->without('dpi')->changed(
        size     => { help    => 'in pixels; in 1280x the height follows the shape' },
        file     => { help    => 'an .mp4, .webm or .gif, or numbered pictures: frames/%05d.png' },
        format   => { choices => \&formats, usually => "the file's extension" },
        coloring => { choices => \&Fractal::Picture::Painter::Field::colorings },
    )
);

sub declared () { return $OPTIONS }

sub formats () {
    my @names = sort keys %WRITER_OF;
    return @names;
}

sub animate (@pairs) {
    my $given  = $OPTIONS->sorted_out(\@pairs);
    my %own    = $OWN_OPTIONS->with_defaults($OWN_OPTIONS->checked($given))->%*;
    my $output = Fractal::System::Output->new($given->{file});
    my $named  = $given->{format} // $output->extension;
    my $wanted = Fractal::Picture::Look::applied(
        $own{to}, $given,
        lc($named // q{}),
        ($named   // 'gif') =~ /\A(?:gif|png|webp)\z/i ? 1 : 0
    );
    my $options = { Fractal::Picture::Options::checked($wanted)->%*, %own };
    my $kind    = kind_for($options->{to});
    my $run     = Fractal::System::Run->new($options);

    my ($frames, $painter) = (frame_count($options), $kind->painter($options));
    my $writer =
        writer($output, $named, { $painter->picture, $options->%{qw(antialias quality fps)} });
    Fractal::Picture::use_black_and_white($painter, $options) if $writer->is_black_and_white;
    my $sound = defined $own{sound} && sound($own{sound}, $named, $frames / $options->{fps});
    check_sharing($options, $painter);

    # Planning takes time, so it waits until the file is known to be writable.
    my $planned;
    my $board = sub () {
        $run->report(0);
        $planned //=
            $kind->board($run, $painter, { %$options, frames => $frames, size => $writer->size });
    };
    my $produce = sub ($add_frame) {
        my $paint = $kind->painting($board->(), $painter, $options,
            sub () { maker_for($board->(), $options) });
        for my $frame (0 .. $frames - 1) {
            my $its_run = $run->part(map { 0.999 * $_ / $frames } $frame, $frame + 1);
            $add_frame->($its_run->quietly, $paint->($its_run, $frame));
            $its_run->report(1);
        }
    };
    my $tune = sub (@how) { $kind->tune($run->quietly, $board->(), @how) };
    $writer->write_movie($produce, $sound ? sub () { $sound->wav($tune) } : ());
    $run->report(1);
    return 1;
}

# A kind of movie gives a `painter` for some options, and a `board` of the pictures that it needs. Its
# `painting` is a sub that prepares a frame, and gives the sub that paints it. Its `tune` is what
# compose is to play.
sub kind_for ($source) {
    return lazily { require Fractal::Movie::Loop; 'Fractal::Movie::Loop' } if $source->can_loop;
    return lazily { require Fractal::Movie::Zoom; 'Fractal::Movie::Zoom' };
}

sub subject ($name, $given) {
    my $source = Fractal::Source::as_source($given);
    return $source && $source->can_loop ? $source : field($name, $given);
}

sub field ($name, $given) {
    my $source = Fractal::Source::as_source($given);
    return $source
        && $source->is_field ? $source : refuse($name, 'a field, such as mandelbrot gives', $given);
}

sub frame_count ($options) {
    fail('give seconds or frames, but not both')
        if exists $options->{seconds} && exists $options->{frames};
    return $options->{frames} // $OWN_OPTIONS->named('frames')
        ->checked(int($options->{seconds} * $options->{fps} + 0.5) || 1);
}

sub writer ($output, $named, $picture) {
    Fractal::Movie::Storyboard::check_size($picture->@{qw(width height antialias)});
    if (($output->path // q{}) =~ /%[0-9]*d/ && ($named // q{}) !~ /\A(?:mp4|webm)\z/i) {
        lazily { require Fractal::Movie::Frames };
        return Fractal::Movie::Frames->new($output->path, $named, $picture);
    }

    my $format = lc($named // 'gif');
    fail(qq{a movie in \U$format\E is a file for each frame: name them like 'frames/%05d.$format'})
        if $format =~ /\A(?:png|jpe?g|webp|p[bgp]m)\z/;
    $format = choice('movie format', $format, formats());
    return (lazily { $WRITER_OF{$format}->() })->new($output, $format, $picture);
}

sub sound ($given, $format, $seconds) {
    fail('sound needs an MP4 or a WebM: a GIF or a numbered picture is silent')
        if ($format // q{}) !~ /\A(?:mp4|webm)\z/i;
    lazily { require Fractal::Movie::Sound };
    return Fractal::Movie::Sound->new($given, $seconds);
}

sub check_sharing ($options, $painter) {
    my ($sharing) = grep { exists $options->{$_} } qw(queue work_dir);
    fail(
        "a Perl hook cannot go with $sharing, whose jobs are data and never code: use palette and coloring"
    ) if $sharing && $painter->has_hook;
    return                                                          if !$sharing;
    fail('queue needs work_dir: a folder that the workers see too') if !exists $options->{work_dir};
    lazily { require Fractal::Movie::Folder; require Fractal::Movie::Order };
    $options->{queue} = Fractal::Movie::Queue->new($options->{queue})
        if exists $options->{queue};
    Fractal::Movie::Folder->make($options->{work_dir});
    return;
}

# Whatever gives a board's pictures: itself, a folder that keeps them, or the workers that fill one.
sub maker_for ($board, $options) {
    return $board if !exists $options->{work_dir};
    my $folder = Fractal::Movie::Folder->claim($options->{work_dir}, $board);
    return exists $options->{queue}
        ? Fractal::Movie::Order->place($options->{queue}, $folder)
        : $folder;
}

1;
