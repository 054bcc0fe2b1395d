package Fractal::Field::Fractint::Entry;

# What one of Fractint's entries comes to: its settings with their defaults, its formula, its view and
# its colours.

use Fractal::Perl;

use Fractal::Error                     qw(fail setting);
use Fractal::Field::Fractint::Colours  ();
use Fractal::Field::Fractint::Index    ();
use Fractal::Field::Fractint::Settings ();
use Fractal::Field::Fractint::Types    ();
use Fractal::Field::Fractint::View     ();
use Fractal::Formula::Frm              ();
use List::Util                         qw(any first);

my $BIOMORPH_LIMIT = 100;
my @USUAL = (inside => 1, outside => 'iter', bailoutest => 'mod', logmode => 'table', ismand => 1);

# `function` is the name of fn1, on which some types' tests depend.
sub new ($class, $words, $formula, $function) {
    my $name = $words->{type} // (defined $formula ? 'formula' : 'mandel');
    my $type = Fractal::Field::Fractint::Types::named($name);
    my %settings =
        (@USUAL, Fractal::Field::Fractint::Settings::meanings($words)->%*, type => $name);
    switch_off(\%settings, $type);
    check_drawable(\%settings, $words);
    fail('type=formula needs the ' . setting('formula')) if !$type->{step} && !defined $formula;
    fail(setting('formula') . " is for type=formula, not type=$name")
        if $type->{step} && defined $formula;

    $formula //= Fractal::Field::Fractint::Types::formula($name, $settings{bailoutest}, $function,
        $settings{release});
    my $self = bless {
        settings => \%settings,
        type     => $type,
        formula  => Fractal::Formula::Frm->new($formula)
    }, $class;
    $self->{colours} = [Fractal::Field::Fractint::Colours::decoded($settings{colors})]
        if defined $settings{colors};
    $self->{view} = { $self->usual_view, Fractal::Field::Fractint::View::options(\%settings) };
    return $self;
}

# Leaves a key undefined if its value means that it is not in use.
sub switch_off ($settings, $type) {
    undef $settings->{decomp}     if ($settings->{decomp}   // 0) <= 0;
    undef $settings->{finattract} if ($type->{of}           // q{}) ne 'j';
    undef $settings->{biomorph}   if ($settings->{biomorph} // 0) < 0;
    undef $settings->{potential}  if !int(($settings->{potential} // [0])->[0]);
    undef $settings->{distest}    if $settings->{potential};
    undef $settings->{invert}
        if !($settings->{invert} // [0])->[0]
        || $settings->{type} eq 'formula' && $settings->{release} < 1824;
    return;
}

sub check_drawable ($settings, $words) {
    my $key = first { $settings->{$_} } qw(distest finattract);
    $key //=
        first { !Fractal::Field::Fractint::Index::knows($_, $settings->{$_}) } qw(inside outside);
    $key //= 'proximity'
        if ($settings->{proximity} // 0) < 0 && $settings->{inside} eq 'epsiloncross';
    return $key && Fractal::Field::Fractint::Settings::refuse_word($key, $words->{$key});
}

sub settings ($self, @keys) { return $self->{settings}->@{@keys} }
sub type     ($self)        { return $self->{type} }
sub formula  ($self)        { return $self->{formula} }
sub colours  ($self)        { return $self->{colours} }

sub view ($self) { return $self->{view} }

sub usual_view ($self) { return (center => $self->{type}{center} // [0, 0], range => 3) }

# The x*x + y*y at which a built-in type's orbit has escaped.
sub limit ($self) {
    my ($potential, $bailout, $biomorph) = $self->settings(qw(potential bailout biomorph));
    return
           int(($potential // [])->[2] // 0)
        || $bailout
        || (
        defined $biomorph
        ? $BIOMORPH_LIMIT
        : Fractal::Field::Fractint::Types::usual_limit($self->settings(qw(type release)))
        );
}

sub restarts ($self) {
    return
           $self->{type}{restarts}
        && $self->settings('inside') =~ /\Abof/
        && !$self->settings('nobof');
}

sub is_early ($self) { return $self->{type}{is_early} || $self->restarts }

# Fractint has a quicker loop for the plainest pictures, which maps colours a little differently.
sub has_own_loop ($self) {
    my ($inside, $outside, $test) = $self->settings(qw(inside outside bailoutest));
    return
           $self->{type}{is_square}
        && !(any { defined } $self->settings(qw(decomp biomorph initorbit)))
        && "$test $inside" =~ /\Amod (?:[0-9]|maxiter)/
        && $outside !~ /\A(?:fmod|tdis)\z/;
}

# Whether the map begins at the least count on the picture's border.
sub has_floating_map ($self) {
    my ($logmap, $mode, $ranges) = $self->settings(qw(logmap logmode ranges));
    return $logmap && !$ranges && (abs $logmap == 2 || $mode eq 'auto');
}

sub reads_the_view ($self) {
    return $self->{formula}->mentions(qw(scrnpix scrnmax whitesq center magxmag rotskew rand));
}

1;
