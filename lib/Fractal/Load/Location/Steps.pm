package Fractal::Load::Location::Steps;

# Writes an expression for programs that give a formula as one step after another.

use Fractal::Perl;

my $LONGEST = 4000;

# The flags are those for |x|, |y|, -x and -y, which act in that order.
sub folded ($text, @flags) {
    my ($abs_x, $abs_y, $negate_x, $negate_y) = @flags;
    my $function = $abs_x && $abs_y ? 'abs' : $abs_x ? 'absx' : $abs_y && 'absy';
    $text = "$function($text)" if $function;
    $text = "conj($text)"      if ($negate_x xor $negate_y);
    return $negate_x ? q{-} . bracketed($text) : $text;
}

sub raised ($text, $power) {
    return $power == 1 ? $text : bracketed($text) . "^$power";
}

sub times_number ($text, $re, $im) {
    return $text if $re == 1 && $im == 0;
    return product($im == 0 ? $re : "$re + $im*i", $text);
}

sub product (@texts) {
    return join q{*}, map { bracketed($_) } @texts;
}

sub bracketed ($text) {
    return $text =~ /\A (?: [\w.]++ | \w*+ ( [(] (?: [^()]++ | (?1) )*+ [)] ) ) \z/x
        ? $text
        : "($text)";
}

# A step that uses z twice doubles the text.
sub within_limit ($input, $text, $line = undef) {
    return length $text <= $LONGEST
        ? $text
        : $input->fail_reading("its formula comes to more than $LONGEST characters", $line);
}

1;
