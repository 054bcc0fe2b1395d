# Fractint's .par, .frm and .l files.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd        qw(abs_path);
use Encode     qw(encode);
use Fractal    qw(:all);
use Helpers    qw(fails files_in run_perl scratch spew);
use List::Util qw(pairs);
use Pictures   qw(drawn);
use Test::More;

my $PAR = <<'END';
Some words from a letter. ; with a { in a comment
{ An entry with no name
}
comment { and one more }

First   { ; a } here too
  reset=2004 type=formula formulafile=C:\FRM\Mine.FRM formulaname=AVeryLongFormulaNameIndeed
  center-mag=+0.25/-.5/1.2\
      5e+000 params=1/2 maxiter=77 float=y
  colors=000Zz\
  z }
Bad { type=plasma }
Unclosed { type=julia
Fine(2)*? { type=julia }
first { type=mandel }
frm:aVeryLongFormulaNa (XAXIS) [float=y] {
  z = pixel: z = z*z + p1, |z| < 4 }
END

my %FIRST = (
    version        => 1,
    kind           => 'fractint',
    settings       => 'reset=2004 type=formula center-mag=+0.25/-.5/1.25e+000 colors=000Zzz',
    formula        => 'z=pixel:z=z*z+p1,|z|<4',
    center         => ['+0.25', '-.5'],
    p1             => [1,       2],
    max_iterations => 77,
    size           => [800, 600],
);

subtest 'entries' => sub {
    is_deeply load(\$PAR, name => 'FIRST')->recipe, \%FIRST,
        'the first of a name, in any case, with the formula that follows it';
    like load(\$PAR, index => 4)->recipe->{settings},          qr/mandel/, 'or by its number';
    like load(\$PAR, name => 'fine(2)*?')->recipe->{settings}, qr/julia/, 'bad ones block no other';
    is load(\$PAR, name => 'first', max_iterations => 9)->max_iterations, 9, 'options override';

    fails sub { load(\$PAR) }, qr/holds 5 entries: choose one with name, from 'First', 'Bad'/;
    fails sub { load(\$PAR, name => 'frist') },     qr/has no entry 'frist' \(did you mean 'First'/;
    fails sub { load(\$PAR, name => 'first one') }, qr/has no entry/;
    fails sub { load(\$PAR, index => 5) },          qr/has the entries 0 to 4/;
    fails sub { load(\$PAR, name  => 'bad') },
        qr/line 12: in the entry 'Bad', Fractal does not draw 'type=plasma'/;
    fails sub { load(\$PAR, name => 'unclosed') }, qr/'Unclosed', it has no closing brace/;
    fails sub { load(\'a { type=lambda }') },      qr/type=lambda needs corners or center-mag/;
    fails sub { load(spew(scratch() . '/a.par', "nothing\n")) }, qr/it holds no entry/;

    my %saved = (
        DOS      => ($PAR =~ s/\n/\r\n/gr) . "\x1A",
        Mac      => $PAR =~ tr/\n/\r/r,
        'UTF-16' => encode('UTF-16', $PAR),
        cp1252   => "; \xA9 1996\n" . $PAR =~ s/  /\xA0\t/gr,
        padded   => $PAR                   =~ s/\n/  \n/gr,
    );
    is_deeply load(\$saved{$_}, name => 'first')->recipe, \%FIRST, $_ for sort keys %saved;
};

sub folder_with (%text_of) {
    my $folder = scratch();
    spew("$folder/$_", $text_of{$_}) for keys %text_of;
    return $folder;
}

subtest 'where a formula is looked for' => sub {
    my $entry   = "a { type=formula formulafile=../x/named.frm formulaname=f }\n";
    my $library = folder_with('Named.frm' => 'f { 4 }', 'a.frm' => 'f { 5 }');
    my $found   = sub ($own, $files, @options) {
        load(folder_with('a.par' => $entry . $own, %$files) . '/a.par', @options)
            ->recipe->{formula};
    };
    my %others = ('b.frm' => 'F(xaxis){ 3 }', 'a.frm' => "\0\1");
    is $found->('frm:f { 2 }', { %others, 'NAMED.FRM' => 'f { 1 }' }, library => $library), 1,
        'in the file that is named';
    is $found->('frm:f { 2 }', { %others, 'named.frm' => 'g { 1 }' }, library => $library), 2,
        'then in the .par';
    is $found->(q{}, \%others, library => $library), 3, 'then in the other files beside it';
    is $found->(q{}, {},       library => [scratch(), $library]), 4, 'then in the library';
    is $found->(q{}, {},       library => "$library/a.frm"),      5, 'which may be a file';

    fails sub { $found->(q{}, {}) },
        qr/'f' is missing: put 'named.frm' beside '\S+a.par', or in .* library/;
    fails sub { $found->(q{}, { 'named.frm' => 'g { 1 }' }) },
        qr/the formula 'f' is not in '\S+named.frm'/;
    fails sub { $found->(q{}, { 'named.frm' => "\nf {\nz = (z }" }) },
        qr/'f' of '\S+named.frm' is at fault: a bracket .* on line 3/;
    fails sub { $found->(q{}, {}, library => "$library/none") },
        qr/library must be a file or a folder that exists/;
    fails sub { load(\"a { type=formula formulafile=$library/a.frm formulaname=f }") },
        qr/is missing: put 'a.frm' in a folder/, 'a path in an entry leads nowhere';
};

subtest 'palettes' => sub {
    my $folder = folder_with('OLD.MAP' => "0 0 0\n252 128 4\n", 'new.map' => "0 0 0\n252 128 5\n");
    my $inside = sub ($word) {
        drawn(pts => load(\"a { reset $word }", library => $folder), size => '4x3')->at(2, 1);
    };
    is_deeply [map { $inside->($_) } qw(colors=@old map=new.map colors=@default.map),
        'map=old inside=2'],
        [qw(ff8204 fc8005 0000aa a2a2a2)], 'are found, and widened';
    unlike load(\'a { reset colors=@blues }', settings => 'map=default')->recipe->{settings},
        qr/colors/, 'or done without';
    fails sub { $inside->('colors=@blues') },
        qr/the palette is missing: put 'blues.map' in a folder/;
};

my $FRM = "One { z = pixel: z = fn1(z) + p1, |z| < 9 }\nTwo { z = pixel:\n z = }\n";
is_deeply load(\$FRM, name => 'one', p1 => 0.5, fn1 => 'tan', settings => 'inside=0')->recipe,
    fractint(
    formula  => 'z = pixel: z = fn1(z) + p1, |z| < 9',
    settings => 'inside=0 params=0.5 function=tan'
)->recipe, 'a formula';
fails sub { load(\$FRM, name => 'two') }, qr/a value is missing at the end, in 'z=' on line 3/;

my $L = <<'END';
Hook { ; long rules are written in parts
  angle 4
  AXIOM x
  X = f+
  x=gF
  }
END

sub rounded ($source) {
    return join q{ }, map {
        defined $_->[0]
            ? join q{,}, map { sprintf('%.4g', abs() < 1e-12 ? 0 : $_) } @$_[0, 1]
            : q{-}
    } @$source;
}

subtest 'L-systems' => sub {
    is rounded(load(\$L, depth => 1)), '0,0 1,0 - 1,1 1,2', 'a file';
    my @walks = (
        '4 F!+F!+F'          => '0,0 1,0 1,-1 2,-1',
        '3 F!|F'             => '0,0 1,0 0.5,-0.866',
        '4 +D\90DMF/90!/90D' => '0,0 1,0 1,1 - 1,2 1,3 1,4',
        '4 @2F@IQ4F@.5F'     => '0,0 2,0 3,0 3.5,0',
        '4 [@3+!F]+F'        => '0,0 0,3 - 0,0 0,1',
        '4 F]F'              => '0,0 1,0',
        '4 F[+F'             => '0,0 1,0 1,1',
    );
    is rounded(load(\($_->[0] =~ s/(\S+) (.*)/a {\nangle $1\naxiom $2\n}/r), depth => 0)), $_->[1],
        $_->[0]
        for pairs @walks;
    is rounded(load(\"a {\nangle 4\naxiom \@Q4FQ\nQ=F\n4=FF\n}", depth => 1)), '0,0 2,0 4,0',
        "a number's letters are not replaced";

    my $line = drawn(
        pts    => load(\"a {\nangle 4\naxiom FC1F<3F>4F<1F\n}"),
        size   => '101x5',
        margin => 0,
        lines  => 3
    );
    is_deeply [map { $line->at(20 * $_ + 10, 2) } 0 .. 4],
        [qw(ffffff 0000aa aa0000 000000 0000aa)], 'colours';

    fails sub { load(\"a {\nangle 4\naxiom F and so on\n}") }, qr/line 3 has a blank within it/;
    fails sub { load(\"a {\naxiom F\n}") },                    qr/there is no Angle/;
    fails sub { load(\"a {\nangle 4\naxiom F\nFF=F\n}") },
        qr/line 4 should be an Angle, an Axiom or a rule/;
    fails sub { load(\"a {\nangle 4\naxiom F\nc=F\n}") },
        qr/'C' is a command, and cannot have a rule/;
};

subtest 'entries that are points' => sub {
    my $hook = load(\"a { reset type=lsystem lname=hook params=1 colors=00z<14>z00 }\nlsys:$L");
    is rounded($hook), '0,0 1,0 - 1,1 1,2', 'an L-system';
    is_deeply [grep { drawn(pts => $hook, size => 30, lines => 3)->colours->{$_} }
            qw(0000ff ff0000)], [qw(0000ff ff0000)], 'in its colours';

    my $dot  = 'ifs:dot { 0 0 0 0 1 0.5 1 }';
    my $seen = sub ($view) {
        [
            keys drawn(
                pts  => load(\"a { type=ifs ifs=dot $view }\n$dot", count => 9),
                size => '41x31'
            )->marks->%*
        ]
    };
    is_deeply $seen->('corners=-2/2/-1.5/1.5'),            ['30,10'], 'a system, in its view';
    is_deeply $seen->('center-mag=0/0/0.6666666667/1/90'), ['15,5'],  'which may be turned';
};

subtest 'the command' => sub {
    my $folder  = folder_with('a.par' => $PAR =~ s/Fine/..\/Fine/r, 'a.l' => $L);
    my $fractal = sub (@words) { run_perl($folder, abs_path('bin/fractal'), @words) };
    like $fractal->(qw(info a.par))->{out},
        qr/entries +5\n +First\n +Bad\n.*--name First\n.*--all/s, 'info lists the entries';
    like $fractal->(qw(info a.par --name first))->{out},
        qr/max-iterations +77\n.*animate a.par --name first/s, 'or describes one';

    my $all = $fractal->(qw(draw a.par --all -o out/ --size 8x6));
    is_deeply files_in("$folder/out"), [qw(First.png _._Fine_2_.png first-2.png)],
        '--all draws each under a safe name of its own';
    like "$all->{status} $all->{err}",
        qr/\A1 .*'Bad'.*plasma.*\n.*'Unclosed'.*\n.*cannot draw 2 of the 5 entries\n\z/,
        'and reports the rest';
    is $fractal->(qw(draw a.l --all -o out --format svg))->{out}, "Wrote out/Hook.svg\n",
        'in any format';

    my %refusal = (
        'a.par --all'                      => qr/needs a folder/,
        'fern --all -o out'                => qr/--all is for a .flame, .par/,
        'a.par --all --name first -o out'  => qr/--all or --name/,
        'a.par --all -o out --palette rde' => qr/\A[^\n]*unknown palette[^\n]*\n\z/,
    );
    like $fractal->('draw', split q{ })->{err}, $refusal{$_}, $_ for sort keys %refusal;
};

done_testing;
