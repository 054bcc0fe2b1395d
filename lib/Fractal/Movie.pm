package Fractal::Movie;

# animate: checks the options, then takes each frame from its stored picture to the writer.

use Fractal::Perl;

use Fractal::Option::Check           qw(choice);
use Fractal::Option                  qw(declare);
use Fractal::Picture::Look           ();
use Fractal::Picture::Options        ();
use Fractal::Core                    ();
use Fractal::Picture                 ();
use Fractal::Picture::Painter::Field ();
use Fractal::Error                   qw(caution fail refuse);
use Fractal::System::Lazy            qw(lazily);
use Fractal::Movie::Grading          ();
use Fractal::Movie::Storyboard       ();
use Fractal::System::Output          ();
use Fractal::System::Run             ();
use Fractal::Source                  ();

my $VIDEO     = sub { require Fractal::Movie::Video; 'Fractal::Movie::Video' };
my %WRITER_OF = (
    mp4  => $VIDEO,
    webm => $VIDEO,
    gif  => sub { require Fractal::Movie::GIF; 'Fractal::Movie::GIF' }
);

my $OWN_OPTIONS = declare(
    to => {
        type        => 'source',
        check       => \&field,
        is_required => 1,
        help        => 'the field that the movie ends on'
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
    keep_old_coloring($options);
    my $run = Fractal::System::Run->new($options);
    my ($frames, $fps, $to) = (frame_count($options), $options->@{qw(fps to)});

    my $from    = $options->{from} // $to->whole;
    my $painter = Fractal::Picture::Painter::Field->new($to, $options);
    my $writer =
        writer($output, $named,
        { $painter->picture, $options->%{qw(antialias quality)}, fps => $fps });
    Fractal::Picture::use_black_and_white($painter, $options) if $writer->is_black_and_white;
    check_sharing($options, $painter);

    my $produce = sub ($add_frame) {
        $run->report(0);
        my $board = Fractal::Movie::Storyboard->between(
            $run, (map { $_->with(size => $writer->size) } $from, $painter->field),
            frames    => $frames,
            exact     => $options->{exact} || $painter->has_hook ? 1 : 0,
            coloring  => $painter->method,
            antialias => $options->{antialias},
            $painter->light,
        );
        caution(  'the movie ends on the view that it starts from, so every frame is the same: '
                . 'give the end a center and a smaller range')
            if $frames > 1 && $board->stands_still;
        my $paint =
            $painter->has_hook
            ? by_hooks($board, $painter)
            : by_pictures($board, $painter, $options, $fps);
        for my $frame (0 .. $frames - 1) {
            my $its_run = $run->part(map { 0.999 * $_ / $frames } $frame, $frame + 1);
            $add_frame->($its_run->quietly, $paint->($its_run, $frame));
            $its_run->report(1);
        }
    };
    $writer->write_movie($produce);
    $run->report(1);
    return 1;
}

# A movie that release 1.00 began is finished in the coloring that was the default then.
sub keep_old_coloring ($options) {
    return
        if !defined $options->{work_dir}
        || grep { defined $options->{$_} } qw(coloring light rgb rgbindex);
    lazily { require Fractal::Movie::Folder };
    $options->{coloring} = 'smooth'
        if Fractal::Movie::Folder::coloring_at($options->{work_dir}) eq 'smooth';
    return;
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

# These two give a sub that prepares a frame, and gives the sub that paints it.
sub by_hooks ($board, $painter) {
    return sub ($run, $frame) {
        my $own = $painter->of_field($board->field_of($frame));
        $own->prepare($run);
        return sub (@how) { $own->paint(@how) };
    };
}

sub by_pictures ($board, $painter, $options, $fps) {
    my $maker = $board;
    $maker = Fractal::Movie::Folder->claim($options->{work_dir}, $board)
        if exists $options->{work_dir};
    $maker = Fractal::Movie::Order->place($options->{queue}, $maker)
        if exists $options->{queue};

    my ($grading, $held, $stored) = (Fractal::Movie::Grading->new($board, $fps), -1);
    return sub ($run, $frame) {
        my $wanted = $board->picture_for($frame);
        undef $stored if $wanted != $held;
        $stored //= $maker->picture($run, $held = $wanted);

        my $cut       = { %$stored, $board->cut_for($frame) };
        my $colouring = $painter->colouring($grading->tones($run, $frame));
        return sub ($its_run, $picture) {
            Fractal::Core::draw_frame($its_run, $cut, $colouring, $picture);
        };
    };
}

1;
