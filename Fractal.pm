package Fractal;

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal::Lazy   qw(need);
use Fractal::Run    ();
use Fractal::Source ();

our $VERSION = '1.00';

our @EXPORT_OK = qw(
    draw compose min_max draw_mandel mandelbrot julia ifs orbit sequence load from_recipe names kernel
);
our %EXPORT_TAGS = (all => \@EXPORT_OK);

sub draw        (@options)   { return delegate('Fractal::Draw',    'draw',        @options) }
sub compose     (@options)   { return delegate('Fractal::Compose', 'compose',     @options) }
sub draw_mandel (@arguments) { return delegate('Fractal::Book',    'draw_mandel', @arguments) }

sub min_max     ($pts)    { return Fractal::Source::min_max($pts) }
sub from_recipe ($recipe) { return Fractal::Source::from_recipe($recipe) }

sub mandelbrot (@view)               { return Fractal::Source::make('mandelbrot', undef, @view) }
sub julia      (@view)               { return Fractal::Source::make('julia',      undef, @view) }
sub ifs   ($which = undef, @options) { return Fractal::Source::make('ifs', $which, @options) }
sub orbit ($which = undef, @options) { return Fractal::Source::make('orbit', $which, @options) }

sub sequence ($which = undef, @options) {
    return Fractal::Source::make('sequence', $which, @options);
}

sub load ($path = undef, @options) { return delegate('Fractal::Load', 'load', $path, @options) }
sub names ($kind = undef) { return delegate('Fractal::Names', 'names', $kind) }

sub kernel () { return (Fractal::Run::kernels())[Fractal::Run::kernel_number()] }

sub delegate ($module, $function, @arguments) {
    return need($module)->can($function)->(@arguments);
}

1;
