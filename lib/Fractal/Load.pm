package Fractal::Load;

# load: a file, and the reader that its first bytes, its extension or its text call for.
#
# A reader is a class. Given a Fractal::Load::Input, its `declared` gives the options that it takes,
# `source` the source, and `contents` what `fractal info` says: { what, facts, source, calls }.

use Fractal::Perl;

use Fractal::Error        qw(describe fail);
use Fractal::Load::Input  ();
use Fractal::System::Lazy qw(lazily);
use List::Util            qw(any first);

# `signature` matches a file's first bytes, and `looks` all match its text. The last takes the rest.
my @FORMATS = (
    {
        signature  => qr/\A\x89PNG\r\n/,
        extensions => ['png'],
        reader     => sub { require Fractal::Load::PNG; 'Fractal::Load::PNG' },
    },
    {
        signature  => qr/\A(?:MThd|RIFF.{4}RMID)/s,
        extensions => [qw(mid midi kar rmi)],
        reader     => sub { require Fractal::Load::MIDI; 'Fractal::Load::MIDI' },
    },
    {
        extensions => [qw(map gpl ggr)],
        reader     => sub { require Fractal::Load::Palette; 'Fractal::Load::Palette' },
    },
    {
        extensions => ['kfr'],
        looks      => [qr/^\h*+Re\h*+:/m, qr/^\h*+Zoom\h*+:/m],
        reader     => sub { require Fractal::Load::Location::KFR; 'Fractal::Load::Location::KFR' },
    },
    {
        extensions => ['toml'],
        looks      => [qr/^\h*+(?:\[location\]|location[.]\w++\h*+=)/m],
        reader     =>
            sub { require Fractal::Load::Location::Fraktaler; 'Fractal::Load::Location::Fraktaler' }
        ,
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

sub new ($class, $file) {
    my $input = Fractal::Load::Input->new($file);
    return bless { input => $input, reader => reader_of(format_of($input)) }, $class;
}

sub format_of ($input) {
    my $is_named = sub ($format) {
        any { $_ eq $input->extension } $format->{extensions}->@*;
    };
    my $is_alike = sub ($format) {
        $format->{looks} && !any { $input->text !~ $_ } $format->{looks}->@*;
    };
    return (first { $_->{signature} && $input->head =~ $_->{signature} } @FORMATS)
        // (first { $is_named->($_) } @FORMATS) // first { $is_alike->($_) } @FORMATS;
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

sub source ($self, @options) {
    fail('options must be name => value pairs, not ' . describe(\@options)) if @options % 2;
    return $self->{reader}->source($self->{input}, @options);
}

1;
