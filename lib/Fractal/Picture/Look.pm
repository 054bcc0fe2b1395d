package Fractal::Picture::Look;

# A source's look is its defaults for the options of draw, and two hints for the painter of points:
#
#   fills     when it may choose how many points to take: 'always', for 'density', or 'never'
#   is_plot   it may choose lines and large points, if there are few
#
# `size` is that of the picture that the look came from, and gives a shape to an open side.

use Fractal::Perl;

use Fractal::Picture::Colour qw(colour is_opaque);

my @COLOURS = qw(coloring palette cycles offset light);

# One pen, and no backdrop whose outline it would draw.
my @FOR_A_PLOTTER = (palette => ['black'], background => 'transparent');

# The caller's options over the look, less whatever in it would clash with them or with the format.
sub applied ($pts, $given, $format = q{}, $has_alpha = 1) {
    my %look = $pts->look or return $given;
    delete @look{ @COLOURS, 'fills' } if $given->{rgb} || $given->{rgbindex};
    delete $look{light}               if $given->{coloring} && lc $given->{coloring} ne 'relief';
    delete @look{ @COLOURS, qw(background inside antialias) } if $format eq 'pbm';
    delete $look{antialias}                                   if $format eq 'svg';
    delete $look{coloring}
        if ($given->{lines} || $format eq 'svg')
        && ($look{coloring} // q{}) =~ /\A(?:density|tint|index)\z/;
    %look = (%look, @FOR_A_PLOTTER) if $format eq 'svg' && is_plain_path($pts, $given);
    delete @look{ grep { $look{$_} && !is_solid($look{$_}) } qw(background inside palette) }
        if !$has_alpha;
    return { %look, %$given };
}

sub is_plain_path ($pts, $given) {
    return !$pts->is_field && $pts->is_path && !grep { defined $given->{$_} }
        qw(coloring palette background rgb rgbindex);
}

sub is_solid ($value) {
    return !grep { /\A[#]/ && !is_opaque(colour('a colour', $_)) } ref $value ? @$value : $value;
}

# What a PNG keeps of checked options, as plain data.
sub recorded (%options) {
    $options{palette} &&= $options{palette}->as_given;
    $_ = Fractal::Picture::Colour::text_of($_) for grep { defined } @options{qw(background inside)};
    return \%options;
}

1;
