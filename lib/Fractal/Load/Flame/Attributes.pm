package Fractal::Load::Flame::Attributes;

# The numbers in a tag's attributes. One that is absent or empty is undef.

use Fractal::Perl;

use Exporter 'import';
use Fractal::Error         qw(refuse);
use Fractal::Option::Check qw(double is_decimal is_finite);
our @EXPORT_OK = qw(number_in numbers_in is_number);

sub is_number ($text) { my @words = words_of($text); return @words == 1 && is_decimal($words[0]) }

# A comma can only be a decimal comma, since blanks part the numbers.
sub words_of ($text) { return split q{ }, $text =~ tr/,/./r }

# With no count, any number of them.
sub numbers_in ($attributes, $name, $count = undef) {
    my @words   = words_of($attributes->{$name} // q{}) or return;
    my @numbers = map { is_decimal($_) ? double($_) : 9**9**9 } @words;
    refuse($name, ($count // 0) == 1 ? 'a number' : ($count // 'some') . ' numbers',
        $attributes->{$name})
        if @numbers != ($count // @numbers) || grep { !is_finite($_) } @numbers;
    return \@numbers;
}

sub number_in ($attributes, $name) { return (numbers_in($attributes, $name, 1) // [])->[0] }

1;
