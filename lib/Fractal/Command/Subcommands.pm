package Fractal::Command::Subcommands;

# Every subcommand, in the order that --help lists them.

use Fractal::Perl;

use Fractal::System::Lazy qw(lazily);
use List::Util            qw(pairkeys);

my @LOADERS = (
    draw       => sub { require Fractal::Command::Draw;       'Fractal::Command::Draw' },
    compose    => sub { require Fractal::Command::Compose;    'Fractal::Command::Compose' },
    explore    => sub { require Fractal::Command::Explore;    'Fractal::Command::Explore' },
    animate    => sub { require Fractal::Command::Animate;    'Fractal::Command::Animate' },
    worker     => sub { require Fractal::Command::Worker;     'Fractal::Command::Worker' },
    info       => sub { require Fractal::Command::Info;       'Fractal::Command::Info' },
    list       => sub { require Fractal::Command::List;       'Fractal::Command::List' },
    completion => sub { require Fractal::Command::Completion; 'Fractal::Command::Completion' },
);
my %LOADER_OF = @LOADERS;

sub names () { return pairkeys @LOADERS }

sub class_of ($name) {
    return $LOADER_OF{$name} && lazily { $LOADER_OF{$name}->() };
}

1;
