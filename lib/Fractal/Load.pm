package Fractal::Load;

# load: a file, and the reader that its first bytes, its extension or its text call for.
#
# A reader is a class. Given a Fractal::Load::Input, its `declared` gives the options that it takes,
# `source` the source, and `contents` what `fractal info` says: { what, facts, source, calls }, and
# perhaps the names of its `entries`, or the options by which one was `chosen`. A reader of files with
# entries also has `choices`: for each, its name and the options that choose it.

use Fractal::Perl;

use Fractal::Error        qw(describe fail);
use Fractal::Load::Input  ();
use Fractal::System::Lazy qw(lazily);
use List::Util            qw(any first);

# How an entry of Fractint's begins, up to its first word.
my $ENTRY = qr/^[^\n#;{",]++[{]\s*+(?:;[^\n]*+\s*+)*+/m;

my $MIDI = qr/\A(?:MThd|RIFF.{4}RMID)/s;

# `signature` matches a file's first bytes, and `looks` all match its text. The last takes the rest.
# One that `is_location` may also be the comment of a picture.
my @FORMATS = (
    {
        signature  => qr/\A\x89PNG\r\n/,
        extensions => ['png'],
        reader     => sub { require Fractal::Load::PNG; 'Fractal::Load::PNG' },
    },
    {
        signature  => qr/\A\xFF\xD8\xFF/,
        extensions => [qw(jpg jpeg)],
        reader     => sub { require Fractal::Load::JPEG; 'Fractal::Load::JPEG' },
    },
    {
        signature  => $MIDI,
        extensions => [qw(mid midi kar rmi)],
        reader     => sub { require Fractal::Load::MIDI; 'Fractal::Load::MIDI' },
    },
    {
        extensions => [qw(map gpl ggr)],
        reader     => sub { require Fractal::Load::Palette; 'Fractal::Load::Palette' },
    },
    {
        plural     => 'flame files',
        extensions => [qw(flame flam3)],
        looks      => [qr/\A\s*+</, qr/<flame[\s>]/i],
        reader     => sub { require Fractal::Load::Flame; 'Fractal::Load::Flame' },
    },
    {
        is_location => 1,
        extensions  => [qw(kfr kfp)],
        looks       => [qr/^\h*+(?:Re|FractalType)\h*+:/m, qr/^\h*+(?:Zoom|Power)\h*+:/m],
        reader      => sub { require Fractal::Load::Location::KFR; 'Fractal::Load::Location::KFR' },
    },
    {
        is_location => 1,
        extensions  => ['toml'],
        looks       => [
            qr/^\h*+ (?: \[location\] | (?:location[.]\w++|imag) \h*+= | program \h*+=\h*+ "fraktaler )/mx
        ],
        reader => sub { require Fractal::Load::Location::TOML; 'Fractal::Load::Location::TOML' },
    },
    {
        is_location => 1,
        extensions  => ['fdn'],
        looks       => [qr/^\h*+app\h*+=\h*+Fractadyne/m],
        reader      => sub {
            require Fractal::Load::Location::Fractadyne;
            'Fractal::Load::Location::Fractadyne';
        },
    },
    {
        plural     => '.par files',
        extensions => ['par'],
        looks      => [qr/$ENTRY(?:reset\b|type=)/i],
        reader     => sub {
            require Fractal::Load::Fractint::Parameters;
            'Fractal::Load::Fractint::Parameters';
        },
    },
    {
        plural     => '.l files',
        extensions => ['l'],
        looks      => [$ENTRY, qr/^\h*+axiom[\h=]/mi],
        reader     =>
            sub { require Fractal::Load::Fractint::LSystem; 'Fractal::Load::Fractint::LSystem' },
    },
    {
        plural     => '.frm files',
        extensions => ['frm'],
        looks      => [qr/$ENTRY(?:\w++\h*+=|if\h*+[(])/i, qr/\bpixel\b/i],
        reader     =>
            sub { require Fractal::Load::Fractint::Formula; 'Fractal::Load::Fractint::Formula' },
    },
    {
        plural     => '.ifs files',
        extensions => ['ifs'],
        looks      => [qr/^[^\n#;{",\[]*\n?[ \t]*[{]\s*+(?:;[^\n]*+\s*+)*+[-+.0-9]/m],
        reader     => sub { require Fractal::Load::IFS; 'Fractal::Load::IFS' },
    },
    {
        plural     => 'tables',
        signature  => qr/\A(?:PK\x03\x04|\xD0\xCF\x11\xE0)/,
        extensions => [qw(csv tsv json jsonl ndjson geojson)],
        looks      => [],
        reader     => sub { require Fractal::Load::Table; 'Fractal::Load::Table' },
    },
);

sub is_midi ($input) { return scalar $input->head =~ $MIDI }

sub new ($class, $file) { return $class->of_input(Fractal::Load::Input->new($file)) }

# The name is only for messages, and for its extension.
sub of_bytes ($class, $bytes, $name) {
    my $input = Fractal::Load::Input->new($bytes);
    return $class->of_input(defined $name ? $input->called($name) : $input);
}

sub of_input ($class, $input) {
    return bless { input => $input, reader => reader_of(format_of($input)) }, $class;
}

sub format_of ($input) {
    my $is_named = sub ($format) {
        any { $_ eq $input->extension } $format->{extensions}->@*;
    };
    return (first { $_->{signature} && $input->head =~ $_->{signature} } @FORMATS)
        // (first { $is_named->($_) } @FORMATS) // first { is_alike($input, $_) } @FORMATS;
}

sub is_alike ($input, $format) {
    return $format->{looks} && !any { $input->text !~ $_ } $format->{looks}->@*;
}

# Or undef, if the text is no location.
sub reader_of_location ($input) {
    my $format = first { $_->{is_location} && is_alike($input, $_) } @FORMATS;
    return $format && reader_of($format);
}

sub reader_of ($format) {
    return lazily { $format->{reader}->() };
}

# The formats that have options of their own: what each is called, and those options.
sub own_options () {
    return map { $_->{plural} => reader_of($_)->declared } grep { $_->{plural} } @FORMATS;
}

sub declared ($self)           { return $self->{reader}->declared($self->{input}) }
sub contents ($self, @options) { return $self->{reader}->contents($self->{input}, @options) }

sub choices ($self) {
    return $self->{reader}->can('choices') ? $self->{reader}->choices($self->{input}) : ();
}

# Of a table: the columns to play, when those in the pairs of a role and a column are taken.
sub columns_beside ($self, @how) { return $self->{reader}->columns_beside($self->{input}, @how) }

sub source ($self, @options) {
    fail('options must be name => value pairs, not ' . describe(\@options)) if @options % 2;
    return $self->{reader}->source($self->{input}, @options);
}

1;
