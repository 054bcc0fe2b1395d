package Fractal::Option::Text::Compound;

# The values on a command line that have a small language of their own, and that few lines have.

use Fractal::Perl;

use Fractal::Error        qw(fail);
use Fractal::Option::Text ();

sub parameters ($option, $text) {
    my %parameters;
    for my $setting (split /[;,\s]++(?=\w++\s*+=)|;/, $text) {
        my ($name, $value) = $setting =~ /\A\s*(\w+)\s*=\s*(.*\S)\s*\z/
            or fail(Fractal::Option::Text::flag_for($option)
                . " takes names with their values, as in a=0.5,1;b=2, not '$text'");
        $parameters{$name} =
            $value =~ /\A[-+.0-9e]+\z/ ? $value : Fractal::Option::Text::point($option, $value);
    }
    return \%parameters;
}

# A second rule for one letter is an alternative.
sub rules ($option, $text) {
    my @rules = map {
        /\A\s*([^\s=]+?)\s*(?:=|->|\xE2\x86\x92)(.*)\z/s
            ? { $1 => [$2] }
            : fail(Fractal::Option::Text::flag_for($option)
                . " takes letters with their rules, as in F=FF;X=F+X, not '$text'")
        }
        grep { /\S/ } split /[;,]/, $text;
    return joined_rules(@rules);
}

sub joined_rules (@sets) {
    my %rules;
    for my $rules (@sets) { push $rules{$_}->@*, $rules->{$_}->@* for keys %$rules }
    return \%rules;
}

sub beats ($option, $text) {
    return column($text) // [map { fraction($_) } Fractal::Option::Text::list($option, $text)->@*];
}

sub levels ($option, $text) {
    return column($text) // Fractal::Option::Text::one_or_list($option, $text);
}

sub fraction ($text) {
    return $text =~ m{\A([0-9]+)/([1-9][0-9]*)\z} ? $1 / $2 : $text;
}

# A column to follow: depth, or depth:40..120. One that goes by its number always has the colon.
sub column ($text) {
    my $end = qr{[-+]?(?:[0-9]+(?:[./][0-9]+)?|[.][0-9]+)};
    my ($column, @ends) = $text =~ /\A (.+?) [:=] (?: ($end) (?:[.][.]|[-,:]) ($end) )? \z/xs;
    return {
        column => $column,
        from   => $ends[0] && fraction($ends[0]),
        to     => $ends[1] && fraction($ends[1])
        }
        if defined $column;
    return $text =~ s/(?<=[0-9.])e//gir =~ /[[:alpha:]\x80-\xFF]/ ? { column => $text } : undef;
}

sub notes ($option, $text) {
    return [map { notes_in($_) } Fractal::Option::Text::list($option, $text)->@*];
}

sub notes_in ($text) {
    return $1 .. $2 if $text =~ /\A([0-9]{1,3})[.][.]([0-9]{1,3})\z/;
    return $text eq 'rest' ? undef : $text =~ /[+]/ ? [split /[+]/, $text] : $text;
}

1;
