package Fractal::Command::List;

# fractal list

use Fractal::Perl;

use Fractal                    ();
use Fractal::Command::Base     ();
use Fractal::Command::Progress ();
use Fractal::Command::Subject  ();
use Fractal::Option            qw(declare);
use Fractal::Source::Kinds     ();
use Fractal::System::Lazy      qw(lazily);
use Text::Wrap                 ();
our @ISA = ('Fractal::Command::Base');

my @OVERVIEW = (
    Fractal::Source::Kinds::families(),
    qw(places palettes field_colorings newton_colorings fractint_colorings point_colorings lsystem_colorings colours formats styles scales patches kernels)
);

my $OPTIONS = declare(
    file => {
        type   => 'path',
        flag   => 'output',
        letter => 'o',
        help   => 'draw the palettes, presets or places on a labelled sheet'
    }
)->plus(Fractal::Command::Base::quiet_option());

sub declared ($)    { return $OPTIONS }
sub has_subject ($) { return 0 }
sub arguments ($)   { return Fractal::names() }

sub manual ($) {
    return {
        purpose => 'show the presets, palettes, styles, scales, patches and formats',
        usage   => '[KIND] [-o FILE]',
        about   => 'Shows every name that Fractal knows, or those of one kind, a line each: '
            . join(', ', Fractal::names()) . q{.},
        examples => ['palettes', 'presets -o presets.png'],
    };
}

sub run ($, $line) {
    my %options = $line->take($OPTIONS);
    return draw_sheet(\%options, $line->arguments) if defined $options{file};
    say for map { Fractal::names($_) } $line->arguments;
    return if $line->arguments;
    say "$_:\n", Text::Wrap::wrap(q{  }, q{  }, join q{ }, Fractal::names($_)) for @OVERVIEW;
    return;
}

sub draw_sheet ($options, @kinds) {
    die "-o draws one kind of thing: name it, as in `fractal list palettes -o sheet.png`\n"
        if !@kinds;
    lazily { require Fractal::Command::Sheet };
    my $bar = Fractal::Command::Progress->new($options->{quiet});
    return Fractal::Command::Subject->deliver($options, 'png',
        sub ($file) { Fractal::Command::Sheet::draw($file, $bar, @kinds) });
}

1;
