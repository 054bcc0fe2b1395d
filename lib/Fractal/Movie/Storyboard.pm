package Fractal::Movie::Storyboard;

# Which pictures a movie needs, and which part of which picture each frame shows. A picture holds
# shades, not colours: those are given to each frame afresh, so that they change without a jump.
#
# Either each frame has a picture of its own, or only the first and last have, with one larger key
# picture for each doubling between them.

use Fractal::Perl;

use Fractal::Option                  qw(declare);
use Fractal::Picture::Options        ();
use Fractal::Picture::Painter::Field ();
use Fractal::Error                   qw(fail refuse);
use Fractal::Field::Grid             ();
use Fractal::Movie::Path             ();
use Fractal::Movie::Shades           ();
use Fractal::Source                  ();
use List::Util                       qw(max min);
use POSIX                            qw(ceil);

my $MOST_FRAMES   = 1_000_000;
my $LONGEST_SIDE  = 8192;
my $SPARE_SAMPLES = 3;           # round a frame, for resampling and for relief

# A key is twice a frame's size, or less in a zoom too fast for the eye to tell. In a faster one
# still, keys would cost more than the frames.
my ($LEAST_ENLARGEMENT, $MOST_ENLARGEMENT, $FEWEST_FRAMES_PER_KEY) = (1.2, 2, 1.5);

my $RECIPE = declare(
    (
        map {
            $_ => { type => 'recipe', check => \&field_from, is_required => 1, help => 'a recipe' }
        } qw(from to)
    ),
    frames => {
        type  => 'integer',
        least => 1,
        most  => $MOST_FRAMES,
        help  => 'how many frames, in place of seconds'
    },
    exact    => { type => 'flag' },
    coloring => { type => 'choice', choices => \&Fractal::Picture::Painter::Field::colorings },
)->plus(Fractal::Picture::Options::declared()->only(qw(antialias light)));

sub declared () { return $RECIPE }

sub check_size ($width, $height, $antialias) {
    fail("size ${width}x$height is too large: a movie allows $LONGEST_SIDE pixels a side")
        if max($width, $height) > $LONGEST_SIDE;
    fail(
        "size ${width}x$height with antialias $antialias is too large: a frame has at most 250 million samples"
    ) if $width * $height * $antialias**2 > 250e6;
    return;
}

# One limit holds throughout, or the edge of the set would twitch.
sub between ($class, $run, $from, $to, %settings) {
    my $path   = Fractal::Movie::Path->new($from, $to);
    my @voters = $to;
    push @voters, $from if $from->recipe->{max_iterations} || !$to->recipe->{max_iterations};
    push @voters, $path->field_at(0.5) if !$path->has_one_set && !$to->recipe->{max_iterations};
    my $limit = max map { $_->limit($run->quietly) } @voters;

    @settings{qw(from to)} = map { $_->with(max_iterations => $limit)->recipe } $from, $to;
    return $class->new(\%settings);
}

# From plain data, which may have come through a queue.
sub new ($class, $recipe) {
    refuse('a movie', 'a hash', $recipe) if ref $recipe ne 'HASH';
    my $settings = $RECIPE->completed([%$recipe]);
    fail("a movie's recipe lacks $_") for grep { !$settings->{$_} } qw(frames coloring);
    my ($from, $to) = $settings->@{qw(from to)};
    my $self = bless {
        recipe => $recipe,
        path   => Fractal::Movie::Path->new($from, $to),
        size   => $to->size,
        limit  => $to->recipe->{max_iterations},
        $settings->%{qw(frames antialias light)},
        method => $settings->{coloring},
    }, $class;
    check_size($self->{size}->@*, $self->{antialias});
    $_->checked_grid($self->{antialias}) for $from, $to;
    $self->{keys} = $recipe->{exact} ? 0 : $self->useful_keys;
    return $self;
}

sub field_from ($, $recipe) {
    my $field = Fractal::Source::from_recipe($recipe);
    return $field->is_field && $recipe->{max_iterations}
        ? $field
        : fail('a movie runs between two fields, each with its limit');
}

# A key holds the frames after it only if the still point is in sight. Lines of distance have a
# width of their own, which would swell and snap back.
sub useful_keys ($self) {
    return 0 if $self->field_of(0)->follows_its_view;
    my @spot = $self->{path}->still_spot or return 0;
    my @size = $self->{size}->@*;
    return 0
        if $self->{method} eq 'distance'
        || grep { !(abs $spot[$_] <= $size[$_] / min(@size) / 2) } 0, 1;

    my $keys = ceil($self->{path}->doublings);
    return $self->{frames} - 2 >= $FEWEST_FRAMES_PER_KEY * $keys ? $keys : 0;
}

sub is_lit      ($self) { return Fractal::Picture::Painter::Field::is_lit($self->{method}) }
sub version     ($self) { return $self->is_lit ? 2 : 1 }
sub sample_size ($self) { return Fractal::Movie::Shades::sample_size($self->{method}) }

sub recipe       ($self) { return $self->{recipe} }
sub frames       ($self) { return $self->{frames} }
sub doublings    ($self) { return $self->{path}->doublings }
sub stands_still ($self) { return $self->{path}->stands_still }
sub pictures     ($self) { return $self->{keys} ? $self->{keys} + 2 : $self->{frames} }

sub time_of ($self, $frame) {
    return $self->{frames} > 1 ? $frame / ($self->{frames} - 1) : 1;
}

sub field_of ($self, $frame) { return $self->field_at($self->time_of($frame)) }
sub field_at ($self, $time)  { return $self->{path}->field_at($time) }

sub tones_at ($self, $run, $time) {
    return $self->tones_of($run, $self->{path}->field_at($time));
}

sub tones_of ($self, $run, $field) {
    return Fractal::Picture::Painter::Field::tones($run, $field, $self->@{qw(method limit)});
}

sub picture_for ($self, $frame) {
    return $frame if !$self->{keys} || !$frame;
    return 1 + int($self->time_of($frame) * $self->{keys});
}

sub is_key ($self, $number) {
    return $number >= 1 && $number <= $self->{keys};
}

sub time_of_picture ($self, $number) {
    return $self->time_of($number) if !$self->{keys};
    return $number ? 1 : 0         if !$self->is_key($number);
    return ($self->{path}->is_out ? $number : $number - 1) / $self->{keys};
}

sub size_of_picture ($self, $number) {
    my $enlargement = 1;
    $enlargement =
        min($MOST_ENLARGEMENT, max($LEAST_ENLARGEMENT, sqrt($self->{frames} / $self->{keys} / 2)))
        if $self->is_key($number);
    return map { ceil($_ * $self->{antialias} * $enlargement) } $self->{size}->@*;
}

# Gives { tones, shades }, the second by reference.
sub picture ($self, $run, $number) {
    my $field = $self->{path}->field_at($self->time_of_picture($number));
    my ($width, $height) = $self->size_of_picture($number);
    my $grid = Fractal::Field::Grid->for_samples($field, $width, $height);
    $grid->for_resampling($self->seen_in($number)) if $self->is_key($number);
    my $plan  = $grid->plan($run, $self->{limit});
    my $tones = $self->tones_of($run, $field);
    return Fractal::Movie::Shades::of(
        $run->next_part(0.9),
        $plan,
        $self->%{qw(method light)},
        tones => $tones
    );
}

# A key's widest frame seldom falls just where the key begins, so no frame shows the key's rim. This
# is the rest: its left, top, width and height.
sub seen_in ($self, $number) {
    my $start    = int($self->time_of_picture($number) * ($self->{frames} - 1));
    my ($widest) = sort { $b->{step} <=> $a->{step} } map { +{ $self->cut_for($_) } }
        grep { $_ >= 0 && $self->picture_for($_) == $number } $start - 1 .. $start + 2;
    my ($left, $top) = map { int($_) - $SPARE_SAMPLES } $widest->@{qw(left top)};
    return ($left, $top,
        map { ceil($_ * $self->{antialias} * $widest->{step}) + 2 * $SPARE_SAMPLES + 1 }
            $self->{size}->@*);
}

# Where a frame lies in its picture.
sub cut_for ($self, $frame) {
    my $number = $self->picture_for($frame);
    my ($width, $height) = $self->size_of_picture($number);
    return (width => $width, height => $height, left => 0, top => 0, step => 1)
        if !$self->is_key($number);

    my $shrink =
        2**(-$self->doublings * abs($self->time_of($frame) - $self->time_of_picture($number)));
    my ($right, $up) = map { $_ * (1 - $shrink) * min($width, $height) } $self->{path}->still_spot;
    my @samples = map { $_ * $self->{antialias} } $self->{size}->@*;
    my $step    = $shrink * min($width, $height) / min @samples;
    return (
        width  => $width,
        height => $height,
        left   => $width / 2 + $right - $step * $samples[0] / 2,
        top    => $height / 2 - $up - $step * $samples[1] / 2,
        step   => $step,
    );
}

1;
