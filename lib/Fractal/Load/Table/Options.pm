package Fractal::Load::Table::Options;

# What a caller may say about a table.

use Fractal::Perl;

use Fractal::Error         qw(fail refuse);
use Fractal::Option        qw(declare);
use Fractal::Option::Check qw(as_array);
use List::Util             qw(any first);

my $OPTIONS = declare(
    column => {
        type  => 'text',
        word  => 'NAME|N',
        check => \&column_list,
        help  => 'the column to take; needed if several hold numbers'
    },
    columns => {
        type  => 'list',
        word  => 'NAME|N,...',
        check => \&column_list,
        help  => 'several columns, as rows'
    },
    missing => { type => 'list', word => 'MARK,...', help => 'what stands for a missing value' },
    decimal => {
        type  => 'character',
        check => \&decimal_mark,
        help  => 'the decimal mark, a point or a comma'
    },
    date_order => {
        type    => 'choice',
        choices => [qw(dmy mdy)],
        help    => 'whether the day or the month is first'
    },
    totals => {
        type    => 'choice',
        choices => [qw(drop keep)],
        help    => 'for a row that may sum up the others'
    },
    separator => { type => 'character', help => 'what stands between cells; or tab' },
    header    => { type => 'boolean',   help => 'whether the columns have names' },
    sheet     => { type => 'text',      word => 'NAME|N', help => 'of a workbook' },
);
my $OF_EVERY_SHEET = $OPTIONS->without(qw(separator header sheet));

sub declared () { return $OPTIONS }

sub column_list ($, $wanted) {
    my $list = as_array($wanted) // [$wanted];
    return !@$list || (any { !defined || ref } @$list)
        ? refuse('columns', 'one or more names or numbers', $wanted)
        : $list;
}

sub decimal_mark ($name, $mark) {
    return $mark =~ /\A[.,]\z/ ? $mark : refuse($name, q{'.' or ','}, $mark);
}

# Either choice of columns ends in `columns`. `wanted` is a name by which to know the header.
sub checked ($sheet_class, @given) {
    my $options =
        $OF_EVERY_SHEET->plus($OPTIONS->only($sheet_class->option_names))->completed(\@given);
    fail('give column or columns, but not both') if $options->{column} && $options->{columns};
    $options->{columns} //= $options->{column} // return $options;
    $options->{wanted} = first { !/\A[0-9]{1,3}\z/ } $options->{columns}->@*;
    return $options;
}

1;
