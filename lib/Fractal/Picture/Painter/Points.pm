package Fractal::Picture::Painter::Points;

# Paints points: finds their extremes, plots them on a canvas, and colours that.

use Fractal::Perl;

use Fractal::Error                    qw(caution fail);
use Fractal::Option::Check            qw(choice window);
use Fractal::Picture::Colour          qw(brightness colour is_opaque);
use Fractal::Picture::Held            ();
use Fractal::Picture::Look            ();
use Fractal::Picture::Options         ();
use Fractal::Picture::Palette         ();
use Fractal::Picture::Palette::Ground ();
use Fractal::Source                   ();
use Fractal::Source::Values           ();
use Fractal::System::Lazy             qw(lazily);
use List::Util                        qw(max min);

my $DEFAULT_SIZE = 600;
my %ON_LIGHT     = (ink => '#14234f', density => 'ice',  tint => 'peacock');
my %ON_DARK      = (ink => '#f4f0e0', density => 'fire', tint => 'peacock');

my $PATH_MARGIN = 0.03;
my $CROWD       = 250_000;    # of a path's corners

sub colorings ()      { return qw(density index tint) }
sub path_colorings () { return qw(branch fractint path) }

sub new ($class, $pts, $options, $format) {
    my $self = bless {
        pts        => $pts,
        is_source  => Fractal::Source::is_source($pts),
        is_vector  => $format->is_vector,
        options    => $options,
        has_hook   => $options->{rgbindex} || $options->{rgb},
        background => $options->{background} // colour('background', 'white'),
        palette    => $options->{palette},
        window     => defined $options->{window} ? window($options->{window}) : undef,
    }, $class;

    fail('inside is for fields; points have a background') if defined $options->{inside};
    fail("$_ is for fields, not points") for Fractal::Picture::Options::foreign($options, 'points');
    $self->{is_path} = $self->{is_source} && $pts->is_path;
    $options->{margin} //= $PATH_MARGIN if $self->{is_path} && !$self->{window};
    $self->{coloring} = choice(
        'coloring for points',
        $options->{coloring} // $self->usual_coloring,
        colorings(), $self->{is_path} ? path_colorings() : ()
    );
    fail("give coloring => '$self->{coloring}', or the hooks rgbindex and rgb, but not both")
        if $self->{has_hook} && $self->{coloring} ne 'index';
    fail("SVG has a mark for each point, so its coloring can only be 'index'")
        if $self->{is_vector} && $self->is_by_density;
    return $self;
}

sub usual_coloring ($self) {
    my $is_marked =
        $self->{has_hook} || !$self->{is_path} && ($self->{is_vector} || $self->{options}{lines});
    return $self->{is_source} && !$is_marked ? $self->{pts}->usual_coloring : 'index';
}

sub is_by_density ($self) { return $self->{coloring} eq 'density' || $self->{coloring} eq 'tint' }
sub is_by_turtle  ($self) { return !$self->is_by_density && $self->{coloring} ne 'index' }

sub keeps_proportions ($self) { return ($self->{options}{aspect} // 'fill') eq 'equal' }

sub has_strokes ($self) {
    return
           $self->{is_vector}
        || $self->{options}{lines}
        || ($self->{options}{point_size} // 1) != 1;
}

sub use_black_and_white ($self) {
    $self->@{qw(coloring has_hook palette background)} =
        ('index', 0, Fractal::Picture::Palette->new(['black']), colour('background', 'white'));
    $self->{options}->@{qw(antialias coloring)} = (1, 'index');
    return;
}

sub picture ($self, $run) {
    my $options = $self->{options};
    $self->{size} = $options->{size} // [($DEFAULT_SIZE) x 2];
    if ($self->{is_source} && +{ $self->{pts}->look }->{size}
        || grep { !defined } $self->{size}->@*)
    {
        lazily { require Fractal::Picture::Fit };
        Fractal::Picture::Fit::resize($self, $run);
    }
    my ($width, $height) = $self->{size}->@*;
    Fractal::Picture::Held::check_size($width, $height, $options->{antialias})
        if !$self->{is_vector};
    $self->choose_points($self->keeps_proportions ? min($width, $height)**2 : $width * $height)
        if $self->{is_source};
    if ($self->{is_vector}) {
        lazily { require Fractal::Picture::SVG };
        Fractal::Picture::SVG::check(
            $self->{is_source} ? $self->{pts}->count : scalar $self->{pts}->@*, $options);
    }

    my $is_transparent =
        !is_opaque($self->{background}) || $self->{palette} && $self->{palette}->has_transparency;
    return (
        width          => $width,
        height         => $height,
        is_transparent => $is_transparent,
        is_of_strokes  => 1
    );
}

# `given` is the source as it came, `framed` gives the extremes, and `pts` is plotted.
sub choose_points ($self, $pixels) {
    my ($options, $pts) = $self->@{qw(options pts)};
    my $fills   = $options->{fills} // 'never';
    my $purpose = $options->{lines}
        || $self->{is_vector} ? 'strokes' : $self->is_by_density ? 'density' : 'index';
    $self->{given} = $pts;

    if ($fills eq 'always' || $fills eq 'density' && $purpose ne 'index' && !$self->{has_hook}) {
        my $filled = $pts->filling($pixels / max(1, $options->{point_size} // 1)**2, $purpose);
        $self->{pts} = $filled
            if $fills eq 'always' || $purpose eq 'strokes' || $filled->count > $pts->count;
        $self->{framed} = $self->{pts}->outline;
    }
    return $self->choose_path($pixels) if $self->{is_path};
    return                             if !$options->{is_plot} && $pts->columns > 1;
    return if $self->{has_hook} || grep { defined $options->{$_} } qw(coloring lines point_size);
    lazily { require Fractal::Picture::Fit };
    return Fractal::Picture::Fit::mark_plot($options, $self->{pts}, $pixels);
}

# The picture records the depth that was chosen.
sub choose_path ($self, $pixels) {
    my $options = $self->{options};
    $self->{given} = $self->{pts};
    $self->{pts}   = $self->{pts}->hued($self->{coloring}) if $self->is_by_turtle;
    $options->{lines} //= $self->{pts}->line_width(sqrt $pixels) if !defined $options->{point_size};
    delete $self->{framed};
    return;
}

# Gives the recipe and the look that the picture is to carry.
sub prepare ($self, $) {
    my $options = $self->{options};
    $self->block if !$self->{is_source};
    my $recipe = $self->{given} && $self->{given}->short_recipe or return;
    my @colours =
        $self->{has_hook}
        ? (palette => undef)
        : (coloring => $self->{coloring}, palette => $self->gradient);
    my %usual = (
        aspect     => 'fill',
        margin     => 0,
        point_size => $options->{lines} ? undef : 1,
        fills      => 'never'
    );
    my $look = Fractal::Picture::Look::recorded(
        $options->%{qw(dpi antialias lines background)}, @colours,
        (map { $_ => $options->{$_} // $usual{$_} } keys %usual),
        size   => $self->{size},
        window => $self->{window} && Fractal::Source::stored_copy($self->{window}),
    );
    return (recipe => $recipe, look => $look);
}

# A plain array is read just once, before any hook can change it.
sub block ($self) {
    return               if $self->{is_source};
    $self->{kept} //= [] if $self->{has_hook} && $self->{options}{rgbindex};
    return $self->{block} //=
        Fractal::Core::read_points($self->{pts}, $self->needs_index, $self->{kept});
}

sub needs_index ($self) {
    return $self->{coloring} ne 'density' && !($self->{has_hook} && $self->{options}{rgbindex});
}

sub paint ($self, $run, $picture) {
    my $canvas  = $self->canvas($run->part(0, 0.3), $picture);
    my $palette = $self->fitting_palette($canvas);
    my $its_run = $run->part($canvas->{took_a_pass} && !$self->{framed} ? 0.3 : 0, 0.95);
    $canvas->{palette} = $palette->packed;
    if ($self->{is_vector}) {
        my $svg = Fractal::Picture::SVG->new($picture, $self->{background}, $run->{emit});
        $svg->spare_the_pen if $self->{is_path} && $palette->is_flat;
        $self->plot($its_run, $canvas, $palette,
            sub (@how) { $svg->add(Fractal::Core::strokes(@how)) });
        $self->warn_of_blank if $self->{window} && $svg->is_blank;
        return $svg->finish;
    }

    $self->plot($its_run, $canvas, $palette, $self->marker($canvas));
    return $self->develop($run->part(0.95, 1), $canvas, $picture);
}

sub marker ($self, $canvas) {
    return \&Fractal::Core::plot if !$self->has_strokes;
    my $is_one_line = $self->{is_path} && $canvas->{kind} eq 'ink' && !$canvas->{point_size};
    return
        $is_one_line && !$self->{window} && !$self->{has_hook} && $self->{pts}->count > $CROWD
        ? \&Fractal::Core::crowd
        : \&Fractal::Core::brush;
}

sub develop ($self, $run, $canvas, $picture) {
    $self->warn_of_blank if $self->{window} && ($canvas->{cells} // q{}) !~ /[^\0]/;
    Fractal::Core::draw_canvas($run, $canvas, $canvas->{palette}, $self->{background}, $picture);
    return;
}

sub warn_of_blank ($) {
    return caution(
        'no point lies within window, so the picture is blank: leave it out to see them all');
}

# In pixels. At least one is left for the points.
sub margin ($self) {
    my $side = min $self->{size}->@*;
    return min(int(($self->{options}{margin} // 0) * $side + 0.5), int(($side - 1) / 2));
}

sub canvas ($self, $run, $picture) {
    my $options = $self->{options};
    $_ &&= $_->with_hues
        for $self->{coloring} eq 'tint' && $self->{is_source} ? $self->@{qw(pts framed)} : ();
    my $has_i  = $self->block || $self->{pts}->columns > 2;
    my %canvas = (
        $picture->%{qw(width height antialias)},
        is_vector         => $self->{is_vector},
        is_hazy           => $self->{is_source} && $self->{pts}->is_hazy,
        margin            => $self->margin,
        keeps_proportions => $self->keeps_proportions,
        lines             => $options->{lines},
        point_size        => $options->{point_size} // ($options->{lines} ? 0 : 1),
        took_a_pass       => !$self->{window} || $self->needs_index && $has_i,
    );

    my ($low, $high) =
        $canvas{took_a_pass} ? $self->extremes($self->{framed} ? $run->quietly : $run) : ([], []);
    @canvas{qw(left bottom right top)} = map { $_->@[0, 1] } ($self->{window} // [$low, $high])->@*;
    fail('pts holds no point with both an x and a y') if grep { !defined } @canvas{qw(left bottom)};
    @canvas{qw(has_index index_low index_high)} =
        (defined $low->[2], $low->[2] // 0, $high->[2] // 0);
    @canvas{qw(index_low index_high)} = (0, 255)
        if $self->{coloring} eq 'fractint' && $self->gradient->is_numbered;
    return { %canvas, kind => $self->kind_of_cells($canvas{has_index}) };
}

sub kind_of_cells ($self, $has_index) {
    return $self->{coloring} eq 'tint' && $has_index ? 'tint' : 'density' if $self->is_by_density;
    return $self->has_strokes ? 'ink' : $self->{has_hook} ? 'colour' : 'index';
}

sub extremes ($self, $run) {
    my $pts = $self->{framed} // $self->{pts};
    my $found =
        $self->block
        ? Fractal::Core::extremes($run, $self->block)
        : Fractal::Source::Values::extremes($pts, $run);
    my ($low, $high) = $found->@{qw(low high)};
    return $found->{of_rows} ? ($low, $high) : ([0, @$low], [$self->{pts}->count - 1, @$high]);
}

sub defaults ($self) {
    return brightness($self->{background}) > 128 ? \%ON_LIGHT : \%ON_DARK;
}

# The caller's palette, or one that suits the source; undef for the article's colours or plain ink.
sub gradient ($self) {
    return $self->{palette} if $self->{palette} || $self->{has_hook};
    return Fractal::Picture::Palette->new($self->{pts}->palette_for($self->{coloring}))
        if $self->is_by_turtle;
    my $own =
           $self->{is_source}
        && (!$self->{options}{coloring} || $self->{coloring} eq 'tint')
        && $self->{pts}->usual_palette;
    return Fractal::Picture::Palette->new($own || $self->defaults->{ $self->{coloring} })
        if $self->is_by_density;
    return $own && $self->has_strokes ? Fractal::Picture::Palette->new($own) : undef;
}

sub fitting_palette ($self, $canvas) {
    my ($gradient, $background) = ($self->gradient, $self->{background});
    return Fractal::Picture::Palette::Ground::for_density($gradient, $background)
        if $canvas->{kind} eq 'density';
    return Fractal::Picture::Palette::Ground::for_points($gradient, $background,
        scalar $canvas->{kind} =~ /tint|ink/)
        if $gradient;
    return Fractal::Picture::Palette->new($canvas->{has_index}
            || $self->{has_hook} ? 'article' : [$self->defaults->{ink}]);
}

# $mark takes a run, the canvas, points, and perhaps their colours.
sub plot ($self, $run, $canvas, $palette, $mark) {
    my ($pts, $block) = ($self->{pts}, scalar $self->block);
    if (!$self->{has_hook}) {
        my $plot = sub ($plan, $its_run) { $mark->($its_run, $canvas, $plan) };
        return $block ? $plot->($block, $run) : $pts->each_part($run, $plot);
    }

    lazily { require Fractal::Picture::Hooks };
    my $hooks = Fractal::Picture::Hooks->plan($self->{options}, $palette,
        $canvas->@{qw(index_low index_high)});
    my $plot = sub ($rows) {
        $mark->(
            $run->quietly, $canvas, $rows,
            Fractal::Core::colour_points($rows, $self->{kept}, $hooks)
        );
    };
    return $block ? $plot->($block) : $pts->each_block($run, $plot);
}

1;
