package Fractal::Music::Patch;

# The General MIDI instruments, in program order.

use Fractal::Perl;

use Fractal::Option::Check qw(as_number integer);
use Fractal::Error         qw(unknown);

my @NAMES = qw(
    acoustic_grand_piano bright_acoustic_piano electric_grand_piano honky_tonk_piano
    electric_piano_1 electric_piano_2 harpsichord clavinet
    celesta glockenspiel music_box vibraphone marimba xylophone tubular_bells dulcimer
    drawbar_organ percussive_organ rock_organ church_organ
    reed_organ accordion harmonica tango_accordion
    acoustic_guitar_nylon acoustic_guitar_steel electric_guitar_jazz electric_guitar_clean
    electric_guitar_muted overdriven_guitar distortion_guitar guitar_harmonics
    acoustic_bass electric_bass_finger electric_bass_pick fretless_bass
    slap_bass_1 slap_bass_2 synth_bass_1 synth_bass_2
    violin viola cello contrabass tremolo_strings pizzicato_strings orchestral_harp timpani
    string_ensemble_1 string_ensemble_2 synth_strings_1 synth_strings_2
    choir_aahs voice_oohs synth_voice orchestra_hit
    trumpet trombone tuba muted_trumpet french_horn brass_section synth_brass_1 synth_brass_2
    soprano_sax alto_sax tenor_sax baritone_sax oboe english_horn bassoon clarinet
    piccolo flute recorder pan_flute blown_bottle shakuhachi whistle ocarina
    lead_1_square lead_2_sawtooth lead_3_calliope lead_4_chiff
    lead_5_charang lead_6_voice lead_7_fifths lead_8_bass_lead
    pad_1_new_age pad_2_warm pad_3_polysynth pad_4_choir
    pad_5_bowed pad_6_metallic pad_7_halo pad_8_sweep
    fx_1_rain fx_2_soundtrack fx_3_crystal fx_4_atmosphere
    fx_5_brightness fx_6_goblins fx_7_echoes fx_8_sci_fi
    sitar banjo shamisen koto kalimba bagpipe fiddle shanai
    tinkle_bell agogo steel_drums woodblock taiko_drum melodic_tom synth_drum reverse_cymbal
    guitar_fret_noise breath_noise seashore bird_tweet telephone_ring helicopter applause gunshot
);

# Charts differ in spaces, brackets and case, so only letters and digits count.
sub spelling ($name) {
    return lc($name) =~ tr/a-z0-9//cdr;
}

my %PROGRAM_OF = (
    piano         => 0,
    acousticgrand => 0,
    clavi         => 7,
    clav          => 7,
    organ         => 19,
    guitar        => 24,
    bass          => 32,
    harp          => 46,
    strings       => 48,
    choir         => 52,
    map { spelling($NAMES[$_]) => $_ } 0 .. $#NAMES
);

sub names () {
    return (@NAMES, 'drums');
}

# Gives { program, name, is_drums }.
sub patch ($given) {
    return { program => 0, name => 'Drums', is_drums => 1 } if spelling($given) eq 'drums';
    my $program =
        defined as_number($given)
        ? integer('patch', $given, 0, $#NAMES)
        : $PROGRAM_OF{ spelling($given) } // unknown('patch', $given, names());
    return { program => $program, name => ucfirst $NAMES[$program] =~ tr/_/ /r };
}

1;
