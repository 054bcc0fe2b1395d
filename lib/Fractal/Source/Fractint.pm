package Fractal::Source::Fractint;

# A field that follows Fractint's rules. Those of an entry's settings that a field has options for,
# such as its view, become those options, and `settings` keeps the rest.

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
        center         => { default => [0, 0],     usually => "the entry's" },
        range          => { default => 3,          usually => "the entry's" },
        size           => { default => [800, 600], usually => '800x600' },
        max_iterations => { default => 150,        usually => "the entry's, or 150", least => 2 },
    )
);

sub presets      ($, $kind) { return ($kind => undef) }
sub declared_for ($, $, $)  { return $OPTIONS }
sub columns ($)      { return 4 }
sub is_plain ($)     { return 0 }
sub is_framed ($)    { return 1 }
sub own_coloring ($) { return 'fractint' }

sub why_unplayable ($) { return 'a field is a picture, with no order to play it in' }

sub new ($class, $kind, $which, @pairs) {
    my $given   = $OPTIONS->checked($OPTIONS->sorted_out(\@pairs));
    my %options = Fractal::Field::Fractint::Options::completed($given);
    delete @options{qw(center range)}             if $given->{window};
    $options{size} = shaped($given->{size}, 4, 3) if $given->{size} && !$given->{window};
    if    ($given->{zoom}) { delete $options{range} if !$given->{range} }
    elsif (!$given->{range} && !$given->{window}) {
        $options{range} = fitted($options{range} // 3, [4, 3], $options{size} // [4, 3]);
    }

    my $self = $class->SUPER::new($kind, $which, %options{ sort keys %options });
    Fractal::Field::Fractint::Options::fix_pivot($self);
    return $self;
}

# The range that shows in one size of picture what fills the 4:3 of another.
sub fitted ($range, @sizes) {
    my ($from, $to) = map { Fractal::Field::Fractint::View::widening($_) } @sizes;
    return $from == $to ? $range : Fractal::Field::Decimal::scaled($range, $to / $from);
}

sub options_surviving ($self, $changes) {
    my %kept = $self->SUPER::options_surviving($changes);
    $kept{range} = fitted($kept{range}, $kept{size}, $changes->{size})
        if defined $kept{range} && ref $changes->{size};
    return %kept if !defined $changes->{settings};

    my $more = $OPTIONS->named('settings')->checked($changes->{settings});
    $changes->{settings} = join "\n", $kept{settings} // (), $more;
    delete @kept{ Fractal::Field::Fractint::Options::set_by($more) };
    return %kept;
}

sub whole ($self) {
    return $self->with(map { $_ => undef } qw(center range window size));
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
