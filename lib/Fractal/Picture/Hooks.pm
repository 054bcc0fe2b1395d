package Fractal::Picture::Hooks;

# The plan for glue/hooks.c: the caller's rgbindex, and a memory in front of their rgb.

use Fractal::Perl;

use Fractal::Option::Check   qw(as_array as_number is_finite);
use Fractal::Picture::Colour qw(from_components);
use Fractal::Core            ();
use Fractal::Error           qw(fail describe);
use Fractal::System::Lazy    qw(lazily);

sub plan ($, $options, $palette, $index_low, $index_high) {
    my ($rgb, $packed, %known) = ($options->{rgb}, $palette->packed);
    my $colour_of = $rgb
        ? sub ($index) {
        $known{ pack 'd', $index } //= checked_colour($index, $rgb->(my $copy = $index));
        }
        : sub ($index) { Fractal::Core::palette_at($packed, $index / 255) };
    return {
        rgbindex   => $options->{rgbindex},
        colour_of  => $colour_of,
        index_low  => $index_low,
        index_high => $index_high
    };
}

# A band at a time, on the calling thread.
sub paint_field ($run, $field_plan, $options, $palette, $picture) {
    lazily { require Fractal::Source::Field::Counts };
    my $hooks = {
        __PACKAGE__->plan($options, $palette, 1, $field_plan->{max_iterations})->%*,
        inside => $options->{inside}
    };
    my $paint_rows = sub (@rows) {
        Fractal::Core::colour_points(
            Fractal::Source::Field::Counts::rows_block($run, $field_plan, @rows),
            undef, $hooks);
    };
    Fractal::Core::draw_painted($run, $paint_rows, $picture);
    return;
}

sub checked_colour ($index, @given) {
    my @rgb =
        map { as_number($_) } @given == 1 && as_array($given[0]) ? as_array($given[0])->@* : @given;
    fail('rgb must return three numbers, but gave ' . describe(\@given) . " for index $index")
        if @rgb != 3 || grep { !defined || !is_finite($_) } @rgb;
    return from_components(@rgb);
}

1;
