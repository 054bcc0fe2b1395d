# Fractint's logmap and ranges.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(fractint);
use Fractint   qw(column);
use List::Util qw(min);
use Test::More;

sub wrapped ($k) { return $k ? ($k - 1) % 255 + 1 : 0 }

# The number of the colour for each count from 1 to the limit, which is the inside.
sub mapped ($limit, $settings) {
    my $field = fractint(
        settings       => "$settings inside=maxiter",
        formula        => 'goal = real(pixel): n = n + 1, n < goal',
        center         => [$limit / 2, 0],
        range          => 1,
        size           => [$limit, 1],
        max_iterations => $limit
    );
    return column($field, 3);
}

sub old_table ($limit, $floor, $reach) {
    my @table = (0, (1) x $floor);
    for my $colour (($floor ? 2 : 1) .. 255) {
        push @table, $colour while $#table < min($limit, $floor + int $reach->($colour));
    }
    push @table, 255 while $#table < $limit;
    $table[$_] = min($table[$_], $table[$_ - 1] + 1) for 1 .. $limit - 1;
    return [@table[1 .. $limit - 1], 255];
}

sub by_log ($d, $scale, $lift) {
    return $d <= 1 ? 1 : $d / log $d <= $scale ? $d + $lift : 1 + int($scale * log $d);
}

my %MAPS = (
    'logmap=yes'           => sub ($k) { by_log($k,      255 / log 700, 0) },
    'logmap=30'            => sub ($k) { by_log($k - 30, 254 / log 670, 0) },
    'reset=1960 logmap=30' => sub ($k) { by_log($k - 30, 254 / log 670, 1) },
    'logmap=old'           => sub ($k) { 1 + int(255 * log($k) / log 700) },
    'logmap=-30'           =>
        sub ($k) { $k <= 30 ? 1 : $k - 30 <= 96 ? $k - 29 : 1 + int(254 * sqrt(($k - 30) / 670)) },
    'logmap=y ranges=2/9/-3/20/50/60' => sub ($k) {
        $k <= 2 ? 0 : $k <= 9 ? 1 : $k <= 20 ? 2 + int(($k - 10) / 3) % 2 : $k <= 50 ? 4 : 5;
    },
    'logmap=no' => \&wrapped,
);
for my $settings (sort keys %MAPS) {
    is_deeply [mapped(700, $settings)->@[0 .. 698]], [map { $MAPS{$settings}->($_) } 1 .. 699],
        $settings;
}
is_deeply mapped(700, 'reset=1920 logmap=y'), old_table(700, 0, sub ($j) { 700**($j / 255) }),
    'the old table';
is_deeply mapped(700, 'reset logmap=30'), old_table(700, 30, sub ($j) { 670**($j / 254) }),
    'with a floor';
is_deeply mapped(700, 'reset logmap=-30'), old_table(700, 30, sub ($j) { 670 * ($j / 254)**2 }),
    'of roots';
is mapped(285, 'logmap=-29')->[-1], 255, 'the inside is mapped too';

my $seahorses =
    fractint(settings => 'center-mag=-0.7435/0.1314/900 maxiter=900 logmap=2', size => '40x30');
my $counts = column($seahorses, 2);
my $least =
    min map { $counts->[$_] } grep { $_ < 40 || $_ >= 1160 || ($_ + 1) % 40 < 2 } keys @$counts;
is_deeply column($seahorses, 3), column($seahorses->with(settings => "logmap=$least"), 3),
    "logmap=2 begins at the border's least count";

done_testing;
