package Fractal::Explorer::Controls;

# What the page may offer for a scene: a control for each declared option, and what else can be done.

use Fractal::Perl;

use Fractal                       ();
use Fractal::Explorer::Parameters ();
use Fractal::Explorer::Request    ();
use Fractal::Option::Words        ();
use List::Util                    qw(pairgrep uniq);

my %IS_OF_THE_PLACE = map { $_ => 1 } qw(center range rotate stretch mirror);

# By the form of the source.
my %LOOK_OF = (
    field  => [qw(palette coloring cycles offset light inside)],
    points => [qw(palette coloring background lines point_size)],
    map { $_ => [qw(palette background)] } qw(flame bars),
);

sub about ($scene) {
    my $source   = $scene->source;
    my $is_set   = $source->is_field && $source->is_plain;
    my @controls = map {
        control($scene, $_, $source->is_field && $IS_OF_THE_PLACE{ $_->name } ? 'place' : 'shape')
    } $scene->settable->all;
    my %can = (
        orbit   => $is_set,
        nucleus => $is_set && !$source->constant,
        movie   => $source->is_field || $source->can_loop,
        another => $source->can_loop
    );
    return {
        controls => [@controls, map { control($scene, $_, 'colour') } look_of($scene)->all],
        can      => [sort grep { $can{$_} } keys %can]
    };
}

# The first coloring is the usual one.
sub look_of ($scene) {
    my ($source, %look) = ($scene->source, $scene->request->look);
    my @colorings =
        $source->is_field
        ? ($source->own_coloring || 'relief', Fractal::names('field_colorings'))
        : (
        $source->usual_coloring,
        Fractal::names('point_colorings'),
        $source->is_path ? Fractal::names('lsystem_colorings') : ()
        );
    return Fractal::Explorer::Request::look_options()->only($LOOK_OF{ $source->form }->@*)
        ->without(($look{coloring} // 'relief') eq 'relief' ? () : 'light')->changed(
        background => { usually => 'its own' },
        coloring   => { choices => [uniq @colorings], default => $colorings[0] }
        );
}

# `usual` is what holds while the control is empty: the source's own value, or words.
sub control ($scene, $option, $group) {
    my ($name, $source) = ($option->name, $scene->source);
    my $value = $group eq 'colour' ? $option->{default} : value_of($source, $name);
    my $usual =
        defined $value ? Fractal::Option::Words::text_of($option, $value) : $option->{usually};
    return {
        name       => $name,
        group      => $group,
        parameters =>
            [$source->is_field ? Fractal::Explorer::Parameters::names_for($option) : $name],
        choices => [
              $option->{type} eq 'colour'  ? ()
            : $option->{type} eq 'boolean' ? (0, 1)
            :                                $option->choices
        ],
        is_program => $option->{is_program} ? \1 : \0,
        pairgrep { defined $b } $option->%{qw(type help span)},
        usual => defined $usual ? "$usual" : undef,
    };
}

sub value_of ($source, $name) {
    return $source->rules if $name eq 'rules';
    return $name eq 'count' ? undef : $source->{options}{$name};
}

1;
