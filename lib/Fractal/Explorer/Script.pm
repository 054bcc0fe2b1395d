package Fractal::Explorer::Script;

# A picture as the Perl script, or the command, that makes it.

use Fractal::Perl;

use Fractal::Option::Words    ();
use Fractal::Picture::Options ();
use List::Util                qw(pairgrep pairmap);

# The size comes last, since it is the picture's as much as the view's.
sub view_options ($field) {
    my $recipe = $field->recipe;
    return pairgrep { defined $b } $recipe->%{ $field->declared->without('size')->names, 'size' };
}

sub literal ($value) {
    return '[' . join(', ', map { literal($_) } @$value) . ']' if ref $value eq 'ARRAY';
    return '{' . join(', ', map { "$_ => " . literal($value->{$_}) } sort keys %$value) . '}'
        if ref $value;
    return $value =~ /\A(?:0|[1-9][0-9]{0,8})\z/
        ? $value
        : q{'} . $value =~ s/(['\\])/\\$1/gr . q{'};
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
    my $kind     = $field->recipe->{kind};
    my $declared = $field->declared->plus(Fractal::Picture::Options::declared());
    my $words    = Fractal::Option::Words::command_line(
        Fractal::Option::Words::words_for($declared, view_options($field), @colours));
    return "fractal draw $kind $words -o $kind.png\n";
}

1;
