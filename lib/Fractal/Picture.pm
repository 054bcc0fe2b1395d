package Fractal::Picture;

# draw: checks the options that every picture shares, and hands over to a painter.

use Fractal::Perl;

use Fractal::Error            qw(caution fail);
use Fractal::Option           qw(declare);
use Fractal::Picture::Format  ();
use Fractal::Picture::Options ();
use Fractal::Source           ();
use Fractal::System::Lazy     qw(lazily);
use Fractal::System::Output   ();
use Fractal::System::Run      ();

# By the form of the source.
my %PAINTER_OF = (
    field  => sub { require Fractal::Picture::Painter::Field; 'Fractal::Picture::Painter::Field' },
    points =>
        sub { require Fractal::Picture::Painter::Points; 'Fractal::Picture::Painter::Points' },
    bars => sub { require Fractal::Picture::Painter::Score; 'Fractal::Picture::Painter::Score' },
);

my $OPTIONS = declare(pts => { type => 'source', help => 'what to draw' })
    ->plus(Fractal::Picture::Options::declared());

sub draw (@pairs) {
    my $given = $OPTIONS->sorted_out(\@pairs);
    my $pts   = Fractal::Source::points_given($given->{pts}
            // fail('pts is required: an array reference or a source'));
    my $output = Fractal::System::Output->new($given->{file});
    my $format = Fractal::Picture::Format->new($given->{format} // $output->extension // 'png');

    my ($form, @look) = Fractal::Source::is_source($pts) ? ($pts->form, $pts->look) : 'points';
    my $options = Fractal::Picture::Options::checked({ @look, %$given });
    my $run     = Fractal::System::Run->new($options);
    my $painter = (lazily { $PAINTER_OF{$form}->() })->new($pts, $options);
    use_black_and_white($painter, $options) if $format->name eq 'pbm';
    my %picture = ($painter->picture, $options->%{qw(antialias quality)});
    $format->check(\%picture);

    my $produce = sub ($write) {
        $run->report(0);
        my $recipe = $painter->prepare($run);
        $format->encode(
            { %picture, recipe => $recipe },
            $run->next_part(0.999),
            $write, sub (@how) { $painter->paint(@how) }
        );
        $run->report(1);
    };
    $output->fill($produce);
    return 1;
}

sub use_black_and_white ($painter, $options) {
    my @idle = grep { defined $options->{$_} } qw(palette coloring background inside rgbindex rgb);
    push @idle, 'antialias' if $options->{antialias} > 1;
    caution("$_ has no effect in PBM, which is black and white: use PGM for greys, or PNG")
        for @idle;
    return $painter->use_black_and_white;
}

1;
