package Fractal::Load::Location::Hybrid;

# The HybridFormula of Kalles Fraktaler: start/stanza/..., where a stanza is repeats|line|..., a line is
# term;term;operator, and a term is absx,absy,negx,negy,power,re,im.

use Fractal::Perl;

use Fractal::Formula               ();
use Fractal::Formula::Expression   ();
use Fractal::Load::Location        ();
use Fractal::Load::Location::Steps ();

my $MOST_STEPS = Fractal::Formula::most_entries();
my $UNSIGNED   = Fractal::Formula::Expression::number_pattern();
my $NUMBER     = qr/[-+]?$UNSIGNED/;
my $TERM       = qr/(?: [01], ){4} -? [0-9]{1,9}, $NUMBER, $NUMBER/x;

my @OPERATORS = (
    sub ($one, $other) { $other eq '0' ? $one : $one eq '0' ? $other : "$one + $other" },
    sub ($one, $other) {
        $other eq '0' ? $one : "$one - " . Fractal::Load::Location::Steps::bracketed($other);
    },
    \&Fractal::Load::Location::Steps::product,
);

sub formulas ($input, $setting) {
    my $refuse = sub ($why) { $input->fail_reading("HybridFormula $why", $setting->{line}) };
    my ($start, @stanzas) = split m{/}, $setting->{value} =~ s/\s+//gr;
    $refuse->('has no steps')                                                      if !@stanzas;
    $refuse->('starts its loop after the first step, which Fractal does not draw') if $start ne '0';

    my @formulas;
    for my $stanza (@stanzas) {
        my ($repeats, @lines) = split /[|]/, $stanza;
        $refuse->('has a step that does not begin with its count of repeats')
            if ($repeats // q{}) !~ /\A[0-9]+\z/;
        $refuse->("has more than $MOST_STEPS steps") if @formulas + $repeats > $MOST_STEPS;
        my $text = 'z';
        $text = Fractal::Load::Location::Steps::within_limit($input, line($_, $text, $refuse),
            $setting->{line})
            for @lines;
        push @formulas, ("$text + c") x $repeats;
    }
    return @formulas;
}

sub line ($line, $z, $refuse) {
    my ($one, $other, $operator) = $line =~ /\A($TERM);($TERM);([0-3])\z/
        or $refuse->('has a line that is not two terms of seven numbers, and an operator');
    my $join = $OPERATORS[$operator] // $refuse->('divides, which Fractal does not draw');
    return $join->(map { term($_, $z) } $one, $other);
}

sub term ($term, $z) {
    my ($im, $re, $power, @flags) = reverse split /,/, $term;
    return '0' if $re == 0 && $im == 0;
    my $folded = Fractal::Load::Location::Steps::folded($z, reverse @flags);
    return Fractal::Load::Location::Steps::times_number(
        Fractal::Load::Location::Steps::raised($folded, $power),
        $re, $im);
}

1;
