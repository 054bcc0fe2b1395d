# Programs keep working: each case gives what it gave in the release that first had it.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Helpers    qw(has_module needs slurp);
use JSON::PP   qw(decode_json);
use List::Util qw(pairs);
use Released   ();
use Test::More;

needs($_, has_module($_)) for qw(Text::CSV Mojolicious);

# A later release may add keys.
sub without_additions ($result, $recorded) {
    return $result if ref $result ne 'HASH' || ref $recorded ne 'HASH';
    return { map { $_ => without_additions($result->{$_}, $recorded->{$_}) } keys %$recorded };
}

my $recorded = decode_json(slurp(Released::samples()));
for my $case (pairs Released::cases()) {
    my ($name, $expected) = ($case->key, delete $recorded->{ $case->key });
    is_deeply without_additions(Released::outcome($case->value), $expected), $expected, $name;
}
is_deeply [keys %$recorded], [], 'no case has been dropped';

done_testing;
