# Formulas in pictures, movies and the command.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd        qw(abs_path);
use Fractal    qw(:all);
use Helpers    qw(fails files_in run_perl scratch slurp);
use List::Util qw(max sum uniq);
use Pictures   qw(decode drawn);
use Test::More;

my %SMALL  = (size => [36, 24], max_iterations => 60);
my %FIELDS = (
    hybrid => mandelbrot(
        %SMALL,
        formula => [qw(burning_ship multibrot)],
        stretch => [1.5,  20],
        center  => [-0.5, -0.4],
        range   => 0.7
    ),
    expression =>
        julia(%SMALL, formula => 'c*sin(z)', c => [1, 0.3], center => [1, 1.5], range => 1),
    newton => newton('z^4 - 1', %SMALL, center => [0.5, 0.5], range => 0.5),
);

sub frames (%options) {
    my $folder = scratch();
    animate(%options, file => "$folder/%03d.pgm");
    return map { decode(slurp("$folder/$_"))->greys } files_in($folder)->@*;
}

sub unlikeness ($one, $other) {
    return sum(map { abs($one->[$_] - $other->[$_]) } keys @$one) / @$one;
}

for my $name (sort keys %FIELDS) {
    my $field = $FIELDS{$name};
    subtest $name => sub {
        cmp_ok scalar keys drawn(pts => $field, coloring => $_, antialias => 2)->colours->%*, '>',
            20, $_
            for Fractal::names('field_colorings');
        draw(pts => $field, file => \my $png);
        ok load(\$png)->counts eq $field->counts, 'its PNG brings it back';

        my %look  = (antialias => 2, $name eq 'newton' ? () : (coloring => 'smooth'));
        my @exact = frames(to => $field, frames => 12, %look, exact    => 1);
        my @keyed = frames(to => $field, frames => 12, %look, work_dir => scratch());
        cmp_ok unlikeness($keyed[-1], drawn(pts => $field, format => 'pgm', %look)->greys), '<', 2,
            'a movie ends on its picture';
        cmp_ok unlikeness($keyed[6], $exact[6]), '<', 15, 'and its keys show the same way there';
    };
}

# Outside the set, and along a ray, where a level that did not suit the degree would jump at each count.
for my $formula ('z^2 + c', 'z^7 + c', 'z^5 + 1.1c', ['z^2 + c', 'z^9 + c']) {
    my $field = mandelbrot(
        formula        => $formula,
        center         => [2.2, 0],
        range          => 2.4,
        size           => 100,
        max_iterations => 50
    );
    my @ray = drawn(
        pts      => $field,
        coloring => 'smooth',
        palette  => 'grey',
        cycles   => 0.8,
        format   => 'pgm'
    )->greys->@[5000 .. 5099];
    cmp_ok max(map { abs($ray[$_ - 1] - 2 * $ray[$_] + $ray[$_ + 1]) } 1 .. 98), '<=', 3,
        'smooth colouring has no bands';
    cmp_ok scalar(uniq @ray), '>', 40, 'and many tones';
}

subtest 'a parameter moves' => sub {
    my ($from, $middle, $to) = map {
        julia(
            %SMALL,
            formula    => 'z^2 + a*z + c',
            parameters => { a => $_ },
            center     => [0, 0],
            range      => 3
        )
    } 0, 0.2, 0.4;
    my @frames = frames(from => $from, to => $to, frames => 3, coloring => 'count');
    is unlikeness($frames[1], drawn(pts => $middle, coloring => 'count', format => 'pgm')->greys),
        0, 'halfway';
    fails sub { frames(from => $from, to => $to->with(formula => 'z^3 + a*z + c')) },
        qr/the same formula/;
};

subtest 'the command' => sub {
    my @cases = (
        [
            [qw(burning_ship --power 3 --stretch 2)],
            mandelbrot(formula => 'burning_ship', power => 3, stretch => [2, 0])
        ],
        [
            [qw(mandelbrot --formula z^2+c --formula tricorn;celtic --stretch), '2,-30'],
            mandelbrot(formula => [qw(z^2+c tricorn celtic)], stretch => [2, -30])
        ],
        [
            [qw(julia --formula -z^3+a*z+b --parameters), 'a=0.5,1', qw(--parameters b=0.1i)],
            julia(formula => '-z^3+a*z+b', parameters => { a => [0.5, 1], b => [0, 0.1] })
        ],
        [[qw(newton --formula z^4-1)], newton('z^4-1')],
    );
    for my $case (@cases) {
        my ($words, $field) = @$case;
        my $outcome = run_perl(scratch(), abs_path('bin/fractal'), 'draw', @$words,
            qw(--size 20 --max-iterations 30 -o -));
        ok load(\$outcome->{out})->counts eq $field->with(size => 20, max_iterations => 30)->counts,
            "@$words";
    }
};

done_testing;
