# Hooks may do anything that a sub can.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(error_of fails);
use List::Util ();
use Notes      qw(composed);
use Pictures   qw(drawn);
use Test::More;

sub rows () {
    return [map { [$_, 0, 10 * $_] } 0 .. 4];
}

sub greys ($hook, $rows = rows()) {
    return drawn(pts => $rows, size => [5, 1], palette => 'grey', rgbindex => $hook)->greys;
}

sub third ($row) { return $row->[2] }

my ($rows, @kept) = rows();
my %HOOKS = (
    'shifts'          => sub { shift->[2] },
    'grows the stack' =>
        sub ($row) { my @many = (1) x 200_000; List::Util::max(@many, $row->[2] + 1) - 1 },
    'returns a list'      => sub ($row) { (1, 2, $row->[2]) },
    'returns from a loop' => sub ($row) {
        for my $value (1 .. 3) { return $row->[2] if $value == 2 }
    },
    'has fresh lexicals' =>
        sub ($row) { my ($sum, @list); push @list, 1; $sum += $row->[2] * @list; $sum },
    'returns a capture'     => sub ($row) { "is $row->[2]" =~ /(\d+)/ ? $1 : 0 },
    'uses goto'             => sub { goto &third },
    'uses goto within s///' => sub { my $text = 'a';  $text =~ s/a/goto &third/e },
    'keeps its arguments'   => sub { push @kept, \@_; $_[0][2] },
    'changes its arguments' =>
        sub { my $row = pop; @_ = (1 .. 50); undef @_ if $row->[0] % 2; $row->[2] },
    'catches an error' => sub ($row) {
        eval { die "inner\n" } or $row->[2];
    },
    'recurses' => sub ($row) { ref $row ? __SUB__->($row->[2]) : $row },
    'draws'    => sub ($row) {
        greys(sub ($) { $row->[2] })->[0];
    },
    'draws with itself' => sub ($row) { $row->[3] // greys(__SUB__, [[0, 0, 0, $row->[2]]])->[2] },
    'changes $_'        => sub ($row) { $_ = 'spoilt'; $row->[2] }
    ,    ## no critic (RequireLocalizedPunctuationVars)
);
for my $name (sort keys %HOOKS) {
    is_deeply greys($HOOKS{$name}), [0, 10, 20, 30, 40], "a hook that $name";
}
is_deeply [map { $_->[0][0] } @kept], [0 .. 4], 'kept arguments stay as they were';
is_deeply greys(sub ($row) { undef @$rows; $row->[2] }, $rows), [0, 10, 20, 30, 40],
    'a hook that empties the array';
is_deeply greys(\&List::Util::max, [0, 10, 20, 30, 40]), [0, 10, 20, 30, 40], 'an XSUB as a hook';

subtest 'a hook frees itself' => sub {
    my $hook;
    $hook = sub ($row) { undef $hook; $row->[2] };
    draw(pts => rows(), size => [5, 1], palette => 'grey', rgbindex => $hook, file => \my $bytes);
    is_deeply Pictures::decode($bytes)->greys, [0, 10, 20, 30, 40], 'and is still called';
};

fails sub { greys(\&nowhere) }, qr/rgbindex refers to a sub that is not defined/;
fails sub { greys('third') },   qr/rgbindex must be a sub/;

subtest 'a hook cannot jump out' => sub {
    local $SIG{__WARN__} = sub (@) { };
    like error_of(
        sub {
            greys(sub (@) { last }) for 1;
        }
        ),
        qr/Can't "last" outside a loop/, 'by last';
};

subtest 'an exception arrives unchanged' => sub {
    my $exception = bless {}, 'Trouble';
    my $throw     = sub (@) { die $exception };
    for my $pts (rows(), mandelbrot(size => 200), ifs('fern')) {
        is error_of(sub { drawn(pts => $pts, $_ => $throw) }), $exception, "from $_"
            for qw(rgbindex rgb);
        is error_of(
            sub {
                drawn(pts => $pts, threads => 3, progress => sub ($done) { $done && $throw->() });
            }
            ),
            $exception, 'from progress';
    }
    is error_of(sub { composed(pts => [1], $_ => $throw) }), $exception, "from $_"
        for qw(noteindex note duration velocity tempo);
    is error_of(sub { min_max(orbit($throw, start => 0)) }), $exception, 'from a map';
};

subtest 'progress' => sub {
    for my $pts (mandelbrot(), ifs('fern'), orbit(sub ($x) { -$x }, start => 1, count => 50_000),
        rows())
    {
        my @seen;
        drawn(pts => $pts, size => 90, progress => sub ($done) { push @seen, $done });
        ok $seen[0] == 0
            && $seen[-1] == 1
            && @seen > 4
            && !grep({ $seen[$_] <= $seen[$_ - 1] } 1 .. $#seen), 'rises from 0 to 1';
    }
};

subtest q{the caller's state is left alone} => sub {
    srand 5;
    my $next = rand;
    srand 5;
    local ($@, $_) = qw(error topic);
    draw(pts => ifs('fern', count => 9), file => Helpers::scratch() . '/a.gif');
    is_deeply [$@, $_, rand], ['error', 'topic', $next], '$@, $_ and rand';
};

done_testing;
