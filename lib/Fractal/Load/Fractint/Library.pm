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
    refuse($name, 'a file or a folder that exists, or a list of them', $_) for grep { /[\0\n]/ || !-e } @paths;
    return [map { "$_" } @paths];
}

# It remembers what it has read, for the file's other entries.
sub of ($class, $input, $paths) {
    return $input->once(sub ($) { {} })->{libraries}{ join "\0", @$paths } //= bless {
        shelves => [[map { files_at($_) } grep { -r } $input->folder], [map { files_at($_) } @$paths]],
        place   => (defined $input->folder ? 'beside ' . $input->name . ', or ' : q{}) . 'in a folder given as ',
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

sub input_at ($self, $path) { return $self->{inputs}{$path} //= Fractal::Load::Input->new($path) }

sub advice ($self, $file) { return 'put ' . describe($file) . " $self->{place}" . setting('library') }

# An input, or undef.
sub file ($self, $name) {
    my ($path) = map { called($_, $name) } $self->{shelves}->@*;
    return defined $path ? $self->input_at($path) : undef;
}

# Takes the entry's `name`, `prefix` and `noun`, and the `file` that should hold it, or else any with
# that `extension`. Gives the entry and its input.
sub entry ($self, $par, %wanted) {
    my $file = base_name($wanted{file} // 'fractint', $wanted{extension});
    my @holders;
    for my $shelf ($self->{shelves}->@*) {
        my @named = called($shelf, $file);
        my @found = map { entry_in($self->input_at($_), $_ =~ /[.]par\z/i ? 1 : 0, %wanted) } @named;
        push @found, entry_in($par, 1, %wanted) if !@found;
        @found = $self->entry_among($shelf, %wanted) if !@found;
        return @found[0, 1] if @found;
        push @holders, @named;
    }
    return fail("the $wanted{noun} " . describe($wanted{name})
            . (@holders ? " is not in '$holders[0]', nor in a file beside it: find the file that has it, and " . $self->advice($file) =~ s/'.*?'/that/r : ' is missing: ' . $self->advice($file)));
}

# A file that no entry has asked for may be unreadable, and that is no matter.
sub entry_among ($self, $shelf, %wanted) {
    my $word = Fractal::Load::Fractint::Entries::short_name($wanted{name});
    for my $path (grep { /[.]\Q$wanted{extension}\E\z/i && -f } @$shelf) {
        local $@ = q{};
        my @found = eval {
            my $input = $self->input_at($path);
            index(lc Fractal::Load::Fractint::Entries::text_of($input), $word) < 0 ? () : entry_in($input, 0, %wanted);
        };
        cause_of($@)  if $@;
        return @found if @found;
    }
    return;
}

sub entry_in ($input, $needs_prefix, %wanted) {
    my @entries = grep { $_->{prefix} eq $wanted{prefix} || !$needs_prefix && !$_->{prefix} }
        Fractal::Load::Fractint::Entries::of($input)->@*;
    my $entry = Fractal::Load::Fractint::Entries::named(\@entries, $wanted{name});
    return $entry ? ($entry, $input) : ();
}

1;
