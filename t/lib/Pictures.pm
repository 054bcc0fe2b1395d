package Pictures;

# Decoders written from the formats' specifications, sharing nothing with Fractal's encoders.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Compress::Zlib ();
use Exporter 'import';
use Fractal ();
our @EXPORT_OK = qw(drawn decode png_chunks);

# Draws into memory, and decodes that.
sub drawn (%options) {
    Fractal::draw(file => \my $bytes, %options);
    return decode($bytes);
}

# Pixels are 'rrggbb', with 'aa' after it when not opaque.
sub decode ($bytes) {
    my $decoder = $bytes =~ /\A\x89PNG/ ? \&png : $bytes =~ /\AGIF/ ? \&gif : \&pnm;
    my ($width, $height, @pixels) = $decoder->($bytes);
    die "the picture has the wrong number of pixels\n" if @pixels != $width * $height;
    return bless { width => $width, height => $height, pixels => \@pixels }, __PACKAGE__;
}

sub size   ($self)                { return "$self->{width}x$self->{height}" }
sub pixels ($self)                { return $self->{pixels} }
sub at     ($self, $column, $row) { return $self->{pixels}[$row * $self->{width} + $column] }

sub greys ($self) {
    return [map { hex substr $_, 2, 2 } $self->{pixels}->@*];
}

sub colours ($self) {
    my %count;
    $count{$_}++ for $self->{pixels}->@*;
    return \%count;
}

# 'column,row' of each pixel that is not white, with its colour.
sub marks ($self) {
    my ($pixels, $width) = $self->@{qw(pixels width)};
    return {
        map  { ($_ % $width . q{,} . int $_ / $width) => $pixels->[$_] }
        grep { $pixels->[$_] ne 'ffffff' } 0 .. $#$pixels
    };
}

sub png_chunks ($bytes) {
    my ($at, %data) = (8);
    while ($at < length $bytes) {
        my $size = unpack 'N', substr $bytes, $at, 4;
        my ($type, $data, $crc) = unpack "a4 a$size N", substr $bytes, $at + 4, $size + 8;
        die "the $type chunk has a wrong CRC\n" if $crc != Compress::Zlib::crc32("$type$data");
        $data{$type} .= $data;
        $at += $size + 12;
    }
    return \%data;
}

sub png ($bytes) {
    my $chunks = png_chunks($bytes);
    my ($width, $height, undef, $colour_type) = unpack 'N N C C', $chunks->{IHDR};
    my $channels = $colour_type == 6 ? 4 : 3;
    my $data     = Compress::Zlib::uncompress($chunks->{IDAT}) // die "the pixels do not inflate\n";
    die "the PNG has no end\n" if !exists $chunks->{IEND};

    my (@pixels, @above);
    for my $row (unpack '(a' . ($width * $channels + 1) . ')*', $data) {
        my ($filter, @values) = unpack 'C*', $row;
        die "filter $filter is not decoded here\n" if $filter != 1 && $filter != 2;
        $values[$_] =
            ($values[$_]
                + ($filter == 2 ? $above[$_] : $_ < $channels ? 0 : $values[$_ - $channels])) % 256
            for 0 .. $#values;
        @above = @values;
        push @pixels, map { s/\A.{6}\Kff\z//r } unpack '(H' . 2 * $channels . ')*', pack 'C*',
            @values;
    }
    return ($width, $height, @pixels);
}

sub pnm ($bytes) {
    my ($kind, $width, $height, $data) =
        $bytes =~ /\AP(4)\s(\d+)\s(\d+)\s(.*)/s
        ? ($1, $2, $3, $4)
        : $bytes =~ /\AP([56])\s(\d+)\s(\d+)\s255\s(.*)/s;
    return ($width, $height, unpack '(H6)*',                $data) if $kind == 6;
    return ($width, $height, map { $_ x 3 } unpack '(H2)*', $data) if $kind == 5;
    return ($width, $height,
        map { $_ ? '000000' : 'ffffff' } map { split // } unpack "(B$width)$height", $data);
}

sub gif ($bytes) {
    my ($width, $height, $flags) = unpack 'x6 v v C', $bytes;
    my $colours = 2 << ($flags & 7);
    my @palette = unpack "x13 (H6)$colours", $bytes;
    my $rest    = substr $bytes, 13 + 3 * $colours;
    if ($rest =~ s/\A\x21\xF9\x04(.)..(.)\0//s) {
        $palette[ord $2] .= '00' if ord($1) & 1;
    }
    my ($least_bits, @blocks) = unpack 'x10 C (C/a)*', substr $rest, 0, -1;
    return ($width, $height, @palette[unpack 'C*', lzw($least_bits, join q{}, @blocks)]);
}

sub lzw ($least_bits, $data) {
    my ($clear, $at, $width, $output, $previous, @table) =
        (1 << $least_bits, 0, $least_bits + 1, q{});
    while (
        (
            my $code =
            (unpack('V', substr($data, $at >> 3, 4) . "\0\0\0\0") >> ($at & 7)) % (1 << $width)
        ) != $clear + 1
        )
    {
        $at += $width;
        if ($code == $clear) {
            ($width, $previous, @table) =
                ($least_bits + 1, undef, (map { chr } 0 .. $clear - 1), q{}, q{});
            next;
        }
        my $entry = $table[$code] // $previous . substr $previous, 0, 1;
        push @table, $previous . substr $entry, 0, 1 if defined $previous;
        $width++ if @table == 1 << $width && $width < 12;
        $output .= $previous = $entry;
    }
    return $output;
}

1;
