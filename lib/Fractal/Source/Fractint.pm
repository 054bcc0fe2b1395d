package Fractal::Source::Fractint;

# A field that follows Fractint's rules. Its `settings` are the words of an entry, which give its
# other options their defaults.

use Fractal::Perl;

use Fractal::Field::Fractint::Colours ();
use Fractal::Field::Fractint::Options ();
use Fractal::Field::Fractint::Rule    ();
use Fractal::Field::Fractint::View    ();
use Fractal::Field::Decimal           ();
use Fractal::Option::Check            qw(shaped);
use Fractal::Source::Field            ();
our @ISA = ('Fractal::Source::Field');

my $OPTIONS = Fractal::Field::Fractint::Options::declared()->plus(
    Fractal::Source::Field::shared()->without('place')->changed(
        center         => { usually => "the entry's" },
        range          => { usually => "the entry's" },
        size           => { default => [800, 600], usually => '800x600' },
        max_iterations => { default => 150, usually => "the entry's, or 150", least => 2 },
    )
);

sub presets      ($, $kind) { return ($kind => undef) }
sub declared_for ($, $, $)  { return $OPTIONS }
sub columns ($)      { return 4 }
sub is_plain ($)     { return 0 }
sub is_framed ($)    { return 1 }
sub own_coloring ($) { return 'fractint' }

sub new ($class, $kind, $which, @pairs) {
    my $given   = $OPTIONS->checked($OPTIONS->sorted_out(\@pairs));
    my %options = Fractal::Field::Fractint::Options::completed($given);
    if    ($given->{window}) { $options{center} = $given->{center} }
    elsif ($given->{size})   { $options{size}   = shaped($given->{size}, 4, 3) }

    my $self = $class->SUPER::new($kind, $which, %options{ sort keys %options });
    Fractal::Field::Fractint::Options::fix_pivot($self);
    return $self;
}

# Until it is given a range, it shows all of the entry's view, whatever the picture's shape.
sub range ($self) {
    return $self->SUPER::range // Fractal::Field::Decimal::scaled($self->entry->view->{range},
        Fractal::Field::Fractint::View::widening($self->size));
}

sub options_surviving ($self, $changes) {
    my %kept = $self->SUPER::options_surviving($changes);
    return %kept if !defined $changes->{settings};

    my $more = $OPTIONS->named('settings')->checked($changes->{settings});
    $changes->{settings} = join "\n", $kept{settings} // (), $more;
    delete @kept{ Fractal::Field::Fractint::Options::set_by($more) };
    return %kept;
}

sub whole ($self) {
    return $self->with($self->entry->usual_view, size => undef);
}

sub entry ($self) { return Fractal::Field::Fractint::Options::entry($self->{options}) }

sub own_look ($self) {
    my $colours = $self->entry->colours;
    return $colours ? (palette => [@$colours]) : ();
}

sub own_palette ($) { return [Fractal::Field::Fractint::Colours::standard()] }

sub turn ($self) { return Fractal::Field::Fractint::View::turn($self->{options}) }

sub spans ($self) {
    return
        map { Fractal::Field::Decimal::scaled($self->range, $_) }
        Fractal::Field::Fractint::View::overscan($self->size);
}

sub follows_its_view ($self) {
    return $self->entry->reads_the_view || $self->entry->has_floating_map;
}

sub essence     ($self)        { return Fractal::Field::Fractint::Rule::essence($self) }
sub rule        ($self)        { return Fractal::Field::Fractint::Rule::for_kernel($self) }
sub rule_on     ($self, @grid) { return Fractal::Field::Fractint::Rule::on($self, @grid) }
sub why_shallow ($self)        { return Fractal::Field::Fractint::Rule::why_shallow($self) }

# Fractint goes on for as long as neighbouring pixels are different numbers.
sub finest_step ($, $far) { return 2**-53 * $far + 1e-300 }

sub constant ($self) {
    my $rule = $self->rule;
    return $rule->{is_julia} ? [$rule->@{qw(constant_re constant_im)}] : undef;
}

sub options ($self) { return $self->{options} }

1;
