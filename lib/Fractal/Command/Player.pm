package Fractal::Command::Player;

# Plays a piece on this machine, with the first of its players that works.

use Fractal::Perl;

use Fractal::System::Program   ();
use Fractal::System::Temporary ();
use List::Util                 qw(pairgrep pairs);

# The format that each plays, and its arguments before the file. ffplay ends well even if it had no
# sound card, so for one that `is_quiet` any message is a failure.
my @PLAYERS = (
    'pw-play' => { format => 'wav' },
    paplay    => { format => 'wav' },
    afplay    => { format => 'wav' },
    aplay     => { format => 'wav', arguments => ['-q'] },
    ffplay    =>
        { format => 'wav', arguments => [qw(-nodisp -autoexit -loglevel fatal)], is_quiet => 1 },
    mpv      => { format => 'wav', arguments => [qw(--no-video --really-quiet)] },
    play     => { format => 'wav', arguments => [qw(-q -t wav)] },
    timidity => { format => 'mid' },
);

# `compose` is given a format and a file.
sub play ($compose) {
    my @players = pairgrep { Fractal::System::Program::path_of($a) } @PLAYERS
        or die
        "cannot play without a player: install ffplay (Debian's package is ffmpeg) or aplay (alsa-utils), and fluidsynth\n";
    return Fractal::System::Temporary::guarded(sub () { try_each($compose, pairs @players) });
}

sub try_each ($compose, @players) {
    my (%file_of, %error_of);
    my @failures;
    for my $pair (@players) {
        my ($name, $player) = @$pair;
        my $format = $player->{format};
        if (!$file_of{$format}) {
            my $file = $file_of{$format} = Fractal::System::Program::scratch_file();
            eval { $compose->($format, $file->handle); 1 } or $error_of{$format} = $@;
        }
        next if $error_of{$format};

        my $program = Fractal::System::Program->start(
            output => Fractal::System::Program::path_of($name),
            ($player->{arguments} // [])->@*, $file_of{$format}->path
        );
        1 while readline $program->channel;
        return if $program->succeeded && !($player->{is_quiet} && $program->messages);
        push @failures, "$name: " . substr $program->messages || 'it failed', 0, 100;
    }
    die @failures
        ? 'cannot play, since no player works (' . join('; ', @failures) . ")\n"
        : $error_of{ $players[0]->value->{format} };
}

1;
