# Movies, judged by their decoded frames.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Fractal    qw(:all);
use Helpers    qw(error_of fails files_in has_mpfr has_program needs run scratch slurp);
use List::Util qw(max sum);
use Pictures   qw(decode drawn);
use Plain      qw(field_rows);
use Test::More;

my %SMALL = (size => [48, 32], max_iterations => 200);
my $FROM  = mandelbrot(%SMALL, center => [-0.6,  0],     range => 2.56);
my $TO    = mandelbrot(%SMALL, center => [-0.16, 1.035], range => 0.16);

sub frames (%options) {
    my $folder = scratch() . '/new';
    animate(from => $FROM, to => $TO, palette => 'grey', %options, file => "$folder/%03d.pgm");
    return map { decode(slurp("$folder/$_"))->greys } files_in($folder)->@*;
}

sub unlikeness ($one, $other) {
    return sum(map { abs($one->[$_] - $other->[$_]) } 0 .. $#$one) / @$one;
}

sub classic (%view) {
    return [map { $_->[2] == 200 ? 0 : int(255 * ($_->[2] - 1) / 199) }
            field_rows(%SMALL, %view)->@*];
}

subtest 'the pace is steady, and one point holds still' => sub {
    my @frames = frames(frames => 5, exact => 1, coloring => 'count');
    is scalar @frames, 5, 'five frames';

    # The ranges are as 16 to 1, so the still point lies a fifteenth of the way further.
    my @still = (-0.16 + 0.44 / 15, 1.035 + 1.035 / 15);
    for my $frame (0 .. 4) {
        my @center =
            ($still[0] + (-0.6 - $still[0]) / 2**$frame, $still[1] - $still[1] / 2**$frame);
        cmp_ok unlikeness($frames[$frame], classic(center => \@center, range => 2.56 / 2**$frame)),
            '<', 0.2, "frame $frame";
    }
};

subtest 'a Julia set whose c moves' => sub {
    my %view   = (%SMALL, center => [0, 0], range => 3);
    my @frames = frames(
        from     => julia(%view, c => [-1,   0]),
        to       => julia(%view, c => [-0.5, 0.5]),
        frames   => 5,
        coloring => 'count'
    );
    is_deeply $frames[1], classic(%view, c => [-0.875, 0.125]), 'in a line';
};

sub keys_agree ($name, %options) {
    my ($keyed, $exact) = map { [frames(frames => 25, exact => $_, %options)] } 0, 1;
    my @errors = map { unlikeness($keyed->[$_], $exact->[$_]) } 1 .. 23;
    my @motion = map { unlikeness($keyed->[$_], $exact->[$_ + 1]) } 1 .. 23;
    ok !grep({ !$errors[$_] || $errors[$_] > $motion[$_] } 0 .. $#errors),
        "$name: each resampled frame is like the exact one";
    return is_deeply $keyed->[-1],
        drawn(
        pts     => $options{to} // $TO,
        palette => 'grey',
        map { $_ => $options{$_} } qw(coloring antialias)
        )->greys,
        'and the last is what draw gives';
}

keys_agree('inward');
keys_agree('outward', from => $TO, to => $FROM, coloring => 'histogram');
keys_agree(
    'turned',
    from      => $FROM->with(rotate => 20),
    to        => $TO->with(rotate => 20),
    antialias => 2
);

subtest 'no frame shows the part of a key that is left out' => sub {
    my %open = (size => [64, 36], max_iterations => 99);
    my @ends = (
        mandelbrot(%open, center => [9,  9],   range => 4),
        mandelbrot(%open, center => [12, 7.3], range => 0.01)
    );
    for my $way ([@ends], [reverse @ends]) {
        my @frames = frames(
            from     => $way->[0],
            to       => $way->[1],
            frames   => 17,
            palette  => ['white'],
            coloring => 'smooth'
        );
        is scalar(grep { $_ < 255 } map { @$_ } @frames), 0, 'nothing is taken for the inside';
    }
};

subtest 'deep' => sub {
    needs(MPFR => has_mpfr());
    my $to = mandelbrot(center => [0, 1], range => '1e-400', size => [48, 32]);
    keys_agree(
        'far down',
        from => $to->with(center => ['3e-400', 1], range => '16e-400'),
        to   => $to
    );

    my @frames = frames(
        from    => $to->with(center => ['1e-10', 1], range => 1e-9),
        to      => $to->with(range  => 1e-17),
        seconds => 6
    );
    my @light = map { sum(@$_) / @$_ } @frames;
    cmp_ok max(map { abs($light[$_] - $light[$_ - 1]) } 1 .. $#light), '<', 6,
        'no flicker, across the hand-over too';
};

subtest 'hooks and progress' => sub {
    my @reports;
    my @frames = frames(
        frames   => 2,
        palette  => undef,
        rgb      => sub ($i) { ($i) x 3 },
        inside   => 'black',
        progress => sub ($done) { push @reports, $done }
    );
    is_deeply $frames[1], classic(center => [-0.16, 1.035], range => 0.16),
        'a hook colours the frames';
    is_deeply [@reports[0, -1], @reports], [0, 1, sort { $a <=> $b } @reports],
        'progress rises from 0 to 1';
};

subtest 'GIF' => sub {
    animate(from => $TO->with(range => 0.16000001), to => $TO, seconds => 0.2, file => \my $gif);
    is_deeply [map { unpack 'v' } $gif =~ /\x21\xF9\x04[\x08\x09](..).\0\x2C/gs],
        [3, 4, 3, 3, 4, 3], 'no frame is dropped, and time does not drift';
    like $gif, qr/\AGIF89a\x30\0\x20\0.*NETSCAPE.*;\z/s, 'it repeats';
};

for my $case ([mp4 => 'h264', 50, 34], [webm => 'vp9', 49, 33]) {
    my ($format, $codec, @size) = @$case;
    subtest $format => sub {
        needs(ffmpeg => has_program('ffmpeg'));
        my $folder = scratch();
        animate(
            to      => $TO,
            size    => [49, 33],
            frames  => 12,
            fps     => 24,
            quality => 100,
            file    => "$folder/-a b;%.$format"
        );
        like run($folder, qw(ffmpeg -i), "./-a b;%.$format")->{err},
            qr/00:00:00[.]50.*$codec.*yuv420p.*bt709.* $size[0]x$size[1]\b/s,
            'in a form that browsers play';

        run($folder, qw(ffmpeg -i), "./-a b;%.$format", '%02d.ppm');
        cmp_ok unlikeness(
            decode(slurp("$folder/12.ppm"))->greys,
            drawn(pts => $TO, size => \@size)->greys
            ),
            '<', 8, 'it ends on the target';

        my $stop = sub ($done) { die "enough\n" if $done > 0.5 };
        is error_of(
            sub {
                animate(to => $TO, progress => $stop, file => ($folder = scratch()) . "/a.$format");
            }
            ),
            "enough\n", 'an interrupted call';
        is_deeply [files_in($folder), wait], [[], -1], 'leaves no file and no process';
    };
}

subtest 'errors' => sub {
    my $try = sub (%options) {
        sub { animate(to => $TO, file => \my $bytes, %options) }
    };
    fails $try->(to      => undef),              qr/^animate: to is required/;
    fails $try->(from    => ifs('fern')),        qr/from must be a field/;
    fails $try->(from    => julia(c => [0, 0])), qr/must both be views/;
    fails $try->(seconds => 1, frames => 1),     qr/not both/;
    fails $try->(frames  => 1_000_001),   qr/frames must be a whole number from 1 to 1000000/;
    fails $try->(size    => 8193),        qr/allows 8192 pixels/;
    fails $try->(fps     => 60),          qr/at most 50 in a GIF/;
    fails $try->(file    => 'a.png'),     qr/name them like/;
    fails $try->(file    => '%d-%d.png'), qr/one place for the number/;
    fails $try->(queue   => 'sqlite:q'),  qr/queue needs work_dir/;
    fails $try->(queue   => 'sqlite:q', rgb => sub { }), qr/a Perl hook cannot go with queue/;

    local $ENV{PATH} = scratch();
    fails $try->(format => 'mp4', progress => sub ($) { die "begun\n" }),
        qr/without the program ffmpeg/;
};

done_testing;
