package Fractal::Load::Location::TOML;

# A location in TOML, which Fraktaler 3 and rust-fractal both write.

use Fractal::Perl;

use Fractal::Load::Location            ();
use Fractal::Load::Location::Fraktaler ();
use Fractal::System::Lazy              qw(lazily);
our @ISA = ('Fractal::Load::Location');

my $LONGEST_TOKEN = 1000;

my %RUST_DEFAULTS = (imag => 0, zoom => 1, iterations => 1000, rotate => 0);
my %RUST_PLAIN    = (fractal_type => 'mandelbrot', fractal_power => 2);

sub is_rusts ($input) { return defined $input->once(\&parsed)->{real} }

sub program ($, $input) { return is_rusts($input) ? 'rust-fractal' : 'Fraktaler 3' }

sub view ($, $input) {
    return (is_rusts($input) ? \&rust_view : \&Fractal::Load::Location::Fraktaler::view)
        ->($input, $input->once(\&parsed));
}

sub rust_view ($input, $file) {
    my %setting = map { $_ => { key => $_, value => $file->{$_} // $RUST_DEFAULTS{$_} } } 'real',
        keys %RUST_DEFAULTS, keys %RUST_PLAIN;
    Fractal::Load::Location::refuse_setting($input, $setting{$_},
        'that from rust-fractal, which draws z^2 + c whatever it is told')
        for grep { lc($file->{$_} // $RUST_PLAIN{$_}) ne $RUST_PLAIN{$_} } sort keys %RUST_PLAIN;
    my $read = sub ($type, $key) { Fractal::Load::Location::value($input, $type, $setting{$key}) };
    return (
        center => [map { $read->('decimal', $_) } qw(real imag)],
        range  => $read->('range',  'zoom'),
        rotate => $read->('number', 'rotate'),
        limit  => $setting{iterations},
    );
}

# The parser's patterns give out at some 30,000 characters, so it gets a stand-in for any long token.
# Only comments and names go beyond ASCII, and one in a misread encoding must not stop the rest.
sub shortened ($text, $long) {
    my $shorten = sub ($token) {
        return q{}    if $token                                   =~ /\A[#]/;
        return $token if length $token < $LONGEST_TOKEN && $token !~ /[^[:ascii:]]/;
        push @$long, $token =~ s/\A(?:"""\n?|["']+)|["']{1,3}\z|\\\h*+\n\s*+|_//gr;
        return $token =~ /\n/
            ? qq{"""long:$#$long} . "\\\n" x ($token =~ tr/\n//) . '"""'
            : qq{"long:$#$long"};
    };
    $text =~ s/(?<![^[:ascii:]])\\[\\"]/??/g;
    return $text
        =~ s/( [#][^\n]*+ | """.*?""" | '''.*?''' | "[^"\n]*+" | '[^'\n]*+' | [-+.\w]{$LONGEST_TOKEN,} )/$shorten->("$1")/gesxr
        =~ tr/\xA0/ /r =~ s/[^[:ascii:]]/?/gr;
}

sub restored ($data, $long) {
    return { map { $_ => restored($data->{$_}, $long) } keys %$data } if ref $data eq 'HASH';
    return [map { restored($_, $long) } @$data]                       if ref $data eq 'ARRAY';
    return $data =~ /\Along:([0-9]+)\z/ ? $long->[$1] // $data : $data;
}

sub parsed ($input) {
    my $text   = shortened($input->text(Fractal::Load::Location::most_bytes()), \my @long);
    my $digits = sub ($number) { $number =~ tr/_//dr };
    lazily { require TOML::Tiny } 'libtoml-tiny-perl';
    my $parser = TOML::Tiny->new(
        inflate_float   => $digits,
        inflate_integer => $digits,
        inflate_boolean => sub ($word) { $word eq 'true' ? $word : 0 },
    );

    local $@ = q{};
    local $SIG{__WARN__} = sub ($) { };    # it warns of what it then reports
    my $file = eval { $parser->decode("$text\n") };
    return restored($file, \@long) if ref $file eq 'HASH';
    die $@                         if ref $@ || $@ !~ /toml/i;

    # Its own line numbers leave out table headers and the lines of long strings.
    my $position = $parser->{parser}{tokenizer}{position};
    my $line     = defined $position ? 1 + substr($text, 0, $position) =~ tr/\n// : undef;
    my ($cause)  = $@ =~ /\Atoml parse error at line \d+: ([\w ]{1,80}\w)/;
    return $input->fail_reading('it is not valid TOML' . ($cause ? " ($cause)" : q{}), $line);
}

1;
