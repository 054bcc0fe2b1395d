package Fractal::Field::Fractint::Index;

# How Fractint chooses the number of a pixel's colour, written in the language of its own formulas.
#
# These statements have variables of their own. They watch each z, knowing whether the orbit is still
# `going`. At the end they have the last z, the count n and whether the pixel `escaped`, and they
# give the number k, and whether it is to be `mapped` by logmap or ranges.

use Fractal::Perl;

use Fractal::Field::Fractint::Types ();

my $USUAL_PROXIMITY = 0.01;

my $ANGLE = 'k = trunc(imag(abs(log(z)))*half_turn/pi)';
my $LEAST = 'least = 100000';

# `k` ends the orbit. One that is `patient` needs every step, though the orbit be caught in a cycle.
my %FMOD = (
    watch => sub ($test) {
        Fractal::Field::Fractint::Types::size_by($test eq 'and' ? 'mod' : $test)
            . ', if (going && size < near), nearest = size, endif';
    },
    k       => 'k = trunc(nearest*256/near)',
    patient => 1
);
my %INSIDE = (
    maxiter => { k => 'k = maxit' },
    zmag    => { k => 'k = trunc(|z|*trunc(maxit/2) + 1)', patient => 1 },
    atan    => { k => $ANGLE,                              patient => 1 },
    fmod    => \%FMOD,
    bof60   => {
        setup => $LEAST,
        watch => 'if (|z| < least), least = |z|, endif',
        k     => 'k = trunc(75*sqrt(least))'
    },
    bof61 => {
        setup => $LEAST,
        watch => 'n = n + 1, if (|z| < least), least = |z|, when = n + 1, endif',
        k     => 'k = when'
    },
    epsiloncross => {
        watch =>
            'if (going), if (abs(z) < near), cross = 2, elseif (imag(abs(z)) < near), cross = 6, endif, endif',
        k => 'k = maxit'
    },
);
my %OUTSIDE = (
    iter => { k               => q{}, is_sound => 1 },
    real => { k               => 'k = n + trunc(real(z)) + 7' },
    imag => { k               => 'k = n + trunc(imag(z)) + 7' },
    summ => { k               => 'k = n + trunc(real(z) + imag(z))' },
    mult => { k               => 'if (imag(z)), k = trunc(n*(real(z)/imag(z))), endif' },
    atan => { k               => $ANGLE },
    fmod => { %FMOD, is_sound => 1 },
    tdis => {
        setup => 'previous = z',
        watch => 'if (going), path = path + cabs(z - previous), endif, previous = z',
        k     => 'k = trunc(path)'
    },
);

my $SOUNDNESS = 'if (k > 0 && k <= maxit), else, k = fallback, endif';
my $BIOMORPH  = 'if (abs(z) < sqrt(limit) || imag(abs(z)) < sqrt(limit)), k = biomorph, endif';

# A z between two sectors belongs to the one that is nearer to the positive real axis.
my $DECOMP = <<'END';
    k = ceil(imag(abs(log(z)))*sectors/(2*pi)) - 1
    if (k > 0), else, k = 0, endif
    if (imag(z) < 0), k = sectors - 1 - k, endif
    k = k + (decomp < 256)
END

# The third line rounds k to single precision, without which it would seldom reach top - 1.
my $POTENTIAL = <<'END';
    p = 2*real(log(z))*0.5^(n + 2), k = top - 1
    if (p > 1.2e-38), k = k - slope*sqrt(real(abs(p))), endif
    wide = k*536870913, k = trunc(wide - (wide - k))
    if (k >= 1), else, k = 1, endif
END

sub is_number ($mode) { return scalar $mode =~ /\A[0-9]/ }

sub knows ($key, $mode) {
    return is_number($mode) || ($key eq 'inside' ? \%INSIDE : \%OUTSIDE)->{$mode};
}

# Takes a Fractal::Field::Fractint::Entry.
sub new ($class, $entry) {
    my ($inside, $outside, $potential) = $entry->settings(qw(inside outside potential));
    my @modes = grep { defined } $INSIDE{$inside}, $OUTSIDE{$outside};
    @modes = grep { $_ == $INSIDE{epsiloncross} } @modes if $potential;
    return bless {
        entry      => $entry,
        modes      => \@modes,
        is_patient => !$potential && ($INSIDE{$inside} // {})->{patient}
    }, $class;
}

sub is_patient ($self) { return $self->{is_patient} }

# The key that asks for more than a count and the z that escaped, if any does.
sub watcher ($self) {
    return 'inside' if $self->is_patient;
    my ($mode) = grep { $_->{watch} } $self->{modes}->@* or return;
    return $mode == ($INSIDE{ $self->{entry}->settings('inside') } // 0) ? 'inside' : 'outside';
}

sub constants ($self) {
    my $entry = $self->{entry};
    my ($release, $potential, $decomp, $biomorph, $near) =
        $entry->settings(qw(release potential decomp biomorph proximity));
    undef $near if $release < 1961 && $entry->settings('inside') eq 'epsiloncross';
    return (
        near      => $near // $USUAL_PROXIMITY,
        half_turn => $release > 2002 ? 256 : 180,
        fallback  => $release < 1961 ? 0   : 1,
        biomorph  => $biomorph // 0,
        $potential ? (top => int $potential->[0], slope => $potential->[1] // 0) : (),
        $decomp ? (decomp => $decomp, sectors => sectors($decomp)) : (),
    );
}

sub sectors ($decomp) {
    return $decomp if $decomp == 2 || $decomp == 256;
    my ($power) = grep { $_ <= $decomp } 128, 64, 32, 16, 8;
    return $power // 4;
}

# A formula that watches the orbit. It stops that by setting `cross`.
sub watching ($self) {
    my $test = $self->{entry}->settings('bailoutest');
    return join "\n", (map { $_->{setup} // () } $self->{modes}->@*), q{:},
        (map { ref ? $_->($test) : $_ } map { $_->{watch} // () } $self->{modes}->@*), 0;
}

sub ending ($self) {
    return join "\n", 'k = n, mapped = 1', 'if (cross), k = cross', 'elseif (escaped)',
        $self->if_escaped, 'else',
        $self->if_inside,  'endif',
        $self->{entry}->settings('potential') ? 'if (k > 255), k = 255, endif' : ();
}

sub if_escaped ($self) {
    my $entry = $self->{entry};
    my ($outside, $potential, $decomp, $biomorph) =
        $entry->settings(qw(outside potential decomp biomorph));
    return $POTENTIAL                                                 if $potential;
    return "k = $outside, mapped = " . ($entry->has_own_loop ? 1 : 0) if is_number($outside);
    return $DECOMP                                                    if $decomp;
    return $OUTSIDE{$outside}{k}, $OUTSIDE{$outside}{is_sound} ? () : $SOUNDNESS,
        defined $biomorph ? $BIOMORPH : ();
}

sub if_inside ($self) {
    my $entry = $self->{entry};
    my ($inside, $potential) = $entry->settings(qw(inside potential));
    return 'k = ' . (is_number($inside) ? $inside : 'top'), $entry->has_own_loop ? 'mapped = 0' : ()
        if $potential;
    return is_number($inside) ? "k = $inside, mapped = 0" : $INSIDE{$inside}{k};
}

1;
