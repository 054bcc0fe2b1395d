package Fractal::Movie::Live;

# A zoom that someone is steering, so that its path is not known ahead. Each picture reuses what it
# can of the one before: the reference orbit, the iteration limit, and for other colours the shades.
#
# A quick picture is one on the way. Its tones only drift towards those of its view, as far as the
# view has moved, so colours do not flicker. Any other is the picture that draw makes.

use Fractal::Perl;

use Fractal::Core                    ();
use Fractal::Field::Decimal          ();
use Fractal::Field::Rule             ();
use Fractal::Movie::Grading          ();
use Fractal::Movie::Path             ();
use Fractal::Movie::Shades           ();
use Fractal::Picture::Format         ();
use Fractal::Picture::Look           ();
use Fractal::Picture::Options        ();
use Fractal::Picture::Painter::Field ();
use Fractal::System::Run             ();
use List::Util                       qw(max);

# Ways are measured in doublings of the zoom, and in ranges across.
my $FITTING_WAY    = 0.2;     # after which the tones are fitted again
my $FARTHEST_DRIFT = 1.5;     # any longer step is a jump, to new tones
my $DRIFT_WAY      = 1.25;    # over which tones catch up
my $SURVEY_WAY     = 1.5;     # after which the limit is chosen again

# As powers of ten.
my $FINEST_IN_DOUBLES = -10;
my $DEPTH_IN_HAND     = 12;    # how much deeper than its view a reference orbit will serve

sub new ($class) {
    return bless { run => Fractal::System::Run->new }, $class;
}

# Takes the field, its `look`, `is_quick` and `progress`. Gives the bytes of a PNG, and the limit.
sub picture ($self, $field, %given) {
    my $run = Fractal::System::Run->new({ %given{progress} })->with_orbits_of($self->{run});
    my $options =
        Fractal::Picture::Options::checked(Fractal::Picture::Look::applied($field, $given{look}));
    my $painter = Fractal::Picture::Painter::Field->new($field, $options);

    my $key = Fractal::Field::Rule::text_of(
        [$field->recipe, $painter->method, $painter->light, $given{is_quick}]);
    $self->{held} = { key => $key, $self->shades($run, $painter, $given{is_quick}) }
        if ($self->{held}{key} // q{}) ne $key;

    my ($held, $png) = ($self->{held}, q{});
    my %picture = ($painter->picture, antialias => 1);
    my $frame =
        { $held->%{qw(tones shades)}, %picture{qw(width height)}, left => 0, top => 0, step => 1 };
    Fractal::Picture::Format->new('png')->encode(
        \%picture,
        $run->quietly,
        sub ($bytes) { $png .= $bytes },
        sub ($its_run, $plan) {
            Fractal::Core::draw_frame($its_run, $frame, $painter->colouring($held->{tones}), $plan);
        }
    );
    return ($png, $held->{limit});
}

sub shades ($self, $run, $painter, $is_quick) {
    my ($field, $before) = ($painter->field, $self->{held});
    my $rule = Fractal::Field::Rule::text_of([$field->recipe->{kind}, { $field->set_options }]);
    $before = undef if ($before->{rule} // q{}) ne $rule;

    my $anchor = anchor_for($field, $is_quick && $before && $before->{anchor});
    $field = $field->anchored($anchor) if $anchor;
    my $way   = $before && $is_quick ? way($before->{field}, $field) : 9**9**9;
    my %limit = limit_for($run, $field, $before, $way);

    my %tones = tones_for($run, $painter->of_field($field), $before, $way, $limit{limit});

    my $plan = $field->checked_grid(1)->plan($run, $limit{limit});
    return (
        Fractal::Movie::Shades::of(
            $run->next_part(1), $plan,
            method => $painter->method,
            tones  => $tones{tones},
            $painter->light
        )->%*,
        %limit, %tones,
        rule   => $rule,
        field  => $field,
        anchor => $anchor,
        method => $painter->method
    );
}

# Gives the `tones`, those that they are drifting to, and how far it has come since those were `fitted`.
sub tones_for ($run, $painter, $before, $way, $limit) {
    my $drifts =
        $way < $FARTHEST_DRIFT && $before->{tones} && $before->{method} eq $painter->method;
    my ($fitted, $unfitted) =
        $drifts ? ($before->{fitted}, $before->{unfitted} + $way) : (undef, $FITTING_WAY);
    ($fitted, $unfitted) = (
        Fractal::Picture::Painter::Field::tones($run, $painter->field, $painter->method, $limit), 0
    ) if $unfitted >= $FITTING_WAY;
    my $tones =
        $drifts
        ? Fractal::Movie::Grading::drifted($before->{tones}, $fitted, $way / $DRIFT_WAY)
        : $fitted;
    return (tones => $tones, fitted => $fitted, unfitted => $unfitted);
}

# On the way it is lowered only if it is far too high, or the edge of the set would twitch.
sub limit_for ($run, $field, $before, $way) {
    my $is_given = $field->recipe->{max_iterations};
    return (limit => $field->limit($run->quietly), unsurveyed => $is_given ? $SURVEY_WAY : 0)
        if $is_given || $way > $SURVEY_WAY;

    my ($limit, $unsurveyed) = ($before->{limit}, $before->{unsurveyed} + $way);
    return (limit => $limit, unsurveyed => $unsurveyed) if $unsurveyed < $SURVEY_WAY;
    my $chosen = $field->limit($run->quietly);
    return (limit => $chosen > $limit || 4 * $chosen < $limit ? $chosen : $limit, unsurveyed => 0);
}

sub depth_of ($field) { return Fractal::Field::Decimal::log10($field->range) }

# From a point to the field's centre, in its ranges.
sub offset ($field, $point) {
    return map { ($field->center->[$_] - $point->[$_]) / $field->range } 0, 1
        if depth_of($field) > $FINEST_IN_DOUBLES;
    return
        map { 0 + Fractal::Field::Decimal::quotient($_, $field->range) }
        Fractal::Field::Decimal::differences($field->center, $point)->@*;
}

sub way ($from, $to) {
    return
        abs(depth_of($to) - depth_of($from)) * log(10) / log(2) + max map { abs }
        offset($to, $from->center);
}

# The one before, for as long as that is near and has the digits. A shallow view needs none.
sub anchor_for ($field, $before) {
    return if depth_of($field) > $FINEST_IN_DOUBLES;
    my $spare = $before ? depth_of($field) - Fractal::Field::Decimal::log10($before->{range}) : -1;
    if ($spare >= 0 && $spare < 3 * $DEPTH_IN_HAND && $before->{squeeze} == $field->squeeze) {
        my @offset = offset($field, $before->{center});
        return { %$before, offset => \@offset } if Fractal::Movie::Path::can_anchor(@offset);
    }
    return {
        $field->anchor->%*,
        range => Fractal::Field::Decimal::scaled($field->range, 1, -$DEPTH_IN_HAND)
    };
}

1;
