package Fractal::Picture::Palette;

# A palette is a list of evenly spaced colours, which the core blends.

use Fractal::Perl;

use Fractal::Core            ();
use Fractal::Picture::Colour qw(from_components is_opaque);
use Fractal::System::Lazy    qw(lazily);

# These are blended in Oklab. The first twelve rise steadily in lightness, so that they can stand for
# an amount; the last two end as they begin.
my %PALETTES = (
    aurora    => '07102b 1b2a6b 1c6a8f 17a68c 6fdc8c d7f5a8 fbffe8',
    beacon    => '06123a 123a75 3a66a0 7d8fa6 b9b08a ebd05f fff6b8',
    berry     => '1a0620 53104a 9c1857 dc3f57 f98d6e ffd9b0',
    copper    => '140a0a 4a1f17 8f3f22 c9713a e8ab72 fae3c3',
    meadow    => '06261f 0f5a3a 2f8f3a 7fb82e c9cf3c f9ec9a',
    nocturne  => '05061c 1c1650 4a2c8c 8a55b8 c795d6 f3dff0',
    peacock   => '160a3a 2a2f9e 1079c4 10b5ab 7fd66b f9e465',
    porcelain => '060f38 1d3f9a 5f86d0 b9cdee fbfaf4',
    rosewood  => '1b0a0e 4f1c28 8c3a45 c46f6a e6aa98 fbe6d6',
    saffron   => '1c0f4a 5f1a6b b02b4f e6631f f7ab1b fde98a',
    slate     => '0d1117 2b3644 566677 8e9dab c9d2d8 f7f9fa',
    brass     => '0f0d08 3d3312 7a6418 b8982e e3c96b fbf3cf',
    autumn    => '26100f 6e1a1c b8391a e2781b edb53a b9c455 4f7f42',
    daybreak  => '0a1740 17468f 3f8fcb a8dbe9 fdf0cf fbc757 f08a2c d2432f 8a1f55',
    heather   => '231433 5b3a74 9670a6 cfaec0 eee5cc a3b285 4f6f52',
    reef      => '04203f 075d82 12a3a5 9fe0c8 fff0d4 ffa987 ef5a63 9c2158',
    verdigris => '1f130c 6b3a1e b9783f ead9b0 86c7b0 2b8a86 12424f',
    jewels    => '1d5fb8 129c9c f2b630 e8612c b3216b',
    carnival  => '5a189a d81b7a f9622e fcbf1e 38b86a 1596d1 5a189a',
    opal      => '6fa9e0 b096ec f5a0c9 fbd3a0 d6efb0 86dccd 6fa9e0',
);
my $STEPS = 32;    # from each colour to the next

# These are blended in sRGB, as a caller's own list is. All but `dusk` and `spectrum` rise steadily.
my %PLAIN_PALETTES = (
    dusk     => '070b2b 12306e 2a6cb0 7fbfe0 f4f6ec f9cf62 e5832a 9c2f2c 3a0f33',
    fire     => '0b0410 3d0c2b 7f1a27 c23b1b ee7a17 fbbc45 fff3c4',
    ice      => '050818 14234f 1f4c8c 2f7fb8 63b4d6 aee0ea f4fdff',
    forest   => '04120e 0c3524 1b5e32 458a37 8ab446 cfdc7e faf8dc',
    orchid   => '0d0623 32145f 65208a a23596 dc5f93 f9a2a0 feeedd',
    lagoon   => '0a1030 123e63 0f6f7c 1fa089 79c98a d5e69b fffbe0',
    sepia    => '120b07 3c2617 6f482a a37447 cda573 ecd5ab fffaf0',
    spectrum => '3b2a8c 2b6fd0 1cb0b8 55c45a d9cf2e f28a22 d2313a 8c1a5c',
    grey     => '000000 ffffff',
    article  => \&article,
);

sub names () {
    my @names = sort keys %PALETTES, keys %PLAIN_PALETTES;
    return @names;
}

# Most points have low counts, so the greens change fastest there.
sub article () {
    my @greens = map { log(1 + $_ / 2) / log 128 } 0 .. 254;
    return (map { from_components(10 + 140 * $_**2, 70 + 170 * $_, 30 + 70 * $_**2) } @greens),
        from_components(255, 130, 180);
}

sub new ($class, $given) {
    my $name  = ref $given ? q{} : lc($given) =~ s/\Agray\z/grey/r;
    my $entry = $PALETTES{$name} // $PLAIN_PALETTES{$name} // do {
        lazily { require Fractal::Picture::Palette::Own };
        return bless Fractal::Picture::Palette::Own::parts($given, names()), $class;
    };
    my @colours = ref $entry ? $entry->() : map { hex "ff$_" } split q{ }, $entry;
    @colours = unpack 'L*', Fractal::Core::refine_palette(pack('L*', @colours), $STEPS)
        if $PALETTES{$name};
    return bless { colours => \@colours, name => $name }, $class;
}

# What would make it again.
sub as_given ($self) {
    return $self->{name} // [map { Fractal::Picture::Colour::text_of($_) } $self->{colours}->@*];
}

sub changed ($self, @colours) {
    return bless { %$self, colours => \@colours }, ref $self;
}

sub packed ($self) {
    return pack 'L*', $self->{colours}->@*;
}

# Whether it has a colour for each of Fractint's numbers.
sub is_numbered ($self) { return !$self->{name} && $self->{colours}->@* == 256 }
sub is_flat     ($self) { return $self->{colours}->@* == 1 }

sub has_transparency ($self) {
    return !!grep { !is_opaque($_) } $self->{colours}->@*;
}

# In a gradient the article's greens are spaced evenly, and its pink would be a stray flash.
sub for_gradient ($self) {
    return ($self->{name} // q{}) eq 'article'
        ? $self->changed($self->{colours}->@[0, 2, 8, 20, 50, 120, 254])
        : $self;
}

1;
