package Fractal::Command::Subject;

# What a subcommand works on, a preset or a file, and where the result goes.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal         ();
use Fractal::Lazy   qw(need);
use Fractal::Output ();

my %MAKERS =
    (systems => \&Fractal::ifs, orbits => \&Fractal::orbit, sequences => \&Fractal::sequence);

# The kinds of preset are tried in the order given.
sub new ($class, $subjects, @kinds) {
    die "name a preset or a file: `fractal list presets` shows the presets\n" if !@$subjects;
    die "one preset or file at a time, please: '$subjects->[1]' is one too many\n"
        if @$subjects > 1;

    my ($word) = @$subjects;
    my $name = lc $word =~ tr/-/_/r;
    for my $kind (@kinds) {
        return bless { kind => $kind, name => $name }, $class
            if grep { $_ eq $name } Fractal::names($kind);
    }
    return bless { kind => 'file', path => \*STDIN, name => 'fractal' }, $class if $word eq q{-};
    return bless {
        kind => 'file',
        path => $word,
        name => $word =~ s{.*/}{}sr =~ s/(?<=.)(?:[.]f3)?[.]\w+\z//r
        },
        $class
        if -e $word || $word =~ m{[./]};

    my $nearest =
        need('Fractal::Nearest')->can('nearest')->($word, map { Fractal::names($_) } @kinds);
    die "'$word' is neither a preset nor a file ("
        . ($nearest ? "did you mean '$nearest'?" : 'see `fractal list presets`') . ")\n";
}

sub is_file ($self) {
    return $self->{kind} eq 'file';
}

# What is no option of the source's may be a slip for one of the subcommand's.
sub source ($self, $options, @others) {
    my $source = eval { $self->made(%$options) };
    return warn_of_commas($source, $options) if $source;

    my $error = $@;
    my ($name, $offered) = $error =~ /: unknown option '(\w+)' [(](?:did you mean '(\w+)')?/
        or die $error;
    my $nearest =
        need('Fractal::Nearest')->can('nearest')->($name, $offered // (), @others, 'output');
    die "unknown option '$name' (" . ($nearest ? "did you mean '$nearest'?" : 'see --help') . ")\n";
}

# Someone who writes -0,75 for -0.75 gets the point (0, 75), and a blank picture.
sub warn_of_commas ($source, $options) {
    for my $name (grep { ref $options->{$_} } qw(center c)) {
        my ($re, $im) = $options->{$name}->@*;
        next if "$re,$im" !~ /\A[-+]?[0-9],[0-9]+\z/ || $im < 2;
        next if $name eq 'center' && $source->range > $im - 2;
        warn "fractal: --$name $re,$im is the point ($re, $im), far outside the set: "
            . "for the number $re.$im, write --$name $re.$im,0\n";
    }
    return $source;
}

sub field ($self, @arguments) {
    my $source = $self->source(@arguments);
    return $source->can('center')
        ? $source
        : die "'$self->{name}' is not a view of the Mandelbrot set or a Julia set\n";
}

sub made ($self, %options) {
    my @options = %options{ sort keys %options };
    return Fractal::load($self->{path}, @options)  if $self->is_file;
    return Fractal->can($self->{name})->(@options) if $self->{kind} eq 'fields';
    return $MAKERS{ $self->{kind} }->($self->{name}, @options);
}

# Calls $write with the file to write, and says where that is. A name of our choosing is never
# that of a file that exists.
sub deliver ($self, $options, $extension, $write) {
    my $file = $options->{file} // Fractal::Output->unused($self->{name}, $extension);
    if ($file eq q{-}) {
        die "standard output is a terminal: redirect it, or name a file with -o\n"
            if -t STDOUT;    ## no critic (ProhibitInteractiveTest)
        return $write->(\*STDOUT);
    }
    $write->($file);
    $file = $file->path if ref $file;
    say "Wrote $file"   if !$options->{quiet} && (-f $file || !-e _) && $file !~ m{\A/dev/};
    return;
}

1;
