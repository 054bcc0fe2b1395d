package Fractal::Field::Rule;

# What a field does to each point: the options that say so, and the part of a plan that they come to.
# Plain z^2 + c loads none of Fractal::Formula.

use Fractal::Perl;

use Fractal::Field::View   ();
use Fractal::Option        qw(declare);
use Fractal::Option::Check qw(as_number);
use Fractal::System::Lazy  qw(lazily);

my $MOST_KEPT = 16;

my %SQUARE = (
    steps     => pack('a32 d d', 'sc', 2, 0),
    phases    => 1,
    degree    => 2,
    creases   => 0,
    doublings => 1,
    bound     => 4,
    is_square => 1
);

my $OPTIONS = declare(
    formula => {
        type       => 'formula',
        is_program => 1,
        check      => sub (@given) { load_formulas(); Fractal::Formula::checked(@given) },
        usually    => 'z^2 + c',
        help       => 'gives the next z; or a name such as burning_ship; or several, to take turns'
    },
    power =>
        { type => 'integer', least => 2, most => 16, usually => 2, help => 'of a named formula' },
    parameters => {
        type  => 'parameters',
        check => sub (@given) { load_formulas(); Fractal::Formula::checked_parameters(@given) },
        moves => 1,
        help  => 'numbers for other names in the formula'
    },
    bailout => {
        type    => 'number',
        least   => 1e-150,
        most    => 1e150,
        usually => '2 for a folded power, else 100',
        help    => 'a point has escaped once z is this far from 0'
    },
    start => {
        type    => 'point',
        check   => \&Fractal::Field::View::point,
        moves   => 1,
        usually => '0,0',
        help    => 'the first z'
    },
);

sub declared () { return $OPTIONS }

sub load_formulas () {
    return lazily { require Fractal::Formula };
}

sub takes_a_power ($formula) {
    load_formulas();
    return Fractal::Formula::takes_a_power($OPTIONS->named('formula')->checked($formula));
}

sub is_plain ($options) {
    return !grep { defined $options->{$_} } $OPTIONS->names;
}

sub of ($options) {
    my %point = (is_julia => !!$options->{c});
    @point{qw(constant_re constant_im)} = ($options->{c} // $options->{start} // [0, 0])->@*;
    return { %point, formula => \%SQUARE } if is_plain($options);
    my $chosen = { $options->%{ 'c', $OPTIONS->names } };
    load_formulas();
    return { %point, kept($chosen, sub { Fractal::Formula::rule($chosen) })->%* };
}

# What was last made from such data. It is kept here and not in the field, which may be stored.
sub kept ($data, $make) {
    state %made;
    my $key = text_of($data);
    return $made{$key} if $made{$key};
    %made = () if keys %made >= $MOST_KEPT;
    return $made{$key} = $make->();
}

sub text_of ($data) {
    return text_of([map { ($_, $data->{$_}) } sort keys %$data]) if ref $data eq 'HASH';
    return '[' . join(q{}, map { text_of($_) } @$data) . ']'     if ref $data;
    return q{-}                                                  if !defined $data;
    return pack 'w/a d', $data, as_number($data) // 0;
}

1;
