package Fractal::Movie::Shades;

# A picture of a field at the step before colours, from which Fractal::Core::draw_frame makes frames.

use Fractal::Perl;

use Fractal::Core                    ();
use Fractal::Picture::Held           ();
use Fractal::Picture::Painter::Field ();

sub sample_size ($method) { return Fractal::Picture::Painter::Field::is_lit($method) ? 4 : 2 }

# Takes a grid's plan, and the method, light and tones. Gives { tones, shades }, the second by reference.
sub of ($run, $plan, %colouring) {
    my $sample_size = sample_size($colouring{method});
    my ($shades, $store) =
        Fractal::Picture::Held::store($plan->{width} * $plan->{height}, $sample_size);
    Fractal::Core::draw_field(
        $run->emitting($store),
        $plan,
        { %colouring, palette => q{}, inside => 0 },
        {
            $plan->%{qw(width height)},
            antialias => 1,
            encoding  => $sample_size > 2 ? 'marks' : 'shades'
        }
    );
    return { tones => $colouring{tones}, shades => $shades };
}

1;
