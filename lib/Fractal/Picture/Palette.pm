package Fractal::Picture::Palette;

# A palette is a list of evenly spaced colours, which the core blends.

use Fractal::Perl;

use Fractal::Option::Check   qw(as_array choice);
use Fractal::Picture::Colour qw(colour from_components is_opaque brightness);
use Fractal::Error           qw(refuse);
use Fractal::System::Lazy    qw(lazily);

my $MOST_COLOURS = 65_536;
my $TOO_ALIKE    = 45;       # in brightness, for a point to show on its background

# All but `dusk` and `spectrum` rise steadily in lightness, so that they can stand for an amount.
my %PALETTES = (
    dusk     => [qw(070b2b 12306e 2a6cb0 7fbfe0 f4f6ec f9cf62 e5832a 9c2f2c 3a0f33)],
    fire     => [qw(0b0410 3d0c2b 7f1a27 c23b1b ee7a17 fbbc45 fff3c4)],
    ice      => [qw(050818 14234f 1f4c8c 2f7fb8 63b4d6 aee0ea f4fdff)],
    forest   => [qw(04120e 0c3524 1b5e32 458a37 8ab446 cfdc7e faf8dc)],
    orchid   => [qw(0d0623 32145f 65208a a23596 dc5f93 f9a2a0 feeedd)],
    lagoon   => [qw(0a1030 123e63 0f6f7c 1fa089 79c98a d5e69b fffbe0)],
    sepia    => [qw(120b07 3c2617 6f482a a37447 cda573 ecd5ab fffaf0)],
    spectrum => [qw(3b2a8c 2b6fd0 1cb0b8 55c45a d9cf2e f28a22 d2313a 8c1a5c)],
    grey     => [qw(000000 ffffff)],
    article  => \&article,
);
my %IS_LITERAL = (grey => 1, article => 1);    # these are used just as they are

sub names () {
    my @names = sort keys %PALETTES;
    return @names;
}

# Most points have low counts, so the greens change fastest there.
sub article () {
    my @greens = map { log(1 + $_ / 2) / log 128 } 0 .. 254;
    return (map { from_components(10 + 140 * $_**2, 70 + 170 * $_, 30 + 70 * $_**2) } @greens),
        from_components(255, 130, 180);
}

sub new ($class, $given) {
    if (my $list = as_array($given)) {
        refuse('palette', "a list of 1 to $MOST_COLOURS colours", $given)
            if !@$list || @$list > $MOST_COLOURS;
        return bless { colours => [map { colour("palette[$_]", $list->[$_]) } 0 .. $#$list] },
            $class;
    }
    my $name = lc($given) =~ s/\Agray\z/grey/r;
    if (!$PALETTES{$name} && (ref $given || $name =~ m{[./]})) {
        lazily { require Fractal::Load::Palette };
        return bless { colours => [Fractal::Load::Palette->colours($given)] }, $class;
    }

    my $entry   = $PALETTES{ choice('palette', $name, names()) };
    my @colours = ref $entry eq 'CODE' ? $entry->() : map { colour('palette', "#$_") } @$entry;
    return bless { colours => \@colours, name => $name }, $class;
}

sub changed ($self, @colours) {
    return bless { %$self, colours => \@colours }, ref $self;
}

sub packed ($self) {
    return pack 'L*', $self->{colours}->@*;
}

sub has_transparency ($self) {
    return !!grep { !is_opaque($_) } $self->{colours}->@*;
}

# In a gradient the article's greens are spaced evenly, and its pink would be a stray flash.
sub for_gradient ($self) {
    return ($self->{name} // q{}) eq 'article'
        ? $self->changed($self->{colours}->@[0, 2, 8, 20, 50, 120, 254])
        : $self;
}

sub for_points ($self, $background) {
    return $self if !$self->{name} || $IS_LITERAL{ $self->{name} };
    return $self->changed(grep { abs(brightness($_) - brightness($background)) > $TOO_ALIKE }
            $self->{colours}->@*);
}

# On a light ground, more density means more ink.
sub for_density ($self, $background) {
    my $gradient = $self->for_gradient;
    return $self->{name} && brightness($background) > 128
        ? $self->changed(reverse $gradient->{colours}->@*)
        : $gradient;
}

1;
