package Fractal::Load::Flame::XForm;

# The attributes of an <xform>, a <finalxform> or a <motion>, as the keys of a transform.

use Fractal::Perl;

use Fractal::Error                   qw(describe fail);
use Fractal::Flame::Transform        ();
use Fractal::Flame::Variations       ();
use Fractal::Load::Flame::Attributes qw(is_number number_in numbers_in);
use List::Util                       qw(uniq);

my $NUMBERED = 99;
my @MOBIUS   = map { ("Re_$_", "Im_$_") } qw(A B C D);

# Other programs' notes, which are no variations.
my $JWILDFIRE = qr/(?:mod_|wfield_|material|mirror_|antialias_).*|.*_fx_priority/;
my $IDLE      = qr/\A(?:name|var_color|enabled|color_type|motion_offset|$JWILDFIRE)\z/;

my %READER_OF = (
    (
        map {
            $_ => sub ($own, $name) { $name => number_in($own, $name) }
        } qw(weight color_speed opacity animate motion_frequency)
    ),
    (
        map {
            $_ => sub ($own, $name) { $name => scalar numbers_in($own, $name, 6) }
        } qw(coefs post)
    ),
    chaos           => sub ($own, $name) { chaos => scalar numbers_in($own, $name) },
    color           => sub ($own, $name) { color => (numbers_in($own, $name) // [])->[0] },
    motion_function => sub ($own, $name) { $name => $own->{$name} },
    plotmode        => sub ($own, $name) { lc $own->{$name} eq 'off' ? (opacity => 0) : () },
    symmetry        => \&symmetry,
    var             => sub ($own, $name) { numbered((numbers_in($own, $name) // [])->@*) },
    var1            => \&alone,
);

sub symmetry ($own, $name) {
    my $symmetry = number_in($own, $name) // return;
    return (color_speed => (1 - $symmetry) / 2, animate => $symmetry > 0 ? 0 : 1);
}

sub numbered (@weights) {
    my @names = Fractal::Flame::Variations::names();
    fail("var may have $NUMBERED weights, and has " . @weights) if @weights > $NUMBERED;
    return map { $names[$_] => $weights[$_] } keys @weights;
}

sub alone ($own, $name) {
    my $number = number_in($own, $name) // return;
    fail("var1 must be from 0 to 98, not $number") if $number < 0 || $number >= $NUMBERED;
    return numbered(map { $_ == int $number ? 1 : 0 } 0 .. $NUMBERED - 1);
}

sub usual_spelling ($name) { return $name =~ s/\Aoscope_/oscilloscope_/r }

# Apophysis gives these no prefix, and has other defaults for them than flam3.
sub mobius_parameters ($own, $transform) {
    return if !grep { exists $own->{$_} } @MOBIUS;
    my %value_of = map { $_ => number_in($own, $_) // (/Re_[AD]/ ? 1 : 0) } @MOBIUS;
    return map {
        (
            $transform->{Mobius} ? ("Mobius_$_"   => $value_of{$_}) : (),
            $transform->{mobius} ? ("mobius_\L$_" => $value_of{$_}) : ()
        )
    } @MOBIUS;
}

# Variations of no weight are left out.
sub transform ($own) {
    my (%transform, @unknown);
    for my $name (reverse uniq reverse $own->{'in order'}->@*) {
        my $key = usual_spelling($name);
        if    ($READER_OF{$name}) { %transform = (%transform, $READER_OF{$name}->($own, $name)) }
        elsif (Fractal::Flame::Variations::named($key)
            || Fractal::Flame::Transform::is_parameter($key))
        {
            $transform{$key} = number_in($own, $name);
        }
        elsif ($name !~ $IDLE && $name !~ /[ ]|\A(?:Re|Im)_[A-D]\z/) { push @unknown, $name }
    }
    refuse_unknown($own, @unknown);
    %transform = (mobius_parameters($own, \%transform), %transform);
    delete @transform{
        grep { !defined $transform{$_} || Fractal::Flame::Variations::named($_) && !$transform{$_} }
            keys %transform
    };
    return \%transform;
}

# A name that continues another is a parameter of that one, and counts only if that has a weight.
sub refuse_unknown ($own, @names) {
    my %is_unknown   = map { $_ => 1 } @names;
    my $is_parameter = sub ($name) {
        while ($name =~ /_/g) {
            return 1 if pos $name < 100 && $is_unknown{ substr $name, 0, pos($name) - 1 };
        }
        return 0;
    };
    my @used =
        grep { is_number($own->{$_}) && $own->{$_} =~ /\A[^eE]*[1-9]/ && !$is_parameter->($_) }
        @names
        or return;
    return fail(
        'Fractal does not have the variation ' . join ', nor ',
        map { describe($_) } splice @used,
        0, 5
    );
}

1;
