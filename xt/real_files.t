# Files from other programs and publishers.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal  qw(:all);
use Helpers  qw(corpus run slurp);
use JSON::PP qw(decode_json);
use Notes    qw(pitches);
use Pictures qw(drawn);
use Test::More;

my $data = corpus() . '/data';

for my $path (glob "'$data/ifs/*'") {
    for my $name (slurp($path) =~ /^\s*(\w+)\s.*[{]/mg) {
        cmp_ok
            scalar(
            keys drawn(pts => load($path, name => $name, count => 20_000), size => 60)->marks->%*),
            '>', 100, "$name draws";
    }
}

for my $path (glob "'$data/palettes/*'") {
    my @first = slurp($path) =~ /^\s*(\d+)\s+(\d+)\s+(\d+)/m;
    is drawn(pts => [1], size => 1, palette => $path)->at(0, 0), sprintf('%02x' x 3, @first),
        $path =~ s{.*/}{}r;
}

# Each with the place of its column among the commas, which no quoted cell comes before.
for my $table (
    ['4.5_month.csv',   'mag',     4],
    ['GLB.Ts+dSST.csv', 'DJF',     15],
    ['co2_mm_mlo.csv',  'average', 3]
    )
{
    my ($name, $column, $place) = @$table;
    my @cells = map { (split /,/)[$place] } grep { /\A\d/ } split /\n/, slurp("$data/tables/$name");
    my $series = load("$data/tables/$name", column => $column);
    is_deeply [@$series], [map { /\d/ ? 0 + $_ : undef } @cells], $name;
    is scalar pitches(pts => $series)->@*, scalar(grep { /\d/ } @cells), 'plays';
}

for my $path (glob "'$data/midi/*'") {
    my $score = load($path);
    ok keys drawn(pts => $score, size => 60)->marks->%*, $path =~ s{.*/}{}r;

    my $events = run(q{.}, 'midicsv', $path);
    next if $events->{status} || $events->{out} !~ /Note_on_c/;
    my ($per_beat) = $events->{out} =~ /Header, \d+, \d+, (\d+)/;
    my @theirs     = map {
        /\A(\d+), (\d+), Note_on_c, \d+, (\d+), ([1-9]\d*)/
            ? join q{ }, $2 / $per_beat, $3, $1 - 1, $4
            : ()
    } split /\n/, $events->{out};
    is_deeply [sort map { "@$_[0, 1, 2, 4]" } @$score], [sort @theirs],
        'has the notes that midicsv finds';
}

for my $path (glob "'$data/locations/*.f3.toml'") {
    my $twin = $path =~ s/f3[.]toml\z/kfr/r;
    is_deeply load($path)->recipe, load($twin)->recipe, $path =~ s{.*/}{}r if -e $twin;
}

for my $path (glob "'$data/locations/*'") {
    cmp_ok scalar
        keys drawn(pts => load($path)->with(max_iterations => undef), size => 48)->colours->%*,
        '>', 100, $path =~ s{.*/}{}r . ' shows its structure with no options';
}

for my $path (grep { !/SOURCES/ } glob "'$data/more-locations/*'") {
    cmp_ok scalar keys drawn(pts => load($path), size => 48)->colours->%*, '>', 100,
        $path =~ s{.*/}{}r;
}

sub records ($name) {
    return map { decode_json($_) } split /\n/, slurp(corpus() . "/expected/$name.jsonl");
}

for my $view (map { records($_) } qw(deep julia folded)) {
    my @options = $view->%{ grep { defined $view->{$_} }
            qw(center range max_iterations size formula rotate stretch) };
    my @counts = unpack 'L*',
        ($view->{c} ? julia(@options, c => $view->{c}) : mandelbrot(@options))->counts;
    is_deeply [map { $counts[$_->[1] * $view->{size}[0] + $_->[0]] } $view->{samples}->@*],
        [map { $_->[2] } $view->{samples}->@*], "the samples of $view->{name}";
}

for my $table (records('tables')) {
    utf8::encode(my $bytes = $table->{text});
    my $values = eval { [load(\$bytes, ($table->{options} // {})->%*)->@*] };
    my $error  = quotemeta($table->{error} || 'no error');
    $values
        ? is_deeply($values, $table->{values}, $table->{name})
        : like($@, qr/$error/, $table->{name});
}

done_testing;
