package Fractal::Output::Draft;

# A file being written under a temporary name. It is removed unless it becomes its target.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fcntl qw(O_CREAT O_EXCL O_WRONLY);

my $MOST_TRIES = 1000;

sub CLONE_SKIP ($) { return 1 }

sub new ($class) {
    return bless { process => $$ }, $class;
}

# File::Temp would take longer to load than most pictures take to draw, and would draw on rand.
sub open_beside ($self, $target) {
    my $folder = $target =~ s{[^/]*\z}{}r;
    for my $try (1 .. $MOST_TRIES) {
        my $path = "$folder.fractal-$$-$try.tmp";

        # One statement, so that no signal comes between making the file and knowing of it.
        $self->{path} =
            (undef, $path)[!!sysopen $self->{handle}, $path, O_WRONLY | O_CREAT | O_EXCL];
        return $self->{handle} if defined $self->{path};

        my $is_taken = do { local $! = 0; lstat $path };
        return if !$is_taken;
    }
    return;
}

sub become ($self, $target) {
    rename $self->{path}, $target or return 0;
    delete $self->{path};
    return 1;
}

sub discard ($self) {
    local $! = 0;
    close $self->{handle}       if $self->{handle};
    unlink delete $self->{path} if defined $self->{path} && $self->{process} == $$;
    return;
}

# Perl holds the signal back until its handler returns, and then it ends the process.
sub discard_and_raise ($self, $signal) {
    $self->discard;
    $SIG{$signal} = 'DEFAULT';    ## no critic (RequireLocalizedPunctuationVars)
    kill $signal, $$;
    return;
}

sub DESTROY ($self) {
    return $self->discard;
}

1;
