# The recipes for GD, Imager and PDL give what they say, and GIMP's own gradients are read.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal  qw(:all);
use Helpers  qw(run_perl scratch slurp);
use Pictures qw(decode drawn);
use Plain    qw(field_rows);
use Test::More;

my %CODE_OF = slurp('lib/Fractal/Manual/Recipes.pod') =~ /^=head2 (.*)\n\n((?:[ ]{4}.*\n\n?)+)/mg;

sub outcome ($title, $question, $folder = scratch()) {
    my $result = run_perl($folder, '-MFractal=:all', '-E', "$CODE_OF{$title}; print $question");
    return $result->{out} . $result->{err};
}

is outcome('To GD', 'sprintf "%02x" x 3, $image->rgb($image->getPixel(150, 170))'),
    drawn(pts => julia(), size => '400x300')->at(150, 170), 'GD';

my $fern = drawn(pts => ifs('fern'), size => 300, background => 'transparent');
my ($row) = grep { length $fern->at(170, $_) == 6 } 0 .. 299;
is outcome(
    'To Imager',
    qq{map { sprintf "%02x" x 3, (\$card->getpixel(x => \$_->[0], y => \$_->[1])->rgba)[0 .. 2] } [60, 30], [220, 20 + $row]}
    ),
    'fffff0' . $fern->at(170, $row), 'Imager';

is outcome(q{A field's counts, to PDL}, 'join " ", $counts->slice(":,(60)")->list'),
    join(q{ },
    map { $_->[2] }
        field_rows(center => [-0.75, 0], range => 2.7, size => [300, 200], max_iterations => 100)
        ->@[18_000 .. 18_299]),
    'counts to PDL';
is outcome('Points, to PDL', 'sprintf "%d %.2f %.2f", $x->nelem, $x->at(1), $y->at(1)'),
    '1000 1.30 0.40', 'points to PDL';

my $folder = scratch();
is outcome('From PDL', q{""}, $folder),                q{},      'from PDL';
isnt decode(slurp("$folder/curve.png"))->at(569, 299), 'ffffff', 'whose curve starts at the right';

my @gradients = glob '/usr/share/gimp/2.0/gradients/*.ggr';
cmp_ok scalar @gradients, '>', 50, "GIMP's gradients are here";
for my $path (@gradients) {
    my @numbers = map { [split] } grep { /\A[0-9]\S* / } split /\n/, slurp($path);
    my $ends    = drawn(
        pts        => [[0, 0, 0], [1, 0, 1]],
        size       => [2,         1],
        palette    => $path,
        background => '#00000000'
    )->pixels;
    is_deeply [map { substr "${_}ff", 0, 8 } @$ends], [
        map {
            sprintf '%02x' x 4,
                map { int 255 * $_ + 0.5 }
                @$_
        } [$numbers[0]->@[3 .. 6]],
        [$numbers[-1]->@[7 .. 10]]
        ],
        $path =~ s{.*/}{}r;
}

done_testing;
