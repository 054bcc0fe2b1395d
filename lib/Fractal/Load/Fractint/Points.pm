package Fractal::Load::Fractint::Points;

# The entries of a .par file whose type is ifs or lsystem.

use Fractal::Perl;

use Fractal::Error                     qw(fail);
use Fractal::Field::Fractint::Colours  ();
use Fractal::Field::Fractint::Settings ();
use Fractal::Field::Fractint::View     ();
use Fractal::Field::View               ();
use Fractal::Load::Fractint::LSystem   ();
use Fractal::Load::IFS                 ();
use Fractal::Load::Input               ();
use Fractal::Source                    ();

my $USUAL_ORDER = 2;

sub source_options ($) {
    return Fractal::Load::Fractint::LSystem->source_options(undef)
        ->plus(Fractal::Load::IFS->declared);
}

# `named` passes the entry that this one names to a sub.
sub made ($, $words, $named) {
    my $settings = Fractal::Field::Fractint::Settings::meanings($words);
    return ($words->{type} eq 'ifs' ? \&ifs : \&lsystem)->($settings, $named);
}

# Fractint fits an L-system to the picture, whatever the view.
sub lsystem ($settings, $named) {
    my $source = $named->(sub ($entry) { Fractal::Load::Fractint::LSystem->made(undef, $entry) })
        ->with(depth => int(($settings->{params} // [$USUAL_ORDER])->[0]));
    return $source if !defined $settings->{colors};
    my @colours = Fractal::Field::Fractint::Colours::decoded($settings->{colors});
    return $source->with_look(
        coloring   => 'fractint',
        palette    => \@colours,
        background => $colours[0]
    );
}

sub ifs ($settings, $named) {
    my $source = $named->(
        sub ($entry) {
            my $text = ("\n" x ($entry->{line} - 1)) . "$entry->{heading} {$entry->{body}}";
            utf8::encode($text);
            Fractal::Load::IFS->source(Fractal::Load::Input->new(\$text));
        }
    );
    my %view   = Fractal::Field::Fractint::View::options($settings) or return $source;
    my $recipe = $source->recipe;
    fail('Fractal does not draw the view of a 3D system: load its .ifs file instead')
        if $recipe->{which}[0]->@* > 6;

    my @back = Fractal::Field::View::inverse(Fractal::Field::Fractint::View::turn(\%view));
    my ($x,      $y)  = applied(\@back, $view{center}->@*);
    my ($across, $up) = ($view{range} * 2 / 3, $view{range} / 2);
    return Fractal::Source::make(
        'ifs',
        [map { seen_through(\@back, $_) } $recipe->{which}->@*],
        weights => $recipe->{weights}
    )->with_look(
        size   => '800x600',
        window => [[$x - $across, $y - $up], [$x + $across, $y + $up]],
        margin => 0
    );
}

sub applied ($matrix, $x, $y) {
    return map { $matrix->[$_] * $x + $matrix->[$_ + 1] * $y } 0, 2;
}

# The map that does to the picture what this one does to the plane, since a window cannot be turned.
sub seen_through ($back, $map) {
    my @forth   = Fractal::Field::View::inverse(@$back);
    my @columns = map { [applied($back, applied($map, @forth[$_, $_ + 2]))] } 0, 1;
    return [(map { ($columns[0][$_], $columns[1][$_]) } 0, 1), applied($back, $map->@[4, 5])];
}

1;
