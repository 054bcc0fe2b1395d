package Fractal::Flame::Transform;

# One of a flame's transforms, as a hash whose keys are the attributes of an <xform>: checked, and as it
# is at some phase of a loop. In the checked form, `variations` has the weights by name.

use Fractal::Perl;

use Fractal::Error         qw(describe fail refuse);
use Fractal::Option::Check qw(as_array choice number numbers);
use Fractal::System::Lazy  qw(lazily);
use List::Util             qw(any sum);

my $MOST_TRANSFORMS = 500;
my $MOST_VARIATIONS = 4000;    # in a flame, since each takes time to compile
my $MOST_MOTIONS    = 32;
my $PI              = 4 * atan2 1, 1;

my %USUAL = (
    coefs       => [1, 0, 0, 1, 0, 0],
    post        => [1, 0, 0, 1, 0, 0],
    weight      => 1,
    color_speed => 0.5,
    opacity     => 1,
    animate     => 1
);

# Each has a period of 1, and starts at 0.
my %WAVES = (
    sin      => sub ($u) { sin(2 * $PI * $u) },
    hill     => sub ($u) { (1 - cos(2 * $PI * $u)) / 2 },
    triangle => sub ($u) {
        $u -= int($u) - ($u < 0);
        $u < 0.25 ? 4 * $u : $u < 0.75 ? 2 - 4 * $u : 4 * $u - 4;
    },
);

my %CHECK_OF = (
    (map { $_ => \&number } qw(weight color color_speed opacity animate)),
    (
        map {
            $_ => sub ($name, $value) { numbers($name, $value, 6) }
        } qw(coefs post)
    ),
    chaos  => \&chaos,
    motion => \&motions,
);

sub most () { return $MOST_TRANSFORMS }

sub variation ($name) {
    lazily { require Fractal::Flame::Variations };
    return Fractal::Flame::Variations::named($name);
}

sub is_parameter ($key) { return length $key < 100 && defined usual_parameter($key) }

sub checked_list ($given) {
    my $list = as_array($given);
    refuse('a flame', "a name, or a list of 1 to $MOST_TRANSFORMS transforms", $given)
        if !$list || !@$list || @$list > $MOST_TRANSFORMS;
    my @transforms =
        map { +{ color => $_ % 2, checked("transform $_", $list->[$_])->%* } } keys @$list;
    fail("a flame may have $MOST_VARIATIONS variations in all")
        if sum(map { scalar keys $_->{variations}->%* } @transforms) > $MOST_VARIATIONS;
    for my $number (keys @transforms) {
        my $own = complete($transforms[$number]);
        refuse("$_ of transform $number", '0 or more', $own->{$_})
            for grep { $own->{$_} < 0 } qw(weight opacity);
    }
    return \@transforms;
}

sub checked_final ($name, $given) {
    my $final = checked($name, $given);
    fail("$name has no $_: it is never chosen, but acts on every point that is drawn")
        for grep { exists $final->{$_} } qw(weight chaos);
    return { color => 0, %$final };
}

sub checked ($what, $given) {
    refuse($what, 'a hash', $given) if ref $given ne 'HASH';
    my %own        = %$given;
    my $variations = delete $own{variations} // {};
    refuse("the variations of $what", 'a hash of names and weights', $variations)
        if ref $variations ne 'HASH';

    my %transform = (variations => {});
    %own = (%$variations, %own);
    for my $key (sort grep { defined $own{$_} } keys %own) {
        my $name = "$key of $what";
        if    ($CHECK_OF{$key})    { $transform{$key} = $CHECK_OF{$key}->($name, $own{$key}) }
        elsif (variation($key))    { $transform{variations}{$key} = number($name, $own{$key}) }
        elsif (is_parameter($key)) { $transform{$key} = number($name, $own{$key}) }
        else                       { refuse_key($what, $key) }
    }
    return \%transform;
}

sub refuse_key ($what, $key) {
    lazily { require Fractal::Error::Nearest };
    my $meant =
        Fractal::Error::Nearest::nearest($key, keys %CHECK_OF, Fractal::Flame::Variations::names());
    return fail("$what has the unknown variation "
            . describe($key)
            . ($meant ? " (the nearest that Fractal has is '$meant')" : q{}));
}

sub chaos ($name, $given) {
    my $row = as_array($given);
    refuse($name, "a list of at most $MOST_TRANSFORMS numbers", $given)
        if !$row || @$row > $MOST_TRANSFORMS;
    $row = numbers($name, $row, scalar @$row);
    return (any { $_ < 0 } @$row) ? refuse($name, 'numbers that are 0 or more', $given) : $row;
}

sub motions ($name, $given) {
    my $list = as_array($given);
    refuse($name, "a list of at most $MOST_MOTIONS hashes", $given)
        if !$list || @$list > $MOST_MOTIONS || any { ref ne 'HASH' } @$list;
    return [map { motion($name, %$_) } @$list];
}

sub motion ($name, %changes) {
    my %wave = (
        motion_frequency =>
            number("motion_frequency in $name", delete $changes{motion_frequency} // 1),
        motion_function =>
            choice('motion_function', delete $changes{motion_function} // 'sin', sort keys %WAVES),
    );
    fail("$name cannot change $_") for grep { exists $changes{$_} } qw(motion chaos animate);
    return { checked($name, \%changes)->%*, %wave };
}

sub complete ($transform) { return { %USUAL, %$transform } }

# Complete, and with what its motions add. The core turns its coefs.
sub at_phase ($transform, $phase) {
    my %now = (%USUAL, %$transform, variations => { $transform->{variations}->%* });
    for my $motion ((delete $now{motion} // [])->@*) {
        my %change = %$motion;
        my $amount =
            $WAVES{ delete $change{motion_function} }->($phase * delete $change{motion_frequency});
        my $shifts = delete $change{variations};
        $now{variations}{$_} += $amount * $shifts->{$_} for keys %$shifts;
        for my $key (keys %change) {
            my $by = $change{$key};
            $now{$key} =
                ref $by
                ? [map { $now{$key}[$_] + $amount * $by->[$_] } 0 .. 5]
                : ($now{$key} // usual_parameter($key)) + $amount * $by;
        }
    }
    return \%now;
}

# Undef, if the key is no parameter's.
sub usual_parameter ($key) {
    while ($key =~ /_/g) {
        my $variation = variation(substr $key, 0, pos($key) - 1) or next;
        return $variation->{defaults}{ substr $key, pos $key } // next;
    }
    return;
}

# Those that make a flame the same when it is turned by 1/n of a circle; and in a mirror, if n < 0.
sub symmetric ($n) {
    my @turns = map { 2 * $PI * $_ / abs $n } 1 .. abs($n) - 1;
    return map {
        +{
            coefs       => $_,
            weight      => 1,
            color       => 0,
            color_speed => 0,
            animate     => 0,
            variations  => { linear => 1 }
        }
        } $n < 0 ? [-1, 0, 0, 1, 0, 0] : (),
        map { [cos($_), sin($_), -sin($_), cos($_), 0, 0] } @turns;
}

1;
