package Fractal::Picture::Book;

# draw_mandel, from "Advanced Perl Programming".

use Fractal::Perl;

use Fractal::Option::Check   qw(double integer number);
use Fractal::Error           qw(fail refuse);
use Fractal::Picture::Format ();
use Fractal::System::Output  ();
use Fractal::System::Run     ();

my @ARGUMENTS       = qw(file width height origin_real origin_imag range max_iterations);
my $LONGEST_SIDE    = 65_535;
my $MOST_ITERATIONS = 2**31 - 1;
my $FARTHEST        = '1e+100';

sub draw_mandel (@given) {
    fail('takes seven arguments (' . join(', ', @ARGUMENTS) . '), not ' . @given)
        if @given != @ARGUMENTS;
    my $output  = Fractal::System::Output->new(shift @given);
    my $view    = checked_view(@given);
    my $run     = Fractal::System::Run->new;
    my $format  = Fractal::Picture::Format->new('gif');
    my $picture = { $view->%{qw(width height)}, is_grey => 1 };
    $format->check($picture);

    my $paint = sub ($its_run, $) { Fractal::Core::draw_book($its_run, $view) };
    local $@ = q{};
    return 0 if eval {
        $output->fill(sub ($write) { $format->encode($picture, $run, $write, $paint) });
        1;
    };
    die $@ if !$output->has_failed;
    warn $@;
    return 1;
}

sub checked_view ($width, $height, $real, $imaginary, $range, $limit) {
    my $steps = number('max_iterations', $limit);
    refuse('max_iterations', "from 0 to $MOST_ITERATIONS", $limit)
        if $steps < 0 || $steps > $MOST_ITERATIONS;
    refuse('range', 'greater than 0', $range) if coordinate('range', $range) <= 0;
    return {
        width     => integer('width',  $width,  1, $LONGEST_SIDE),
        height    => integer('height', $height, 1, $LONGEST_SIDE),
        origin_re => coordinate('origin_real', $real),
        origin_im => coordinate('origin_imag', $imaginary),
        range     => coordinate('range',       $range),
        steps     => int($steps) + ($steps > int $steps),
    };
}

sub coordinate ($name, $value) {
    my $number = number($name, $value);
    return abs $number <= double($FARTHEST)
        ? $number
        : refuse($name, "between -$FARTHEST and $FARTHEST", $value);
}

1;
