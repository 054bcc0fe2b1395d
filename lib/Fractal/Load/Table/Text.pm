package Fractal::Load::Table::Text;

# A sheet of text, split into records of cells by the separator that suits it best.

use Fractal::Perl;

use Fractal::Error              qw(describe refuse);
use Fractal::System::Lazy       qw(lazily);
use Fractal::Load::Table::Cell  qw(is_number);
use Fractal::Load::Table::Shape qw(is_value usual_width);
use Fractal::Load::Table::Sheet ();
use List::Util                  qw(any);
our @ISA = ('Fractal::Load::Table::Sheet');

# Not a spreadsheet's error, such as #N/A or #DIV/0!, a colour, or a column named "#".
my $COMMENT = qr/\A \s* "? [#] (?! N\/A | [A-Z\/0]+ [!?] | (?:[[:xdigit:]]{6})? [,;\t]\S ) (.*)/x;

my @SEPARATORS = ("\t", q{;}, q{|}, q{,}, q{ });    # the likelier to be meant, the sooner

sub option_names ($) { return qw(separator header) }

sub new ($class, $input, $options) {
    my $separator = $options->{separator};
    refuse('separator', 'one character other than a quote', $separator)
        if !can_separate($separator // q{,});
    lazily { require Text::CSV } 'libtext-csv-perl';
    my $self = bless { input => $input, text => $input->text }, $class;
    $separator //= $2 if $self->{text} =~ s/\A[ \t]*("?)sep=(.)\1[^\w\n]*$//im;
    $input->fail_reading(
        'its sep= line names ' . describe($separator) . ', which cannot be a separator')
        if !can_separate($separator // q{,});
    $self->{separator} = $separator // $self->best_separator($options);
    return $self;
}

sub can_separate ($character) {
    return $character =~ /\A[\t !#-~]\z/;
}

sub separator ($self)    { return $self->{separator} }
sub is_spaced ($self)    { return $self->{separator} eq q{ } }
sub place     ($, $line) { return "line $line" }

sub words_of ($self, $comment) {
    return map { s/\A\s+|(?<!\s)\s++\z//gr }
        split $self->is_spaced ? q{ } : quotemeta $self->{separator}, $comment;
}

# Comments are passed over.
sub reader ($self, $separator = $self->{separator}) {
    my $csv = Text::CSV->new(
        {
            binary             => 1,
            sep_char           => $separator eq q{ } ? "\t" : $separator,
            allow_loose_quotes => 1,
            allow_whitespace   => $separator !~ /\s/,
            escape_null        => 0,
            decode_utf8        => 0,
        }
    );
    my ($text, $number, $comment) = ($self->{text}, 0);
    my $next_line = sub () { $text =~ /\G(?!\z)([^\n]*)\n?/gc ? ($number++, $1)[1] : undef };
    my $cut       = qr/\Q$separator\E/;

    return sub () {
        my $line = $next_line->() // return;

        # Most lines of a long table have no space, quote or comment, and are quickly split.
        return { line => $number, comment => $comment, cells => [split $cut, $line, -1] }
            if length $line && ($line =~ tr/!$-~//c) == ($separator eq "\t" && $line =~ tr/\t//);

        ($comment, $line) = ($1, $next_line->() // return) while $line =~ $COMMENT;
        $line =~ s/\A\x{FEFF}//;    # where two files were joined
        my %record = (line => $number, comment => $comment);
        $line = join "\t", $line =~ /("[^"]*+(?:""[^"]*+){0,9999}+"|\S+)/g if $separator eq q{ };

        my $quotes = $line =~ tr/"//;
        if ($quotes % 2 && $line =~ s/""//gr =~ /(?:\A|\Q$separator\E) *"[^"]*+\z/) {
            while ($quotes % 2) {
                my $more = $next_line->() // return { %record, fault => 'a quote is never closed' };
                $quotes += $more =~ tr/"//;
                $line .= "\n$more";
            }
        }
        my $cells = cells($csv, $line);
        return {
            %record,
            $cells ? (cells => $cells) : (fault => 'its quotes are wrong: ' . describe($line))
        };
    };
}

sub cells ($csv, $line) {
    my $is_plain = $line !~ /[^!-~]/;
    utf8::encode($line);
    $csv->parse($line) or return;
    my @cells = $csv->fields;
    for my $cell ($is_plain ? () : grep { tr/!-~//c } @cells) {
        utf8::decode($cell);
        $cell = Fractal::Load::Table::Sheet::trimmed($cell);
    }
    return \@cells;
}

sub trial ($self, $separator) {
    my @records = $self->sample($separator);
    my $width   = usual_width(@records);
    my @usual   = grep { $_->{cells}->@* == $width } @records;
    my @cells   = map  { $_->{cells}->@* } @usual;
    my $values  = grep { is_value($_) } @cells;
    return {
        separator  => $separator,
        width      => $width,
        records    => scalar @usual,
        values     => $values,
        is_dressed => $values > grep({ is_number($_) } @cells) && $values >= 0.8 * (@records - 1),
        share      => $values / (@cells || 1),
        has_header => scalar any { !is_value($_) } map { $_->{cells}->@* } $usual[0] // (),
    };
}

sub best_separator ($self, $options) {
    my $decimal       = $options->{decimal} // q{};
    my $wants_several = any { $_ ne '0' } ($options->{columns} // [])->@*;
    my @candidates    = grep { $_ ne $decimal || $self->{text} =~ /"/ } @SEPARATORS;
    my ($best, @others) = map { $self->trial($_) } @candidates;
    $best = is_better($_, $best, $wants_several) ? $_ : $best for @others;
    return $best->{separator};
}

# The one that lays bare the most values. But commas also fall within numbers, and spaces between
# the words of a cell.
sub is_better ($trial, $best, $wants_several) {
    my $has_more = $trial->{values} > $best->{values};
    return $has_more if !$best->{values} || $best->{records} < 0.8 * $trial->{records};

    my $splits_header = $trial->{has_header} && $trial->{records} >= $best->{records};
    if ($best->{width} > 1) {
        return $has_more if $trial->{separator} ne q{ };
        return
               $best->{separator} eq q{,}
            && !$best->{has_header}
            && $trial->{width} > 1
            && $trial->{width} < $best->{width}
            && $trial->{share} >= $best->{share};
    }
    if ($trial->{separator} eq q{,}) {
        my $is_regular = $trial->{records} >= $best->{records} - $best->{has_header};
        return $has_more && ($trial->{has_header} || !$best->{has_header} && $is_regular);
    }
    return $has_more if !$best->{is_dressed} || $trial->{width} == 1;
    return $best->{has_header}
        ? $splits_header && $trial->{values} >= $best->{values}
        : $wants_several;
}

1;
