package Fractal::System::FFmpeg;

# Files that ffmpeg makes. Most of its formats are finished by going back to their start, which a
# caller's handle may not allow, so each is made in the temporary folder.

use Fractal::Perl;

use Fractal::Error           qw(fail);
use Fractal::System::Program ();

sub new ($class) {
    return bless { path => Fractal::System::Program::find('ffmpeg', 'ffmpeg') }, $class;
}

# Gives the temporary file. `feed` is given a sub that takes the next bytes of ffmpeg's input, and
# `is_whole` the handle of the result. `task` says what could not be done.
sub make ($self, %job) {
    my $file   = Fractal::System::Program::scratch_file();
    my $ffmpeg = Fractal::System::Program->start(
        input => $self->{path},
        qw(-nostdin -loglevel error -y), $job{arguments}->@*, qw(-fflags +bitexact),
        'file:' . $file->path
    );

    my $give_up = sub ($cause) { fail("cannot $job{task}: " . ($ffmpeg->messages || $cause)) };
    my $write   = sub ($bytes) {
        while (length $bytes) {
            my $written = syswrite $ffmpeg->channel, $bytes;
            $give_up->('ffmpeg stopped') if !$written && !$!{EINTR};
            substr $bytes, 0, $written // 0, q{};
        }
    };
    local $SIG{PIPE} = 'IGNORE';
    $job{feed}->($write) if $job{feed};

    # Some releases report success when they could not finish the file.
    my $ended_well = $ffmpeg->succeeded;
    $give_up->(
        'ffmpeg left it unfinished; is the disk full at ' . ($file->path =~ s{/[^/]*\z}{}r) . '?')
        if $job{is_whole} ? !$job{is_whole}->($file->handle) : $ffmpeg->messages;
    return $ended_well ? $file : $give_up->('ffmpeg failed');
}

sub copy ($file, $write) {
    seek $file->handle, 0, 0;
    while (read($file->handle, my $bytes, 2**20) // fail("cannot read what ffmpeg wrote: $!")) {
        $write->($bytes);
    }
    return;
}

1;
