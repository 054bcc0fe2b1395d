package Fractal::Command::Subject;

# What a subcommand works on, a preset or a file, and where the result goes.

use Fractal::Perl;

use Fractal                 ();
use Fractal::Source::Kinds  ();
use Fractal::System::Lazy   qw(lazily);
use Fractal::System::Output ();

sub new ($class, $word, $command, @words) {
    my $self = bless { word => $word, command => $command }, $class;
    if ($self->{preset} = $word =~ m{[./]|\A-\z} ? undef : preset_named($word, $command, @words)) {
        $self->{name} = $self->{preset}{name};
        return $self;
    }
    refuse_word($word) if !-e $word && $word !~ m{[./]|\A-\z};

    lazily { require Fractal::Load };
    $self->{file} = Fractal::Load->new($word eq q{-} ? \*STDIN : $word);
    $self->{name} =
        $word eq q{-} ? 'fractal' : $word =~ s{.*/}{}sr =~ s/(?<=.)(?:[.]f3)?[.]\w+\z//r;
    return $self;
}

# Two families may share a name. One that is of no use will get its own error, unless a file has the name.
sub preset_named ($word, $command, @words) {
    my ($name, $unsuited) = lc $word =~ tr/-/_/r;
    $name = Fractal::Source::Kinds::preset_meant($name) if !-f $word;
    for my $kind (Fractal::Source::Kinds::kinds_to_search($name)) {
        for my $preset (grep { $_->{name} eq $name } Fractal::Source::Kinds::presets_of($kind)) {
            return $preset if $command->suits($preset->{class}, @words);
            $unsuited //= $preset;
        }
    }
    return -f $word ? undef : $unsuited;
}

sub refuse_word ($word) {
    die "'$word' is a place: ask for `mandelbrot --place $word`\n"
        if grep { $_ eq lc $word =~ tr/-/_/r } Fractal::names('places');
    die "'$word' is a family: name one from `fractal list ${word}s`\n"
        if grep { $_ eq "${word}s" } Fractal::Source::Kinds::families();
    lazily { require Fractal::Error::Nearest };
    my $nearest = Fractal::Error::Nearest::nearest($word, Fractal::names('presets'));
    die "'$word' is neither a preset nor a file ("
        . ($nearest ? "did you mean '$nearest'?" : 'see `fractal list presets`') . ")\n";
}

sub word  ($self) { return $self->{word} }
sub file  ($self) { return $self->{file} }
sub title ($self) { return $self->{file} ? "'$self->{word}'" : $self->{name} }

sub declared ($self) {
    return $self->{file}
        ? $self->{file}->declared
        : Fractal::Source::Kinds::declared_of($self->{preset});
}

sub source ($self, %options) {
    my $source =
          $self->{file}
        ? $self->{file}->source(%options{ sort keys %options })
        : Fractal::from_recipe({ Fractal::Source::Kinds::recipe_of($self->{preset}), %options });
    warn_of_comma($source, $_, $options{$_}) for grep { ref $options{$_} } qw(center c);
    return $source;
}

# A scale is in pixels of the picture that is asked for.
sub options_at_size ($, $size, %options) {
    my $is_in_pixels = defined $size && (ref $size || $size =~ /\A[0-9x]+\z/);
    return %options, $is_in_pixels && defined $options{scale} ? (size => $size) : ();
}

# Someone who writes -0,75 for -0.75 gets the point (0, 75), and a blank picture.
sub warn_of_comma ($source, $name, $point) {
    my ($re, $im) = @$point;
    return if join(q{,}, @$point) !~ /\A[-+]?[0-9],[0-9]+\z/ || $im < 2;
    return if $name eq 'center' && $source->range > $im - 2;
    return
        warn
        "--$name $re,$im is the point ($re, $im), far outside the set: for the number $re.$im, write --$name $re.$im,0\n";
}

sub suited_source ($self, %options) {
    my $source = $self->source(%options);
    return $source if $self->{command}->suits($source);
    die sprintf
        "%s gives points, and fractal %s needs a view to zoom in: name a location file, or one of %s\n",
        $self->title, $self->{command}->name, join ', ', Fractal::names('fields');
}

# Calls $write with the file to write, and says where that is. A name of our choosing is never
# that of a file that exists.
sub deliver ($self, $options, $extension, $write) {
    my $file = $options->{file} // Fractal::System::Output->unused($self->{name}, $extension);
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
