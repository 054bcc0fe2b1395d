package Fractal::Movie::Zoom;

# The frames of a movie that goes from one view of a field to another.

use Fractal::Perl;

use Fractal::Core                    ();
use Fractal::Error                   qw(caution);
use Fractal::Movie::Grading          ();
use Fractal::Movie::Storyboard       ();
use Fractal::Picture::Painter::Field ();
use Fractal::System::Lazy            qw(lazily);

sub painter ($, $options) {
    keep_old_coloring($options);
    return Fractal::Picture::Painter::Field->new($options->{to}, $options);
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

sub board ($, $run, $painter, $options) {
    my $from  = $options->{from} // $options->{to}->whole;
    my $board = Fractal::Movie::Storyboard->between(
        $run, (map { $_->with(size => $options->{size}) } $from, $painter->field),
        $options->%{qw(frames antialias)},
        exact    => $options->{exact} || $painter->has_hook ? 1 : 0,
        coloring => $painter->method,
        $painter->light,
    );
    caution(  'the movie ends on the view that it starts from, so every frame is the same: '
            . 'give the end a center and a smaller range')
        if $options->{frames} > 1 && $board->stands_still;
    return $board;
}

sub tune ($, @how) {
    lazily { require Fractal::Movie::Tune };
    return Fractal::Movie::Tune::of_views(@how);
}

sub painting ($, $board, $painter, $options, $maker_for) {
    return by_hooks($board, $painter) if $painter->has_hook;
    return by_pictures($board, $painter, $maker_for->(), $options->{fps});
}

sub by_hooks ($board, $painter) {
    return sub ($run, $frame) {
        my $own = $painter->of_field($board->field_of($frame));
        $own->prepare($run);
        return sub (@how) { $own->paint(@how) };
    };
}

sub by_pictures ($board, $painter, $maker, $fps) {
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
