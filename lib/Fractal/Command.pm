package Fractal::Command;

# The fractal command: chooses a subcommand, and turns its errors into messages and exit statuses.
#
# A subcommand is a class with `declared`, its own options; `manual`, the words of its --help; and
# `run`, which is given a Fractal::Command::Line. Fractal::Command::Base has the rest.

use Fractal::Perl;

use Fractal                       ();
use Fractal::Command::Line        ();
use Fractal::Command::Subcommands ();
use Fractal::Error                qw(is_outside without_password without_place);
use Fractal::System::Lazy         qw(lazily);

my ($FAILURE, $WRONG_CALL) = (1, 2);

sub main (@words) {
    local $SIG{__WARN__} = sub ($news) { tell_user(without_place($news)) };
    my $run =
        sub () { dispatch(@words); close STDOUT or die "cannot write to standard output: $!\n" };
    return 0 if eval { Fractal::Error::at_the_command($run) };

    my $cause = without_place($@);
    tell_user($cause);
    return is_outside($cause) ? $FAILURE : $WRONG_CALL;
}

sub tell_user ($message) {
    utf8::encode($message) if utf8::is_utf8($message);
    return print {*STDERR} 'fractal: ', without_password($message =~ s/\n?\z/\n/r);
}

sub dispatch ($name = undef, @words) {
    die "a subcommand is needed\n\n" . help() if !defined $name;
    return say "fractal $Fractal::VERSION (kernel: " . Fractal::kernel() . ')'
        if grep { $_ eq '--version' } $name, @words;

    my $asks_for_help = qr/\A(?:--help|-h)\z/;
    return print help(@words) if $name eq 'help' || $name =~ $asks_for_help;

    my $class = Fractal::Command::Subcommands::class_of($name);
    if (!$class) {
        lazily { require Fractal::Error::Nearest };
        my $nearest =
            Fractal::Error::Nearest::nearest($name, Fractal::Command::Subcommands::names());
        die "unknown subcommand '$name' ("
            . ($nearest ? "did you mean '$nearest'?" : 'try fractal --help') . ")\n";
    }
    return print help($name, grep { !/$asks_for_help/ } @words) if grep { /$asks_for_help/ } @words;
    return $class->run(Fractal::Command::Line->parse($class, @words));
}

sub help (@words) {
    lazily { require Fractal::Command::Help };
    return Fractal::Command::Help::text(@words);
}

1;
