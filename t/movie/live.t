# A zoom that is steered: what it reuses from one picture to the next.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal              qw(draw mandelbrot);
use Fractal::Movie::Live ();
use Helpers              qw(has_mpfr needs);
use List::Util           qw(max sum);
use Pictures             ();
use Test::More;

# Runs some code, and gives how often it called a function of the core.
sub calls_of ($glob, $code) {
    my ($real, $calls) = (*$glob{CODE}, 0);
    local *$glob;    ## no critic (RequireInitializationForLocalVars) an old perl would warn
    *$glob = sub (@arguments) { $calls++; $real->(@arguments) };
    $code->();
    return $calls;
}

sub quick ($live, $field) { return ($live->picture($field, look => {}, is_quick => 1))[0] }

subtest 'one reference orbit serves many views' => sub {
    needs('MPFR', has_mpfr());
    my $live   = Fractal::Movie::Live->new;
    my @fields = map {
        mandelbrot(
            center         => ["${_}e-102", 1],
            range          => 1e-100 * 0.9**$_,
            size           => 12,
            max_iterations => 900
        )
    } 0 .. 19;
    is calls_of(\*Fractal::Core::trace_reference, sub () { quick($live, $_) for @fields }), 1,
        'twenty, whose centres differ';

    draw(pts => $fields[-1], file => \my $png);
    my ($sharp) = $live->picture($fields[-1], look => {});
    is_deeply [Pictures::decode($sharp)->pixels], [Pictures::decode($png)->pixels],
        'and the last is exact';
    is calls_of(\*Fractal::Core::draw_field,
        sub () { $live->picture($fields[-1], look => { palette => 'fire', cycles => 2 }) }),
        0, 'other colours need no counts';
};

# The middle pixel is always the same point, so any change in its colour comes from the tones.
subtest 'colours drift, and do not leap' => sub {
    my @fields = map {
        mandelbrot(
            center         => [-0.7435, 0.1314],
            range          => 0.1 * 2**(-$_ / 12),
            size           => 5,
            max_iterations => 2000
        )
    } 0 .. 70;
    my $leap = sub ($is_quick) {
        my ($live, $greatest, @before) = (Fractal::Movie::Live->new, 0);
        for my $field (@fields) {
            my ($png) =
                $live->picture($field, look => { coloring => 'histogram' }, is_quick => $is_quick);
            my @colour = map { hex } unpack '(A2)3', Pictures::decode($png)->at(2, 2);
            $greatest = max $greatest, sum 0, map { abs($colour[$_] - $before[$_]) } keys @before;
            @before   = @colour;
        }
        return $greatest;
    };
    cmp_ok $leap->(1), '<', $leap->(0) / 2,
        'by less than half as much as pictures that are fitted one by one';
};

done_testing;
