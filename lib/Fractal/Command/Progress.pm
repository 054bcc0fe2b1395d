package Fractal::Command::Progress;

# A progress bar with the time left, on standard error. It appears only for a slow job.

use Fractal::Perl;

use Fractal::System::Lazy qw(lazily);

my $WIDTH         = 30;
my $QUIET_SECONDS = 0.3;
my $REDRAW_AFTER  = 0.1;

sub now () {
    return Time::HiRes::time();
}

sub new ($class, $is_quiet) {
    return bless {}, $class if $is_quiet || !-t STDERR;    ## no critic (ProhibitInteractiveTest)
    lazily { require Time::HiRes };
    return bless { started => now(), next => now() + $QUIET_SECONDS }, $class;
}

# For the function that is to report to this bar.
sub option ($self) {
    return $self->{started} ? (progress => sub ($done) { $self->show($done) }) : ();
}

sub show ($self, $done) {
    return $self->clear if $done >= 1;
    return              if now() < $self->{next} || !$done;
    $self->@{qw(next is_shown)} = (now() + $REDRAW_AFTER, 1);

    my $left = int((now() - $self->{started}) * (1 - $done) / $done + 1);
    printf {*STDERR} "\r[%-*s] %3d%%  %s left\e[K", $WIDTH, q{#} x ($done * $WIDTH), 100 * $done,
        clock($left);
    return;
}

sub clock ($seconds) {
    return sprintf '%d:%02d', $seconds / 60, $seconds % 60 if $seconds < 3600;
    return sprintf '%d:%02d:%02d', $seconds / 3600, $seconds / 60 % 60, $seconds % 60;
}

sub clear ($self) {
    print {*STDERR} "\r\e[K" if delete $self->{is_shown};
    return;
}

sub DESTROY ($self) {
    return $self->clear;
}

1;
