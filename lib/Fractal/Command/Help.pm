package Fractal::Command::Help;

# The text of --help, from the declared options.

use Fractal::Perl;

use Fractal::Command::Line        ();
use Fractal::Command::Subcommands ();
use Fractal::Command::Subject     ();
use Fractal::Load                 ();
use Fractal::Option               qw(declare);
use Fractal::Option::Text         ();
use Fractal::Option::Words        ();
use Fractal::Source::Kinds        ();
use List::Util                    qw(all pairmap);
use Text::Wrap                    ();

my $MARGIN       = 26;
my $MOST_CHOICES = 8;    # more are left to `fractal list`

sub text ($name = undef, @words) {
    my $command = Fractal::Command::Subcommands::class_of($name // q{}) or return overview();
    my $manual  = $command->manual;
    my $subject = subject_among($command, @words);

    my @sources =
          $subject              ? ($subject->title => $subject->declared)
        : $command->has_subject ? usual_sources($command)
        :                         ();
    return join "\n", "Usage: fractal $name $manual->{usage}\n", wrapped(q{}, $manual->{about}),
        (pairmap { section($a, $b) } $command->sections), (
        pairmap { section($a, $command->adapted($b->without($command->declared->names))) }
        @sources
        ),
        (
        @sources && !$subject
        ? wrapped(q{}, "A preset may have more options: see `fractal $name PRESET --help`.")
        : ()
        ),
        $manual->{examples} ? join q{}, "Examples\n",
        map { "  fractal $name $_\n" } $manual->{examples}->@* : ();
}

sub overview () {
    my $list = join q{}, map {
        sprintf "  %-11s %s\n", $_, Fractal::Command::Subcommands::class_of($_)->manual->{purpose}
    } Fractal::Command::Subcommands::names();
    return <<~"END";
        Usage: fractal SUBCOMMAND [OPTIONS]

        $list
          fractal draw mandelbrot
          fractal compose henon --style waltz

        Each subcommand has its own --help. --version shows the release and the kernel.
        The exit status is 2 for a wrong call and 1 for a failure.
        END
}

# Help is given even if the line is wrong.
sub subject_among ($command, @words) {
    my ($word) =
        $command->has_subject ? Fractal::Command::Line->subjects_among($command, @words) : ();
    return if !defined $word || $word eq q{-};
    my $subject = eval { Fractal::Command::Subject->new($word, $command, @words) };
    return $subject && eval { $subject->declared } ? $subject : undef;
}

# What the presets of each family have in common, and the options of files.
sub usual_sources ($command) {
    my ($shown, @sections) = declare();
    for my $family (Fractal::Source::Kinds::families()) {
        my @presets =
            grep { $command->suits($_->{class}) } Fractal::Source::Kinds::presets_in($family)
            or next;
        my @sets   = map { Fractal::Source::Kinds::declared_of($_) } @presets;
        my $common = declare()->plus(@sets)->where(
            sub ($option) {
                @sets < 3 || all { $_->named($option->name) } @sets;
            }
        );
        push @sections, ucfirst($family) . ': ' . join(', ', map { $_->{name} } @presets),
            without_own_defaults($common, @sets);
        $shown = $shown->plus($common);
    }
    return @sections if !$command->suits('Fractal::Source');
    return @sections,
        pairmap { ucfirst $a => $b->without($shown->names) } Fractal::Load::own_options();
}

sub without_own_defaults ($common, @sets) {
    my @varying = grep {
        my $option = $_;
        !all { default_of($_->named($option->name) // $option) eq default_of($option) } @sets
    } $common->all;
    return $common->changed(map { $_->name => { usually => "the preset's own", word => undef } }
            @varying);
}

sub default_of ($option) {
    return $option->{usually}
        // Fractal::Option::Words::text_of($option, $option->{default} // return q{});
}

sub section ($title, $declared) {
    my @options = grep { Fractal::Option::Text::can_be_typed($_) } $declared->all or return;
    return join q{}, wrapped(q{}, $title), map { entry($_) } @options;
}

sub entry ($option) {
    my $flags = join q{ }, q{ }, ($option->{letter} ? "-$option->{letter}," : ()),
        Fractal::Option::Text::flag_for($option),
        Fractal::Option::Text::word_for($option) // ();
    my ($default, @choices) = (default_of($option), $option->choices);
    my $help = $option->{help}
        . (@choices && @choices <= $MOST_CHOICES ? ': ' . join ', ', @choices : q{});
    $help .= ", $option->{least} to $option->{most}"
        if defined $option->{most} && $option->{most} < 1000;
    $help .=
        $option->{is_required} ? ' (required)' : length $default ? " (default: $default)" : q{};

    my $text = wrapped(q{ } x $MARGIN, $help);
    return length $flags < $MARGIN - 1 ? $flags . substr $text, length $flags : "$flags\n$text";
}

sub wrapped ($indent, $text) {
    ## no critic (ProhibitPackageVars) its documented settings
    local ($Text::Wrap::columns, $Text::Wrap::unexpand, $Text::Wrap::huge) = (80, 0, 'overflow');
    return Text::Wrap::wrap($indent, $indent, $text) . "\n";
}

1;
