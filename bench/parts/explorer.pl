#!/usr/bin/env perl
# The seahorses at 1280x720 as the page asks for them, coarse and then sharp, beside the draw call.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Bench;
use HTTP::Tiny ();

my (undef, $re, $im, $range, $limit) = (scenes())[1]->@*;
my @explore = Bench::perl_command(project_file('bin/fractal'), qw(explore --port 0 --no-browser));
## no critic (RequireBriefOpen)
my $server = open my $said, '-|', @explore or die "cannot start the explorer: $!\n";
## use critic
my ($address) = <$said> =~ m{(http://\S+)};

my $client = HTTP::Tiny->new(http_proxy => undef, proxy => undef);
my $fetch  = sub ($width, $height) {
    my $query = "re=$re&im=$im&range=$range&max_iterations=$limit&width=$width&height=$height";
    $client->get("${address}picture?$query", { data_callback => sub (@) { } })->{success}
        or die "no picture\n";
};
my $field = Fractal::mandelbrot(
    center         => [$re, $im],
    range          => $range,
    max_iterations => $limit,
    size           => [1280, 720]
);
my ($served, $drawn) = race(
    sub () { $fetch->(256, 144); $fetch->(1280, 720) },
    sub () { Fractal::draw(pts => $field, file => \my $png) }
);
kill INT => $server;
close $said;

report(
    'explorer, coarse and sharp',
    sprintf('%.3f s',      $served),
    sprintf('draw %.3f s', $drawn),
    sprintf('%.1fx',       $served / $drawn), '< 2x'
);
