package Fractal::Explorer::Request;

# A request's parameters as Fractal's sources and options.

use Fractal::Perl;

use Fractal                       ();
use Fractal::Explorer::Parameters ();
use Fractal::Music::Scale         ();
use Fractal::Picture::Options     ();
use Fractal::Source::Kinds        ();
use List::Util                    qw(first);

my $VERSION_OF_VIEWS = 1;
my $ORBIT_POINTS     = 64;
my $USUAL_KIND       = Fractal::mandelbrot()->recipe->{kind};

my %OPTIONS_OF = map { $_->{kind} => sendable(Fractal::Source::Kinds::declared_of($_)) }
    Fractal::Source::Kinds::presets_in('fields');
my $LOOK =
    sendable(Fractal::Picture::Options::declared()->only(qw(palette coloring cycles offset light)))
    ->changed(
    coloring => {
        choices =>
            [map { Fractal::names($_) } qw(field_colorings newton_colorings fractint_colorings)]
    }
    );
my $TUNE = Fractal::Music::Scale::declared()->only('scale');

my %RULES = (
    (
        map { Fractal::Explorer::Parameters::rules_for($_) } map { $_->all } values %OPTIONS_OF,
        $LOOK, $TUNE
    ),
    v    => Fractal::Explorer::Parameters::one_of($VERSION_OF_VIEWS),
    kind => Fractal::Explorer::Parameters::one_of(sort keys %OPTIONS_OF),
    job  => ['up to 40 letters and digits', sub ($text) { $text =~ /\A[A-Za-z0-9]{1,40}\z/ }],
);

sub sendable ($options) {
    return $options->where(\&Fractal::Explorer::Parameters::can_be_sent);
}

# The names on offer for each option that has them: palettes, colorings and so on.
sub choices () {
    return (
        (map { $_->name . 's' => [$_->choices] } grep { $_->{choices} } $LOOK->all, $TUNE->all),
        colorings => [Fractal::names('field_colorings')],
        map { $_ => [Fractal::names($_)] } qw(newton_colorings fractint_colorings)
    );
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

sub colours ($self) { return $self->values_for($LOOK) }

sub values_for ($self, $options) {
    return map { $_->name => Fractal::Explorer::Parameters::value_in($_, $self) }
        grep { $self->has($_) } $options->all;
}

sub has ($self, $option) {
    return defined Fractal::Explorer::Parameters::value_in($option, $self);
}

sub field ($self, @changes) {
    my $kind = $self->{kind} // $USUAL_KIND;
    $self->check_kind($kind, $_) for sort keys %OPTIONS_OF;
    return Fractal::from_recipe(
        { version => 1, kind => $kind, $self->values_for($OPTIONS_OF{$kind}), @changes });
}

sub check_kind ($self, $kind, $owner) {
    my $misplaced =
        first { $self->has($_) } $OPTIONS_OF{$owner}->without($OPTIONS_OF{$kind}->names)->all
        or return;
    die join(' and ', Fractal::Explorer::Parameters::names_for($misplaced))
        . " must go with kind=$owner\n";
}

sub orbit ($self) {
    my $point =
        Fractal::Explorer::Parameters::value_in($OPTIONS_OF{$USUAL_KIND}->named('center'), $self)
        // die "re and im must name a point\n";
    return $self->field(map { $_ => undef } qw(center range))
        ->orbit_of($point, count => $ORBIT_POINTS);
}

# The parameters that give this field, all as text.
sub view_of ($field) {
    my %values = ($field->recipe->%*, center => $field->center, range => $field->range);
    my @given =
        grep { defined $values{ $_->name } } $OPTIONS_OF{ $values{kind} }->without('size')->all;
    return {
        v    => "$VERSION_OF_VIEWS",
        kind => $values{kind},
        map { Fractal::Explorer::Parameters::pairs_for($_, $values{ $_->name }) } @given
    };
}

1;
