package Fractal::Movie::Loop;

# The pictures of a flame's loop, in which its transforms turn once round. It answers a work folder and
# a worker as a Fractal::Movie::Storyboard does, but a picture is a whole frame, in its colours.

use Fractal::Perl;

use Fractal::Error                   qw(fail setting);
use Fractal::Flame::Shot             ();
use Fractal::Movie::Storyboard       ();
use Fractal::Option                  qw(declare);
use Fractal::Picture::Painter::Flame ();
use Fractal::Source                  ();

my $NOTES_A_SECOND    = 4;
my $IS_LOW_BYTE_FIRST = pack('L', 1) eq pack 'V', 1;

my $RECIPE = declare(
    loop => {
        type        => 'recipe',
        check       => \&flame_from,
        is_required => 1,
        help        => 'the recipe of a flame'
    },
    is_clear => { type => 'flag' },
    )
    ->plus(
    Fractal::Movie::Storyboard::declared()->only('frames')->changed(frames => { is_required => 1 })
    );

sub painter ($, $options) {
    fail(setting('from') . ' is for a zoom: the loop of a flame ends where it starts')
        if $options->{from};
    return Fractal::Picture::Painter::Flame->new($options->{to}, $options);
}

# One view holds throughout, so any that has to be fitted is fitted to the whole loop.
sub board ($class, $, $painter, $options) {
    my $flame = $painter->flame->with(size => $options->{size});
    $flame = $flame->framed($flame->game(blur => 1));
    return $class->new(
        {
            loop     => $flame->recipe,
            frames   => $options->{frames},
            is_clear => $painter->is_clear ? 1 : 0
        }
    );
}

sub tune ($, $, $board, $seconds) {
    return (pts => $board->{loop}->with(count => 1 + int($seconds * $NOTES_A_SECOND)), column => 0);
}

sub painting ($, $, $, $, $maker_for) {
    my $maker = $maker_for->();
    return sub ($run, $frame) {
        my $colours = in_other_order($maker->picture($run, $frame)->{shades});
        return sub ($its_run, $picture) {
            Fractal::Picture::Painter::Flame::write_colours($its_run, $colours, $picture);
        };
    };
}

# From plain data, which may have come through a queue.
sub new ($class, $recipe) {
    my $settings = $RECIPE->completed([%$recipe]);
    Fractal::Movie::Storyboard::check_size($settings->{loop}->size->@*, 1);
    Fractal::Flame::Shot::check($settings->{loop}->settings);
    return bless { %$settings, recipe => $recipe }, $class;
}

sub flame_from ($, $recipe) {
    my $flame = Fractal::Source::from_recipe($recipe);
    return
           $flame->can_loop
        && $recipe->{scale}
        && $recipe->{center} ? $flame : fail('a loop is of a flame with a center and a scale');
}

sub version ($)     { return 3 }
sub sample_size ($) { return 4 }
sub recipe          ($self)    { return $self->{recipe} }
sub pictures        ($self)    { return $self->{frames} }
sub size_of_picture ($self, $) { return $self->{loop}->size->@* }

sub picture ($self, $run, $number) {
    my ($flame, $frames) = $self->@{qw(loop frames)};
    my $game = $flame->game(
        phase => $number / $frames,
        blur  => $flame->settings->{temporal_filter_width} / $frames
    );
    my $colours = Fractal::Picture::Painter::Flame::colours_of($run->next_part(0.9),
        $flame, $game, $self->{is_clear});
    return { shades => in_other_order($colours) };
}

# Between this machine's order of bytes and a work folder's.
sub in_other_order ($colours) {
    return $IS_LOW_BYTE_FIRST ? $colours : \pack 'V*', unpack 'N*', $$colours;
}

1;
