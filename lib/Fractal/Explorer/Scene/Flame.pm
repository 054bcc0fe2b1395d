package Fractal::Explorer::Scene::Flame;

# A view of a flame. It is named as any other points are, but has a camera of its own to be moved.

use Fractal::Perl;

use Fractal::Explorer::Scene::Points ();
use Fractal::Field::View             ();
use List::Util                       qw(min);
our @ISA = ('Fractal::Explorer::Scene::Points');

# For each pixel. A file may ask for thousands, which are worth the wait only in a picture to keep.
my %MOST_SAMPLES = (quick => 5, screen => 100, final => 9**9**9);

# A range of 1 is the shorter side of the flame's own picture.
sub home ($self) {
    return $self->{known}{home} //= do {
        my $settings = $self->source->framed($self->source->game)->settings;
        my @size     = $settings->{size}->@*;
        +{
            settings => $settings,
            unit     => min(@size) / $settings->{scale} / 2**$settings->{zoom},
            span     => [map { $_ / min @size } @size]
        };
    };
}

# A flame's camera is in its recipe.
sub camera_of (@) { return }

# A flame's y runs downwards.
sub changes ($self, $purpose) {
    my ($re, $im, $range) = $self->camera;
    my ($settings, $unit) = $self->home->@{qw(settings unit)};
    my ($cosine, $sine)   = Fractal::Field::View::direction($settings->{rotate});
    my @shift   = ($re * $cosine - $im * $sine, -$im * $cosine - $re * $sine);
    my $samples = min($settings->{samples} * 4**$settings->{zoom}, $MOST_SAMPLES{$purpose}) *
        sqrt $self->extra_points($purpose);
    return (
        size   => [$self->size],
        center => [map { sprintf '%.15g', $settings->{center}[$_] + $unit * $shift[$_] } 0, 1],
        scale  => sprintf('%.15g', min($self->size) / $unit / $range),
        $settings->{zoom} ? (zoom => 0) : (),
        $self->{known}{is_counted}
            && $purpose ne 'quick' ? () : (samples => sprintf '%.3g', $samples),
        $purpose eq 'quick'
        ? (
            supersample       => 1,
            passes            => 1,
            filter            => 0.5,
            estimator_radius  => min(3, $settings->{estimator_radius}),
            estimator_minimum => 0
            )
        : (),
    );
}

sub picture ($self, $purpose) { return ($self->drawn($purpose), $self->{request}->look) }

1;
