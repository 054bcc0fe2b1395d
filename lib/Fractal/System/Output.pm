package Fractal::System::Output;

# Where bytes go: a path, a handle or a scalar. A path or a scalar gets them all or none.

use Fractal::Perl;
no warnings 'io';    # each of these faults becomes an error instead

use Fractal::Error             qw(fail refuse);
use Fractal::System::Lazy      qw(lazily);
use Fractal::System::Temporary ();
use Scalar::Util               qw(blessed openhandle readonly reftype);

my $MOST_LINKS = 40;

sub new ($class, $file) {
    fail('file is required: a path, a handle or a reference to a scalar') if !defined $file;
    return $file                                                          if ref $file eq $class;
    my $type = reftype(ref $file ? $file : \$file);
    if ($type eq 'GLOB' || $type eq 'IO') {
        return bless { handle => openhandle($file) // fail('file is a handle that is not open') },
            $class;
    }
    if (ref $file && !blessed $file && $type =~ /\A(?:SCALAR|REF|LVALUE)\z/) {
        fail('file refers to a scalar that is read-only') if readonly $$file;
        return bless { scalar => $file }, $class;
    }
    refuse('file', 'a path, a handle or a reference to a scalar', $file)
        if ref $file && !(blessed $file && $file->can('(""'));
    refuse('file', 'a name with something in it and no NUL', "$file") if "$file" !~ /\A[^\0]+\z/;
    return bless { path => "$file" }, $class;
}

# A file that replaces none: the first of NAME.png, NAME-2.png and so on that is free when it is done.
sub unused ($class, $stem, $extension) {
    return bless { path => "$stem.$extension", stem => $stem, suffix => ".$extension" }, $class;
}

sub make_folder ($path) {
    lazily { require File::Path };
    File::Path::make_path("$path", { error => \my $failures });
    return @$failures
        ? fail("cannot make the folder '$path': " . (values $failures->[-1]->%*)[0])
        : ();
}

sub path ($self) {
    return $self->{path};
}

# In lower case, or undef. A File::Temp object is a handle that knows its name.
sub extension ($self) {
    my $handle = $self->{handle};
    my $name   = $self->{path}
        // (blessed $handle && $handle->can('filename') ? $handle->filename : q{});
    return $name =~ m{[^/][.]([[:alnum:]]+)\z} ? lc $1 : undef;
}

# $produce is given a sub that takes the next bytes.
sub fill ($self, $produce) {
    return Fractal::System::Temporary::guarded(sub () { $self->fill_by_kind($produce) });
}

sub fill_by_kind ($self, $produce) {
    return $self->fill_scalar($produce) if $self->{scalar};
    return $self->fill_handle($produce) if $self->{handle};
    return $self->fill_unused($produce) if defined $self->{stem};

    my $target = final_target($self->{path}) // $self->fail_writing;
    return is_stream($target) ? $self->fill_stream($produce) : $self->fill_file($target, $produce);
}

sub has_failed ($self) {
    return $self->{has_failed};
}

sub fail_writing ($self) {
    $self->{has_failed} = 1;
    return fail(
        'cannot write ' . (defined $self->{path} ? "'$self->{path}'" : 'to the handle') . ": $!");
}

sub writer ($self, $handle) {
    binmode $handle if !tied *$handle || tied(*$handle)->can('BINMODE');
    return sub ($bytes) {
        local ($\, $,) = (undef, undef);
        print {$handle} $bytes or $self->fail_writing;
    };
}

sub fill_scalar ($self, $produce) {
    my $all = q{};
    $produce->(sub ($bytes) { $all .= $bytes });
    $self->{scalar}->$* = $all;
    return;
}

sub fill_handle ($self, $produce) {
    my $handle = $self->{handle};
    $produce->($self->writer($handle));
    return if tied *$handle;
    lazily { require IO::Handle };
    IO::Handle::flush($handle) or $self->fail_writing;
    return;
}

sub fill_stream ($self, $produce) {
    open my $handle, '>>', $self->{path} or $self->fail_writing;
    local $@ = q{};
    my $error = eval { $produce->($self->writer($handle)); 1 } ? undef : $@;

    # Left to close itself after a failure, the handle would warn.
    close $handle or defined $error or $self->fail_writing;
    die $error if defined $error;
    return;
}

sub fill_file ($self, $target, $produce) {
    my @before = stat $target;
    if (@before) {    # renaming would get round a file's being read-only
        open my $probe, '>>', $target or $self->fail_writing;
        close $probe;
    }

    my $draft = $self->draft($target, $produce, @before);
    return $draft->replace($target) || $self->fail_writing;
}

sub fill_unused ($self, $produce) {
    my ($draft, $number) = ($self->draft($self->{path}, $produce), 1);
    until ($draft->become_new($self->{path})) {
        $self->fail_writing if !do { local $! = 0; lstat $self->{path} };
        $self->{path} = "$self->{stem}-" . ++$number . $self->{suffix};
    }
    return;
}

# All the bytes, in a file beside the target, with the owner and mode of any that it is to replace.
sub draft ($self, $target, $produce, @before) {
    my $draft  = Fractal::System::Temporary->new($target =~ s{[^/]*\z}{}r) or $self->fail_writing;
    my $handle = $draft->handle;
    if (@before) {
        chown @before[4, 5], $handle;
        chmod $before[2] & oct(777), $handle;
    }
    $produce->($self->writer($handle));
    close $handle or $self->fail_writing;
    return $draft;
}

# /dev/stdout and its like may lead to a plain file, but one that someone else has open.
sub is_stream ($path) {
    return $path =~ m{\A/(?:dev/(?:fd/|std(?:out|err)\z)|proc/)} || -e $path && !-f _;
}

sub final_target ($path) {
    for (1 .. $MOST_LINKS) {
        return $path if is_stream($path) || !-l $path;
        my $link = readlink $path // return;
        $path = $link =~ m{\A/} ? $link : ($path =~ s{[^/]*\z}{}r) . $link;
    }
    return stat $path ? $path : undef;
}

1;
