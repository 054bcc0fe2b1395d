package Fractal::Command::Owners;

# Who takes which option: to say whose a misplaced one is, or what an unknown one may mean.

use Fractal::Perl;

use Fractal::Command::Subcommands ();
use Fractal::Error::Nearest       qw(nearest);
use Fractal::Error::Wording       ();
use Fractal::Load                 ();
use Fractal::Option               qw(declare);
use Fractal::Option::Text         ();
use Fractal::Source::Kinds        ();
use List::Util                    qw(any pairkeys pairgrep pairvalues uniq);

# Pairs of a name and the options that go with it.
sub of_subcommands () {
    return
        map { ("fractal $_" => Fractal::Command::Subcommands::class_of($_)->declared) }
        Fractal::Command::Subcommands::names();
}

sub of_presets (@presets) {
    return map { $_->{name} => Fractal::Source::Kinds::declared_of($_) } @presets;
}

sub all_options () {
    return declare()->plus(
        pairvalues of_presets(Fractal::Source::Kinds::presets()),
        Fractal::Load::own_options(),
        of_subcommands()
    );
}

sub takers ($name, @owners) {
    return pairkeys
        pairgrep { Fractal::Option::Text::can_be_typed($b->named($name) // { type => q{} }) }
    @owners;
}

# A family is named in place of its presets, if they are many and all take the option.
sub presets_taking ($name, $family) {
    my @presets = Fractal::Source::Kinds::presets_in($family);
    my @takers  = takers($name, of_presets(@presets));
    return @takers == @presets && @takers > 3 ? $family : @takers;
}

sub refuse_flag ($flag, $declared, $command, $subject) {
    my $name  = $flag =~ s/\A--//r =~ tr/-/_/r;
    my $title = $subject ? $subject->title : q{};
    my @sources =
        uniq grep { $_ ne $title }
        (map { presets_taking($name, $_) } Fractal::Source::Kinds::families()),
        takers($name, Fractal::Load::own_options());
    die "$flag is an option of " . Fractal::Error::Wording::listed(@sources) . ", not of $title\n"
        if @sources && $subject;

    my @others = (@sources, takers($name, of_subcommands()));
    die "$flag is an option of "
        . Fractal::Error::Wording::listed(@others)
        . ', not of fractal '
        . $command->name . "\n"
        if @others;

    my $guess = guess($flag, grep { Fractal::Option::Text::can_be_typed($_) } $declared->all);
    die "unknown option '$flag' (" . ($guess ? "did you mean '$guess'?" : 'see --help') . ")\n";
}

# The word may be an option's value, as in --transparent.
sub guess ($flag, @options) {
    my $word = $flag =~ s/\A-+//r;
    for my $option (@options) {
        return Fractal::Option::Text::flag_for($option) . " $word"
            if any { $_ eq $word =~ tr/-/_/r } $option->choices;
    }
    my $nearest = nearest($word, map { substr Fractal::Option::Text::flag_for($_), 2 } @options);
    return $nearest && "--$nearest";
}

1;
