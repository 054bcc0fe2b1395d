package Fractal::Field::Fractint::Options;

# The options of a field that follows Fractint's rules, and what its settings say of the others.

use Fractal::Perl;

use Fractal::Error                     qw(caution setting);
use Fractal::Field::Fractint::Entry    ();
use Fractal::Field::Fractint::Settings ();
use Fractal::Field::Fractint::View     ();
use Fractal::Field::Rule               ();
use Fractal::Field::View               ();
use Fractal::Formula::Frm              ();
use Fractal::Formula::Frm::Functions   ();
use Fractal::Option                    qw(declare);
use Fractal::Option::Check             qw(as_number exact_text);
use List::Util                         qw(pairgrep);

my @PARAMETERS = map { "p$_" } 1 .. 5;
my @SLOTS      = Fractal::Formula::Frm::Functions::slots();
my @VIEW       = qw(center range rotate stretch mirror window);

my %USUAL_FUNCTION;
@USUAL_FUNCTION{@SLOTS} = qw(sin sqr sinh cosh);

# The keys that give options their values, and those options.
my %OPTIONS_OF = (
    corners      => \@VIEW,
    'center-mag' => \@VIEW,
    params       => \@PARAMETERS,
    function     => \@SLOTS,
    maxiter      => ['max_iterations']
);

my $OPTIONS = declare(
    settings => {
        type       => 'text',
        is_program => 1,
        help       => q{words as in a .par file, such as 'inside=0 outside=atan'}
    },
    formula => {
        type       => 'text',
        is_program => 1,
        help       => q{statements as in a .frm file, such as 'z = pixel: z = z*z + p1, |z| < 4'}
    },
    (
        map {
            $_ => {
                type  => 'point',
                check => \&parameter,
                moves => 1,
                help  => 'a number for the formula'
            }
        } @PARAMETERS
    ),
    (
        map {
            $_ => {
                type    => 'choice',
                noun    => 'function',
                choices => \&Fractal::Formula::Frm::Functions::names_for_slots,
                usually => $USUAL_FUNCTION{$_},
                help    => 'a function for the formula'
            }
        } @SLOTS
    ),
    mirror => { type => 'boolean', help => 'swap left and right' },
);

sub declared () { return $OPTIONS }

sub parameter ($name, $value) {
    return Fractal::Field::View::point($name, defined as_number($value) ? [$value, 0] : $value);
}

sub parameters ($options) {
    return map { $_ => $options->{$_} // [0, 0] } @PARAMETERS;
}

sub functions ($options) {
    return map { $_ => $options->{$_} // $USUAL_FUNCTION{$_} } @SLOTS;
}

sub entry ($options) {
    my @given = (
        $options->{settings} // q{},
        $options->{formula}, $options->{fn1} // $USUAL_FUNCTION{fn1}
    );
    return Fractal::Field::Rule::kept(['fractint', @given],
        sub { Fractal::Field::Fractint::Entry->new(words($options), @given[1, 2]) });
}

sub words ($options) {
    return Fractal::Field::Fractint::Settings::words($options->{settings} // q{});
}

# The options that some settings would give values to.
sub set_by ($settings) {
    return map { ($OPTIONS_OF{$_} // [])->@* } keys words({ settings => $settings })->%*;
}

# The caller's options, over what the settings say.
sub completed ($given) {
    my ($entry, $words) = (entry($given), words($given));
    my %options = (implied($entry), %$given);
    for my $name (grep { !$entry->formula->mentions($_) } @PARAMETERS, @SLOTS) {
        caution(setting($name) . " has no effect, since the formula has no $name")
            if $given->{$name};
        delete $options{$name};
    }

    delete $words->@{qw(params function maxiter)};
    $options{settings} = Fractal::Field::Fractint::Settings::text($words) || undef;
    $options{formula} &&= $entry->formula->text;
    $options{mirror} ||= $entry->view->{mirror} ? 0 : undef;
    return pairgrep { defined $b } %options;
}

sub implied ($entry) {
    my %options = ($entry->view->%*, range => undef, max_iterations => $entry->settings('maxiter'));
    @options{@SLOTS} = ($entry->settings('function') // [])->@*;

    my $usual   = $entry->type->{params}     // [];
    my $numbers = $entry->settings('params') // $usual;
    for my $i (keys @PARAMETERS) {
        my @parts = map { exact_text($_ // 0) } $numbers->@[2 * $i, 2 * $i + 1];
        $options{ $PARAMETERS[$i] } = \@parts if 2 * $i < @$usual || grep { $_ != 0 } @parts;
    }
    return %options;
}

# What invert= leaves to the view is settled by the first, so that a zoom stays in one picture.
sub fix_pivot ($field) {
    my @numbers = ($field->entry->settings('invert') // return)->@*;
    return if @numbers == 3;
    push @numbers, (undef, Fractal::Field::Fractint::View::pivot($field))[@numbers .. 2];
    $field->options->{settings} = Fractal::Field::Fractint::Settings::text(
        { words($field->options)->%*, invert => join q{/}, map { exact_text($_) } @numbers });
    return;
}

1;
