package Fractal::Picture;

# draw: checks the options that every picture shares, and hands over to a painter.

use Fractal::Perl;

use Fractal::Error            qw(caution fail);
use Fractal::Option           qw(declare);
use Fractal::Picture::Format  ();
use Fractal::Picture::Look    ();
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
    flame => sub { require Fractal::Picture::Painter::Flame; 'Fractal::Picture::Painter::Flame' },
    bars  => sub { require Fractal::Picture::Painter::Score; 'Fractal::Picture::Painter::Score' },
);

my $OPTIONS = declare(pts => { type => 'source', help => 'what to draw' })
    ->plus(Fractal::Picture::Options::declared());

sub draw (@pairs) {
    my $given = $OPTIONS->sorted_out(\@pairs);
    my $pts   = Fractal::Source::points_given($given->{pts}
            // fail('pts is required: an array reference or a source'));
    my $output = Fractal::System::Output->new($given->{file});
    my $format = Fractal::Picture::Format->new($given->{format} // $output->extension // 'png');

    my $is_source = Fractal::Source::is_source($pts);
    my $wanted =
        $is_source
        ? Fractal::Picture::Look::applied($pts, $given, $format->name, $format->has_alpha)
        : $given;
    my $options = {
        Fractal::Picture::Options::checked($wanted)->%*,
        given => $given,
        $wanted->%{qw(fills is_plot)}
    };
    my $run     = Fractal::System::Run->new($options);
    my $painter = (lazily { $PAINTER_OF{ $is_source ? $pts->form : 'points' }->() })
        ->new($pts, $options, $format);
    use_black_and_white($painter, $options) if $format->name eq 'pbm';
    my %picture = ($painter->picture($run), $options->%{qw(antialias quality dpi)});
    $format->check(\%picture);
    $format->warn_of_dpi
        if $given->{dpi} && !Fractal::Picture::Options::is_on_paper($given->{size});

    my $produce = sub ($write) {
        $run->report(0);
        my %origin = $painter->prepare($run);
        $format->encode(
            { %picture, %origin },
            $run->next_part(0.999),
            $write, sub (@how) { $painter->paint(@how) }
        );
        $run->report(1);
    };
    $output->fill($produce);
    return 1;
}

sub use_black_and_white ($painter, $options) {
    my @idle = grep { defined $options->{$_} }
        qw(palette coloring cycles offset light background inside rgbindex rgb);
    push @idle, 'antialias' if $options->{antialias} > 1;
    caution("$_ has no effect in PBM, which is black and white: use PGM for greys, or PNG")
        for @idle;
    return $painter->use_black_and_white;
}

1;
