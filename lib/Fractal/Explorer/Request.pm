package Fractal::Explorer::Request;

# A request's parameters as Fractal's sources and options. Each is a number or a name from a list, so
# none can name a file, or be more than a word in a script.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal ();

my $VERSION_OF_VIEWS = 1;
my $LONGEST_SIDE     = 8192;
my $MOST_ITERATIONS  = 100_000_000;
my $ORBIT_POINTS     = 64;

my $DECIMAL =
    qr/\A [-+]? (?: [0-9]++ [.]?+ [0-9]*+ | [.] [0-9]++ ) (?: [eE] [-+]? [0-9]{1,9} )? \z/x;

my %RULES = (
    (
        map {
            $_ => ['a decimal number', sub ($text) { $text =~ $DECIMAL }]
        } qw(re im range rotate c_re c_im)
    ),
    (map { $_ => whole_number($LONGEST_SIDE) } qw(width height)),
    max_iterations => whole_number($MOST_ITERATIONS),
    v              => one_of($VERSION_OF_VIEWS),
    kind           => one_of(Fractal::names('fields')),
    palette        => one_of(Fractal::names('palettes')),
    coloring       => one_of(Fractal::names('field_colorings')),
    scale          => one_of(Fractal::names('scales')),
    job => ['up to 40 letters and digits', sub ($text) { $text =~ /\A[A-Za-z0-9]{1,40}\z/ }],
);

sub whole_number ($most) {
    return [
        "a whole number from 1 to $most",
        sub ($text) { $text =~ /\A[1-9][0-9]*\z/ && $text <= $most }
    ];
}

sub one_of (@names) {
    my %is_known = map { $_ => 1 } @names;
    return [@names > 1 ? 'one of ' . join(', ', @names) : "@names",
        sub ($text) { $is_known{$text} }];
}

sub quoted ($text) {
    return q{'} . $text =~ s/\A.{40}\K.+/.../sr . q{'};
}

sub new ($class, $parameters) {
    my ($self, @pairs) = ({}, $parameters->pairs->@*);
    while (my ($name, $text) = splice @pairs, 0, 2) {
        my ($wanted, $allows) =
            ($RULES{$name} // die 'unknown parameter ' . quoted($name) . "\n")->@*;
        die "$name is given twice\n"                             if exists $self->{$name};
        die "$name must be $wanted, not " . quoted($text) . "\n" if !$allows->($text);
        $self->{$name} = $text;
    }
    return bless $self, $class;
}

sub job   ($self) { return $self->{job} }
sub scale ($self) { return $self->{scale} }

sub colours ($self) {
    return map { $_ => $self->{$_} } grep { $self->{$_} } qw(palette coloring);
}

# Both values, or undef if neither is given.
sub pair ($self, @names) {
    my @values = grep { defined } $self->@{@names};
    die "$names[0] and $names[1] must be given together\n" if @values == 1;
    return @values ? \@values : undef;
}

sub julia_constant ($self) {
    my $c = $self->pair(qw(c_re c_im));
    die "c_re and c_im go with kind=julia, which needs them\n"
        if !$c != (($self->{kind} // q{}) ne 'julia');
    return $c;
}

sub field ($self) {
    my $c    = $self->julia_constant;
    my @view = (
        center => $self->pair(qw(re im)),
        size   => $self->pair(qw(width height)),
        map { $_ => $self->{$_} } qw(range rotate max_iterations)
    );
    return $c ? Fractal::julia(c => $c, @view) : Fractal::mandelbrot(@view);
}

sub orbit ($self) {
    my $point = $self->pair(qw(re im)) // die "re and im must name a point\n";
    my $c     = $self->julia_constant;
    return Fractal::orbit(
        'mandelbrot',
        count => $ORBIT_POINTS,
        $c ? (c => $c, start => $point) : (c => $point)
    );
}

# The parameters that give this field, all as text.
sub view_of ($field) {
    my $recipe = $field->recipe;
    my %view   = (
        v     => $VERSION_OF_VIEWS,
        range => $field->range,
        $recipe->%{qw(kind rotate max_iterations)}
    );
    @view{qw(re im c_re c_im)} = ($field->center->@*, ($recipe->{c} // [])->@*);
    $view{max_iterations} = $MOST_ITERATIONS if ($view{max_iterations} // 0) > $MOST_ITERATIONS;
    return { map { $_ => "$view{$_}" } grep { defined $view{$_} } keys %view };
}

1;
