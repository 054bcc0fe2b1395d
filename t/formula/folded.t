# Folded powers and their hybrids.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(fails has_mpfr needs);
use List::Util qw(uniq);
use Math::BigFloat try => 'GMP';
use Orbits qw(agrees_with counts_by_kernel folds plus raised);
use Test::More;

my %VIEW = (center => [-0.31, -0.13], range => 3.1, size => [13, 9], max_iterations => 45);

my %FOLD = folds();

# Folds and powers, in the order in which they act.
sub step (@moves) {
    return sub ($z, $c) {
        $z = $FOLD{$_} ? $FOLD{$_}->(@$z) : raised($z, $_) for @moves;
        return plus($z, $c);
    };
}

sub text_of (@moves) {
    my $text = 'z';
    $text = $FOLD{$_} ? "($_($text))" : "($text^$_)" for @moves;
    return "$text + c";
}

sub random_moves () {
    my @names = sort keys %FOLD;
    my $folds = sub () {
        map { $names[rand @names] } 1 .. rand 3;
    };
    return [$folds->(), 2 + int(rand(15) * rand), $folds->()];
}

subtest 'the names' => sub {
    my %moves_of = (
        mandelbrot                 => [2],
        multibrot                  => [3],
        burning_ship               => [qw(abs 2)],
        tricorn                    => [qw(conj 2)],
        celtic                     => [qw(2 absx)],
        buffalo                    => [qw(2 abs)],
        heart                      => [qw(absx 2)],
        perpendicular              => [qw(absx conj 2)],
        perpendicular_burning_ship => [qw(absy conj 2)],
        perpendicular_celtic       => [qw(absx conj 2 absx)],
        perpendicular_buffalo      => [qw(absy conj 2 absx)],
        celtic_tricorn             => [qw(conj 2 absx)],
        celtic_heart               => [qw(absx 2 absx)],
    );
    is_deeply [sort grep { !/julia|newton|fractint/ } Fractal::names('fields')],
        [sort keys %moves_of],
        'all are here';
    agrees_with($_, mandelbrot(%VIEW, formula => $_), 2, step($moves_of{$_}->@*))
        for sort keys %moves_of;
    agrees_with('a power alone', mandelbrot(%VIEW, power => 5), 2, step(5));
    agrees_with(
        'a power and a name',
        mandelbrot(%VIEW, formula => 'Burning Ship', power => 3),
        2, step(qw(abs 3))
    );
};

subtest 'at random' => sub {
    srand($ENV{FRACTAL_SEED} // 1);
    my @counts;
    for my $round (1 .. 24) {
        my @hybrid  = map { random_moves() } 0 .. rand(4) * rand;
        my $bailout = (2, 2, 0.9, 50)[rand 4];
        my @point   = ([rand() - 0.5, rand() - 0.5]);
        my %options = (
            %VIEW,
            formula => [map { text_of(@$_) } @hybrid],
            bailout => $bailout,
            rotate  => int rand 360,
            stretch => [0.5 + rand, int rand 180]
        );
        my $field =
            $round % 3
            ? mandelbrot(%options, $round % 2 ? (start => @point) : ())
            : julia(%options, c => @point);
        push @counts,
            agrees_with("@{ $options{formula} }", $field, $bailout, map { step(@$_) } @hybrid);
        is scalar(uniq counts_by_kernel($field->with(size => 40))), 1, 'on every kernel';
    }
    cmp_ok scalar(uniq @counts), '>', 20, 'many counts were compared';
};

subtest 'any spelling zooms deep' => sub {
    needs(MPFR => has_mpfr());
    my %deep = (center => [0, 1], range => '1e-40', size => [6, 4], max_iterations => 300);
    my %same = (
        'z^2 + c' => [
            'c+z*z',    'sqr(z)+c', "z\xB2 + c", 'z**(1+1) + 1*c',
            '(-z)^2+c', ['mandelbrot', 'z^2+c']
        ],
        'z^3 + c'       => ['z*z*z + c',     'z z^2+c', 'c - (-z)^3', 'multibrot'],
        'z^4 + c'       => ['(z^2)^2 + c',   'z^2^2 + c'],
        'conj(z)^2 + c' => ['conj(z^2) + c', 'tricorn'],
        'abs(z)^2 + c'  => [
            'absx(absy(z))^2 + c',
            'abs(z)*abs(z) + c',
            'real(z)^2 - imag(z)^2 + 2i*abs(real(z)*imag(z)) + c'
        ],
    );
    for my $text (sort keys %same) {
        my $counts = mandelbrot(%deep, formula => $text)->counts;
        ok mandelbrot(%deep, formula => $_)->counts eq $counts, "as $text" for $same{$text}->@*;
    }
    ok mandelbrot(%deep, formula => 'z^n + c', parameters => { n => 2 })->counts eq
        mandelbrot(%deep)->counts, 'a parameter as the power';
    fails sub { mandelbrot(%deep, formula => $_)->counts }, qr/too fine for doubles/, "but not $_"
        for 'z^2 + c + 1e-30*z', 'z^17 + c', 'z^2 + 2c', 'abs(z)*z + c';
};

# At c = -2 the orbit of 0 rests on 2, and just above the axis it leaves.
subtest 'a deep view, against long decimals' => sub {
    needs(MPFR => has_mpfr());
    my @counts = unpack 'L*',
        mandelbrot(
        formula        => 'burning_ship',
        center         => ['-1.' . '9' x 30, '2e-34'],
        range          => '2e-34',
        size           => [1, 2],
        max_iterations => 200
    )->counts;
    my @exact;
    for my $im ('2.5e-34', '1.5e-34') {
        my $c = [map { Math::BigFloat->new($_, 70) } '-1.' . '9' x 30, $im];
        my ($z, $count) = ($c, 1);
        ($z, $count) = (step(qw(abs 2))->($z, $c), $count + 1)
            while $z->[0]**2 + $z->[1]**2 <= 4 && $count < 200;
        push @exact, $count;
    }
    is_deeply \@counts, \@exact, "counts of @exact";
};

subtest 'options' => sub {
    is_deeply [sort keys mandelbrot()->recipe->%*], [qw(center kind range size version)],
        'an old call has its old recipe';
    my $field = julia(
        %VIEW,
        formula    => ['tricorn', 'z^3 + a*c'],
        parameters => { a => '1+2i' },
        stretch    => 2
    );
    ok from_recipe($field->recipe)->counts eq $field->counts, 'a recipe holds them all';
    is mandelbrot(power => 3)->with(formula => 'z^4 + c')->recipe->{power}, undef,
        'a new formula drops the power';

    fails sub { mandelbrot(power   => 17) },                         qr/power must be .* 2 to 16/;
    fails sub { mandelbrot(formula => 'z^2 + c', power => 3) },      qr/is for a named formula/;
    fails sub { mandelbrot(formula => []) },                         qr/1 to 256 expressions/;
    fails sub { mandelbrot(formula => 'tricorn', bailout => 1e16) }, qr/at most 1e\+15/;
    fails sub { mandelbrot(stretch => [0, 0]) },                     qr/stretch's factor must be/;
    fails sub { julia(start => [1, 0]) }, qr/start/;
    fails sub { mandelbrot(formula => 'celtic', place => 'seahorse_valley') },
        qr/places are those of z\^2/;
};

subtest 'the default view holds the whole set' => sub {
    for my $field (
        (map { mandelbrot(formula => $_) } qw(burning_ship tricorn multibrot celtic), 'z^2/9 + c'),
        julia(power => 5, c => [0.3, 0.2])
        )
    {
        my @counts = unpack 'L*', $field->with(size => 40, max_iterations => 50)->counts;
        my @inside = grep { $counts[$_] == 50 } keys @counts;
        ok @inside > 20 && !grep({ $_ % 40 % 39 == 0 || int($_ / 40) % 39 == 0 } @inside),
            'range ' . $field->range;
    }
};

subtest 'the default limit, where the inside is chaotic' => sub {
    my $survey = \&Fractal::Core::survey;
    my $longest;
    no warnings 'redefine';    ## no critic (ProhibitNoWarnings)
    local *Fractal::Core::survey = sub ($run, $plan, $allowance) {
        $longest = $plan->{max_iterations};
        return $survey->($run, $plan, $allowance);
    };

    for my $formula ('burning_ship', 'abs(z)^2 + c + z/1000') {
        my $coast = mandelbrot(formula => $formula, center => [0, -1], range => 0.5);
        cmp_ok $coast->max_iterations, '<=', 4096, "does not wait for dust: $formula";
    }
    for my $range (1e-3, has_mpfr() ? 1e-30 : ()) {
        my $hull = mandelbrot(formula => 'burning_ship', center => [0.001, -1], range => $range);
        my $warning;
        local $SIG{__WARN__} = sub ($text) { $warning = $text };
        is $hull->max_iterations, 256, "is low when nothing escapes: $range";
        like $warning, qr/gave up choosing a limit/, 'it says';
        cmp_ok $longest, '<=', 65_536, 'and is soon chosen';
    }

    # Right of the cusp the real axis is that of z^2 + c, where a count is about pi / sqrt(c - 1/4).
    my $slow = mandelbrot(formula => 'celtic', center => [0.25 + 1e-7, 0], range => 1e-12);
    cmp_ok $slow->max_iterations, '>', 3.15 / sqrt 1e-7, 'outlasts a view that is all slow'
        if has_mpfr();
};

done_testing;
