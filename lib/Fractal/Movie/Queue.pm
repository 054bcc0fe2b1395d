package Fractal::Movie::Queue;

# The way to Minion. Its errors become ours, less any password.

use Fractal::Perl;

use Fractal::Error        qw(fail refuse without_password);
use Fractal::System::Lazy qw(lazily);

my %BACKENDS = (
    sqlite => [
        SQLite => sub () {
            lazily { require Minion::Backend::SQLite } 'libminion-backend-sqlite-perl';
        }
    ],
    postgresql => [
        Pg => sub () {
            lazily { require Mojo::Pg } 'libmojo-pg-perl';
        }
    ],
);

# A queue for each work folder, so that a worker takes only jobs that it can do.
sub queue_name ($folder) { return "fractal-$folder" }
sub task_name ()         { return 'fractal_picture' }

sub new ($class, $url) {
    my ($scheme) = "$url" =~ /\A(?|(sqlite):.|(postgres)(?:ql)?:\/\/)/s
        or refuse('queue', 'a URL that begins with sqlite: or postgresql://', $url);
    my ($backend, $load_it) = $BACKENDS{ $scheme =~ s/postgres/postgresql/r }->@*;
    local $SIG{PIPE} = $SIG{PIPE};    # which Mojolicious sets as it loads
    lazily { require Minion } 'libminion-perl';
    $load_it->();

    my $self = bless { url => "$url" }, $class;
    $self->ask(
        sub ($) {
            $self->{minion} =
                Minion->new($backend => "$url")->backoff(sub ($) { 1 });
            $self->{minion}->backend->list_workers(0, 1);
        }
    );
    return $self;
}

# Calls the sub with the Minion object.
sub ask ($self, $code) {
    local ($@, $SIG{PIPE}) = (q{}, 'IGNORE');
    my @results;
    return wantarray ? @results : $results[0] if eval { @results = $code->($self->{minion}); 1 };
    die $@ if ref $@ || $@ !~ /\b(?:DB[DI]|Mojo|Minion)\b|connection string/;

    my $cause = join q{ }, split q{ }, $@ =~ s/ at \S+ line \d+.*//sr;
    $cause =~ s/\Q$_\E/***/g for $self->secrets;
    return fail("cannot use the queue '" . without_password($self->{url}) . "': $cause");
}

# A password with a stray / or @ in it is misread, and its pieces turn up as a host or a port.
sub secrets ($self) {
    my @written = ($self->{url} =~ m{://[^:]*:(.*)@}s, $self->{url} =~ /password=([^&;]+)/i);
    my @secrets = sort { length $b <=> length $a }
        grep { length } map { ($_, Mojo::Util::url_unescape($_), split m{[/@?#:]}) } @written;
    return @secrets;
}

1;
