package Fractal::Load::Table::Names;

# Finds a column by its name, however the header spells it.

use Fractal::Perl;

use Fractal::System::Lazy qw(lazily);

# From the strictest: how both names are simplified, and what is first left off the header's. That is a
# unit, as in "Rain (mm)", or the path to a field of a JSON record.
my @LIKENESSES = (
    [sub ($name) { $name }],
    [sub ($name) { fc $name }],
    [\&letters],
    [\&letters, qr/[(\[][^(\[]*\z/],
    [\&letters, qr/\A.*[.](?=\p{L})/s],
);

sub letters ($name) {
    if ($name =~ /[^[:ascii:]]/) {
        lazily { require Unicode::Normalize };
        $name = Unicode::Normalize::NFKC($name);
    }
    return fc $name =~ s/[\s_]|(?<=\p{L})[-.](?=\p{L})//gr;
}

# The positions of the names that are most like the wanted one.
sub matching ($wanted, $names) {
    utf8::decode(my $decoded = $wanted);    # as from a command line
    for my $likeness (@LIKENESSES) {
        my ($simplify, $extra) = @$likeness;
        my %is_wanted = map { $_ => 1 } grep { length } map { $simplify->($_) } $wanted, $decoded;
        my @found =
            grep { $is_wanted{ $simplify->($extra ? $names->[$_] =~ s/$extra//r : $names->[$_]) } }
            0 .. $#$names;
        return @found if @found;
    }
    return;
}

1;
