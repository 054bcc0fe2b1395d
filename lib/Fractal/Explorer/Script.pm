package Fractal::Explorer::Script;

# A picture as the Perl script, and as the command, that makes it.

use Fractal::Perl;

use Fractal                   ();
use Fractal::Option::Words    ();
use Fractal::Picture::Options ();
use List::Util                qw(any pairmap);

sub both ($scene) {
    my (undef, @look) = $scene->picture('final');
    Fractal::Picture::Options::checked({@look});
    my ($function, $first, @options) = $scene->making;
    my %call = (
        function => $function,
        first    => $first,
        options  => \@options,
        look     => \@look,
        file     => $scene->request->kind . '.png'
    );
    return { perl => perl(%call), command => command($scene->source, %call) };
}

# Whatever the text holds, it is one string of plain ASCII.
sub literal ($value) {
    return 'undef'                                             if !defined $value;
    return '[' . join(', ', map { literal($_) } @$value) . ']' if ref $value eq 'ARRAY';
    return '{'
        . join(', ',
        map { (/\A[a-z_]\w*\z/ai ? $_ : literal($_)) . ' => ' . literal($value->{$_}) }
        sort keys %$value)
        . '}'
        if ref $value eq 'HASH';
    return $value if $value =~ /\A(?:0|[1-9][0-9]{0,8})\z/;
    return q{'} . $value =~ s/(['\\])/\\$1/gr . q{'} if $value !~ /[^ -~]/;
    return q{"} . $value =~ s/([^ -~]|["\\\$\@])/sprintf '\\x{%X}', ord $1/ger . q{"};
}

sub perl (%call) {
    my ($function, $first) = @call{qw(function first)};
    my $options = join q{},
        pairmap { sprintf "    %-14s => %s,\n", $a, literal($b) } $call{options}->@*;
    my $source =
          ref $first     ? "$function(" . literal($first) . ")->with(\n$options)"
        : defined $first ? "$function(\n    " . literal($first) . ",\n$options)"
        :                  "$function(\n$options)";
    my $look = join q{},
        pairmap { "$a => " . (ref $b ? literal($b) : literal($b) =~ s/\A([0-9]+)\z/'$1'/r) . ', ' }
    $call{look}->@*;
    return <<~"END";
        #!/usr/bin/env perl
        use strict;
        use warnings;
        use Fractal qw(draw $function);

        my \$view = $source;
        draw(pts => \$view, ${look}file => '$call{file}');
        END
}

# A source that has no name of its own at the command travels in its PNG.
sub command ($source, %call) {
    my $name = $call{first} // $call{function};
    return
        "# Save the PNG first: it carries all that is needed.\nfractal draw $call{file} -o again.png\n"
        if ref $name || !$source->is_field && any { $_ eq $name } Fractal::names('fields');

    my $declared = $source->declared->only(keys %{ { $call{options}->@* } })
        ->plus(Fractal::Picture::Options::declared());
    my $words = Fractal::Option::Words::command_line($name,
        Fractal::Option::Words::words_for($declared, $call{options}->@*, $call{look}->@*));
    return "fractal draw $words -o $call{file}\n";
}

1;
