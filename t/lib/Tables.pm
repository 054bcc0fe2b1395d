package Tables;

# Tables as short lines of text, to compare.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
use Fractal qw(load);
our @EXPORT_OK = qw(values_of);

sub shown ($value) {
    return ref $value
        ? '[' . join(q{ }, map { shown($_) } @$value) . ']'
        : defined $value ? sprintf '%.15g', $value : q{-};
}

sub values_of ($text, @options) {
    return join q{ }, map { shown($_) } load(\$text, @options)->@*;
}

1;
