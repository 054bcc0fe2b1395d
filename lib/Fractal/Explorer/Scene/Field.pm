package Fractal::Explorer::Scene::Field;

# A view of a field. Its parameters are the field's own options.

use Fractal::Perl;

use Fractal                       ();
use Fractal::Explorer::Parameters ();
use Fractal::Explorer::Request    ();
use Fractal::Movie::Live          ();
use List::Util                    qw(first pairgrep);

my $ORBIT_POINTS = 64;
my $TUNE_POINTS  = 192;
my %OPTIONS_OF   = Fractal::Explorer::Request::field_options();

sub new ($class, $request, $) {
    my $self = bless { request => $request }, $class;
    $self->check_kind($_) for sort keys %OPTIONS_OF;
    return $self;
}

sub check_kind ($self, $owner) {
    my $request = $self->{request};
    my $misplaced =
        first { $request->has($_) }
        $OPTIONS_OF{$owner}->without($OPTIONS_OF{ $request->kind }->names)->all
        or return;
    die join(' and ', Fractal::Explorer::Parameters::names_for($misplaced))
        . " must go with kind=$owner\n";
}

sub request ($self) { return $self->{request} }
sub source  ($self) { return $self->{source} //= $self->field }

sub field ($self, @changes) {
    my ($request, $kind) = ($self->{request}, $self->{request}->kind);
    return Fractal::from_recipe(
        {
            version => 1,
            kind    => $kind,
            $request->values_for($OPTIONS_OF{$kind}),
            size => $request->size,
            @changes
        }
    );
}

sub view ($self, $field = $self->source) {
    return { $self->parameters_for($field), $self->{request}->look_texts };
}

sub parameters_for ($, $field, @) {
    my %values = ($field->recipe->%*, center => $field->center, range => $field->range);
    my @given =
        grep { defined $values{ $_->name } } $OPTIONS_OF{ $values{kind} }->without('size')->all;
    return (
        v    => Fractal::Explorer::Request::version(),
        kind => $values{kind},
        map { Fractal::Explorer::Parameters::pairs_for($_, $values{ $_->name }) } @given
    );
}

sub picture ($self, $) { return ($self->source, $self->{request}->look) }

# The size comes last, since it is the picture's as much as the view's.
sub making ($self) {
    my ($field, $recipe) = ($self->source, $self->source->recipe);
    return ($recipe->{kind}, undef,
        pairgrep { defined $b } $recipe->%{ $field->declared->without('size')->names, 'size' });
}

sub frame ($self, @progress) {
    state $live = Fractal::Movie::Live->new;
    my $request = $self->{request};
    return $live->picture(
        $self->source,
        look     => { $request->look },
        is_quick => $request->extra('quick'),
        @progress
    );
}

sub tune     ($self) { return $self->source->scan('spiral', count => $TUNE_POINTS) }
sub settable ($self) { return $OPTIONS_OF{ $self->{request}->kind }->without(qw(size place zoom)) }

sub orbit ($self) {
    my %camera = $self->{request}->values_for(Fractal::Explorer::Request::camera_options());
    return $self->field(map { $_ => undef } qw(center range))
        ->orbit_of($camera{center} // die("re and im must name a point\n"), count => $ORBIT_POINTS);
}

1;
