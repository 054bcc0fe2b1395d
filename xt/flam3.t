# Each feature of a flame, beside what flam3 makes of it.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib', 'xt/lib';
use Flam3      qw(agrees_with_flam3 blocks difference drawn_blocks rendered);
use Fractal    qw(animate draw load);
use Helpers    qw(run scratch spew);
use List::Util qw(pairmap);
use Test::More;

my %USUAL = (
    view   => 'size="64 48" center="0.1 0" scale="22" quality="200"',
    head   => q{},
    first  => q{},
    more   => q{},
    colors =>
        '<color index="0" rgb="255 40 0"/><color index="99" rgb="0 255 90"/><color index="255" rgb="60 60 255"/>',
);

sub flame_text ($name, %part) {
    %part = (%USUAL, %part);
    return <<"END";
<flame name="$name" $part{view} $part{head}>
<xform weight="2" color="0" coefs="0.6 0.3 -0.3 0.6 0.4 0" linear="1" $part{first}/>
<xform weight="1" color="1" coefs="0.5 0 0.1 0.4 -0.5 0.3" swirl="0.7" linear="0.3"/>
<xform weight="1" color="0.4" coefs="0 0.5 -0.5 0 0 -0.5" julia="0.6"/>
$part{more}$part{colors}
</flame>
END
}

my $ramp = sub ($form) {
    join "\n", map { sprintf $form, $_, 255 - $_, $_ * 5 % 256 } 0 .. 255;
};
my @CASES = (
    xaos     => { first => 'chaos="0.2 3 0"' },
    opacity  => { first => 'opacity="0.4"' },
    hidden   => { first => 'plotmode="off"' },
    solo     => { head  => 'soloxform="1"' },
    post     => { first => 'post="0.9 0.2 0 -1 0.1 0" symmetry="0.6"' },
    numbered => { more  => '<xform weight="1" var1="2" coefs="2 0 0 2 1 0"/>' },
    final    => { more  => '<finalxform color="1" color_speed="0.3" eyefish="1" opacity="0.6"/>' },
    symmetry => { more  => '<symmetry kind="-3"/>' },
    camera   => { head  => 'rotate="50" zoom="0.5"' },
    tones => { head => 'vibrancy="0.4" gamma="2" gamma_threshold="0.3" background="0.2 0.5 0.1"' },
    highlights => { head => 'brightness="40" highlight_power="0.7"' },
    dimming    => { head => 'brightness="40" highlight_power="-0.4"' },
    estimation => {
        view => 'size="96 96" scale="60" quality="3"',
        head => 'supersample="3" estimator_radius="5" estimator_minimum="1" estimator_curve="0.7"'
    },
    passes      => { head => 'passes="4" supersample="2"' },
    blended     => { head => 'palette_mode="linear"' },
    by_number   => { head => 'palette="15" hue="0.3"', colors => q{} },
    two_numbers =>
        { colors => '<palette index0="15" hue0="0" index1="40" hue1="0.2" blend="0.3"/>' },
    hex =>
        { colors => '<palette count="256" format="RGB">' . $ramp->('%02X%02X%02X') . '</palette>' },
    colors      => { colors => '<colors count="256" data="' . $ramp->('00%02X%02X%02X') . '"/>' },
    translucent => {
        head   => 'estimator_radius="0"',
        colors => '<color index="0" rgba="255 40 0 60"/><color index="255" rgba="0 90 255 255"/>'
    },

    # With a haze behind, since flam3 paints white wherever a filter's sum is below 0.
    map {
        $_ => {
            more => '<xform weight="6" blur="3"/>',
            head => qq{filter_shape="$_" filter="1.6" supersample="2"}
        }
    } qw(box triangle hermite blackman hanning hamming bell quadratic bspline catrom mitchell lanczos2 lanczos3),
);
my $folder = scratch();
agrees_with_flam3(
    spew(
        "$folder/all.flame", join q{}, '<flames>', (pairmap { flame_text($a, %$b) } @CASES),
        '</flames>'
    )
);

my $plain = spew("$folder/plain.flame", flame_text('plain'));
draw(pts => load($plain), background => 'transparent', file => "$folder/clear.png");
my $clear = rendered($plain, 'a', 'transparency=1');
for my $steps ([qw(-alpha extract)], [qw(-background red -flatten)]) {
    cmp_ok difference(map { blocks($_, @$steps) } "$folder/clear.png", "$clear/plain.png"), '<', 1,
        "transparency: @$steps";
}

# flam3-genome writes out each frame of a loop as a flame.
my $moving = spew(
    "$folder/moving.flame",
    flame_text(
        'moving',
        more =>
            '<xform weight="1" color="1" animate="0" linear="0.3"><motion motion_frequency="2" motion_function="triangle" linear="0.2" coefs="0 0 0 0 0.5 0"/></xform>'
    )
);
my @frames = run($folder, 'env', "sequence=$moving", qw(nframes=5 flam3-genome))->{out}
    =~ m{<flame .*?</flame>}gs;
animate(to => load($moving, temporal_filter_width => 0), frames => 5, file => "$folder/%d.png");
for my $frame (0 .. 4) {
    cmp_ok difference(blocks("$folder/$frame.png"), drawn_blocks(load(\$frames[$frame]))), '<',
        1.5, "frame $frame of a loop";
}

done_testing;
