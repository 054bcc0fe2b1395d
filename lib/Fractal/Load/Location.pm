package Fractal::Load::Location;

# What the readers of deep-zoom locations share: from a file's values to a field.

use Fractal::Perl;

use Fractal::Option::Check  qw(integer number);
use Fractal::Field::Decimal ();
use Fractal::Error          qw(cause_of describe);
use Fractal::Source         ();
use Fractal::Field::View    ();

my %OPTION_FROM = (
    re     => \&Fractal::Field::View::decimal,
    im     => \&Fractal::Field::View::decimal,
    zoom   => \&range_for_zoom,
    limit  => sub ($key, $value) { integer($key, $value, 1, 2**31 - 1) },
    rotate => \&number,
);

sub most_bytes () { return 2**20 }

sub declared (@) {
    return Fractal::Source::make('mandelbrot', undef)->declared;
}

sub contents ($class, $input, @options) {
    return {
        what   => 'a location from ' . $class->program,
        source => $class->source($input, @options)
    };
}

# Each setting is { key, value, line }, under one of the names above.
sub field ($input, $settings, @changes) {
    my %changed = @changes;
    delete $settings->{limit} if defined $changed{max_iterations};

    my %value;
    for my $name (sort keys %$settings) {
        my ($key, $given, $line) = $settings->{$name}->@{qw(key value line)};
        $value{$name} = as_read($input, $line, sub () { $OPTION_FROM{$name}->($key, $given) });
    }
    my @view = (
        center         => [@value{qw(re im)}],
        range          => $value{zoom},
        max_iterations => $value{limit},
        rotate         => $value{rotate} || undef,
    );
    my $field =
        as_read($input, undef, sub () { Fractal::Source::make('mandelbrot', undef, @view) });
    return $field->with(@changes);
}

sub as_read ($input, $line, $code) {
    local $@ = q{};
    return eval { $code->() } // $input->fail_reading(cause_of($@), $line);
}

sub range_for_zoom ($key, $zoom) {
    return Fractal::Field::Decimal::quotient(4, Fractal::Field::View::zoom($key, $zoom));
}

sub refuse_setting ($input, $key, $value, $line = undef) {
    return $input->fail_reading(
        "$key is "
            . describe($value)
            . ', but Fractal draws only the plain Mandelbrot set, undistorted',
        $line
    );
}

1;
