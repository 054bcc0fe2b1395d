package Fractal::Load::Location;

# What the readers of deep-zoom locations share: from a file's values to a field.

use Fractal::Perl;

use Fractal::Option::Check  qw(integer number);
use Fractal::Field::Decimal ();
use Fractal::Error          qw(cause_of describe);
use Fractal::Source         ();
use Fractal::Field::View    ();
use List::Util              qw(uniq);

my %VALUE_FROM = (
    decimal => \&Fractal::Field::View::decimal,
    number  => \&number,
    range   => sub ($key, $zoom) {
        Fractal::Field::Decimal::quotient(4, Fractal::Field::View::zoom($key, $zoom));
    },
    limit => sub ($key, $value) { integer($key, $value, 1, 2**31 - 1) },
    whole => sub ($key, $value) { integer($key, $value, 0, 2**31 - 1) },
);

sub most_bytes () { return 2**20 }

sub declared ($class, $input) {
    return Fractal::Source::make($class->kind($input), undef)->declared;
}

sub kind ($, $) { return 'mandelbrot' }

sub contents ($class, $input, @options) {
    return {
        what   => 'a location from ' . $class->program($input),
        source => $class->source($input, @options)
    };
}

# A reader's `view` gives the options of the field, with the setting for its `limit`, and a `radius`
# that is the bailout of any formula but a folded power. A setting is { key, value, line }.
sub source ($class, $input, @changes) {
    my %view = $class->view($input);
    my ($limit, $radius) = delete @view{qw(limit radius)};
    $view{max_iterations} = value($input, limit => $limit)
        if !defined +{@changes}->{max_iterations};
    $view{formula} = shortest($view{formula}->@*) if $view{formula};
    $view{rotate} ||= undef;
    delete $view{stretch} if $view{stretch} && $view{stretch}[0] == 1;

    my $make  = sub (@more) { Fractal::Source::make($class->kind($input), undef, %view, @more) };
    my $field = as_read($input, undef, $make);
    if ($radius && !$field->rule->{formula}) {
        my $bailout = $radius->();
        $field = as_read($input, undef, sub () { $make->(bailout => $bailout) });
    }
    return $field->with(@changes);
}

sub shortest (@formulas) {
    return \@formulas if uniq(@formulas) != 1;
    return $formulas[0] eq 'z^2 + c' ? undef : $formulas[0];
}

# A setting as one of the types above, or the default if there is none.
sub value ($input, $type, $setting, $default = undef) {
    return $default if !$setting;
    return as_read($input, $setting->{line},
        sub () { $VALUE_FROM{$type}->($setting->@{qw(key value)}) });
}

sub as_read ($input, $line, $code) {
    local $@ = q{};
    return eval { $code->() } // $input->fail_reading(cause_of($@), $line);
}

sub refuse_setting ($input, $setting, $what = 'that') {
    return $input->fail_reading(
        "$setting->{key} is " . describe($setting->{value}) . ", but Fractal does not draw $what",
        $setting->{line});
}

# The settings in lines of a name, a mark and a value, by name. Other names are passed over.
sub settings_in_lines ($input, $mark, $example, @names) {
    my %key_of = map { lc $_ => $_ } @names;
    my ($line, %found) = (0);
    for my $text (split /\n/, $input->text(most_bytes())) {
        $line++;
        next if $text =~ /\A\s*+(?:[#;]|\z)/;
        my ($name, $value) = $text =~ /\A\s*+(\w++)\s*+\Q$mark\E\s*+(.*\S|)/
            or $input->fail_reading("a line should be '$example'", $line);
        my $key = $key_of{ lc $name } or next;
        $input->fail_reading("$key differs from that on line $found{$key}{line}", $line)
            if $found{$key} && $found{$key}{value} ne $value;
        $found{$key} = { key => $key, value => $value, line => $line };
    }
    return \%found;
}

1;
