package Fractal::Flame::Game;

# The plan of a flame's chaos game, for src/flame/game.h.

use Fractal::Perl;

use Fractal::Error            qw(fail);
use Fractal::Flame::Transform ();
use Fractal::System::Lazy     qw(lazily);
use List::Util                qw(any max);

# An opacity of 0.5 counts for a tenth of a hit.
my $STEEPNESS = log(10) / log 2;

# `phase` and `blur` are in turns of a loop.
sub plan ($transforms, $final, %how) {
    lazily { require Fractal::Flame::Program };
    my $phase = $how{phase} // 0;
    my @now   = map { Fractal::Flame::Transform::at_phase($_, $phase) } @$transforms;
    my @rows  = weights(@now);
    my @parts =
        map { [Fractal::Flame::Program::of($_, $phase, max(0, $_->{opacity})**$STEEPNESS)] } @now;
    if ($final) {
        my $finisher = { Fractal::Flame::Transform::at_phase($final, $phase)->%*, animate => 0 };
        push @parts, [Fractal::Flame::Program::of($finisher, 0, $finisher->{opacity})];
    }
    return {
        %how,
        kind       => 'flame',
        transforms => join(q{}, map { $_->[0] } @parts),
        programs   => [map { $_->[1] } @parts],
        has_final  => !!$final,
        has_xaos   => @rows > 1,
        weights    => pack('d*', map { @$_ } @rows),
    };
}

# For the first step, and then after each transform, if any has a row of `chaos`.
sub weights (@transforms) {
    my $largest = max(0, map { $_->{weight} } @transforms)
        or fail('some transform must have a weight above 0');
    my @first = map { max(0, $_->{weight} / $largest) } @transforms;
    return \@first if !any { $_->{chaos} } @transforms;
    return \@first,
        map { weights_after(\@first, $_, $transforms[$_]{chaos} // []) } keys @transforms;
}

sub weights_after ($first, $number, $chaos) {
    my @row     = map { $first->[$_] * ($chaos->[$_] // 1) } keys @$first;
    my $largest = max @row;
    return [map { $_ / $largest } @row] if $largest;
    return $first->[$number]
        ? fail("the chaos of transform $number leaves no transform that can follow it")
        : $first;
}

1;
