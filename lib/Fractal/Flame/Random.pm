package Fractal::Flame::Random;

# A flame for a seed. Candidates are made up and drawn small, until one has both body and detail.

use Fractal::Perl;

use Digest::MD5               qw(md5);
use Fractal::Core             ();
use Fractal::Flame::Families  ();
use Fractal::Flame::Framing   ();
use Fractal::Flame::Game      ();
use Fractal::Flame::Named     ();
use Fractal::Flame::Options   ();
use Fractal::Flame::Shot      ();
use Fractal::Flame::Transform ();
use Fractal::System::Run      ();
use List::Util                qw(max min sum0);

my @PALETTES =
    qw(aurora autumn berry carnival daybreak dusk fire jewels lagoon nocturne opal orchid peacock reef saffron spectrum);
my %LOOK = Fractal::Flame::Named::look();

my $MOST_TRIES = 16;
my $SIDE       = 80;    # of a sketch
my %SKETCH     = (
    size             => [$SIDE, $SIDE],
    samples          => 60,
    brightness       => 0.1,
    gamma            => 4,
    gamma_threshold  => 0,
    estimator_radius => 0
);

my $LEAST_COVER  = 0.22;     # the share of the picture that is well lit
my $LEAST_DETAIL = 0.075;    # how far a pixel is from the mean of its neighbours
my $BRIGHT_PARTS = 1.1;      # the light that only a twentieth of the picture exceeds

# Gives transforms, and then options.
sub flame ($seed) {
    my $any    = dice($seed);
    my $family = Fractal::Flame::Families::one_of($any, Fractal::Flame::Families::names());
    my $best;
    for (1 .. $MOST_TRIES) {
        my $candidate = judged(candidate($family, $any));
        $best = $candidate if !$best || $candidate->{merit} > $best->{merit};
        last if $best->{merit} >= 1;
    }
    return (
        $best->{transforms}, %LOOK,
        $best->{options}->%*,
        palette => Fractal::Flame::Families::one_of($any, @PALETTES)
    );
}

sub dice ($seed) {
    my $drawn = 0;
    return sub ($least, $most) {
        $least + ($most - $least) * unpack('N', md5(sprintf '%.0f %d', $seed, $drawn++)) / 2**32;
    };
}

# Colours are far apart. A transform that is chosen often shifts them slowly, so that they make gradients.
sub candidate ($family, $any) {
    my ($transforms, %options) = Fractal::Flame::Families::made($family, $any);
    my ($total,      $lead) =
        (sum0(map { $_->{weight} } @$transforms), int $any->(0, scalar @$transforms));
    for my $number (keys @$transforms) {
        my $own = $transforms->[$number];
        $own->{color}       = (($number + $lead) % @$transforms) / $#$transforms;
        $own->{color_speed} = max(0.08, (1 - $own->{weight} / $total)**1.5 * $any->(0.8, 1));
    }
    return (rounded($transforms), rounded(\%options));
}

# So that the flame is short to write down, and the same where sines differ in their last digits.
sub rounded ($data) {
    return { map { $_ => rounded($data->{$_}) } keys %$data } if ref $data eq 'HASH';
    return ref $data ? [map { rounded($_) } @$data] : 0 + sprintf '%.3f', $data;
}

# Its merit is 1 or more, if it will do.
sub judged ($transforms, $options) {
    my @all = (
        Fractal::Flame::Transform::checked_list($transforms)->@*,
        Fractal::Flame::Transform::symmetric($options->{symmetry} // 1)
    );
    my $finisher =
        $options->{final} && Fractal::Flame::Transform::checked_final('final', $options->{final});
    my $game = Fractal::Flame::Game::plan(\@all, $finisher, seed => 1);
    my %view = Fractal::Flame::Framing::view($game, Fractal::Flame::Options::complete({%LOOK}));

    my @lights = sketch($game, %view, scale => $view{scale} * $SIDE / $LOOK{size}[0]);
    my $bright = (sort { $a <=> $b } @lights)[0.95 * @lights] || 1;
    my @tones  = map { min(1, $_ / $bright)**(1 / $LOOK{gamma}) } @lights;
    my $cover  = grep({ $_ > 0.4 } @tones) / @tones;
    return {
        transforms => $transforms,
        options    => {
            %$options,
            rounded({ %view{center}, brightness => $BRIGHT_PARTS * $SKETCH{brightness} / $bright })
                ->%*
        },
        merit => min($cover / $LEAST_COVER, detail(\@tones) / $LEAST_DETAIL),
    };
}

# The light of each pixel, before any gamma.
sub sketch ($game, %view) {
    my $shot = Fractal::Flame::Shot::plan(Fractal::Flame::Options::complete({ %SKETCH, %view }),
        [(0xFFFF_FFFF) x 256], 0);
    my $colours = Fractal::Core::render_flame(Fractal::System::Run->new, $game, $shot);
    return map { (($_ & 0xFF) / 256)**$SKETCH{gamma} } unpack 'L*', $$colours;
}

# Where there is any light to speak of.
sub detail ($tones) {
    my @lit = grep { $tones->[$_] > 0.3 } $SIDE .. $#$tones - $SIDE or return 0;
    return sum0(
        map { abs($tones->[$_] - sum0($tones->@[$_ - 1, $_ + 1, $_ - $SIDE, $_ + $SIDE]) / 4) }
            @lit) / @lit;
}

1;
