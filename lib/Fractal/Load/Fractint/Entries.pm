package Fractal::Load::Fractint::Entries;

# The `name { ... }` entries of a file of Fractint's, with no regard to what they hold.
#
# Each is { heading, prefix, name, line, body }, without comments, and perhaps with a `fault`. In a
# .par file, a prefix such as frm: marks an entry that another refers to.

use Fractal::Perl;

my $MOST_BYTES      = 64 * 2**20;
my $MOST_BRACES     = 500_000;
my $LONGEST_HEADING = 500;
my $LONGEST_NAME    = 18;           # that Fractint itself keeps

sub text_of ($input) { return $input->text($MOST_BYTES) }

sub of ($input) {
    return $input->kept->{entries} //= do {
        my $text = text_of($input) =~ s/;.*//gr;
        $input->fail_reading("it has more than the $MOST_BRACES braces allowed")
            if $text =~ tr/{}// > $MOST_BRACES;
        [grep { length $_->{name} && lc $_->{name} ne 'comment' } scanned($text)];
    };
}

# An entry that is never closed ends where the next begins.
sub scanned ($text) {
    my ($line, $open, @entries) = (1);
    while ($text =~ /\G([^{}]*+)([{}]|\z)/gc) {
        my ($stretch, $brace) = ($1, $2);
        $line += $stretch =~ tr/\n//;
        $open->@{qw(body fault)} = ($stretch, $brace eq '}' ? undef : 'has no closing brace')
            if $open;
        last if !$brace;
        push @entries, $open =
            $brace eq '{'
            ? headed(substr($stretch, 1 + rindex($stretch, "\n"), $LONGEST_HEADING), $line)
            : undef;
    }
    return grep { defined } @entries;
}

sub headed ($text, $line) {
    my $heading = join q{ }, split q{ }, $text =~ tr/\0-\x1F\x7F\xA0\x{FEFF}/ /r;
    my $prefix  = $heading =~ s/\A(frm|lsys|ifs): ?//i ? lc $1 : q{};
    return {
        heading => $heading,
        prefix  => $prefix,
        name    => without_tags($heading),
        line    => $line
    };
}

# As in Mandel (XAXIS) [float=y]. Brackets with anything else in them are part of the name.
sub without_tags ($heading) {
    return $heading =~ s/ ?\[[^[\]=]*+=[^[\]]*+\]?//gr
        =~ s/ ?[(] ?(?:x?y?[-_ ]?axis\w*+|origin\w*+|pi(?:_?sym)?|no_?\w*+|3d|) ?[)]\z//ir;
}

# Fractint knows an entry by the first characters of its first word, in any case.
sub short_name ($name) { return lc substr $name =~ s/(?<=.)[ (].*//sr, 0, $LONGEST_NAME }

# Gives a sub that finds an entry of those by its name.
sub finder (@entries) {
    my (%by_name, %by_short_name);
    for my $entry (reverse @entries) {
        $by_name{ lc $entry->{name} } = $by_short_name{ short_name($entry->{name}) } = $entry;
    }
    return sub ($given) {
        utf8::decode(my $name = $given);
        return $by_name{ lc $name } // $by_short_name{ lc substr $name, 0, $LONGEST_NAME };
    };
}

1;
