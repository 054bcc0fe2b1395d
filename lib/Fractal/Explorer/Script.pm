package Fractal::Explorer::Script;

# A picture as the Perl script, or the command, that makes it. The values have passed through
# Fractal::Explorer::Request, so none needs escaping.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use List::Util qw(pairgrep pairmap);

sub view_options ($field) {
    my $recipe = $field->recipe;
    return pairgrep { defined $b } $recipe->%{qw(c center range rotate max_iterations size)};
}

sub literal ($value) {
    return '[' . join(', ', map { literal($_) } @$value) . ']' if ref $value;
    return $value =~ /\A(?:0|[1-9][0-9]{0,8})\z/ ? $value : "'$value'";
}

sub perl ($field, @colours) {
    my $kind = $field->recipe->{kind};
    my $view = join q{},
        pairmap { sprintf "    %-14s => %s,\n", $a, literal($b) } view_options($field);
    my $colours = join q{}, pairmap { "$a => '$b', " } @colours;
    return <<~"END";
        #!/usr/bin/env perl
        use strict;
        use warnings;
        use Fractal qw(draw $kind);

        my \$view = $kind(
        $view);
        draw(pts => \$view, ${colours}file => '$kind.png');
        END
}

sub command ($field, @colours) {
    my $kind = $field->recipe->{kind};
    my @words =
        pairmap { (q{--} . $a =~ tr/_/-/r, ref $b ? join($a eq 'size' ? 'x' : q{,}, @$b) : $b) }
    view_options($field), @colours;
    return "fractal draw $kind @words -o $kind.png\n";
}

1;
