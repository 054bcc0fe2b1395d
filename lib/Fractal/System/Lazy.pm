package Fractal::System::Lazy;

# Loads modules on first use: compiling them all would take longer than drawing most pictures.

use Fractal::Perl;

use Exporter 'import';
our @EXPORT_OK = qw(lazily);

# The program may change directory before a module is needed.
my @SEARCH = grep { !ref && !m{\A/} } @INC;
if (@SEARCH) {
    my ($here) = working_directory() =~ /(.*)/s;
    @SEARCH = map { "$here/$_" } @SEARCH;
}

sub working_directory () {
    my $named = $ENV{PWD} // q{};
    return $named
        if $named =~ m{\A/} && -d $named && "@{[ (stat _)[0, 1] ]}" eq "@{[ (stat q{.})[0, 1] ]}";
    require Cwd;
    return Cwd::getcwd() // q{.};
}

# Runs a block that requires modules, and gives its value. A module of someone else's comes with its
# Debian package:  lazily { require Text::CSV } 'libtext-csv-perl';
sub lazily : prototype(&;$) {
    my ($block, $package) = @_;
    local ($@, $!, $_) = (q{}, 0, undef);
    local @INC = (@INC, @SEARCH);
    my ($value, $error);

    # A signal handler that died in the middle would leave the module half made, for good.
    Fractal::Core::undisturbed(
        sub ($) {
            eval { $value = $block->(); 1 } or $error = $@;
        }
    );
    return $value if !defined $error;

    Fractal::Error::fail("cannot load $1: $2")
        if $error =~ /\ACan't load '.*? for module (\S+): (.*) at /;
    my ($file) = $package ? $error =~ /\ACan't locate (\S+)[.]pm/ : () or die $error;
    my $module = $file =~ s{/}{::}gr;
    return Fractal::Error::fail(
        "cannot do this without $module: install it from CPAN, or Debian's $package");
}

1;
