package Fractal::Names;

# What Fractal::names lists, and the module whose table holds each kind.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check qw(choice);
use Fractal::Lazy  qw(need);

my %TABLE_OF = (
    fields    => [qw(Source::Field names)],
    systems   => [qw(Systems names)],
    orbits    => [qw(Source::Orbit names)],
    sequences => [qw(Source::Sequence names)],
    palettes  => [qw(Palette names)],
    colours   => [qw(Colour names)],
    scales    => [qw(Music::Scale names)],
    patches   => [qw(Music::Patch names)],
    kernels   => [qw(Run kernels)],

    field_colorings => [qw(Draw::Field colorings)],
    point_colorings => [qw(Draw::Points colorings)],
    picture_formats => [qw(Format names)],
    movie_formats   => [qw(Animate formats)],
    music_formats   => [qw(Compose formats)],
);

my %PARTS_OF = (
    presets   => [qw(fields systems orbits sequences)],
    colorings => [qw(field_colorings point_colorings)],
    formats   => [qw(picture_formats music_formats movie_formats)],
);

sub names ($given) {
    my @kinds = sort keys %TABLE_OF, keys %PARTS_OF;
    return @kinds if !defined $given;

    my ($plural) = grep { /\A\Q$given\Ee?s\z/i } @kinds;
    my $kind = $plural // choice('kind', $given, @kinds);
    my %seen;
    return grep { !$seen{$_}++ }
        map     { need("Fractal::$_->[0]")->can($_->[1])->() }
        @TABLE_OF{ ($PARTS_OF{$kind} // [$kind])->@* };
}

1;
