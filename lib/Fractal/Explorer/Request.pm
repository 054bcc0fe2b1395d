package Fractal::Explorer::Request;

# A request's parameters, each checked as far as that is quick. Those of a field are all known ahead.
# Any other source's depend on which it is, and wait for its Fractal::Explorer::Scene.

use Fractal::Perl;

use Fractal                       ();
use Fractal::Explorer::Parameters ();
use Fractal::Music                ();
use Fractal::Option               qw(declare);
use Fractal::Picture::Options     ();
use Fractal::Source::Kinds        ();
use List::Util                    qw(pairgrep);

my $VERSION_OF_VIEWS = 1;
my $USUAL_KIND       = Fractal::mandelbrot()->recipe->{kind};

my %OPTIONS_OF = map {
    $_->{kind} =>
        Fractal::Source::Kinds::declared_of($_)->where(\&Fractal::Explorer::Parameters::can_be_sent)
} Fractal::Source::Kinds::presets_in('fields');
my $CAMERA = $OPTIONS_OF{$USUAL_KIND}->only(qw(center range size));
my $LOOK =
    Fractal::Picture::Options::declared()
    ->only(qw(palette coloring cycles offset light inside background lines point_size antialias))
    ->changed(coloring => { choices => [Fractal::names('colorings')] });
my $MUSIC = Fractal::Music::piece_options()->only('style')
    ->plus(Fractal::Music::track_options()->only('scale'));
my $EXTRAS = declare(
    seconds => { type => 'number', least => 0.1, most => 600 },
    index   => { type => 'number' },
    quick   => { type => 'boolean' },
    map { $_ => { type => 'text' } } qw(name format),
)->plus($MUSIC);

my $NAME = ['up to 40 letters and digits', sub ($text) { $text =~ /\A[A-Za-z0-9]{1,40}\z/ }];

my %COMMON_RULES = (
    rules_for($CAMERA, $LOOK, $EXTRAS),
    v       => Fractal::Explorer::Parameters::one_of($VERSION_OF_VIEWS),
    kind    => Fractal::Explorer::Parameters::one_of(Fractal::Source::Kinds::names()),
    size    => ['WIDTHxHEIGHT', sub ($text) { $text =~ /\A[1-9][0-9]{0,8}x[1-9][0-9]{0,8}\z/ }],
    colours => [
        'up to 4096 colours such as #ff8000, with commas between',
        sub ($text) { ",$text" =~ /\A(?:,[#][[:xdigit:]]{6,8}){1,4096}\z/a }
    ],
    map { $_ => $NAME } qw(job screen),
);
my %FIELD_RULES = (rules_for(values %OPTIONS_OF), %COMMON_RULES);
my %OTHER_RULES = (
    %COMMON_RULES,
    held => $NAME,
    map { $_ => Fractal::Explorer::Parameters::text_rule() } qw(which recipe)
);

sub rules_for (@sets) {
    return map { Fractal::Explorer::Parameters::rules_for($_) } map { $_->all } @sets;
}

sub version ()        { return "$VERSION_OF_VIEWS" }
sub usual_kind ()     { return $USUAL_KIND }
sub field_options ()  { return %OPTIONS_OF }
sub camera_options () { return $CAMERA }
sub look_options ()   { return $LOOK }

# Whether a source's option of this name would be taken for something else.
sub is_reserved ($name) { return $OTHER_RULES{$name} || $CAMERA->named($name) }

sub quoted ($text) {
    return q{'} . $text =~ s/\A.{40}\K.+/.../sr . q{'};
}

sub new ($class, $parameters) {
    my $is_field = $OPTIONS_OF{ $parameters->param('kind') // $USUAL_KIND };
    my ($rules, @pairs) = ($is_field ? \%FIELD_RULES : \%OTHER_RULES, $parameters->pairs->@*);
    my $self = {};
    while (my ($name, $text) = splice @pairs, 0, 2) {
        my ($wanted, $allows) =
            ($rules->{$name}
                // ($is_field ? refuse_name($name) : Fractal::Explorer::Parameters::text_rule()))
            ->@*;
        die "$name is given twice\n"                             if exists $self->{$name};
        die "$name must be $wanted, not " . quoted($text) . "\n" if !$allows->($text);
        $self->{$name} = $text;
    }
    return bless $self, $class;
}

sub refuse_name ($name) { die 'unknown parameter ' . quoted($name) . "\n" }

sub kind   ($self) { return $self->{kind} // $USUAL_KIND }
sub job    ($self) { return $self->{job} }
sub screen ($self) { return $self->{screen} }
sub held   ($self) { return $self->{held} }
sub music  ($self) { return $self->values_for($MUSIC) }

sub extra ($self, $name) {
    return defined $self->{$name} ? $EXTRAS->named($name)->checked($self->{$name}) : undef;
}

# The texts of those that only the source can judge.
sub own ($self) {
    return pairgrep { !$OTHER_RULES{$a} } %$self;
}

# As options of draw.
sub look ($self) {
    my %look = $self->values_for($LOOK);
    $look{palette} //= [split /,/, $self->{colours}] if $self->{colours};
    return map { $_ => $look{$_} } grep { exists $look{$_} } $LOOK->names;
}

# As they came.
sub look_texts ($self) {
    return pairgrep { defined $b } map { $_ => $self->{$_} } $LOOK->names, 'colours';
}

sub size ($self) {
    return $self->{size} ? [split /x/, $self->{size}] : +{ $self->values_for($CAMERA) }->{size};
}

sub values_for ($self, $options) {
    return map { $_->name => Fractal::Explorer::Parameters::value_in($_, $self) }
        grep { $self->has($_) } $options->all;
}

sub has ($self, $option) {
    return defined Fractal::Explorer::Parameters::value_in($option, $self);
}

1;
