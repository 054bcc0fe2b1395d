package Fractal::Command::Words;

# A command line as Perl options. Any name passes, for the functions to judge: so there is no list
# of options to keep in step, as Getopt::Long would need.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
our @EXPORT_OK = qw(parse take);

my %IS_FLAG = map { $_ => 1 } qw(quiet track no_browser exact);
my %IS_TEXT =
    map { $_ => 1 }
    qw(file from work_dir queue name column soundfont separator decimal patch sheet);
my %IS_LIST = map { $_ => 1 } qw(weights columns missing);

my %READERS = (
    window => sub ($text) {
        [map { list($_) } split /:/, $text, -1]
    },
    duration => sub ($text) {
        [map { m{\A([0-9]+)/([1-9][0-9]*)\z} ? $1 / $2 : $_ } list($text)->@*]
    },
    notes => sub ($text) {
        [map { notes($_) } list($text)->@*]
    },
);

# Gives the words that are not options, the options, and those after each --track.
sub parse (@words) {
    my (@subjects, @groups);
    push @groups, {};
    while (@words) {
        my $word = shift @words;
        if ($word eq '--')   { push @subjects, splice @words; last }
        if ($word !~ /\A-./) { push @subjects, $word;         next }

        my ($name, $value) = option($word);
        if ($IS_FLAG{$name}) {
            die "$word takes no value\n" if defined $value;
            $name eq 'track' ? push @groups, {} : ($groups[0]{$name} = 1);
            next;
        }
        die "$word needs a value\n" if !defined $value && (!@words || $words[0] =~ /\A--[a-z]/);
        my $group = $groups[$name eq 'file' ? 0 : -1];
        warn "fractal: $word is given twice, and only the last counts\n" if exists $group->{$name};
        $group->{$name} = value($name, $value // shift @words);
    }
    return (\@subjects, @groups);
}

sub option ($word) {
    return 'quiet' if $word eq '-q';
    return ('file', length $1 ? $1 : undef) if $word =~ /\A-o(.*)\z/s;
    my ($name, $value) = $word =~ /\A--([a-z][\w-]*)(?:=(.*))?\z/s
        or die "unknown option '$word'\n";
    return ($name eq 'output' ? 'file' : $name =~ tr/-/_/r, $value);
}

sub value ($name, $text) {
    return $READERS{$name}->($text) if $READERS{$name};
    return "\t"                     if $name eq 'separator' && $text =~ /\A(?:tab|\\t)\z/;
    return $text if $IS_TEXT{$name} || $name eq 'palette' && $text =~ /[.](?:map|gpl)\z/i;
    return $IS_LIST{$name} || $text =~ /,/ ? list($text) : $text;
}

sub list ($text) {
    return [split /\s*,\s*/, $text, -1];
}

sub notes ($text) {
    return $1 .. $2 if $text =~ /\A([0-9]{1,3})[.][.]([0-9]{1,3})\z/;
    return $text eq 'rest' ? undef : $text =~ /[+]/ ? [split /[+]/, $text] : $text;
}

# Removes the named options from the hash, and gives them as pairs.
sub take ($options, @names) {
    return map { $_ => delete $options->{$_} } grep { exists $options->{$_} } @names;
}

1;
