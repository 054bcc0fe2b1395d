package Released;

# Runs the calls, commands and routes that programs may rely on, and sums up each result. A summary
# holds only what a release promises: default colours, limits and encoded bytes may improve, so a
# case that leaves them to Fractal is judged by its form alone.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Digest::SHA        qw(sha1_hex);
use Helpers            qw(error_of);
use JSON::PP           ();
use Notes              ();
use Pictures           ();
use Released::Calls    ();
use Released::Commands ();
use Released::Routes   ();

my $JSON = JSON::PP->new->canonical->allow_nonref;

sub samples () { return 't/samples/released.json' }

# Pairs of a name and a sub that gives the summary.
sub cases () {
    return (Released::Calls::cases(), Released::Commands::cases(), Released::Routes::cases());
}

sub outcome ($case) {
    my $summary;
    local $SIG{__WARN__} = sub ($) { };
    return error_of(sub { $summary = as_text($case->()) }) ? 'an error' : $summary;
}

# Perls print numbers to different lengths.
sub as_text ($data) {
    return { map { $_ => as_text($data->{$_}) } keys %$data } if ref $data eq 'HASH';
    return [map { as_text($_) } @$data]                       if ref $data;
    return $data                                              if !defined $data;
    return $data =~ /\A-?[0-9]+[.][0-9]{13,22}(?:e-[0-9]{2})?\z/ ? sprintf '%.12g', $data : "$data";
}

sub digest ($data) {
    return substr sha1_hex($JSON->encode(as_text($data))), 0, 16;
}

my @FORMS = (
    [qr/\A\x89PNG.{12}(.{8})/s => sub ($size) { 'PNG ' . join 'x', unpack 'N N', $size }],
    [qr/\AGIF8.a(.{4})/s       => sub ($size) { 'GIF ' . join 'x', unpack 'v v', $size }],
    [qr/\A(P[456]\s\d+ \d+)/   => sub ($head) { $head =~ tr/\n/ /r }],
    [qr/\A(\xFF\xD8)/          => sub ($) { 'JPEG' }],
    [qr/\ARIFF.{4}(\w{4})/s    => sub ($type) { $type }],
    [qr/\A.{4}(ftyp)/s         => sub ($) { 'MP4' }],
    [qr/\A(MThd)/              => sub ($) { 'MIDI' }],
);

sub form_of ($bytes) {
    for my $form (@FORMS) {
        return $form->[1]->($1) if $bytes =~ $form->[0];
    }
    return $bytes;
}

# The form, and the very pixels or notes.
sub content_of ($bytes) {
    my $form = form_of($bytes);
    return "$form "
        . digest({ Notes::decode($bytes)->%{qw(format per_beat notes tempos programs names ends)} })
        if $form eq 'MIDI';
    return "$form " . digest(Pictures::decode($bytes)->pixels) if $form =~ /\A(?:PNG|GIF|P[456]) /;
    return $form;
}

1;
