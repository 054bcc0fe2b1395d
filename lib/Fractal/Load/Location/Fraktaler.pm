package Fractal::Load::Location::Fraktaler;

# A location of Fraktaler 3, in TOML.

use Fractal::Perl;

use Fractal::Option::Check  qw(as_number);
use Fractal::System::Lazy   qw(lazily);
use Fractal::Load::Location ();
our @ISA = ('Fractal::Load::Location');

my $LONGEST_TOKEN = 1000;

my %SETTINGS = (
    re     => ['location.real',      0],
    im     => ['location.imag',      0],
    zoom   => ['location.zoom',      1],
    limit  => ['bailout.iterations', 1024],
    rotate => ['transform.rotate',   0],
);

# In these tables every key changes the picture, so any but these must be 0 or false.
my %PLAIN = (
    location  => { map { $_ => qr/\A/ } qw(real imag zoom period) },
    transform => { map { $_ => qr/\A/ } qw(rotate stretch_angle) },
    formula   =>
        { power => qr/\A2\z/, opcodes => qr/\A\s*(?:(?:store\s+)?sqr|store\s+mul)\s+add\s*\z/ },
);

sub program ($) { return 'Fraktaler 3' }

sub source ($, $input, @options) {
    my $file = parsed($input);
    $input->fail_reading('it holds no location of Fraktaler 3')
        if !grep({ $file->{$_} } qw(location bailout))
        && ($file->{program} // q{}) ne 'fraktaler-3';

    my $formulas = $file->{formula} // [];
    check_plain($input, formula => $_) for ref $formulas eq 'ARRAY' ? @$formulas : $formulas;
    check_plain($input, $_      => $file->{$_} // {}) for qw(location transform);

    my %settings;
    for my $name (sort keys %SETTINGS) {
        my ($key, $default) = $SETTINGS{$name}->@*;
        my ($table, $entry) = split /[.]/, $key;
        my $value = table($input, $table, $file->{$table} // {})->{$entry};
        $settings{$name} = { key => $key, value => $value // $default };
    }
    return Fractal::Load::Location::field($input, \%settings, @options);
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

sub table ($input, $name, $table) {
    return ref $table eq 'HASH' ? $table : $input->fail_reading("$name should be a table");
}

sub check_plain ($input, $name, $table) {
    for my $key (sort keys table($input, $name, $table)->%*) {
        my ($value, $plain) = ($table->{$key}, $PLAIN{$name}{$key});
        Fractal::Load::Location::refuse_setting($input, "$name.$key", $value)
            if $plain ? $value !~ $plain : as_number($value) // 1;
    }
    return;
}

1;
