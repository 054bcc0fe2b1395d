package Fractal::Command::Info;

# fractal info

use Fractal::Perl;

use Fractal::Command::Base ();
use Fractal::Option::Words ();
use List::Util             qw(max pairgrep pairkeys pairmap pairs uniq);
our @ISA = ('Fractal::Command::Base');

sub suits (@) { return 0 }

sub manual ($) {
    return {
        purpose => 'say what a file holds, and how to draw or play it',
        usage   => 'FILE [OPTIONS]',
        about   =>
            'Shows the view of a location or a PNG, the entries of a Fractint or flame file, or the columns of a table, '
            . 'and a command that uses the file. A file that could be read in two ways takes the options of fractal draw.',
    };
}

sub run ($, $line) {
    my $subject = $line->subject;
    my $file    = $subject->file
        // die sprintf "%s is a preset, not a file: see `fractal draw %1\$s --help`\n",
        $subject->title;
    my $held = $file->contents($line->take($subject->declared));
    my $path = $subject->word =~ s{\A(?=-.)}{./}r;

    my @facts = (
        ($held->{facts} // [])->@*,
        $held->{entries} ? (entries => scalar $held->{entries}->@*) : (),
        $held->{source}  ? facts_of($held->{source})                : ()
    );
    my $width = max map { length } pairkeys @facts;
    say printable($path),     ": $held->{what}";
    say sprintf '  %-*s  %s', $width, $_->key, printable($_->value) for pairs @facts;
    say q{    },              printable($_) for ($held->{entries} // [])->@*;

    say "\nTry";
    say q{  }, printable(Fractal::Option::Words::command_line('fractal', @$_))
        for commands($held, $path, $subject->declared);
    return;
}

sub facts_of ($source) {
    my ($recipe, $declared) = ($source->recipe, $source->declared);
    $recipe->{rules} //= $recipe->{which} if ref $recipe->{which} eq 'HASH';
    my @options = pairgrep { defined $b } $recipe->%{ $declared->names };
    return (
        kind => join(q{ }, uniq grep { defined && !ref } $recipe->@{qw(kind which)}),
        pairmap { $a =~ tr/_/-/r => summary($declared->named($a), $b) } @options
    );
}

# What no flag can say is too long to show.
sub summary ($option, $value) {
    return 'a transform'        if $option->{type} eq 'hash';
    return @$value . ' colours' if $option->{type} eq 'colours' && ref $value;
    return Fractal::Option::Words::text_of($option, $value);
}

sub commands ($held, $path, $declared) {
    return [qw(draw mandelbrot --palette), $path] if $held->{is_palette};
    my @calls = ($held->{calls} // [['draw']])->@*;
    push @calls, ['animate'], ['explore'], ['compose']
        if $held->{source} && $held->{source}->is_field;
    push @calls, ['animate'] if $held->{source} && $held->{source}->can_loop;
    my $words = sub ($call, @options) {
        [
            $call, $path,
            map { as_bytes($_) }
                Fractal::Option::Words::words_for($declared, ($held->{chosen} // [])->@*, @options)
        ];
    };
    return (map { $words->(@$_) } @calls),
        $held->{entries} ? ['draw', $path, qw(--all -o pictures/)] : ();
}

# What a reader has decoded is characters, and what came from the command line is bytes.
sub as_bytes ($text) {
    utf8::decode($text);
    utf8::encode($text);
    return $text;
}

# A file's own words must not steer the terminal.
sub printable ($text) {
    return as_bytes($text) =~ s/[\x00-\x1F\x7F]|\xC2[\x80-\x9F]/?/gr;
}

1;
