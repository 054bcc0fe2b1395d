package Fractal::Draw;

# draw: checks the options that every picture shares, and hands over to a painter.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check   qw(choice code integer options size);
use Fractal::Colour  qw(colour);
use Fractal::Error   qw(caution fail);
use Fractal::Format  ();
use Fractal::Lazy    qw(need);
use Fractal::Output  ();
use Fractal::Palette ();
use Fractal::Run     ();
use Fractal::Source  ();

my %PAINTER_OF = map { ("Fractal::Source::$_" => "Fractal::Draw::$_") } qw(Field Score);

my %CHECKS = (
    size       => \&size,
    aspect     => sub ($value) { choice('aspect', $value, qw(equal fill)) },
    rgbindex   => sub ($value) { code('rgbindex', $value) },
    rgb        => sub ($value) { code('rgb',      $value) },
    palette    => sub ($value) { Fractal::Palette->new($value) },
    background => sub ($value) { colour('background', $value) },
    inside     => sub ($value) { colour('inside',     $value) },
    antialias  => sub ($value) { integer('antialias', $value, 1, 8) },
    quality    => sub ($value) { integer('quality',   $value, 1, 100) },
);

sub shared_options () {
    return qw(
        file format quality size window aspect rgbindex rgb palette coloring background inside
        antialias threads progress
    );
}

sub check_values ($options) {
    $options->{$_} = $CHECKS{$_}->($options->{$_}) for grep { $CHECKS{$_} } sort keys %$options;
    $options->{antialias} //= 1;
    fail('give rgb or palette, but not both') if $options->{rgb} && $options->{palette};
    return;
}

sub draw (@given) {
    my $options = options(\@given, 'pts', shared_options());
    my $pts     = Fractal::Source::points_given($options->{pts}
            // fail('pts is required: an array reference or a source'));
    my $output = Fractal::Output->new($options->{file});
    my $format = Fractal::Format->new($options->{format} // $output->extension // 'png');
    my $run    = Fractal::Run->new($options);
    check_values($options);

    my $painter = need(painter_for($pts))->new($pts, $options);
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

sub painter_for ($pts) {
    return $PAINTER_OF{ ref $pts } // 'Fractal::Draw::Points';
}

1;
