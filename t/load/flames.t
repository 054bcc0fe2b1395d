# Flame files, as programs really write them.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use Encode  qw(encode);
use Fractal qw(load);
use Helpers qw(fails scratch spew);
use Test::More;

my $XFORM = '<xform weight="0.5" color="1" coefs="1 2 3 4 5 6" julian="0.7" julian_power="3"/>';
my $CLEAN =
    qq{<flame name="a" size="40 30" scale="9" oversample="2" quality="7">\n$XFORM\n</flame>\n};

sub recipe ($text, @options) { return load(\$text, @options)->recipe }
sub within ($text)           { return recipe($CLEAN =~ s{(?=</flame>)}{$text}r) }

my $clean = recipe($CLEAN);
is_deeply [$clean->@{qw(kind size scale supersample samples center)}],
    ['flame', [40, 30], 9, 2, 7, [0, 0]], 'the flame';
is_deeply $clean->{which},
    [
    {
        weight       => 0.5,
        color        => 1,
        coefs        => [1 .. 6],
        variations   => { julian => 0.7 },
        julian_power => 3
    }
    ],
    'its transform';
is recipe($CLEAN, size => [80, 20])->{scale}, 18, 'another size keeps the width of the view';

my %UNTIDY = (
    'a root never opened' => "$CLEAN</Flames>",
    'a prologue'     => qq{<?xml version="1.0"?>\n<!-- <flame> --><flames name="x">$CLEAN</flames>},
    'CRLF and a BOM' => "\xEF\xBB\xBF" . $CLEAN =~ s/\n/\r\n/gr,
    'UTF-16'         => encode('UTF-16', $CLEAN),
    'single quotes'        => $CLEAN =~ tr/"/'/r,
    'a fraction'           => $CLEAN =~ s/"2"/"2.0"/r,
    'decimal commas'       => $CLEAN =~ tr/./,/r,
    'an odd name'          => $CLEAN =~ s/"a"/"R&D <\xE9>"/r,
    'a repeated attribute' => $CLEAN =~ s/(?=scale)/scale="1" /r,
    'odd attributes'       => $CLEAN =~ s/(?=scale)/2 cam="x" cam_pitch="0" /r,
    'an idle variation'    => $CLEAN =~ s/(?=julian=)/crackle="0" crackle_z="2" /r,
    'a history'            => $CLEAN =~ s{(?=</flame>)}{<edit a="b"><edit/>$XFORM</edit>}r,
    'source code'          => $CLEAN =~ s{(?=</flame>)}{<![CDATA[ a < b; $XFORM ]]>}r,
    'a final that is off'  => $CLEAN =~ s{(?=</flame>)}{<finalxform enabled="0" linear="1"/>}r,
    'a declared entity'    => qq{<!DOCTYPE a [<!ENTITY b SYSTEM "none.xml">]>\n$CLEAN&b;},
);
is_deeply recipe($UNTIDY{$_}), $clean, $_ for sort keys %UNTIDY;

my $several =
    $CLEAN . $CLEAN =~ s/"a"/"B"/r =~ s/"9"/"8"/r . '<flame name="c"><xform weight="x"/></flame>';
is recipe($several, @$_)->{scale}, 8, "one of several, by @$_" for [name => 'b'], [index => 1];
fails sub { recipe($several) },             qr/holds 3 entries/;
fails sub { recipe($several, index => 2) }, qr/weight must be a number.*line 7/;

my @colours = map { sprintf '%02x%02x07', $_, 255 - $_ } 0 .. 255;
my $hex     = join q{}, @colours;
my %PALETTE = (
    hex      => qq{<palette count="256" format="RGB">$hex</palette>},
    in_lines => '<palette count="256">' . $hex =~ s/(.{48})/\n   $1/gr . "\n</palette>",
    blanks   => '<palette count="256">' . $hex =~ s/(.)(.)/($1 || q{ }) . $2/ger
        =~ s/(.{48})/\n$1/gr . "\n</palette>",
    in_words => '<palette count="256" format="RGBA"><!-- a -->' . $hex =~ s/(.{6})/$1ff /gr
        =~ s/(.{36})/$1\n/gr . '</palette>',
    wrapped  => '<palette>' . $hex =~ s/(.{47})/$1\n/gr . '</palette>',
    colors   => '<colors count="256" data="' . join(q{ }, map { "00$_" } @colours) . '"/>',
    two_ends => '<color index="0" rgb="0 255 7"/><color index="255" rgb="255 0 7"/>',
);
is_deeply within($PALETTE{$_})->{palette}, [map { "#$_" } @colours], "a palette: $_"
    for sort keys %PALETTE;
{
    local $ENV{flam3_palettes} = spew(scratch() . '/own.xml',
        '<palette number="4" name="red" data="' . '00ff0000' x 256 . '"/>');
    is recipe($CLEAN =~ s/(?=scale)/palette="4" hue="0.5" /r)->{palette}[9], '#00ffff',
        'a numbered one, with its hue turned';
    fails sub { recipe($CLEAN =~ s/(?=scale)/palette="5" /r) }, qr/flam3 has no palette 5/;
}

is scalar within('<symmetry kind="-3"/>')->{which}->@*, 4, 'symmetry adds a mirror and two turns';
is_deeply within('<xform julia="1" var1="2" symmetry="1"/>')->{which}[1],
    { weight => 0, color => 1, color_speed => 0, animate => 0, variations => { spherical => 1 } },
    'old forms';

fails sub { within('<xform crackle="1" crackle_z="2"/>') },
    qr/does not have the variation 'crackle' [(]line 3/;
fails sub { within(qq{<xform crackle="$_"/>}) }, qr/'crackle'/ for '0,5', ' 1  ';
is_deeply [within('<xform Mobius="1" mobius="1" Re_B="2"/>')->{which}[1]
        ->@{qw(Mobius_Re_B mobius_re_b mobius_re_a)}
], [2, 2, 1], "Apophysis's Mobius";
fails sub { recipe($CLEAN =~ s/(?=scale)/cam_pitch="0.3" /r) }, qr/cam_pitch.*3-D camera/;
fails sub { recipe($CLEAN =~ s{</flame>}{}r) },                 qr/cut short/;
fails sub { within('<palette count="256">00ff00</palette>') },  qr/should have 256 colours/;
fails sub { within($XFORM x 500) },                             qr/500 xforms/;

done_testing;
