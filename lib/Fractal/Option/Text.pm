package Fractal::Option::Text;

# Options as they are typed on a command line.

use Fractal::Perl;

use Fractal::Error        qw(fail);
use Fractal::System::Lazy qw(lazily);

# `word` stands for the value in --help. With no `read` the text is the value. A type
# that is not here, such as a sub, cannot be typed. One that `gathers` may be given several times.
my %TYPES = (
    flag    => {},
    text    => { word => 'TEXT' },
    name    => { word => 'NAME' },
    choice  => { word => 'NAME' },
    boolean => { word => 'yes|no' },
    path    => { word => 'FILE' },
    integer => { word => 'N',                read => \&whole_number },
    number  => { word => 'N',                read => \&one_number },
    numbers => { word => 'N,...',            read => \&numbers },
    stretch => { word => 'FACTOR[,DEGREES]', read => \&numbers },
    point   => { word => 'RE,IM',            read => \&point },
    list    => { word => 'TEXT,...',         read => \&list },
    pattern => { word => 'N,...',            read => \&one_or_list },
    colour  => { word => 'COLOUR',           read => \&one_or_list },
    palette => { word => 'PALETTE',          read => \&palette },
    beats   => { word => 'BEATS,...', read => compound(\&Fractal::Option::Text::Compound::beats) },
    levels  => { word => 'N,...',     read => compound(\&Fractal::Option::Text::Compound::levels) },
    notes   => { word => 'NOTE,...',  read => compound(\&Fractal::Option::Text::Compound::notes) },
    formula => {
        word    => 'TEXT[;TEXT...]',
        read    => sub ($, $text) { [split /;/, $text] },
        gathers => \&joined_lists
    },
    parameters => {
        word    => 'NAME=RE,IM[;...]',
        read    => compound(\&Fractal::Option::Text::Compound::parameters),
        gathers => sub ($before, $more) { +{ %$before, %$more } }
    },
    paths => { word => 'PATH', read => sub ($, $text) { [$text] }, gathers => \&joined_lists },
    rules => {
        word    => 'LETTER=TEXT[;...]',
        read    => compound(\&Fractal::Option::Text::Compound::rules),
        gathers => compound(\&Fractal::Option::Text::Compound::joined_rules)
    },
    character =>
        { word => 'C', read => sub ($, $text) { $text =~ /\A(?:tab|\\t)\z/ ? "\t" : $text } },
    size => {
        word => 'N|WxH',
        read => sub ($option, $text) {
            $text =~ /\A[0-9, ]+\z/ ? one_or_list($option, $text) : $text =~ s/\xC3\x97/x/r;
        }
    },
    window => {
        word => 'X,Y:X,Y',
        read => sub ($option, $text) {
            [map { point($option, $_) } split /:/, $text, -1]
        }
    },
);

sub compound ($sub) {
    return sub (@given) {
        lazily { require Fractal::Option::Text::Compound };
        $sub->(@given);
    };
}

sub can_be_typed ($option) { return !!$TYPES{ $option->{type} } }
sub word_for     ($option) { return $option->{word} // $TYPES{ $option->{type} }{word} }
sub gatherer_for ($option) { return $TYPES{ $option->{type} }{gathers} }
sub flag_for     ($option) { return q{--} . ($option->{flag} // $option->{name}) =~ tr/_/-/r }

sub takes_a_point ($option) {
    return $option->{type} eq 'point' || ($option->{count} // 0) == 2;
}

sub value_of ($option, $text) {
    my $read = $TYPES{ $option->{type} }{read} // return $text;
    return $read->($option, $text);
}

sub plain ($text) {
    return $text if $text !~ /[^-+.,\w]/a;
    lazily { require Fractal::Option::Complex };
    return Fractal::Option::Complex::plain($text);
}

sub list        ($, $text)       { return [split /\s*,\s*/, $text, -1] }
sub one_or_list ($option, $text) { return $text =~ /,/ ? list($option, $text) : $text }

sub numbers ($option, $text) {
    return takes_a_point($option)
        ? point($option, $text)
        : [split /[ ]?[,;][ ]?|[ ]/, plain($text), -1];
}

sub whole_number ($option, $text) {
    return $text =~ /\A[1-9][0-9]{0,2}(?:[,_' ][0-9]{3})+\z/
        ? $text  =~ tr/0-9//cdr
        : one_number($option, $text);
}

sub one_number ($option, $given) {
    my $text = plain($given);
    fail(
        sprintf '%s %s may mean %s or %s: write one of those',
        flag_for($option), $text,
        $text =~ tr/,/./r,
        $text =~ tr/,//dr
    ) if $text =~ /\A[-+]?[1-9][0-9]{0,2},[0-9]{3}\z/;
    return $text =~ s/\A[-+]?[0-9]*+\K,(?=[0-9]++(?:[eE][-+]?[0-9]+)?\z)/./r;
}

sub point ($option, $text) {
    return list($option, $text) if $text =~ /\A[-+.0-9e]++,[-+.0-9e]++\z/;
    lazily { require Fractal::Option::Complex };
    return Fractal::Option::Complex::parts($text) // one_or_list($option, $text);
}

sub joined_lists (@lists) {
    return [map { @$_ } @lists];
}

sub palette ($option, $text) {
    return $text =~ /[.][[:alpha:]]+\z/ ? $text : one_or_list($option, $text);
}

1;
