package Fractal::Load;

# load: chooses a reader by a file's first bytes, then by its extension.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check       qw(options);
use Fractal::Error       qw(fail);
use Fractal::Lazy        qw(need);
use Fractal::Load::Input ();

my @BY_SIGNATURE = (
    [qr/\A\x89PNG\r\n/            => 'PNG'],
    [qr/\A(?:MThd|RIFF.{4}RMID)/s => 'MIDI'],
    [qr/\APK\x03\x04/             => 'Table']
);
my %BY_EXTENSION = (
    png  => 'PNG',
    ifs  => 'IFS',
    kfr  => 'KFR',
    toml => 'Fraktaler',
    (map { $_ => 'MIDI' } qw(mid midi kar rmi)),
    map { $_ => 'Table' } qw(csv tsv json jsonl ndjson geojson)
);

sub load ($file, @options) {
    options(\@options) if @options % 2;
    my $input = Fractal::Load::Input->new($file);
    return need('Fractal::Load::' . reader_for($input))->source($input, @options);
}

sub reader_for ($input) {
    my ($signed) = grep { $input->head =~ $_->[0] } @BY_SIGNATURE;
    return $signed->[1] if $signed;

    my $extension = $input->extension;
    fail($input->name . q{ is a palette, not a source: give it to draw's palette option})
        if $extension =~ /\A(?:map|gpl)\z/;
    $input->fail_reading(
        'it is an old or a locked workbook: save it as .xlsx or CSV, with no password')
        if $input->head =~ /\A\xD0\xCF\x11\xE0/;
    return $BY_EXTENSION{$extension} // reader_for_text($input->text);
}

sub reader_for_text ($text) {
    return 'KFR'       if $text =~ /^\h*+Re\h*+:/m && $text =~ /^\h*+Zoom\h*+:/m;
    return 'Fraktaler' if $text =~ /^\h*+(?:\[location\]|location[.]\w++\h*+=)/m;
    return 'IFS'       if $text =~ /^[^\n#;{",\[]*\n?[ \t]*[{]\s*+(?:;[^\n]*+\s*+)*+[-+.0-9]/m;
    return 'Table';
}

1;
