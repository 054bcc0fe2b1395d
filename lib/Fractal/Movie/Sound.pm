package Fractal::Movie::Sound;

# The soundtrack of a movie: a file of audio or MIDI, or music that is composed for it.

use Fractal::Perl;

use Fractal::Error           qw(fail refuse);
use Fractal::Load            ();
use Fractal::Load::Input     ();
use Fractal::Load::MIDI      ();
use Fractal::Music           ();
use Fractal::Music::Audio    ();
use Fractal::Music::Style    ();
use Fractal::System::FFmpeg  ();
use Fractal::System::Program ();
use List::Util               qw(any min);
use Scalar::Util             qw(blessed);

my $FADE_SECONDS = 1;

# A file of the same name has the better claim.
sub is_a_style ($given) {
    return !ref $given && !-e $given && any { $_ eq lc $given } Fractal::Music::Style::names();
}

sub new ($class, $given, $seconds) {
    my $self = bless { seconds => $seconds }, $class;
    $given = { style => $given }
        if is_a_style($given);
    return $self->with_music($given) if ref $given eq 'HASH' && !defined $given->{file};
    if (ref $given eq 'HASH') {
        fail("give sound a file or $_, but not both")
            for grep { !/\A(?:file|soundfont)\z/ } sort keys %$given;
        ($given, $self->{soundfont}) = $given->@{qw(file soundfont)};
    }

    refuse('sound', 'a file, a style, or a hash of the options of compose', $given)
        if ref $given && !(blessed $given && $given->can('(""'));
    fail("sound '$given' is neither a file nor a style (choose from "
            . join(', ', Fractal::Music::Style::names()) . ')')
        if $given !~ m{[./]} && !-e $given;
    my $input = Fractal::Load::Input->new($given);
    $self->{path} = "$given";
    $self->{midi} = Fractal::Load::MIDI::playable($input)
        if Fractal::Load::is_midi($input);
    fail("soundfont is for MIDI, and '$given' is not that")
        if defined $self->{soundfont} && !$self->{midi};
    return $self;
}

# Mistakes are found before the views are looked at.
sub with_music ($self, $options) {
    for my $name (grep { defined $options->{$_} } qw(seconds bpm tempo)) {
        fail("sound takes no $name: the movie's seconds or frames set its length and its tempo");
    }
    fail('sound takes no format: it goes into the movie') if defined $options->{format};
    local $SIG{__WARN__} = sub ($) { };    # compose will give them
    Fractal::Music::checked([%$options]);
    Fractal::Music::Audio->new($options->{soundfont});
    $self->{music} = {%$options};
    return $self;
}

# A temporary WAV file that ends with the movie. `tune` gives the options of compose that say what to play.
sub wav ($self, $tune) {
    return $self->composed($tune) if $self->{music};
    my $played = $self->{midi} && Fractal::System::Program::filled_file(
        sub ($write) {
            Fractal::Music::Audio->new($self->{soundfont})
                ->render_foreign($write, $self->@{qw(midi seconds)});
        }
    );

    my ($end, $fade) = map { int(1000 * $_ + 0.5) } $self->{seconds},
        min($FADE_SECONDS, $self->{seconds} / 8);
    return Fractal::System::FFmpeg->new->make(
        task      => "find any audio in '$self->{path}'",
        is_whole  => sub ($file) { -s $file },
        arguments => [
            qw(-protocol_whitelist file -i), 'file:' . ($played ? $played->path : $self->{path}),
            qw(-map 0:a:0 -map_metadata -1 -ac 2 -f wav -rf64 auto),
            '-af' => sprintf('apad,afade=t=out:st=%dms:d=%dms', $end - $fade, $fade),
            '-t'  => "${end}ms"
        ]
    );
}

sub composed ($self, $tune) {
    my $music = $self->{music};
    my $file  = Fractal::System::Program::scratch_file();
    Fractal::Music::compose(
        defined $music->{pts} ? () : $tune->($self->{seconds}), %$music,
        seconds => $self->{seconds},
        format  => 'wav',
        file    => $file->handle
    );
    return $file;
}

1;
