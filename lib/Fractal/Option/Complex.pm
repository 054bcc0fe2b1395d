package Fractal::Option::Complex;

# Numbers and points as people type or paste them. Every digit is kept.

use Fractal::Perl;

use Scalar::Util qw(blessed);

my $LABEL = qr/ \b (?: re | im | real | imag | [cxyz] ) \s*+ [:=] /xi;

# With the minus signs and spaces of a keyboard, and no brackets round it.
sub plain ($given) {
    utf8::decode(my $text = "$given");
    $text =~ tr/\x{2212}\x{2010}-\x{2015}\x{FE63}\x{FF0D}/\-/;
    $text =~ tr/\xA0\x{2009}\x{202F}\t\n\r/ /;
    $text = join q{ }, split q{ }, $text =~ s/$LABEL/ /gr;
    return $text =~ /\A[(\[{] ?(.*[^ ]) ?[)\]}]\z/ ? $1 : $text;
}

# Gives [re, im], or nothing. A comma is a decimal comma only where it can be nothing else.
sub parts ($given) {
    return [$given->Re, $given->Im] if blessed $given && $given->isa('Math::Complex');
    return                          if !defined $given || ref $given;

    my $text = plain($given);
    return if $text =~ /\A[^, ;ij]*+(?:,[^, ;ij]*+){2}\z/;    # 0,3,5 could be split in two places
    for my $mark (qr/[.]/, qr/,/) {
        my $size =
            qr/ (?: [0-9]++ (?: $mark [0-9]++ | [.] )?+ | $mark [0-9]++ ) (?: [eE] [-+]? [0-9]++ )?+ /x;
        my @parts = side_by_side($text, $size);
        @parts = as_a_sum($text, $size) if !@parts;
        return [map { tr/, /./dr =~ s/\A(?:[+]|--)//r } @parts] if @parts;
    }
    return;
}

sub side_by_side ($text, $size) {
    return $text =~ /\A ( [-+]? $size ) (?: [ ]? [,;] [ ]? | [ ] ) ( [-+]? $size ) [ij]? \z/x;
}

# As in 0.3-0.5i, 0.3 + i*0.5, 0.3 + -0.5j or i.
sub as_a_sum ($text, $size) {
    my $times     = qr/[ ]?[*\xB7]?[ ]?/;
    my $imaginary = qr/ (?| ( -? $size ) $times [ijI] | [ijI] (?: $times ( $size ) )? ) /x;
    my ($re, $sign, $im) =
        $text =~ /\A (?| ( [-+]? [ ]? $size ) [ ]? ( [-+] ) | () ( [-+]? ) ) [ ]? $imaginary \z/x
        or return;
    return (length $re ? $re : 0, $sign . ($im // 1));
}

1;
