# Flags, help and completion all come from the declared options.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Cwd     qw(abs_path);
use Fractal qw(names);
use Helpers qw(has_program needs run run_perl scratch spew);
use Test::More;

sub fractal ($line) {
    return run_perl(scratch(), abs_path('bin/fractal'), split q{ }, $line);
}

my %ANSWERS = (
    'draw fern --transparent -o a.png' =>
        q{unknown option '--transparent' (did you mean '--background transparent'?)},
    'draw --density fern' => q{unknown option '--density' (did you mean '--coloring density'?)},
    'draw fern --verbose' => q{unknown option '--verbose' (see --help)},
    'draw fern --max-iterations 5' =>
        '--max-iterations is an option of fields and buddhabrot, not of fern',
    'draw fern --column 1'    => '--column is an option of tables, not of fern',
    'draw fern --scale 2'     => '--scale is an option of flames, not of fern',
    'draw fern --patch flute' =>
        '--patch is an option of fractal compose and fractal animate, not of fractal draw',
    'draw fern --quiet=1' => '--quiet takes no value',
    'draw fern henon'     => q{one preset or file at a time, please: 'henon' is one too many},
);
is_deeply [fractal($_)->@{qw(status err)}], [2, "fractal: $ANSWERS{$_}\n"], $_
    for sort keys %ANSWERS;

is fractal("list $_")->{out}, join(q{}, map { "$_\n" } names('colours')), "list $_"
    for qw(colors colours color);
ok fractal('draw fern --size 9 --colouring density --count 1,000 -o -')->{out} eq
    fractal('draw fern --size 9 --coloring density --count 1000 -o -')->{out}, 'other spellings';

subtest "a preset's help" => sub {
    my $help = fractal('draw henon --help')->{out};
    like $help,
        qr/--a\ N\ .*default:\ 1[.]4 .*--b\ N\ .*default:\ 0[.]3 .*--start\ X,Y\ .*default:\ 0[.]4,0[.]2/sx,
        'has its options and their defaults';
    unlike $help, qr/--max-iterations|--seed/, "and no other's";
    like fractal('compose mandelbrot -h')->{out}, qr/--c X,Y .*default: -0[.]1,-0[.]9/,
        'of the preset that the subcommand would use';
};

subtest 'completion in bash' => sub {
    needs(bash => has_program('bash'));
    my $folder = scratch();
    spew("$folder/$_->[0]", $_->[1])
        for [script => fractal('completion bash')->{out}], ['fern two.ifs' => q{}];
    my $offers = sub (@words) {
        my $code =
            'source ./script; COMP_WORDS=("$0" "$@"); COMP_CWORD=$#; _fractal; printf "%s|" "${COMPREPLY[@]}"';
        return run($folder, 'bash', '-c', $code, 'fractal', @words)->{out};
    };
    is $offers->('dr'),                         'draw|',              'a subcommand';
    is $offers->(qw(draw fer)),                 'fern|fern two.ifs|', 'a preset or a file';
    is $offers->(qw(draw mandelbrot --max)),    '--max-iterations|',  "the preset's option";
    is $offers->(qw(draw fern --max)),          q{|},                 "not another's";
    is $offers->(qw(compose pink --scale dor)), 'dorian|',            'a value';
    is $offers->(qw(list pal)),                 'palettes|',          'a kind';
};

done_testing;
