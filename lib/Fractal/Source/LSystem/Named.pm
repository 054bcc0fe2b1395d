package Fractal::Source::LSystem::Named;

# Well-known L-systems. Many are in Prusinkiewicz and Lindenmayer's The Algorithmic Beauty of Plants.
# Each has its rules, its own defaults for the options, and the colours that suit it.

use Fractal::Perl;

my %PLANT = (
    heading  => 90,
    coloring => 'branch',
    palette  => ['#3b2410', '#4d4a14', '#2f6b22', '#2f8f3a', '#7fb82e']
);

my %SYSTEMS = (
    lsystem        => { rules => { F => 'F+F-F-F+F' } },
    koch_snowflake =>
        { rules => { F => 'F+F--F+F' }, axiom => 'F--F--F', angle => 60, palette => 'porcelain' },
    koch_island => { rules => { F => 'F-F+F+FF-F-F+F' }, axiom => 'F-F-F-F', palette => 'reef' },
    cesaro      => { rules => { F => 'F+F--F+F' }, axiom => 'F', angle => 85, palette => 'berry' },
    crystal     => { rules => { F => 'FF-F--F-F' }, axiom => 'F-F-F-F', palette => 'ice' },
    rings       => { rules => { F => 'FF-F-F-F-F-F+F' }, axiom => 'F-F-F-F', palette => 'copper' },
    pentigree   => {
        rules   => { F => 'F-F++F+F-F-F' },
        axiom   => 'F-F-F-F-F',
        angle   => 72,
        palette => 'carnival'
    },
    hilbert =>
        { rules => { A => '+BF-AFA-FB+', B => '-AF+BFB+FA-' }, axiom => 'A', palette => 'jewels' },
    moore => {
        rules   => { L => '-RF+LFL+FR-', R => '+LF-RFR-FL+' },
        axiom   => 'LFL+F+LFL',
        heading => 90,
        palette => 'carnival'
    },
    peano => {
        rules   => { L => 'LFRFL-F-RFLFR+F+LFRFL', R => 'RFLFR+F+LFRFL-F-RFLFR' },
        axiom   => 'L',
        heading => 90,
        palette => 'saffron'
    },
    gosper => {
        rules   => { F => 'F-G--G+F++FF+G-', G => '+F-GG--G-F++F+G' },
        axiom   => 'F',
        angle   => 60,
        palette => 'jewels'
    },
    dragon_curve => { rules => { F => 'F+G', G => 'F-G' }, axiom => 'F', palette => 'saffron' },
    terdragon    => { rules => { F => 'F+F-F' },           angle => 120, palette => 'peacock' },
    levy_curve   => { rules => { F => '+F--F+' },          angle => 45,  palette => 'berry' },
    arrowhead    => {
        rules   => { A => '+BF-AF-B+', B => '-AF+BF+A-' },
        axiom   => 'AF',
        angle   => 60,
        palette => 'autumn'
    },
    sierpinski_curve => {
        rules   => { X => 'XF+G+XF--F--XF+G+X' },
        axiom   => 'F--XF--F--XF',
        angle   => 45,
        palette => 'carnival'
    },
    kolam   => { rules => { X => 'XFX--XFX' }, axiom => '-X--X', angle => 45, palette => 'berry' },
    penrose => {
        rules => {
            F => q{},
            W => 'YF++ZF----XF[-YF----WF]++',
            X => '+YF--ZF[---WF--XF]+',
            Y => '-WF++XF[+++YF++ZF]-',
            Z => '--YF++++WF[+ZF++++XF]--XF'
        },
        axiom    => '[X]++[X]++[X]++[X]++[X]',
        angle    => 36,
        coloring => 'path',
        palette  => 'carnival'
    },

    plant => {
        %PLANT,
        rules   => { X => 'F+[[X]-X]-F[-FX]+X', F => 'FF' },
        axiom   => 'X',
        angle   => 25,
        heading => 75
    },
    bush    => { %PLANT, rules => { F => 'FF-[-F+F+F]+[+F-F-F]' }, angle => 22.5 },
    weed    => { %PLANT, rules => { F => 'F[+F]F[-F]F' }, angle => 25.7 },
    grass   => { %PLANT, rules => { X => 'F[+X]F[-X]+X', F => 'FF' }, axiom => 'X', angle => 20 },
    sapling => { %PLANT, rules => { X => 'F[+X][-X]FX', F => 'FF' }, axiom => 'X', angle => 25.7 },
    wild_plant => {
        %PLANT,
        rules => { F => ['F[+F]F[-F]F', 'F[+F]F', 'F[-F]F', 'F[+F][-F]F'] },
        angle => 24
    },
);

sub names () {
    my @names = sort keys %SYSTEMS;
    return @names;
}

sub named ($name) { return $SYSTEMS{$name} }

1;
