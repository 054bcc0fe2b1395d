package Fractal::Animate;

# animate: checks the options, then takes each frame from its stored picture to the writer.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check             qw(choice integer number options positive);
use Fractal::Core              ();
use Fractal::Draw              ();
use Fractal::Draw::Field       ();
use Fractal::Error             qw(caution fail refuse);
use Fractal::Lazy              qw(need);
use Fractal::Movie::Grading    ();
use Fractal::Movie::Storyboard ();
use Fractal::Output            ();
use Fractal::Run               ();
use Fractal::Source            ();

my @OPTIONS   = qw(from to seconds frames fps exact work_dir queue);
my %WRITER_OF = (gif => 'GIF', mp4 => 'Video', webm => 'Video');

sub formats () {
    my @names = sort keys %WRITER_OF;
    return @names;
}

sub animate (@given) {
    my $options = options(\@given, @OPTIONS, Fractal::Draw::shared_options());
    my $run     = Fractal::Run->new($options);
    Fractal::Draw::check_values($options);
    my ($frames, $fps) = timing($options);

    my $to =
        field(to => $options->{to} // fail('to is required: the field that the movie ends on'));
    my $from    = exists $options->{from} ? field(from => $options->{from}) : whole_set($to);
    my $painter = Fractal::Draw::Field->new($to, $options);
    my $writer =
        writer($options, { $painter->picture, $options->%{qw(antialias quality)}, fps => $fps });
    Fractal::Draw::use_black_and_white($painter, $options) if $writer->is_black_and_white;
    check_sharing($options, $painter);

    my $produce = sub ($add_frame) {
        $run->report(0);
        my $board = Fractal::Movie::Storyboard->between(
            $run, (map { $_->with(size => $writer->size) } $from, $painter->field),
            frames    => $frames,
            exact     => $options->{exact} || $painter->has_hook ? 1 : 0,
            coloring  => $painter->method,
            antialias => $options->{antialias},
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

sub field ($name, $given) {
    return Fractal::Source::points_given($given) if ref $given eq 'Fractal::Source::Field';
    return refuse($name, 'a field, from mandelbrot, julia or load', $given);
}

sub whole_set ($field) {
    my $recipe = $field->recipe;
    return Fractal::Source::from_recipe(
        { map { $_ => $recipe->{$_} } grep { exists $recipe->{$_} } qw(version kind c rotate) });
}

sub timing ($options) {
    fail('give seconds or frames, but not both')
        if exists $options->{seconds} && exists $options->{frames};
    my $fps = number('fps', $options->{fps} // 30);
    refuse('fps', 'from 0.01 to 240', $fps) if $fps < 0.01 || $fps > 240;

    my $frames = $options->{frames}
        // (int(positive('seconds', $options->{seconds} // 10) * $fps + 0.5) || 1);
    return (Fractal::Movie::Storyboard::frame_count($frames), $fps);
}

sub writer ($options, $picture) {
    Fractal::Movie::Storyboard::check_size($picture->@{qw(width height antialias)});
    my $output = Fractal::Output->new($options->{file});
    my $named  = $options->{format} // $output->extension;
    return need('Fractal::Movie::Frames')->new($output->path, $named, $picture)
        if ($output->path // q{}) =~ /%[0-9]*d/ && ($named // q{}) !~ /\A(?:mp4|webm)\z/i;

    my $format = lc($named // 'gif');
    fail(qq{a movie in \U$format\E is a file for each frame: name them like 'frames/%05d.$format'})
        if $format =~ /\A(?:png|jpe?g|webp|p[bgp]m)\z/;
    $format = choice('movie format', $format, formats());
    return need("Fractal::Movie::$WRITER_OF{$format}")->new($output, $format, $picture);
}

sub check_sharing ($options, $painter) {
    my ($sharing) = grep { exists $options->{$_} } qw(queue work_dir);
    fail(
        "a Perl hook cannot go with $sharing, whose jobs are data and never code: use palette and coloring"
    ) if $sharing && $painter->has_hook;
    return                                                          if !$sharing;
    fail('queue needs work_dir: a folder that the workers see too') if !exists $options->{work_dir};
    $options->{queue} = need('Fractal::Movie::Queue')->new($options->{queue})
        if exists $options->{queue};
    need('Fractal::Movie::Folder')->make($options->{work_dir});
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
    $maker = need('Fractal::Movie::Folder')->claim($options->{work_dir}, $board)
        if exists $options->{work_dir};
    $maker = need('Fractal::Movie::Order')->place($options->{queue}, $maker)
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
