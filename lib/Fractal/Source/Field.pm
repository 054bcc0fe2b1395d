package Fractal::Source::Field;

# The Mandelbrot set or a Julia set, of any formula, seen through a view.

use Fractal::Perl;

use Fractal::Error         qw(advice caution fail);
use Fractal::Field::Grid   ();
use Fractal::Field::Rule   ();
use Fractal::Field::View   ();
use Fractal::Option        qw(declare);
use Fractal::Option::Check qw(shaped);
use Fractal::Source        ();
use Fractal::System::Lazy  qw(lazily);
our @ISA = ('Fractal::Source');

my $SHARED = declare(
    place => {
        type    => 'choice',
        choices => \&places,
        help    => 'a named center and range: see `fractal list places`'
    }
)->plus(
    Fractal::Field::View::declared(),
    declare(
        max_iterations => {
            type    => 'integer',
            least   => 1,
            most    => 2**31 - 1,
            usually => 'chosen to suit the view',
            help    => 'after so many steps, a point counts as inside the set'
        }
    )
);

# The default view is the whole set. `orbit` gives the options for the orbit of one of its points.
my %KINDS = (
    mandelbrot => {
        options =>
            $SHARED->changed(center => { default => [-0.75, 0] }, range => { default => 2.7 })
            ->plus(Fractal::Field::Rule::declared()),
        orbit => sub ($, $point) { (c => $point) },
    },
    julia => {
        options => declare(
            c => {
                type    => 'point',
                check   => \&Fractal::Field::View::point,
                default => [qw(-0.8 0.156)],
                moves   => 1,
                help    => 'the complex number whose Julia set this is'
            }
        )->plus(
            $SHARED->without('place')->changed(
                center => { default => [0, 0] },
                range  => { default => \&julia_range, usually => 'the whole set' }
            ),
            Fractal::Field::Rule::declared()->without('start')
        ),
        orbit => sub ($self, $point) { (c => $self->constant, start => $point) },
    },
);

# No point of a Julia set is further from 0 than 1/2 + sqrt(1/4 + |c|).
sub julia_range ($options) {
    my ($re, $im) = $options->{c}->@*;
    return sprintf '%.3g', 1.02 * (1 + 2 * sqrt(0.25 + sqrt($re**2 + $im**2)));
}

sub shared () { return $SHARED }

sub presets ($, $kind) {
    return ($kind => undef) if $kind ne 'mandelbrot';
    lazily { require Fractal::Formula::Named };
    return map { $_ => undef } Fractal::Formula::Named::names();
}

sub preset_options ($, $kind, $name) { return $name eq $kind ? () : (formula => $name) }

sub declared_for ($, $kind, $) { return $KINDS{$kind}{options} }
sub is_field ($)               { return 1 }
sub form ($)                   { return 'field' }

sub why_unplayable ($self) {
    my $orbit = ', or hear one of its points with '
        . advice(q{orbit('mandelbrot', c => [re, im])}, '`fractal compose mandelbrot --c RE,IM`');
    return
          'a field is a picture, with no order to play it in: choose a path through it with '
        . advice(q{$field->scan('spiral')}, '--scan spiral')
        . (ref $self && $self->is_plain ? $orbit : q{});
}

sub scan ($self, @options) {
    my $path = @options % 2 ? shift @options : undef;
    lazily { require Fractal::Field::Scan };
    return Fractal::Field::Scan::counts($self, Fractal::System::Run->new, $path, @options);
}

sub nucleus ($self, @options) {
    lazily { require Fractal::Field::Nucleus };
    return Fractal::Field::Nucleus::framed_copy($self, @options);
}

sub period      ($self)          { return $self->{period} }
sub with_period ($self, $period) { return bless { %$self, period => $period }, ref $self }

sub places () {
    lazily { require Fractal::Field::Places };
    return Fractal::Field::Places::names();
}

sub new ($class, $kind, $which, @pairs) {
    my $declared = $class->declared_for($kind, $which);
    my $given    = $declared->checked($declared->sorted_out(\@pairs));
    fail("a $kind recipe has no 'which'") if defined $which;
    fail('the places are those of z^2 + c: give center and range for another formula')
        if $given->{place} && !is_square_rule(Fractal::Field::Rule::of($given));
    if ($given->{place} || $given->{zoom}) {
        lazily { require Fractal::Field::Places };
        Fractal::Field::Places::resolve($given);
    }

    my $options = $declared->with_defaults($given);
    my $self    = bless { kind => $kind, options => $options }, $class;
    $self->essence;    # a bad formula is refused now, not when it is drawn
    $self->frame($given)                    if !$self->is_framed && !$given->{window};
    Fractal::Field::Window::check($options) if $self->has_window;
    $options->{size} = shaped($options->{size},
        $self->has_window ? Fractal::Field::Window::shape($options) : (1, 1));
    return $self;
}

sub rule ($self) { return Fractal::Field::Rule::of($self->{options}) }

sub essence ($self) {
    my $rule = $self->rule;
    return $rule->{formula} // $rule->{program};
}

# What a kind of field may do in its own way: its rule for one grid, how much the shorter side of a
# picture spans across and down, a coloring that it alone has, and whether a part of its picture
# differs from the picture of that part.
sub rule_on ($self, @) { return $self->rule }
sub spans   ($self)    { return ($self->range) x 2 }
sub own_coloring ($)     { return q{} }
sub follows_its_view ($) { return 0 }

# For a program: the least step between samples at a distance from 0, and why there is no less.
sub finest_step ($, $far) { return 2**-50 * ($far > 1 ? $far : 1) }
sub why_shallow ($)       { return 'only a folded power, such as abs(z)^3 + c, can go deeper' }

sub is_square_rule ($rule) { return $rule->{formula} && $rule->{formula}{is_square} }

# Whether it is z^2 + c from 0, however that is spelled.
sub is_plain ($self) {
    return is_square_rule($self->rule) && !grep { $_ != 0 } ($self->{options}{start} // [])->@*;
}

# Whether the declared defaults show the whole of it.
sub is_framed ($self) { return $self->is_plain }

sub frame ($self, $given) {
    return if $given->{center} && $given->{range};
    lazily { require Fractal::Field::Framing };
    my %upright = ($self->{options}->%*, rotate => undef, stretch => undef, center => [0, 0]);
    my @whole   = Fractal::Field::Framing::whole(
        sub ($range) { bless { %$self, options => { %upright, range => $range } }, ref $self });
    my $view = $SHARED->checked({ center => $whole[0], range => $whole[1] });
    $self->{options}{$_} = $view->{$_} for grep { !$given->{$_} } keys %$view;
    return;
}

sub whole ($self) {
    return $self->with(map { $_ => undef } qw(center range window stretch size max_iterations));
}

# The options that choose the set, not the view of it.
sub set_options ($self) {
    return map { $_ => $self->{options}{$_} }
        grep { defined $self->{options}{$_} } $self->declared->without($SHARED->names)->names;
}

# Whether the other field has the same rule, however that is spelled.
sub is_same_set ($self, $other) {
    my ($own, $others) = map { Fractal::Field::Rule::text_of($_->essence) } $self, $other;
    return $own eq $others;
}

sub orbit_of ($self, $point, @options) {
    fail('only the points of z^2 + c have orbits to show') if !$self->is_plain;
    return Fractal::Source::make('orbit', 'mandelbrot',
        $KINDS{ $self->{kind} }{orbit}->($self, $point), @options);
}

sub options_surviving ($self, $changes) {
    my %kept = $self->{options}->%*;
    delete $kept{power}
        if $kept{power}
        && $changes->{formula}
        && !Fractal::Field::Rule::takes_a_power($changes->{formula});
    if (defined($changes->{window} // $changes->{place})) {
        delete @kept{qw(center range window)};
    }
    elsif (defined($changes->{center} // $changes->{range} // $changes->{zoom})) {
        @kept{qw(center range window)} =
            ($self->center, defined $changes->{zoom} ? undef : $self->range, undef);
    }

    # An open side keeps the shape that the field has, unless a window has the better claim.
    my $has_own_shape = !$kept{window} || $self->{look} || $kept{size}[0] != $kept{size}[1];
    $changes->{size} = shaped($SHARED->named('size')->checked($changes->{size}), $kept{size}->@*)
        if defined $changes->{size} && !defined $changes->{window} && $has_own_shape;
    return %kept;
}

# Loads what a window needs, which a field that Storable has brought may not have done.
sub has_window ($self) {
    return $self->{options}{window} && lazily { require Fractal::Field::Window };
}

sub center ($self) {
    return $self->has_window
        ? Fractal::Field::Window::center($self->{options})
        : [$self->{options}{center}->@*];
}

sub range ($self) {
    return $self->has_window
        ? Fractal::Field::Window::range($self->{options})
        : $self->{options}{range};
}

sub extents ($self) {
    return $self->has_window
        ? Fractal::Field::Window::extents($self->{options})
        : ($self->range) x 2;
}
sub size ($self) { return [$self->{options}{size}->@*] }

sub max_iterations ($self) {
    return $self->limit(Fractal::System::Run->new);
}

sub counts ($self) {
    lazily { require Fractal::Source::Field::Counts };
    return Fractal::Source::Field::Counts::packed($self);
}

sub each_block ($self, $run, $visit) {
    lazily { require Fractal::Source::Field::Counts };
    return Fractal::Source::Field::Counts::each_block($self, $run, $visit);
}

sub each_part ($self, @how) { return Fractal::Source::Values::each_block_as_part($self, @how) }

sub columns ($)   { return 3 }
sub count ($self) { return $self->{options}{size}[0] * $self->{options}{size}[1] }

sub limit ($self, $run) {
    return $self->{options}{max_iterations} // (
        $self->{surveyed_limit} //= do {
            lazily { require Fractal::Field::Limit };
            Fractal::Field::Limit::choose($self, $run);
        }
    );
}

sub turn     ($self) { return Fractal::Field::View::turn($self->{options}) }
sub squeeze  ($self) { return Fractal::Field::View::squeeze($self->{options}) }
sub constant ($self) { return $self->{options}{c} }

sub checked_grid ($self, $antialias) {
    my $grid = Fractal::Field::Grid->for_samples($self, map { $_ * $antialias } $self->size->@*);
    $grid->check_depth($self->{options}{max_iterations});
    return $grid;
}

sub plan ($self, $run, $antialias = 1, $is_for_tags = 0) {
    my $grid = $self->checked_grid($antialias);
    my $plan = ($is_for_tags ? $grid->for_tags : $grid)->plan($run, $self->limit($run));
    caution(  'doubles cannot tell the pixels of this view apart, so it may be blocky: '
            . 'exact counts need a build with MPFR, and max_iterations of at most 100 million')
        if $plan->{is_blurred};
    return $plan;
}

sub anchored ($self, $anchor) {
    return bless { %$self, anchor => $anchor }, ref $self;
}

# Whose orbit the pixels follow, and the centre's offset from it in units of the range.
sub anchor ($self) {
    lazily { require Fractal::Field::Decimal };
    return $self->{anchor} // {
        center  => $self->center,
        c       => $self->constant,
        start   => $self->{options}{start},
        squeeze => $self->squeeze,
        range   => Fractal::Field::Decimal::greatest($self->extents),
        offset  => [0, 0],
    };
}

1;
