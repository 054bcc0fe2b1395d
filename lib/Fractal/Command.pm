package Fractal::Command;

# The fractal command: chooses a subcommand, and turns its errors into messages and exit statuses.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal        ();
use Fractal::Error qw(without_password without_place);
use Fractal::Lazy  qw(need);

my %SUBCOMMANDS = (
    draw    => 'Draw',
    compose => 'Compose',
    explore => 'Explore',
    animate => 'Animate',
    worker  => 'Worker',
    list    => 'List'
);
my ($FAILURE, $WRONG_CALL) = (1, 2);

# Advice that the functions give in Perl.
my @REWORDINGS = (
    [qr/Fractal::names lists/                     => '`fractal list` shows'],
    [qr/\Ac => \[re, im\]/                        => '--c RE,IM'],
    [qr/orbit[(]'mandelbrot', c => \[re, im\][)]/ => '`fractal compose mandelbrot --c RE,IM`'],
    [qr/draw, or play its pitches.*/              => '`fractal draw`'],
    [qr/decimal => /                              => '--decimal '],
    [qr/header => /                               => '--header '],
    [qr/totals => /                               => '--totals '],
    [qr/date_order => /                           => '--date-order '],
);

sub main (@words) {
    local $SIG{__WARN__} = sub ($news) {
        my $plain = without_place($news);
        print {*STDERR} $plain eq $news ? $news : "fractal: $plain\n";
    };
    return 0
        if eval { dispatch(@words); close STDOUT or die "cannot write to standard output: $!\n" };

    my $message = $@ =~ s/\A(?:[a-z_]+|\@\$source): //r =~ s/\A(.*) at .+? line \d+[.]\n\z/$1\n/sr;
    $message =~ s/'(\w+)'/'--@{[ $1 =~ tr{_}{-}r ]}'/g if $message =~ /\Aunknown option '\w/;
    $message =~ s/$_->[0]/$_->[1]/ for @REWORDINGS;
    utf8::encode($message) if utf8::is_utf8($message);
    print {*STDERR} 'fractal: ', without_password($message);
    return $message =~ /\Acannot / ? $FAILURE : $WRONG_CALL;
}

sub dispatch ($name = undef, @words) {
    die "a subcommand is needed\n\n" . help() if !defined $name;
    return say "fractal $Fractal::VERSION (kernel: " . Fractal::kernel() . ')'
        if grep { $_ eq '--version' } $name, @words;
    return print help($words[0]) if $name =~ /\A(?:help|--help|-h)\z/;

    if (!$SUBCOMMANDS{$name}) {
        my $nearest = need('Fractal::Nearest')->can('nearest')->($name, keys %SUBCOMMANDS);
        die "unknown subcommand '$name' ("
            . ($nearest ? "did you mean '$nearest'?" : 'try fractal --help') . ")\n";
    }
    return print help($name) if grep { /\A(?:--help|-h)\z/ } @words;
    return need("Fractal::Command::$SUBCOMMANDS{$name}")->run(@words);
}

sub help ($name = undef) {
    return need('Fractal::Command::Help')->text($SUBCOMMANDS{ $name // q{} } ? $name : 'fractal');
}

1;
