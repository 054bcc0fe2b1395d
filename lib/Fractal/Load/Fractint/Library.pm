package Fractal::Load::Fractint::Library;

# Finds what an entry of a .par file names: beside that file, or in the caller's library. Anyone may
# have written the entry, so a name is only ever compared with those that a folder lists.

use Fractal::Perl;

use Fractal::Error                   qw(cause_of describe fail refuse setting);
use Fractal::Load::Fractint::Entries ();
use Fractal::Load::Input             ();
use Fractal::Option::Check           qw(as_array);

sub checked ($name, $given) {
    my @paths = map { $_ // q{} } (as_array($given) // [$given])->@*;
    refuse($name, 'a file or a folder that exists, or a list of them', $_)
        for grep { /[\0\n]/ || !-e } @paths;
    return [map { "$_" } @paths];
}

# It remembers what it has read, for the file's other entries.
sub of ($class, $input, $paths) {
    return $input->kept->{libraries}{ join "\0", @$paths } //= bless {
        shelves =>
            [[map { files_at($_) } grep { -r } $input->folder], [map { files_at($_) } @$paths]],
        place => (defined $input->folder ? 'beside ' . $input->name . ', or ' : q{})
            . 'in a folder given as ',
    }, $class;
}

sub files_at ($path) {
    return $path if !-d $path;
    opendir my $listing, $path or fail("cannot read the folder '$path': $!");
    return map { "$path/$_" } sort readdir $listing;
}

# A DOS name: in any case, perhaps with a path, and perhaps without its extension.
sub base_name ($given, $extension) {
    my $name = $given =~ s{\A.*[/\\:]}{}sr;
    return $name =~ /[.]/ ? $name : "$name.$extension";
}

sub called ($shelf, $name) {
    utf8::encode(my $bytes = $name);
    return grep { lc s{\A.*/}{}sr eq lc $bytes && -f } @$shelf;
}

sub advice ($self, $what) { return "put $what $self->{place}" . setting('library') }

# An input, or undef.
sub file ($self, $name) {
    my ($path) = map { called($_, $name) } $self->{shelves}->@*;
    return defined $path ? Fractal::Load::Input->new($path) : undef;
}

# Takes the entry's `name`, `prefix` and `noun`, and the `file` that should hold it, or else any with
# that `extension`. Gives the entry, with the name of its `holder`.
sub entry ($self, $par, %wanted) {
    my ($file, $name, $prefix) =
        (base_name($wanted{file} // 'fractint', $wanted{extension}), @wanted{qw(name prefix)});
    my $within = $self->{within}{$prefix} //= finder_in($par, $prefix, 1);
    my @holders;
    for my $shelf ($self->{shelves}->@*) {
        my @named = called($shelf, $file);
        my ($found) =
            grep { defined } map { $_->($name) } (map { $self->finder_at($_, $prefix) } @named),
            $within;
        $found //=
            $self->entry_among([grep { /[.]\Q$wanted{extension}\E\z/i } @$shelf], $name, $prefix);
        return $found if $found;
        push @holders, @named;
    }
    my $what = "the $wanted{noun} " . describe($name);
    return fail(
        @holders
        ? "$what is not in '$holders[0]': "
            . $self->advice("a .$wanted{extension} file that has it")
        : "$what is missing: " . $self->advice(describe($file))
    );
}

# A file that no entry has asked for may be unreadable, and that is no matter.
sub entry_among ($self, $paths, $name, $prefix) {
    local $@ = q{};
    for my $path (grep { -f } @$paths) {
        my $found = eval { $self->finder_at($path, $prefix)->($name) };
        return $found if $found;
        cause_of($@)  if $@;
    }
    return;
}

sub finder_at ($self, $path, $prefix) {
    return $self->{finders}{$prefix}{$path} //=
        finder_in(Fractal::Load::Input->new($path), $prefix, scalar $path =~ /[.]par\z/i);
}

sub finder_in ($input, $prefix, $is_needed) {
    return Fractal::Load::Fractint::Entries::finder(
        map      { +{ %$_, holder => $input->name } }
            grep { $_->{prefix} eq $prefix || !$is_needed && !$_->{prefix} }
            Fractal::Load::Fractint::Entries::of($input)->@*
    );
}

1;
