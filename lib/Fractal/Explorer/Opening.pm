package Fractal::Explorer::Opening;

# Bytes that were dropped on the page, or text that was pasted. They come from no folder, so nothing that
# they name can be looked for beside them.

use Fractal::Perl;

use Fractal::Error           qw(without_place);
use Fractal::Explorer::Scene ();
use Fractal::Field::Decimal  ();
use Fractal::Field::View     ();
use Fractal::Load            ();
use Fractal::Load::Palette   ();
use Fractal::Option::Complex ();
use List::Util               qw(first min pairgrep pairmap);

my $FEWEST_PASTED = 4;       # numbers: no more than these are taken for coordinates gone wrong
my $MOST_ENTRIES  = 5000;
my $LONGEST_PLACE = 2**18;
my $SIZE          = qr/(?:[0-9]++(?:[.][0-9]*+)?|[.][0-9]++)(?:[eE][-+]?[0-9]++)?/;

# How each word for the size of a view becomes its range.
my %RANGE_BY = (
    range  => sub ($size) { $size },
    radius => sub ($size) { Fractal::Field::Decimal::scaled($size, 2) },
    map {
        $_ => sub ($size) {
            Fractal::Field::Decimal::quotient(4, Fractal::Field::View::zoom(zoom => $size));
        }
    } qw(zoom magnification),
);

my $WORD = join q{|}, sort keys %RANGE_BY;

# Gives a `view`, or `changes` to the present one. A file with several `entries` also gives those and
# the `index` of the one that it shows, or the `error` of that one.
sub opened ($request, $bytes, $hold) {
    my $name  = $request->extra('name');
    my $place = !defined $name && place_in($bytes);
    return { changes => $place } if $place;

    my $file     = Fractal::Load->of_bytes(\$bytes, $name);
    my $contents = eval { $file->contents } // die defined $name ? $@ : not_a_place($@);
    die not_a_place(q{})
        if !defined $name
        && $contents->{what} =~ /table|numbers/
        && $bytes !~ /(?:[0-9.]++[^0-9.]++){$FEWEST_PASTED}[0-9]/;
    return { changes => { colours => colours_in(\$bytes) } } if $contents->{is_palette};

    my @choices = choices_in($file, $contents);
    my $index   = $request->extra('index') // usual_index($contents, @choices);
    die "index must be a whole number from 0 to $#choices\n"
        if $index !~ /\A[0-9]+\z/ || $index > $#choices;
    my (undef, @options) = $choices[$index]->@*;
    my $view = eval {
        Fractal::Explorer::Scene::view_of($contents->{source}
                // Fractal::Load->of_bytes(\$bytes, $name)->source(@options), $hold);
    };
    return { view => $view // die $@ } if @choices == 1;
    return {
        entries => [map { $_->[0] } @choices[0 .. min($#choices, $MOST_ENTRIES - 1)]],
        index   => 0 + $index,
        $view ? (view => $view) : (error => without_place($@) =~ s/\n\z//r)
    };
}

sub colours_in ($bytes) {
    return Fractal::Explorer::Scene::colours_text(Fractal::Load::Palette->colours($bytes));
}

sub not_a_place ($error) {
    return $error if $error && $error !~ /no numbers|none of its columns/;
    return
        "that is neither a location nor coordinates, such as -0.7435, 0.1314 or -0.7435+0.1314i range 0.002\n";
}

# Each is a name, and the options of load that choose it: the entries of a file, or the columns of a table.
sub choices_in ($file, $contents) {
    my @entries = $file->choices;
    return @entries if @entries;
    my @columns = pairgrep { $a =~ /\Acolumn / && $b !~ /\btext\z/ } ($contents->{facts} // [])->@*;
    return @columns
        ? pairmap { [($b =~ /\A(.*): /)[0] // $a, column => $a =~ s/\D+//r] } @columns
        : [q{}];
}

# The column that `fractal info` would suggest.
sub usual_index ($contents, @choices) {
    my (undef, %options) = ($contents->{calls} // [[undef]])->[0]->@*;
    my $column = $options{column} // return 0;
    return (first { $choices[$_][0] eq $column || $choices[$_][2] eq $column } 0 .. $#choices) // 0;
}

# A point, and perhaps a size: after a word such as zoom, or as a third number. Gives { re, im, range }.
sub place_in ($text) {
    return if length $text > $LONGEST_PLACE;
    $text =~ s/(?:--)?\bcent(?:er|re)\b\s*+[:=]?/ /i;
    my $range;
    if ($text =~ s/ [\s,;]? \s? (?:--)? \b ($WORD) \s*+ [:=]? \s*+ ($SIZE) [\s,;]*+ \z//xi) {
        $range = $RANGE_BY{ lc $1 }->("$2");
    }
    my $point = Fractal::Option::Complex::parts($text =~ s/[,;]\s*+\z//r);
    if (   !$point
        && !defined $range
        && $text =~ s/(?<=[0-9ij)])(?:,\s*+|;\s*+|[ \t]++)($SIZE)\s*+\z//)
    {
        ($range, $point) = ("$1", scalar Fractal::Option::Complex::parts($text));
    }
    return $point
        && { re => $point->[0], im => $point->[1], defined $range ? (range => $range) : () };
}

1;
