package Fractal::Load::IFS;

# Fractint's .ifs files. Only the entry asked for is checked, so a bad one blocks no other.

use Fractal::Perl;

use Fractal::Option::Check qw(double);
use Fractal::Error         qw(fail describe setting unknown);
use Fractal::Option        qw(declare);
use Fractal::Source        ();
use List::Util             qw(max min uniq);

my $MOST_BYTES = 16 * 2**20;
my $NUMBER = qr/\A [-+]? (?: [0-9]+ [.]? [0-9]* | [.] [0-9]+ ) (?: [eE] [-+]? [0-9]{1,2} )? \z/x;

# Any system will do to list the options. The file's own checks them.
sub declared (@) {
    return declare(name =>
            { type => 'text', word => 'ENTRY', help => 'which system, if the file has several' })
        ->plus(
        Fractal::Source::make('ifs', [[(0) x 6]])->declared->changed(
            weights => { usually => "the file's" },
            start   => { count   => undef }
        )
        );
}

sub choices ($, $input) {
    return
        map { [$_, name => $_] }
        uniq map { $_->{name} } grep { $_->{fault} || $_->{words}->@* } entries($input);
}

sub contents ($class, $input, %options) {
    my @names = map { $_->{name} } grep { !$_->{fault} && $_->{words}->@* } entries($input);
    my $name  = $options{name} // $names[0];
    $class->source($input, %options, name => $name) if exists $options{name} || !@names;
    return {
        what  => 'systems from Fractint',
        facts => [entries => join ', ', @names],
        calls => [map { [$_ => name => $name] } qw(draw compose)]
    };
}

sub source ($, $input, %options) {
    my $entry = chosen($input, delete $options{name}, entries($input));
    my @maps  = maps($input, $entry);

    my @weights = weights(map { pop @$_ } @maps);
    return Fractal::Source::make('ifs', \@maps, weights => \@weights)
        ->with(%options{ sort keys %options });
}

# Fractint picks the first map at which the running sum of probabilities passes a random number. So
# those past a sum of 1 are never used, the last takes what is left, and a negative one is a debt
# that the next must pay off.
sub weights (@probabilities) {
    my ($left, $debt, @weights) = (1, 0);
    for my $probability (@probabilities) {
        my $gain = double($probability + $debt);
        push @weights, max(0, min($left, $gain));
        ($left, $debt) = (double($left - $weights[-1]), min(0, $gain));
    }
    $weights[-1] = double($weights[-1] + $left);
    return @weights;
}

# Each is { name, line, is_3d, words, fault }, and a word is [text, line].
sub entries ($input) {
    return $input->once(sub ($) { [scanned($input)] })->@*;
}

sub scanned ($input) {
    my ($open, @entries, @words);
    for my $word (words($input->text($MOST_BYTES))) {
        my ($text, $line) = @$word;
        if ($text eq '{') {
            $open->{fault} = "has no closing brace before line $line" if $open;
            push @entries, $open = named_by_last(\@words, $line);
            @words = ();
        }
        elsif ($text eq '}') {
            push @entries,
                $open =
                { name => $words[0][0], line => $words[0][1], fault => 'has no opening brace' }
                if !$open && @words;
            $open->{words} = [splice @words];
            undef $open;
        }
        else {
            push @words, $word;
        }
    }
    $open->{fault} = 'has no closing brace' if $open;
    return @entries;
}

sub words ($text) {
    my ($number, @words) = (0);
    for my $line (split /\n/, $text =~ s/;.*//gr =~ tr/\x{2212}\xA0/- /r) {
        $number++;
        push @words,
            map { [$_, $number] } $line =~ /([{}] | [(] \s* 3D \s* [)] | [^\s{}(]+ | [(])/gix;
    }
    return @words;
}

# The name is what stands on its line before the brace.
sub named_by_last ($words, $line) {
    my $is_3d = @$words && $words->[-1][0] =~ /\A[(]\s*3D/i && pop @$words;
    my @name  = grep { $_->[1] == $words->[-1][1] } @$words;
    return { name => join(q{ }, map { $_->[0] } @name), line => $line, is_3d => !!$is_3d };
}

sub chosen ($input, $name, @entries) {
    $input->fail_reading('it holds no entry of the form name { ... }') if !@entries;
    my @names = map { $_->{name} } @entries;
    if (!defined $name) {
        my @filled = grep { $_->{fault} || $_->{words}->@* } @entries;
        return $filled[0] // $entries[0] if @filled <= 1;
        fail(
            $input->name
                . ' holds several systems: choose one with '
                . setting('name')
                . ', from '
                . join ', ',
            map { $_->{name} } @filled
        );
    }

    my ($first, @others) = grep { lc $_->{name} eq lc $name } @entries;
    my $body = sub ($entry) {
        join q{ }, map { $_->[0] } ($entry->{words} // [])->@*;
    };
    my ($rival) = grep { $body->($_) ne $body->($first) } @others;
    $input->fail_reading("'$name' is defined differently at line $first->{line}", $rival->{line})
        if $rival;
    return $first // unknown('entry of ' . $input->name . ':', $name, @names);
}

sub maps ($input, $entry) {
    my $fail = sub ($cause, $line = $entry->{line}) {
        $input->fail_reading("entry '$entry->{name}' $cause", $line);
    };
    $fail->($entry->{fault}) if $entry->{fault};

    my @words = $entry->{words}->@*;
    my ($comma) = grep { $_->[0] =~ /\A-?[0-9]*,[0-9]+\z/ } @words;
    $fail->(
        'seems to have decimal commas, as in ' . describe($comma->[0]) . ': write decimal points',
        $comma->[1]
    ) if $comma && !grep { $_->[0] =~ /[.]/ } @words;

    my ($size, @maps) = ($entry->{is_3d} ? 13 : 7);
    for my $word (@words) {
        for my $text (grep { length } split /,/, $word->[0]) {
            $fail->('has ' . describe($text) . ' where a number should be', $word->[1])
                if $text !~ $NUMBER;
            push @maps,         [] if !@maps || $maps[-1]->@* == $size;
            push $maps[-1]->@*, double($text);
        }
    }
    $fail->('is empty') if !@maps;
    $fail->('ends with a map of ' . $maps[-1]->@* . " numbers, and each needs $size", $words[-1][1])
        if $maps[-1]->@* != $size;
    return @maps;
}

1;
