package Fractal::Flame::Families;

# Ways of making up a flame that usually turn out well. Each is given a sub that draws a number from a
# range, and gives the transforms and then any options.

use Fractal::Perl;

use List::Util qw(pairkeys);

my $TURN = 8 * atan2 1, 1;
my @BENDS =
    qw(spherical swirl julia disc polar eyefish bubble horseshoe heart handkerchief sinusoidal elliptic bipolar foci loonie scry);

my @FAMILIES = (
    rosette => sub ($any) {
        my $petals = whole($any, 3, 9);
        return [
            pearl($any, $any->(0.15, 0.35), weight => 0.35),
            part(4, placed($any, $any->(0.8, 1.2), $any->(0.15, 0.5)), root(2, -1, 1)),
            map {
                part(
                    0.6,
                    placed($any, $any->(0.7, 1.3), $any->(0, 0.4)),
                    root($petals * $_, -1, $any->(0.55, 0.8) / $_)
                )
            } 1,
            2,
        ];
    },
    spiral => sub ($any) {
        return [
            part($any->(6, 12), placed($any, $any->(0.9, 0.96), 0), linear => 1),
            part(
                1, [$any->(0.6, 1.4), 0, 0, $any->(0.6, 1.4), $any->(-0.5, 0.5), 0],
                one_of($any, qw(spherical julia bubble eyefish disc)) => $any->(0.2, 0.45),
                post                                                  => [1, 0, 0, 1, 1, 0]
            ),
            pearl($any, $any->(0.05, 0.12), weight => 0.2, post => placed($any, 1, 1)),
        ];
    },
    lace => sub ($any) {
        return [
            part(2, placed($any, $any->(0.8, 1.2), $any->(0.6, 1.1)), spherical => 1),
            part(2, placed($any, $any->(0.8, 1.2), $any->(0.6, 1.1)), spherical => $any->(0.6, 1)),
            pearl($any, $any->(0.1, 0.3), weight => 0.15),
            ],
            final => lens($any);
    },
    rings => sub ($any) {
        return [
            pearl($any, $any->(0.4, 0.8), weight => 0.4),
            part(4, placed($any, $any->(0.7, 1.1), $any->(0, 0.4)), disc => 1),
            part(
                1, placed($any, 1, $any->(0, 0.3)), root(whole($any, 8, 30), -1, $any->(0.8, 1.3))
            ),
            ],
            $any->(0, 1) < 0.7 ? (final => lens($any)) : ();
    },
    vault => sub ($any) {
        return [
            part(
                2, [0, 1, -1, 0, $any->(-0.2, 0.2), $any->(-0.2, 0.2)],
                splits   => 1,
                splits_x => $any->(0.6, 1.1)
            ),
            part(2, placed($any, $any->(1.2, 2), $any->(0, 0.4)), elliptic => 1),
            pearl($any, $any->(0.3, 0.6), weight => 0.15),
            ],
            final => lens($any);
    },
    dendrite => sub ($any) {
        return [
            part(
                6,
                placed($any, $any->(0.9, 1.1), $any->(0.5, 0.9)),
                root(whole($any, 2, 4), one_of($any, 1, -1), 1)
            ),
            part(
                1,
                placed($any, $any->(0.5, 1), $any->(0, 0.6)),
                one_of($any, @BENDS) => $any->(0.3, 0.7)
            ),
        ];
    },
    silk => sub ($any) {
        return [
            map {
                part($any->(0.5, 1.5), [map { $any->(-1, 1) } 1 .. 6], one_of($any, @BENDS) => 1)
            } 1 .. whole($any, 2, 3)
            ],
            symmetry => one_of($any, -1, 2, 3, -3, 5);
    },
);
my %FAMILIES = @FAMILIES;

sub names ()           { return pairkeys @FAMILIES }
sub made ($name, $any) { return $FAMILIES{$name}->($any) }

sub whole  ($any, $least, $most) { return int $any->($least, $most + 1) }
sub one_of ($any, @choices)      { return $choices[$any->(0, scalar @choices)] }

sub part ($weight, $coefs, %more) { return { weight => $weight, coefs => $coefs, %more } }

# Scales by so much and shifts by so far, with any turn and in any direction.
sub placed ($any, $scale, $distance) {
    my ($turn, $way) = map { $any->(0, $TURN) } 1, 2;
    return [
        (map { $scale * $_ } cos $turn, sin $turn, -sin $turn, cos $turn),
        $distance * cos $way,
        $distance * sin $way
    ];
}

sub root ($power, $dist, $weight) {
    return (julian => $weight, julian_power => $power, julian_dist => $dist);
}

# A soft ball, for the other transforms to repeat.
sub pearl ($any, $radius, %more) {
    return { bubble => $radius, pre_blur => $any->(1.5, 4), animate => 0, %more };
}

# A final transform that gathers a sprawling flame round a middle.
sub lens ($any) {
    my @bend =
        $any->(0, 1) < 0.7 ? root(whole($any, 2, 5), one_of($any, 1, -1), 1) : (eyefish => 1);
    return { coefs => placed($any, 1, $any->(0, 0.4)), color_speed => 0, @bend };
}

1;
