# Neither a call nor a failed call leaves a Perl value behind.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal         qw(:all);
use Test::LeakTrace qw(no_leaks_ok);
use Test::More;

my @rows  = map { [$_, $_ % 7, $_] } 1 .. 50;
my $throw = sub (@) { die { code => 1 } };
my $draw  = sub (@options) { draw(size => 40, file => \my $bytes, threads => 2, @options) };

my %CALLS = (
    'rows' => sub {
        $draw->(pts => \@rows, rgbindex => sub { shift->[2] }, rgb => sub (@) { (1, 2, 3) });
    },
    'a field' => sub {
        $draw->(pts => mandelbrot(), progress => sub (@) { });
    },
    'a hooked field' => sub {
        $draw->(pts => mandelbrot(), rgbindex => sub ($row) { $row->[2] });
    },
    'a deep field'  => sub { $draw->(pts => julia(c => [0, 1], range => '1e-400')) },
    'a dying orbit' => sub {
        $draw->(
            pts      => mandelbrot(center => [-0.1, 0], range => '1e-9000'),
            progress => sub ($done) { $done && $throw->() }
        );
    },
    'a movie' =>
        sub { animate(to => mandelbrot(range => 1), size => 9, frames => 9, file => \my $bytes) },
    'a GIF'     => sub { $draw->(pts => ifs('fern', count => 2e5), format => 'gif') },
    'expansion' => sub { min_max([orbit('henon')->@*]); mandelbrot(size => 9)->counts },
    'music'     => sub { compose(pts => \@rows, file => \my $bytes); load(\$bytes) },
    'a bad row' => sub {
        $draw->(pts => [@rows, ['x']], rgbindex => sub (@) { 1 });
    },
    'a bad extreme' => sub { min_max([@rows, ['x']]) },
    'a bad index'   => sub {
        $draw->(pts => \@rows, rgbindex => sub (@) { 'x' });
    },
    'dying rgbindex' => sub { $draw->(pts => \@rows,       rgbindex => $throw) },
    'dying rgb'      => sub { $draw->(pts => mandelbrot(), rgb      => $throw) },
    'dying progress' => sub {
        $draw->(pts => mandelbrot(), progress => sub ($done) { $done && $throw->() });
    },
    'a lost orbit' => sub { $draw->(pts => orbit('henon', a => 9)) },
);

for my $name (sort keys %CALLS) {
    no_leaks_ok {
        local $@ = q{};
        eval { $CALLS{$name}->(); 1 } or return
    }
    $name;
}

done_testing;
