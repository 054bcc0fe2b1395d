package Fractal::Picture::Painter::Points;

# Paints points: finds their extremes, plots them on a canvas, and colours that.

use Fractal::Perl;

use Fractal::Option::Check    qw(choice window);
use Fractal::Picture::Colour  qw(brightness colour is_opaque);
use Fractal::Error            qw(caution fail);
use Fractal::Picture::Format  ();
use Fractal::System::Lazy     qw(lazily);
use Fractal::Picture::Palette ();
use Fractal::Source           ();

my $DEFAULT_SIZE = 600;
my %ON_LIGHT     = (ink => '#14234f', smoke => 'ice');
my %ON_DARK      = (ink => '#f4f0e0', smoke => 'fire');

sub colorings () { return qw(density index) }

sub new ($class, $pts, $options) {
    my $self = bless {
        pts        => $pts,
        options    => $options,
        size       => $options->{size}       // [($DEFAULT_SIZE) x 2],
        background => $options->{background} // colour('background', 'white'),
        palette    => $options->{palette},
        kind       => choice('coloring for points', $options->{coloring} // 'index', colorings()),
        window     => defined $options->{window} ? window($options->{window}) : undef,
    }, $class;

    fail('inside is for fields; points have a background') if defined $options->{inside};
    if ($options->{rgbindex} || $options->{rgb}) {
        fail(q{give coloring => 'density', or the hooks rgbindex and rgb, but not both})
            if $self->{kind} eq 'density';
        $self->{kind} = 'colour';
    }
    return $self;
}

sub use_black_and_white ($self) {
    $self->@{qw(kind palette background)} =
        ('index', Fractal::Picture::Palette->new(['black']), colour('background', 'white'));
    $self->{options}{antialias} = 1;
    return;
}

sub picture ($self) {
    my ($width, $height) = $self->{size}->@*;
    Fractal::Picture::Format::check_held_size($width, $height, $self->{options}{antialias});
    my $is_transparent =
        !is_opaque($self->{background}) || $self->{palette} && $self->{palette}->has_transparency;
    return (width => $width, height => $height, is_transparent => $is_transparent);
}

# A plain array is read just once, before any hook can change it.
sub prepare ($self, $) {
    return if Fractal::Source::is_source($self->{pts});
    $self->{kept}  = [] if $self->{kind} eq 'colour' && $self->{options}{rgbindex};
    $self->{block} = Fractal::Core::read_points($self->{pts}, $self->needs_index, $self->{kept});
    return;
}

sub needs_index ($self) {
    return $self->{kind} ne 'density' && !$self->{options}{rgbindex};
}

sub paint ($self, $run, $picture) {
    my $canvas  = $self->canvas($run->part(0, 0.3), $picture);
    my $palette = $self->fitting_palette($canvas);
    $self->plot($run->part($canvas->{took_a_pass} ? 0.3 : 0, 0.95), $canvas, $palette);
    $self->warn_if_blank($canvas);
    Fractal::Core::draw_canvas($run->part(0.95, 1),
        $canvas, $palette->packed, $self->{background}, $picture);
    return;
}

sub warn_if_blank ($self, $canvas) {
    caution('no point lies within window, so the picture is blank: leave it out to see them all')
        if $self->{window} && ($canvas->{cells} // q{}) !~ /[^\0]/;
    return;
}

sub canvas ($self, $run, $picture) {
    my $pts    = $self->{pts};
    my %canvas = (
        $picture->%{qw(width height antialias)},
        kind              => $self->{kind},
        keeps_proportions => ($self->{options}{aspect} // 'fill') eq 'equal'
    );

    $canvas{took_a_pass} =
        !$self->{window} || $self->needs_index && ($self->{block} || $pts->columns > 2);
    my ($low, $high) = $canvas{took_a_pass} ? $self->extremes($run) : ([], []);
    @canvas{qw(left bottom right top)} = map { $_->@[0, 1] } ($self->{window} // [$low, $high])->@*;
    fail('pts holds no point with both an x and a y') if grep { !defined } @canvas{qw(left bottom)};
    @canvas{qw(has_index index_low index_high)} =
        (defined $low->[2], $low->[2] // 0, $high->[2] // 0);
    return \%canvas;
}

sub extremes ($self, $run) {
    my $found =
        $self->{block}
        ? Fractal::Core::extremes($run, $self->{block})
        : $self->{pts}->extremes($run);
    my ($low, $high) = $found->@{qw(low high)};
    return $found->{of_rows} ? ($low, $high) : ([0, @$low], [$self->{pts}->count - 1, @$high]);
}

sub fitting_palette ($self, $canvas) {
    my ($given, $background) = $self->@{qw(palette background)};
    my $default = brightness($background) > 128 ? \%ON_LIGHT : \%ON_DARK;
    return ($given // Fractal::Picture::Palette->new($default->{smoke}))->for_density($background)
        if $self->{kind} eq 'density';
    return $given->for_points($background) if $given;
    return Fractal::Picture::Palette->new($canvas->{has_index}
            || $self->{kind} eq 'colour' ? 'article' : [$default->{ink}]);
}

sub plot ($self, $run, $canvas, $palette) {
    my ($pts, $block) = $self->@{qw(pts block)};
    if ($self->{kind} ne 'colour') {
        my $plot = sub ($plan, $its_run) { Fractal::Core::plot($its_run, $canvas, $plan) };
        return $block ? $plot->($block, $run) : $pts->each_part($run, $plot);
    }

    lazily { require Fractal::Picture::Hooks };
    my $hooks = Fractal::Picture::Hooks->plan($self->{options}, $palette,
        $canvas->@{qw(index_low index_high)});
    my $plot = sub ($rows) {
        my $colours = Fractal::Core::colour_points($rows, $self->{kept}, $hooks);
        Fractal::Core::plot($run->quietly, $canvas, $rows, $colours);
    };
    return $block ? $plot->($block) : $pts->each_block($run, $plot);
}

1;
