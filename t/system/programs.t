# What ffmpeg and FluidSynth hand back is checked, whatever state the caller's process is in.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal qw(animate compose mandelbrot);
use Helpers qw(fails files_in has_program needs run_perl scratch slurp spew);
use Test::More;

my @MOVIE = (to => mandelbrot(range => 1, size => 32), frames => 3);

# Gives a PATH on which the program is this Perl code. `real` runs the true one.
sub path_with ($name, $code) {
    my ($real, $folder) =
        ((grep { -x } map { "$_/$name" } split /:/, $ENV{PATH})[0] // q{}, scratch());
    chmod oct 755, spew("$folder/$name", "#!$^X\nsub real { system '$real', \@ARGV }\n$code");
    return "$folder:$ENV{PATH}";
}

my %FAULTS = (
    'cuts it short and reports success' =>
        'real(); $_ = substr $ARGV[-1], 5; truncate $_, (-s) - 9',
    'writes nothing and reports success' => '1 while read STDIN, $_, 999',
    'reports failure at the very end'    => 'real(); exit 1',
    'is killed'                          => 'kill KILL => $$',
);
for my $fault (sort keys %FAULTS) {
    subtest "ffmpeg $fault" => sub {
        needs(ffmpeg => has_program('ffmpeg'));
        local $ENV{PATH} = path_with(ffmpeg => $FAULTS{$fault});
        for my $case ([mp4 => 'DEFAULT'], [webm => 'IGNORE'], [mp4 => sub (@) { wait }]) {
            my ($format, $folder) = ($case->[0], scratch());
            local $SIG{CHLD} = $case->[1];
            fails sub { animate(@MOVIE, file => "$folder/a.$format") }, qr/cannot encode the movie/;
            is_deeply files_in($folder), [], 'and no file is left';
        }
    };
}

subtest 'FluidSynth stops early' => sub {
    local $ENV{PATH} = path_with(fluidsynth => 'print "\0" x 8000');
    local $SIG{CHLD} = 'IGNORE';
    my $soundfont = spew(scratch() . '/a.sf2', "RIFF\x04\0\0\0sfbk");
    fails sub { compose(pts => [1], soundfont => $soundfont, file => scratch() . '/a.wav') },
        qr/fluidsynth failed: it stopped before the end/;
};

subtest 'a daemon gets the same files' => sub {
    needs('ffmpeg and FluidSynth', has_program('ffmpeg') && has_program('fluidsynth'));
    my $calls = 'animate(to => mandelbrot(range => 1, size => 32), frames => 3, file => "a.mp4");'
        . 'compose(pts => [1, 2], file => "a.wav")';
    my $files = sub ($prelude) {
        run_perl(my $folder = scratch(), '-MFractal=:all', '-e', "$prelude; $calls");
        return [map { slurp("$folder/$_") } files_in($folder)->@*];
    };
    my $usual = $files->(q{});
    is scalar(grep { length($_) > 1000 } @$usual), 2, 'as a plain script does';
    ok eq_array($files->($_), $usual), $_
        for 'close STDIN; close STDOUT',
        'close $_ for *STDIN, *STDOUT, *STDERR; $SIG{CHLD} = "IGNORE"';
};

done_testing;
