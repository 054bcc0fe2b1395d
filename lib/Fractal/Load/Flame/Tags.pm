package Fractal::Load::Flame::Tags;

# The flames in a file that is more or less XML. Real ones are often not well formed, so this looks only
# for tags. It knows no entity but the five that need no declaring, and so has nothing to fetch.
#
# A tag is { name, attributes, line }, with the `text` that follows it.

use Fractal::Perl;

my %CHARACTER_OF = (lt    => '<',   gt => '>', amp => '&', quot => q{"}, apos => q{'});
my %CLOSER_OF    = ('!--' => '-->', '![CDATA[' => ']]>', q{?} => '>', q{!} => '>');

# Calls the sub with each tag's name, its attributes as text, where it begins and where it ends.
sub each_tag ($text, $visit) {
    while ($$text =~ m{<(?:(!--|!\[CDATA\[|[?!])|(/?[\w:.-]++))}g) {
        my ($opener, $name) = ($1, $2);
        my $start = pos($$text) - 1 - length($opener // $name);
        if ($opener) {
            my $end = index $$text, $CLOSER_OF{$opener}, pos $$text;
            last if $end < 0;
            pos($$text) = $end;
            next;
        }
        my $inside = pos $$text;
        1 while $$text =~ /\G(?:=\s*+(?:"[^"]*+"|'[^']*+')|[^<>=]++|=)/gc;
        $visit->(lc $name, substr($$text, $inside, pos($$text) - $inside), $start, pos $$text);
    }
    pos($$text) = undef;
    return;
}

# Each is { name, line, start, end }, and `is_cut` if the file ends within it.
sub flames ($text) {
    my ($line, $counted, $open, @flames) = (1, 0);
    each_tag(
        $text,
        sub ($name, $attributes, $start, $) {
            return                                 if $name !~ m{\A/?(?:flame|jwf-flame)\z};
            $open->@{qw(end is_cut)} = ($start, 0) if $open;
            undef $open;
            return if $name =~ m{\A/};
            $line += substr($$text, $counted, $start - $counted) =~ tr/\n//;
            $counted = $start;
            push @flames,
                $open = {
                name   => attributes($attributes)->{name},
                line   => $line,
                start  => $start,
                end    => length $$text,
                is_cut => 1
                };
        }
    );
    return @flames;
}

# Those of one flame, less any history of its editing.
sub of ($text, $flame) {
    my $own = substr $$text, $flame->{start}, $flame->{end} - $flame->{start};

    # A comment may stand within a palette's text. Its lines are kept, for their numbers.
    $own =~ s/(<!\[CDATA\[.*?(?:\]\]>|\z)|<!--.*?(?:-->|\z))/"\n" x ($1 =~ tr{\n}{})/gse;
    my ($line, $counted, $edits, @tags) = ($flame->{line}, 0, 0);
    each_tag(
        \$own,
        sub ($name, $attributes, $start, $end) {
            $line += substr($own, $counted, $start - $counted) =~ tr/\n//;
            $counted = $start;
            $edits +=
                $name eq 'edit' ? $attributes !~ m{/\s*\z} : $name eq '/edit' && $edits ? -1 : 0;
            return if $edits || $name =~ /edit\z/;
            my $next = index $own, '<', $end;
            push @tags,
                {
                name       => $name,
                attributes => attributes($attributes),
                line       => $line,
                text       => substr $own,
                $end + 1, ($next < 0 ? length $own : $next) - $end - 1
                }
                if $end < length $own;
        }
    );
    return @tags;
}

# Of two with one name, the later counts. `in order` has the names.
sub attributes ($text) {
    my (%value_of, @names);
    while ($text =~ /\G([^=]*+)=\s*+(?|"([^"]*+)"|'([^']*+)'|([^\s\/]*+))/g) {
        my ($name, $value) = (join(q{ }, split q{ }, $1), $2);
        push @names, $name;
        $value_of{$name} = $value
            =~ s/&(?:(lt|gt|amp|quot|apos)|[#]([0-9]{1,4}));/$1 ? $CHARACTER_OF{$1} : chr $2/ger;
    }
    return { %value_of, 'in order' => \@names };
}

1;
