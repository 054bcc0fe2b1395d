package Fractal::System::Temporary;

# A file under a temporary name. It is removed unless it is given a lasting one.

use Fractal::Perl;

use Fcntl qw(O_CREAT O_EXCL O_RDWR O_WRONLY);

my $MOST_TRIES = 1000;

# Left alone, these would end the process with the files still on the disk.
my @FATAL_SIGNALS = grep { exists $SIG{$_} } qw(INT TERM HUP QUIT ALRM PIPE XFSZ);

my %OWNER_OF;    # the process that made each path

sub CLONE_SKIP ($) { return 1 }

# Whatever makes such files runs within this.
sub guarded ($code) {
    my @unheard = grep { ($SIG{$_} || 'DEFAULT') eq 'DEFAULT' } @FATAL_SIGNALS;
    local @SIG{@unheard} = (\&remove_all_and_raise) x @unheard;
    my @plugs = plug_standard_streams();
    return $code->();
}

# Perl holds the signal back until its handler returns, and then it ends the process.
sub remove_all_and_raise ($signal, @) {
    unlink grep { $OWNER_OF{$_} == $$ } keys %OWNER_OF;
    $SIG{$signal} = 'DEFAULT';    ## no critic (RequireLocalizedPunctuationVars)
    kill $signal, $$;
    return;
}

# A daemon may have closed them. A new file would then take the place of one, and get what is meant
# for it.
sub plug_standard_streams () {
    no warnings 'io';
    my @plugs;
    while (open my $plug, '+<', '/dev/null') {    ## no critic (RequireBriefOpen)
        last if fileno $plug > 2;
        push @plugs, $plug;
    }
    return @plugs;
}

# File::Temp would take longer to load than most pictures take to draw, and would draw on rand.
# Gives nothing, with the reason in $!, if the file cannot be made.
sub new ($class, $folder, $mode = oct 666) {
    my $self = bless {}, $class;
    for my $try (1 .. $MOST_TRIES) {
        my $path = "$folder.fractal-$$-$try.tmp";

        # One statement, so that no signal comes between making the file and knowing of it.
        sysopen($self->{handle}, $path, O_RDWR | O_CREAT | O_EXCL, $mode)
            and $OWNER_OF{ $self->{path} = $path } = $$;
        return $self if defined $self->{path};

        my $is_taken = do { local $! = 0; lstat $path };
        return if !$is_taken;
    }
    return;
}

sub path   ($self) { return $self->{path} }
sub handle ($self) { return $self->{handle} }

sub replace ($self, $target) {
    rename $self->{path}, $target or return 0;
    delete $OWNER_OF{ delete $self->{path} };
    return 1;
}

# The same, but only if there is no such file. Where a disk has no links, an empty file holds the
# place for a moment.
sub become_new ($self, $target) {
    return 1 if link $self->{path}, $target;
    sysopen my $placeholder, $target, O_WRONLY | O_CREAT | O_EXCL or return 0;
    close $placeholder;
    return $self->replace($target);
}

sub DESTROY ($self) {
    local $! = 0;
    close $self->{handle} if $self->{handle};
    my $path = $self->{path} // return;
    unlink $path if ($OWNER_OF{$path} // 0) == $$;
    delete $OWNER_OF{$path};
    return;
}

1;
