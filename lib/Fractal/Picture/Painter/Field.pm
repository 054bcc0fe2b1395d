package Fractal::Picture::Painter::Field;

# Paints a field: in C, or a band at a time through the caller's hooks.

use Fractal::Perl;

use Fractal::Option::Check    qw(choice);
use Fractal::Picture::Colour  qw(colour is_opaque);
use Fractal::Error            qw(caution fail);
use Fractal::Field::Grid      ();
use Fractal::System::Lazy     qw(lazily);
use Fractal::Picture::Look    ();
use Fractal::Picture::Options ();
use Fractal::Picture::Palette ();

# `survey` is the side of the grid from which the colours are fitted to the view. One with an
# `owner` is only for that kind of field. One with no palette takes the field's own.
my %COLORINGS = (
    relief    => { palette => 'daybreak', survey => 48, is_lit => 1 },
    smooth    => { palette => 'dusk',     survey => 48 },
    histogram => { palette => 'fire',     survey => 128 },
    count     => { palette => 'spectrum' },
    distance  => { palette => 'ice' },
    root      =>
        { palette => 'jewels', survey => 48, owner => 'newton', why => 'whose points have roots' },
    fractint =>
        { owner => 'fractint', why => 'and the entries of .par and .frm files', is_numbered => 1 },
);

my $USUAL_LIGHT = 135;

sub is_lit ($method) { return $COLORINGS{$method}{is_lit} }

sub colorings () {
    my @names = sort keys %COLORINGS;
    return @names;
}

# Those of one kind alone; or with none named, those that every field has.
sub colorings_of ($owner = q{}) {
    return grep { ($COLORINGS{$_}{owner} // q{}) eq $owner } colorings();
}

sub new ($class, $field, $options, $ = undef) {
    my $has_hook = $options->{rgbindex} || $options->{rgb};
    my $method   = choice(
        'coloring for a field',
        $options->{coloring} // usual_coloring($field, $options),
        colorings()
    );
    check_options($options, $has_hook, $method);
    my $coloring = $COLORINGS{$method};
    fail("the coloring '$method' is for $coloring->{owner}, $coloring->{why}")
        if $coloring->{owner} && $method ne $field->own_coloring;

    my @changes = map { $_ => $options->{$_} } grep { exists $options->{$_} } qw(size window);
    $changes[1] = join 'x', map { $_ // q{} } $changes[1]->@* if $options->{size};
    return bless {
        field    => @changes ? $field->with(@changes) : $field,
        options  => $options,
        has_hook => $has_hook,
        method   => $method,
        palette  => $options->{palette} // Fractal::Picture::Palette->new(
            $has_hook ? 'article' : $coloring->{palette} // $field->own_palette
        ),
        inside => $options->{inside} // colour('inside', 'black'),
    }, $class;
}

# A list of one colour asks for a silhouette.
sub usual_coloring ($field, $options) {
    return $field->own_coloring if $field->own_coloring && !defined $options->{light};
    return
           $options->{palette}
        && $options->{palette}->is_flat
        && !defined $options->{light} ? 'smooth' : 'relief';
}

sub check_options ($options, $has_hook, $method) {
    fail("give $_, or the hooks rgbindex and rgb, but not both")
        for grep { $has_hook && defined $options->{$_} } qw(coloring cycles offset light);
    fail("light is for the coloring 'relief', not '$method'")
        if defined $options->{light} && !is_lit($method);
    fail(q{a field has square pixels, so its aspect can only be 'equal'})
        if ($options->{aspect} // q{}) eq 'fill';
    caution(  'background has no effect on a field, which fills its picture: '
            . 'use inside for the set, and palette for the rest')
        if defined $options->{background};
    fail("$_ is for points, and a field fills its picture")
        for grep { !/\A(?:aspect|background)\z/ }
        Fractal::Picture::Options::foreign($options, 'field');
    return;
}

sub use_black_and_white ($self) {
    delete $self->{options}->@{qw(cycles offset)};
    $self->@{qw(has_hook method palette inside)} =
        (0, 'count', Fractal::Picture::Palette->new(['white']), colour('inside', 'black'));
    $self->{options}{antialias} = 1;
    return;
}

sub picture ($self, $ = undef) {
    my ($width, $height) = $self->{field}->size->@*;
    return (
        width          => $width,
        height         => $height,
        is_transparent => !is_opaque($self->{inside}) || $self->{palette}->has_transparency
    );
}

# Gives the recipe and the look that the picture is to carry.
sub prepare ($self, $run) {
    $self->{plan} = $self->{field}->plan($run, $self->{options}{antialias}, $self->is_numbered);
    my @colours =
        $self->{has_hook}
        ? (palette => undef)
        : (coloring => $self->{method}, palette => $self->{palette}, $self->light);
    return (
        recipe => { $self->{field}->recipe->%*, max_iterations => $self->{plan}{max_iterations} },
        look   => Fractal::Picture::Look::recorded(
            $self->{options}->%{qw(dpi antialias cycles offset inside)}, @colours
        ),
    );
}

sub is_numbered ($self) { return $COLORINGS{ $self->{method} }{is_numbered} }

sub light ($self) {
    return is_lit($self->{method}) ? (light => $self->{options}{light} // $USUAL_LIGHT) : ();
}

sub paint ($self, $run, $picture) {
    if ($self->{has_hook}) {
        lazily { require Fractal::Picture::Hooks };
        return Fractal::Picture::Hooks::paint_field($run, $self->@{qw(plan options palette)},
            $picture);
    }

    my $tones = tones($run, $self->@{qw(field method)}, $self->{plan}{max_iterations});
    Fractal::Core::draw_field($run, $self->{plan}, $self->colouring($tones), $picture);
    return;
}

# Packed doubles, or undef for a method that is not fitted to the view.
sub tones ($run, $field, $method, $limit) {
    my $side = $COLORINGS{$method}{survey};
    return $side
        && Fractal::Core::fit_tones($run->quietly,
        Fractal::Field::Grid->for_survey($field, $side)->plan($run, $limit),
        is_lit($method));
}

sub colouring ($self, $tones) {
    my $palette = $self->{method} eq 'count'
        || $self->is_numbered ? $self->{palette} : $self->{palette}->for_gradient;
    return {
        $self->%{qw(method inside)}, $self->{options}->%{qw(cycles offset)}, $self->light,
        palette    => $palette->packed,
        tones      => $tones,
        has_inside => defined $self->{options}{inside},
        roots      => $self->{method} eq 'root' && scalar $self->{field}->roots->@*,
    };
}

sub field    ($self) { return $self->{field} }
sub method   ($self) { return $self->{method} }
sub has_hook ($self) { return $self->{has_hook} }

sub of_field ($self, $field) {
    return bless { %$self, field => $field }, ref $self;
}

1;
