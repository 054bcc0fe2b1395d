package Fractal::Load::Location::Fractadyne;

# A location of Fractadyne: lines of "key=value".

use Fractal::Perl;

use Fractal::Field::Decimal ();
use Fractal::Load::Location ();
our @ISA = ('Fractal::Load::Location');

my $USUAL_ROWS = 1080;    # a file of text does not say how many it had

my @KEYS = qw(
    version fractal julia julia_c_re julia_c_im center_re center_im center_x center_y zoom upp_log2 max_iter
);

my %FORMULA_OF = (
    mandelbrot     => 'z^2 + c',
    tricorn        => 'conj(z)^2 + c',
    'burning ship' => 'abs(z)^2 + c',
    celtic         => 'absx(z^2) + c',
    buffalo        => 'abs(z^2) + c',
    map { ("multibrot $_" => "z^$_ + c") } 3 .. 5
);

sub program ($, $) { return 'Fractadyne' }

sub settings ($input) {
    $input->fail_reading(q{it holds no location: that begins with the line 'app=Fractadyne'})
        if $input->text(Fractal::Load::Location::most_bytes())
        !~ /^\h*+app\h*+=\h*+Fractadyne\h*+$/mi;
    return Fractal::Load::Location::settings_in_lines($input, q{=}, 'key=value', @KEYS);
}

sub is_julia ($input) {
    return Fractal::Load::Location::value($input, number => $input->once(\&settings)->{julia}, 0);
}

sub kind ($, $input) { return is_julia($input) ? 'julia' : 'mandelbrot' }

sub view ($, $input) {
    my $found = $input->once(\&settings);
    my $read  = sub ($type, @keys) {
        my ($setting) = grep { defined } $found->@{@keys};
        Fractal::Load::Location::value($input, $type,
            $setting // $input->fail_reading("it has no line for $keys[0]"));
    };
    my $name = $found->{fractal} // { value => 'Mandelbrot' };
    return (
        center => [
            $read->('decimal', qw(center_re center_x)), $read->('decimal', qw(center_im center_y))
        ],
        range   => range($input, $found, $read),
        limit   => $found->{max_iter},
        formula => [
            $FORMULA_OF{ lc $name->{value} }
                // Fractal::Load::Location::refuse_setting($input, $name)
        ],
        is_julia($input) ? (c => [map { $read->('decimal', "julia_c_$_") } qw(re im)]) : (),
    );
}

sub range ($input, $found, $read) {
    if ($found->{zoom} ? lc $found->{zoom}{value} eq 'inf' : $found->{upp_log2}) {
        my $power = $read->('number', 'upp_log2') * log(2) / log 10;
        $input->fail_reading('upp_log2 is out of all reach', $found->{upp_log2}{line})
            if abs $power > 1e9;
        return Fractal::Field::Decimal::scaled(Fractal::Field::Decimal::power_of_ten($power),
            $input->rows // $USUAL_ROWS);
    }

    # Before release 0.2.21, a zoom of 1 was 3 high.
    my @release = ($found->{version} // { value => q{} })->{value}
        =~ /\A([0-9]{1,9})[.]([0-9]{1,9})[.]([0-9]{1,9})/;
    my $range = $read->('range', 'zoom');
    return @release && pack('N3', @release) lt pack('N3', 0, 2, 21)
        ? Fractal::Field::Decimal::scaled($range, 0.75)
        : $range;
}

1;
