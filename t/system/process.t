# Signals, fork, threads and locales.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Config   qw(%Config);
use Fractal  qw(:all);
use Helpers  qw(error_of needs run_perl scratch slurp);
use POSIX    ();
use Pictures qw(drawn);
use Test::More;
use Time::HiRes qw(alarm);

# Orbits on the real axis here wander for ever, with no cycle to find.
my $ENDLESS =
    mandelbrot(center => [-1.9, 0], range => 1e-5, size => [4000, 1], max_iterations => 2**31 - 1);

sub thread_count () {
    return scalar(() = glob "/proc/$$/task/*");
}

sub in_child ($code) {
    my $child = fork // die "cannot fork: $!\n";
    POSIX::_exit($code->() ? 0 : 1) if !$child;
    waitpid $child, 0;
    return $? == 0;
}

# Each of these would take hours, so ending at all shows that the alarm was heard.
subtest 'alarm' => sub {
    my %calls = (
        'one slow pixel' => sub { drawn(pts => $ENDLESS) },
        'many threads'   => sub { drawn(pts => $ENDLESS, coloring => 'count', size => [400, 9]) },
        'counts'         => sub { $ENDLESS->counts },
        'a hybrid'       => sub { $ENDLESS->with(formula => [qw(tricorn mandelbrot)])->counts },
        'an expression'  => sub { $ENDLESS->with(formula => 'z^2 + c + 1e-9*sin(z)')->counts },
        'the book'       => sub { draw_mandel(\my $bytes, 4000, 1, -1.9, 0, 0.1, 2e9) },
        'a system'       => sub { min_max(ifs('fern', count => 1e12)) },
        'an orbit'       => sub { min_max(orbit('clifford', skip => 1e12)) },
    );
    my $before = thread_count();
    local $SIG{ALRM} = sub (@) { die "alarm\n" };
    for my $name (sort keys %calls) {
        for my $threads (1, 3) {
            local $ENV{FRACTAL_THREADS} = $threads;
            alarm 0.1;
            is error_of($calls{$name}), "alarm\n", "$name, on $threads";
        }
    }
    Time::HiRes::sleep(0.05);    # a joined thread lingers in /proc for a moment
    is thread_count(), $before, 'no thread outlives its call';
};

subtest 'workers block signals' => sub {
    needs('/proc', -d "/proc/$$/task");
    my @masks;

    # A thread that is just ending has no mask, and counts no threads.
    my $look = sub ($) {
        push @masks, map {
            (eval { slurp("$_/status") } // q{})
                =~ /^Threads:\s*[1-9].*^SigBlk:\s*(\w+)/ms
            }
            grep { !m{/$$\z} } glob "/proc/$$/task/*";
    };
    for my $count (2e7, 2e8, 2e9) {
        drawn(pts => ifs('fern', count => $count), size => 9, threads => 2, progress => $look);
        last if @masks;
    }
    ok @masks && !grep({ !(hex(substr $_, -1) & 2) } @masks), 'SIGINT among them';
};

subtest 'fork' => sub {
    my $field  = mandelbrot(size => 99);
    my $counts = $field->counts;
    ok in_child(sub { $field->counts eq $counts }), 'a child draws after its parent has';

    my ($parent, $child, $path) = ($$, undef, scratch() . '/a.png');
    my $error = error_of(
        sub {
            draw(
                pts      => $field,
                file     => \my $bytes,
                threads  => 2,
                progress => sub ($done) { $child //= fork if $done > 0.2 }
            );
        }
    );
    POSIX::_exit(($error // q{}) =~ /child of a fork/ ? 0 : 1) if $$ != $parent;
    waitpid $child, 0;
    ok !$error && !$?, 'a child forked in mid-call gets an error, not a hang';
};

subtest 'threads' => sub {
    needs('a perl with threads', $Config{useithreads});
    my $result = run_perl(scratch(), '-e', <<~'END');
        use threads; use threads::shared; use Fractal ':all';
        my $field = mandelbrot(size => 50);
        my $sum   = sub { draw(pts => $field, file => \my $bytes); unpack '%32C*', $bytes };
        print join ' ', (map { $_->join == $sum->() } map { threads->create($sum) } 1 .. 3), min_max(shared_clone([3, 1, 2]));
        draw(pts => ifs('fern', count => 1), file => 'a.png', rgb => sub { threads->create(sub { 1 })->join, 2, 3 });
        print ' ', -s 'a.png' > 0;
        END
    is_deeply [$result->@{qw(out err status)}], ['1 1 1 1 3 1', q{}, 0],
        'sources and shared arrays cross, and nothing is freed twice';
};

subtest 'a decimal-comma locale' => sub {
    my @call = (pts => mandelbrot(center => ['-0.75', 0.1], range => 1 / 3, size => 20));
    draw(@call, file => \my $plain);
    needs('a German locale', POSIX::setlocale(POSIX::LC_ALL(), 'de_DE.UTF-8'));
    {
        use locale;
        draw(
            pts  => mandelbrot(center => ['-0.75', 0.1], range => 1 / 3, size => 20),
            file => \my $german
        );
        ok $german eq $plain, 'changes nothing';
    }
    POSIX::setlocale(POSIX::LC_ALL(), 'C');
};

subtest 'a signal while a part is loading' => sub {
    my $result = run_perl(scratch(), '-MFractal=:all', '-e', <<~'END');
        $SIG{ALRM} = sub { die "alarm\n" };
        my $rang;
        unshift @INC, sub { kill ALRM => $$ if $_[1] =~ /Palette/ && !$rang++; return };
        print eval { draw(pts => mandelbrot(size => 9), file => \my $png); "drawn\n" } // $@ for 1, 2;
        END
    is $result->{out}, "alarm\ndrawn\n", 'is heard, and the part is whole afterwards';
};

subtest 'a change of directory' => sub {
    delete local $ENV{PERL5LIB};
    my $result = Helpers::run(
        q{.}, $^X,
        qw(-Iblib/lib -Iblib/arch -MFractal=:all -e),
        'chdir "/"; print draw_mandel(\my $gif, 1, 1, 0, 0, 1, 1)'
    );
    is "$result->{out}$result->{err}", '0', 'does not lose the parts that load late';
};

done_testing;
