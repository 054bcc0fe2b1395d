# A file appears whole or not at all, and its name is only a name.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use File::Temp ();
use Fractal    qw(:all);
use Helpers    qw(error_of fails files_in needs run run_perl scratch slurp spew);
use POSIX      qw(mkfifo);
use Test::More;

my @PICTURE = (pts => mandelbrot(size => 40));
draw(@PICTURE, file => \my $expected);

package PathObject {
    use overload q{""} => sub ($self, @) { $$self };
}

subtest 'names' => sub {
    my $folder = scratch();
    for my $name ('>a', '|b', 'c |', ' d ', q{-}, "e\n", "caf\xC3\xA9", '%s$(f)', 'g' x 250) {
        draw(@PICTURE, file => "$folder/$name");
        compose(pts => [1], file => "$folder/$name.mid");
        ok slurp("$folder/$name") eq $expected && -s "$folder/$name.mid", 'an odd name';
    }
    is scalar files_in($folder)->@*, 18, 'and nothing else';
    draw(@PICTURE, file => bless \"$folder/\x{263A}.png", 'PathObject');
    is slurp("$folder/\x{263A}.png"), $expected, 'a path object, in Unicode';
    fails sub { draw(@PICTURE, file => "$folder/a\0b.png") }, qr/no NUL/;
    fails sub { draw(@PICTURE, file => []) },
        qr/file must be a path, a handle or a reference to a scalar/;
};

subtest 'handles' => sub {
    local ($\, $,) = ("\n", q{ });
    open my $handle, '>:encoding(UTF-8)', my $path = scratch() . '/a' or die "$!\n";
    draw(@PICTURE, file => $handle);
    is slurp($path), $expected, 'bytes, flushed, whatever the layers and separators';
    close $handle;
    fails sub { draw(@PICTURE, file => $handle) }, qr/not open/;

    draw(@PICTURE, file => my $temporary = File::Temp->new(SUFFIX => '.gif'));
    like slurp("$temporary"), qr/\AGIF8/, 'a File::Temp object knows its extension';
};

subtest 'links, modes and pipes' => sub {
    my $folder = scratch();
    chmod oct 640, spew("$folder/real.png", 'old');
    symlink 'real.png', "$folder/link.png";
    draw(@PICTURE, file => "$folder/link.png");
    ok -l "$folder/link.png" && slurp("$folder/real.png") eq $expected, 'a link is followed';
    is((stat "$folder/real.png")[2] & oct 777, oct 640, 'the mode is kept');

    symlink 'loop.png', "$folder/loop.png";
    fails sub { draw(@PICTURE, file => "$folder/loop.png") }, qr/cannot write/;

    mkfifo("$folder/pipe", oct 600);
    sysopen my $reader, "$folder/pipe", POSIX::O_RDONLY() | POSIX::O_NONBLOCK() or die "$!\n";
    draw(@PICTURE, file => "$folder/pipe");
    sysread $reader, my $bytes, 1e6;
    ok -p "$folder/pipe" && $bytes eq $expected, 'a pipe is written directly';
};

subtest 'a failure leaves what was there' => sub {
    my $folder = scratch();
    my ($path, $scalar) = (spew("$folder/a.png", 'old'), 'old');
    ok error_of(
        sub {
            draw(@PICTURE, file => $_, progress => sub ($done) { die "stop\n" if $done > 0.5 });
        }
        ),
        'it fails'
        for $path, \$scalar;
    is $scalar, 'old', 'in a scalar';

    my %ends = (
        'a signal' =>
            'draw(pts => mandelbrot(), file => "a.png", progress => sub { kill INT => $$ if $_[0] > 0.3 })',
        'exit' =>
            'draw(pts => mandelbrot(), file => "a.png", progress => sub { exit 3 if $_[0] > 0.3 })',
    );
    is run_perl($folder, '-MFractal=:all', '-e', q{$SIG{INT} = 'DEFAULT';} . $ends{'a signal'})
        ->{signal}, 2, 'Ctrl-C ends the process';
    is run_perl($folder, '-MFractal=:all', '-e', $ends{exit})->{status}, 3, 'exit keeps its status';

    local $ENV{PERL5LIB} = join q{:}, map { Cwd::abs_path($_) // () } @INC;
    my $full = run($folder, 'sh', '-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"',
        'sh', $^X, '-MFractal=:all', '-e', 'draw(pts => mandelbrot(), file => "a.png")');
    like $full->{err}, qr/\Adraw: cannot write 'a.png': \S[^\n]* at -e line 1[.]\n\z/,
        'a full disk is reported';
    is_deeply [files_in($folder), slurp($path)], [['a.png'], 'old'],
        'and through all that, nothing changed';
};

subtest 'a full device' => sub {
    needs('/dev/full', -c '/dev/full');
    fails sub { draw(@PICTURE, file => '/dev/full', format => $_) }, qr{cannot write '/dev/full'}
        for qw(png gif);
    fails sub { compose(pts => [1], file => '/dev/full') }, qr{cannot write '/dev/full'};
};

subtest 'draw_mandel warns instead' => sub {
    local $SIG{__WARN__} = sub ($warning) {
        like $warning, qr{\Adraw_mandel: cannot write '.*/no/a.gif': \S.* at \Q$0\E},
            'the file and cause';
    };
    is draw_mandel(scratch() . '/no/a.gif', 5, 5, 0, 0, 1, 5), 1, 'and returns 1';
    done_testing 2;
};

done_testing;
