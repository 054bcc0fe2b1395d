package Fractint;

# Fractint's rules, one pixel at a time and on Math::Complex, to check the machine by.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal       qw(fractint);
use Math::Complex qw(cplx Re Im);
use Test::More    ();
our @EXPORT_OK = qw(small pixels size orbit square column agrees);

my ($WIDTH, $HEIGHT) = (8, 6);
my @CORNERS = (-1.93, 1.27, -1.13, 1.27);

sub small ($settings, @options) {
    return fractint(
        settings => "$settings maxiter=12 corners=" . join(q{/}, @CORNERS),
        size     => [$WIDTH, $HEIGHT],
        @options
    );
}

sub pixels () {
    my ($left, $right, $bottom, $top) = @CORNERS;
    return map {
        cplx(
            $left + $_ % $WIDTH * ($right - $left) / ($WIDTH - 1),
            $top - int($_ / $WIDTH) * ($top - $bottom) / ($HEIGHT - 1)
        )
    } 0 .. $WIDTH * $HEIGHT - 1;
}

sub size ($z) { return Re($z)**2 + Im($z)**2 }

# The step gives the next z, and whether to go on. Gives the count, the last z, and those between.
sub orbit ($z, $step, $n = 0, $limit = 12) {
    my @watched;
    while (++$n < $limit) {
        ($z, my $goes_on) = $step->($z);
        return { n => $n || 1, z => $z, watched => \@watched, escaped => 1 } if !$goes_on;
        push @watched, $z;
    }
    return { n => $limit, z => $z, watched => \@watched };
}

sub square ($pixel, %how) {
    my $size = $how{size} // \&size;
    return orbit(
        $how{start} // $pixel,
        sub ($z) { $z = $z * $z + $pixel; ($z, $size->($z) < ($how{limit} // 4)) },
        $how{n} // 0
    );
}

sub column ($field, $number) {
    return [map { $_->[$number] } @$field];
}

# The sub gives what that column should hold for a pixel.
sub agrees ($name, $field, $number, $expected) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;    ## no critic (ProhibitPackageVars)
    return Test::More::is("@{ column($field, $number) }",
        join(q{ }, map { $expected->($_) } pixels()), $name);
}

1;
