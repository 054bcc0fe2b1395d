package Fractal::Load::Location::Fraktaler;

# The view in the TOML of Fraktaler 3.

use Fractal::Perl;

use Fractal::Field::View           ();
use Fractal::Load::Location        ();
use Fractal::Load::Location::Steps ();
use Fractal::Option::Check         qw(as_number exact_text);

my @FOLDS = qw(abs_x abs_y neg_x neg_y);

# In these tables every key changes the picture, so any but these must be 0 or false.
my %KNOWN = (
    location  => [qw(real imag zoom period)],
    transform => [qw(rotate reflect stretch_angle stretch_amount vertical_flip)],
    formula   => [@FOLDS, qw(power opcodes)],
);

my %FLAGS_OF =
    (absx => [1, 0, 0, 0], absy => [0, 1, 0, 0], negx => [0, 0, 1, 0], negy => [0, 0, 0, 1]);

sub view ($input, $file) {
    $input->fail_reading('it holds no location of Fraktaler 3 or rust-fractal')
        if !grep({ $file->{$_} } qw(location bailout formula))
        && ($file->{program} // q{}) ne 'fraktaler-3';
    my %table   = map { $_ => table($input, $_, $file->{$_} // {}) } qw(location transform bailout);
    my $setting = sub ($name, $key, $default) {
        { key => "$name.$key", value => $table{$name}{$key} // $default }
    };
    my $read =
        sub ($type, @where) { Fractal::Load::Location::value($input, $type, $setting->(@where)) };
    my ($rotate, $along, $amount) =
        map { $read->('number', transform => $_, 0) } qw(rotate stretch_angle stretch_amount);

    my $formulas = $file->{formula} // [];
    my @formulas = map { formula($input, table($input, formula => $_)) }
        ref $formulas eq 'ARRAY' ? @$formulas : $formulas;
    return (
        center  => [map { $read->('decimal', location => $_, 0) } qw(real imag)],
        range   => $read->('range', location => 'zoom', 1),
        rotate  => $table{transform}{reflect} ? -$rotate : $rotate,
        stretch => [2**($amount / 100), $along],
        limit   => $setting->(bailout => 'iterations', 1024),
        @formulas ? (formula => \@formulas) : (),
    );
}

sub table ($input, $name, $table) {
    $input->fail_reading("$name should be a table") if ref $table ne 'HASH';
    my %is_known = map { $_ => 1 } ($KNOWN{$name} // [keys %$table])->@*;
    Fractal::Load::Location::refuse_setting($input, { key => "$name.$_", value => $table->{$_} })
        for grep { !$is_known{$_} && (as_number($table->{$_}) // 1) } sort keys %$table;
    return $table;
}

sub formula ($input, $table) {
    return from_opcodes($input, split q{ }, $table->{opcodes})
        if ($table->{opcodes} // q{}) =~ /\S/;
    my $power = Fractal::Load::Location::value($input,
        whole => { key => 'formula.power', value => $table->{power} // 2 });
    return Fractal::Load::Location::Steps::raised(
        Fractal::Load::Location::Steps::folded('z', $table->@{@FOLDS}), $power)
        . ' + c';
}

# A value is kept as a text and its power, so that `store sqr mul` comes to z^3.
sub from_opcodes ($input, @words) {
    $input->fail_reading('formula.opcodes must end with add') if pop @words ne 'add';
    my ($z, $stored) = (['z', 1]) x 2;
    for my $word (@words) {
        $stored = $z if $word eq 'store';
        $z      = after($word, $z, $stored)
            // Fractal::Load::Location::refuse_setting($input,
            { key => 'a word of formula.opcodes', value => $word });
        Fractal::Load::Location::Steps::within_limit($input, $z->[0]);
    }
    return Fractal::Load::Location::Steps::raised(@$z) . ' + c';
}

sub after ($word, $z, $stored) {
    my ($text, $other) = map { Fractal::Load::Location::Steps::raised(@$_) } $z, $stored;
    my %after = (
        store => $z,
        sqr   => [$z->[0], 2 * $z->[1]],
        mul   => $z->[0] eq $stored->[0]
        ? [$z->[0],                                                $z->[1] + $stored->[1]]
        : [Fractal::Load::Location::Steps::product($text, $other), 1],
        map { $_ => [Fractal::Load::Location::Steps::folded($text, $FLAGS_OF{$_}->@*), 1] }
            keys %FLAGS_OF
    );
    my ($degrees) = $word =~ /\Arot[{]([-+]?[0-9]*[.]?[0-9]+(?:e[-+]?[0-9]{1,2})?)[}]\z/
        or return $after{$word};
    return [
        Fractal::Load::Location::Steps::times_number(
            $text, map { exact_text($_) } Fractal::Field::View::direction($degrees)
        ),
        1
    ];
}

1;
