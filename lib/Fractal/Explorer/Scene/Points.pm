package Fractal::Explorer::Scene::Points;

# A view of points. The source is a preset, named by `which`, or a `recipe`, and its options are written
# as on the command line. Its numbers may have any size, so re, im and range are shares of its whole
# picture: that has its middle at 0, and its longer side is 1, or for a plot its height.

use Fractal::Perl;

use Digest::SHA                qw(sha1_hex);
use Fractal                    ();
use Fractal::Explorer::Request ();
use Fractal::Field::Rule       ();
use Fractal::Option::Check     qw(number);
use Fractal::Option::Text      ();
use Fractal::Picture::Fit      ();
use JSON::PP                   ();
use List::Util                 qw(max min pairgrep pairmap);
use Mojo::Parameters           ();
use Storable                   qw(nfreeze thaw);

my $JSON           = JSON::PP->new->canonical->ascii->max_depth(8);
my $LONGEST_RECIPE = 60_000;
my @USUAL_SIZE     = (600, 600);
my $USUAL_PIXELS   = 720**2;
my $PLOT_SHAPE     = 16 / 9;
my $ROOM           = 1.12;
my $CLOSEST        = 1e-9;
my $TUNE_POINTS    = 128;

# Fewer of the points fall within a closer view, so up to so many times more are taken.
my %MOST_EXTRA = (quick => 1, screen => 4, final => 16);

sub new ($class, $request, $held) {
    my $self = bless { request => $request, held => $held }, $class;
    my $key  = [$request->@{qw(kind which recipe held)}, { $request->own }];
    $self->{known} = Fractal::Field::Rule::kept($key, sub { $self->made });
    return $self;
}

sub request ($self) { return $self->{request} }
sub source  ($self) { return $self->{known}{source} }

# Gives { source, own, recipe }, where `own` are the options that the request has changed.
sub made ($self) {
    my ($request, $held)  = $self->@{qw(request held)};
    my ($kind,    $which) = $request->@{qw(kind which)};
    my $recipe = $held ? thaw($held->[1]) : $request->{recipe}
        && (eval { $JSON->decode($request->{recipe}) } // die "recipe must be JSON\n");
    die "kind=$kind needs which, the name of a preset; or a recipe, but not both\n"
        if !$recipe == !defined $which;

    my $base = $recipe && Fractal::from_recipe($recipe);
    die "the recipe is not of kind=$kind\n" if $base && $recipe->{kind} ne $kind;
    $base ||= Fractal::from_recipe({ version => 1, kind => $kind, which => $which });

    my ($settable, %own) = (settable_of($base), $request->own);
    for my $name (sort keys %own) {
        $own{$name} =
            Fractal::Option::Text::value_of($settable->named($name)
                // Fractal::Explorer::Request::refuse_name($name),
            $own{$name});
    }
    my @own = %own{ sort keys %own };
    my $source =
         !@own    ? $base
        : $recipe ? $base->with(@own)
        :           Fractal::from_recipe({ version => 1, kind => $kind, which => $which, @own });
    return {
        source     => $source,
        own        => \@own,
        recipe     => $recipe,
        is_counted => $own{count} || $recipe && $recipe->{count}
    };
}

sub settable ($self) { return settable_of($self->source) }

sub settable_of ($source) {
    return $source->declared->without(qw(zoom names))->where(
        sub ($option) {
            Fractal::Option::Text::can_be_typed($option)
                && !Fractal::Explorer::Request::is_reserved($option->name);
        }
    );
}

# A source that may have as many points as suit the picture leaves its count out.
sub parameters_for ($class, $source, $hold) {
    my $recipe = $source->recipe;
    delete $recipe->{count} if (+{ $source->look }->{fills} // 'never') ne 'never';
    my @view = (
        v    => Fractal::Explorer::Request::version(),
        kind => $recipe->{kind},
        $class->camera_of($source, $recipe)
    );
    my $frozen = nfreeze($recipe);
    my $text   = length $frozen < $LONGEST_RECIPE && $JSON->encode($recipe);
    return (@view, recipe => $text) if $text && length $text < $LONGEST_RECIPE;

    $hold->(sha1_hex($frozen), $frozen);
    return (@view, held => sha1_hex($frozen));
}

# For a source that has been drawn through a window.
sub camera_of ($class, $source, $recipe) {
    my ($low, $high) = (+{ ($source->{look} // {})->%* }->{window} // return)->@*;
    my $request = Fractal::Explorer::Request->new(Mojo::Parameters->new(kind => $recipe->{kind}));
    my $home    = bless(
        { request => $request, known => { source => $source, is_counted => $recipe->{count} } },
        $class)->home;
    my @middle =
        map { ($low->[$_] / 2 + $high->[$_] / 2 - $home->{middle}[$_]) / $home->{unit}[$_] } 0, 1;
    my $range  = min map { ($high->[$_] - $low->[$_]) / $home->{unit}[$_] } 0, 1;
    my @camera = (re => $middle[0], im => $middle[1], range => max($range, $CLOSEST));
    return pairmap { $a => sprintf '%.12g', $b } @camera;
}

sub view ($self) {
    my $request = $self->{request};
    my ($re, $im, $range) = $self->camera;
    return {
        (pairgrep { defined $b } $request->%{qw(kind which recipe held)}), $request->own,
        $request->look_texts,
        v     => Fractal::Explorer::Request::version(),
        re    => "$re",
        im    => "$im",
        range => "$range"
    };
}

sub size ($self) { return ($self->{request}->size // \@USUAL_SIZE)->@* }

# With no range, all of it is in view.
sub camera ($self) {
    my %camera = $self->{request}->values_for(Fractal::Explorer::Request::camera_options());
    my ($span, @size) = ($self->home->{span}, $self->size);
    my $range = $camera{range} // sprintf '%.3g',
        max map { $span->[$_] * min(@size) / $size[$_] } 0, 1;
    die "range must be at least $CLOSEST: only the sets zoom without end\n"
        if number(range => $range) < $CLOSEST;
    my @center = ($camera{center} // [0, 0])->@*;
    number('re and im', $_) for @center;
    return (@center, $range);
}

# Gives { middle, unit, span }, each with an x and a y. A unit is one range; the span is in those.
sub home ($self) {
    return $self->{known}{homes}{ $self->purpose_of_points } //= do {
        my ($pts, %framing) = ($self->filled($USUAL_PIXELS), $self->source->framing);
        my ($low, $high) =
            $framing{window} ? $framing{window}->@* : Fractal::min_max($pts->outline);
        ($low, $high) = ([0, $low], [$pts->count - 1, $high]) if !ref $low;
        die "it has no point with both an x and a y\n" if grep { !defined } $low->@[0, 1];

        my @sides = map { $ROOM * ($high->[$_] - $low->[$_]) } 0, 1;
        my @unit =
            $pts->has_proportions
            ? (max(@sides) || 1) x 2
            : (($sides[0] || 1) / $PLOT_SHAPE, $sides[1] || 1);
        +{
            middle => [map { $low->[$_] / 2 + $high->[$_] / 2 } 0, 1],
            unit   => \@unit,
            span   => [map { max(0.1, $sides[$_] / $unit[$_]) } 0, 1]
        };
    };
}

sub purpose_of_points ($self) {
    my %look = $self->{request}->look;
    return 'strokes' if $look{lines};
    return ($look{coloring} // $self->source->usual_coloring) =~ /\A(?:density|tint)\z/
        ? 'density'
        : 'index';
}

# The corners of a path are the same at every size: more of them would be another shape.
sub filled ($self, $pixels) {
    my $source = $self->source;
    return $source if $self->{known}{is_counted};
    return $source->filling($source->is_path ? $USUAL_PIXELS : $pixels, $self->purpose_of_points);
}

sub extra_points ($self, $purpose) {
    my $range = ($self->camera)[2];
    return max(1, min($MOST_EXTRA{$purpose}, 1 / $range**2));
}

# The options that make the source into the one to draw.
sub changes ($self, $purpose) {
    my $pts = $self->filled(
        min($self->size)**2 * $self->extra_points($purpose) / ($purpose eq 'quick' ? 3 : 1));
    return
          $pts == $self->source ? ()
        : $pts->is_path         ? (depth => $pts->depth)
        :                         (count => $pts->count);
}

sub drawn ($self, $purpose) {
    my @changes = $self->changes($purpose);
    return @changes ? $self->source->with(@changes) : $self->source;
}

sub picture ($self, $purpose) {
    my ($pts, $home, @size)  = ($self->drawn($purpose), $self->home, $self->size);
    my ($re,  $im,   $range) = $self->camera;
    my @middle = map { $home->{middle}[$_] + $home->{unit}[$_] * ($re, $im)[$_] } 0, 1;
    my @half   = map { $home->{unit}[$_] * $range * $size[$_] / min(@size) / 2 } 0, 1;
    my @window = map {
        [sprintf('%.15g', $middle[0] + $_ * $half[0]), sprintf('%.15g', $middle[1] + $_ * $half[1])]
    } -1, 1;

    my %look = $self->{request}->look;
    Fractal::Picture::Fit::mark_plot(\%look, $pts, $size[0] * $size[1])
        if +{ $pts->framing }->{is_plot} && !grep { defined $look{$_} }
        qw(coloring lines point_size);
    return ($pts, size => \@size, window => \@window, %look{ sort keys %look });
}

sub making ($self) {
    my ($request, $known) = $self->@{qw(request known)};
    die
        "this file is too large to be written into a script: give the file itself to `fractal draw`\n"
        if $self->{held};
    my %options = ($known->{own}->@*, $self->changes('final'));
    return ($known->{recipe} ? (from_recipe => $known->{recipe}) : $request->@{qw(kind which)},
        %options{ sort keys %options });
}

sub frame ($self, @progress) {
    my ($pts, @options) = $self->picture($self->{request}->extra('quick') ? 'quick' : 'screen');
    Fractal::draw(pts => $pts, @options, @progress, file => \my $png);
    return $png;
}

sub tune ($self) {
    my $source = $self->source;
    return [map { $_->[1] } @$source] if $source->why_unplayable;
    return $source->declared->named('count')
        ? $source->with(count => $TUNE_POINTS)
        : $source->for_a_tune;
}

sub orbit ($) { die "only the points of z^2 + c have orbits to show\n" }

1;
