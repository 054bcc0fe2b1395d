package Fractal::Command::Animate;

# fractal animate

use Fractal::Perl;

use Fractal                    ();
use Fractal::Command::Base     ();
use Fractal::Command::Progress ();
use Fractal::Command::Subject  ();
use Fractal::Movie             ();
use Fractal::Music             ();
use Fractal::Option            qw(declare);
use Fractal::Option::Text      ();
use Fractal::Source::Kinds     ();
use Fractal::System::Lazy      qw(lazily);
use List::Util                 qw(pairmap);
our @ISA = ('Fractal::Command::Base');

# The window is the field's here, and the start is a file.
my $OF_THE_MOVIE =
    Fractal::Movie::declared()->without(qw(from window))
    ->where(
    sub ($option) { ($option->{only_for} // 'field') eq 'field' || $option->name eq 'background' })
    ->changed(
    file       => { usually => 'a new MP4, here' },
    background => { help    => 'behind a flame', usually => 'its own' }
)->plus(Fractal::Command::Base::quiet_option());

my $OF_THE_MUSIC =
    Fractal::Music::piece_options()->only(qw(style soundfont))
    ->plus(Fractal::Music::track_options()->only(qw(scale root octaves patch)))
    ->changed(style => { help => 'adds music that is made from the views' });

my $MOVING =
    declare()
    ->plus(map { Fractal::Source::Kinds::declared_of($_) }
        Fractal::Source::Kinds::presets_in('fields'))->where(sub ($option) { $option->{moves} });
my $OF_THE_START = declare(
    from => {
        type    => 'path',
        usually => 'the whole set',
        help    => 'a location or a preset to start from'
    },
    map {
        (
            'from_'
                . $_->name => {
                $_->%{qw(type word)},
                help => Fractal::Option::Text::flag_for($_) . ' at the start'
                }
        )
    } $MOVING->all
);

sub declared ($) { return $OF_THE_MOVIE->plus($OF_THE_START, $OF_THE_MUSIC) }

sub sections ($) {
    return (
        'The movie'       => $OF_THE_MOVIE,
        'Where it starts' => $OF_THE_START,
        'Its music'       => $OF_THE_MUSIC
    );
}
sub suits ($, $class, @) { return $class->is_field || $class->can_loop }

sub manual ($) {
    return {
        purpose => 'make a zoom movie, or a loop of a flame',
        usage   => 'FILE|PRESET [OPTIONS]',
        about => 'Zooms to a location, a PNG that fractal made, or a view of a set. Loops a flame.',
        examples => [
            'mandelbrot --center -0.7435,0.1314 --range 0.002 --seconds 2',
            'mandelbrot --place seahorse_valley --size 200 --seconds 4 --style dance',
            'julia --from-c -0.8,0.1 --c -0.8,0.2 --frames 9 -o julia.gif',
            'random --seed 7 --size 240 --samples 10 --frames 12 -o loop.gif',
        ],
    };
}

sub run ($class, $line) {
    my %animate = $line->take($OF_THE_MOVIE);
    my %own     = map { $_ => delete $animate{$_} } qw(file quiet);
    my %start   = pairmap { $a =~ s/\Afrom_//r => $b } $line->take($OF_THE_START);
    $animate{to} = $line->subject->suited_source(
        $line->subject->options_at_size($animate{size}, $line->take($line->subject->declared)));
    die "a flame's loop ends where it starts, so --from and its kin are not for it\n"
        if %start && $animate{to}->can_loop;
    $animate{from}  = $class->start($animate{to}, %start) if %start;
    $animate{sound} = with_music($animate{sound}, $line->take($OF_THE_MUSIC));

    local $0 = 'fractal animate';    # a queue's URL may hold a password, which ps would show
    my $bar = Fractal::Command::Progress->new($own{quiet});
    return $line->subject->deliver(
        \%own,
        lc($animate{format} // 'mp4'),
        sub ($file) { Fractal::animate(%animate, file => $file, $bar->option) }
    );
}

sub with_music ($sound, %music) {
    return $sound  if !%music;
    return \%music if !defined $sound;
    lazily { require Fractal::Movie::Sound };
    return { style => $sound, %music }
        if !$music{style} && Fractal::Movie::Sound::is_a_style($sound);
    my ($clash) = grep { $_ ne 'soundfont' } sort keys %music;
    die
        "give --sound or --$clash, but not both: the one plays a file, and the other is for music from the views\n"
        if $clash;
    return { file => $sound, %music };
}

# A start that only has another c, or another angle, keeps the target's frame.
sub start ($class, $to, %start) {
    my $named = delete $start{from};
    my ($odd) = grep { !$to->declared->named($_) } sort keys %start;
    die "--from-$odd is for a set that takes --$odd, and " . $to->recipe->{kind} . " does not\n"
        if $odd;
    return Fractal::Command::Subject->new($named, $class)->suited_source(%start) if defined $named;

    my @frame = $start{center} || $start{range} ? () : $to->recipe->%{qw(center range window)};
    return Fractal::from_recipe(
        { $to->whole->recipe->%*, center => undef, range => undef, @frame, %start });
}

1;
