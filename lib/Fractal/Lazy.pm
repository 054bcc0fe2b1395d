package Fractal::Lazy;

# Loads modules on first use: compiling them all would take longer than drawing most pictures.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Exporter 'import';
our @EXPORT_OK = qw(need);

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

# Returns the module's name. A module of someone else's comes with its Debian package.
sub need ($module, $package = undef) {
    my $file = "$module.pm" =~ s{::}{/}gr;
    return $module if $INC{$file};

    local ($@, $!, $_) = (q{}, 0, undef);
    local @INC = (@INC, @SEARCH);
    my $error;

    # A handler that died in the middle would leave the module half made, for good.
    Fractal::Core::undisturbed(
        sub ($) {
            eval { require $file; 1 } or $error = $@;
        }
    );
    return $module if !defined $error;

    Fractal::Error::fail("cannot load $module: $1") if $error =~ /\ACan't load '.*?: (.*) at /;
    die $error if !$package || ref $error || $error           !~ /\ACan't locate/;
    return Fractal::Error::fail(
        "cannot do this without $module: install it from CPAN, or Debian's $package");
}

1;
