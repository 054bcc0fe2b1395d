package Fractal::Load::Records;

# A text split into records of cells, by the separator that suits it best.

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Error       qw(describe);
use Fractal::Lazy        qw(need);
use Fractal::Load::Cells qw(is_number);
use List::Util           qw(any);

my $SAMPLE_SIZE = 200;

# Not a spreadsheet's error, such as #N/A or #DIV/0!, a colour, or a column named "#".
my $COMMENT = qr/\A \s* "? [#] (?! N\/A | [A-Z\/0]+ [!?] | (?:[[:xdigit:]]{6})? [,;\t]\S ) (.*)/x;

my @SEPARATORS = ("\t", q{;}, q{|}, q{,}, q{ });    # the likelier to be meant, the sooner

sub new ($class, $input, $options) {
    my $separator = $options->{separator};
    need('Text::CSV', 'libtext-csv-perl');
    my $self = bless { input => $input, text => $input->text }, $class;
    $separator //= $2 if $self->{text} =~ s/\A[ \t]*("?)sep=(.)\1[^\w\n]*$//im;
    $input->fail_reading(
        'its sep= line names ' . describe($separator) . ', which cannot be a separator')
        if !can_separate($separator // q{,});
    $self->{separator} = $separator // $self->best_separator($options->{decimal} // q{});
    return $self;
}

sub can_separate ($character) {
    return $character =~ /\A[\t !#-~]\z/;
}

sub separator ($self) { return $self->{separator} }

# A sub that gives { cells, line } for each record in turn, or { fault, line }. Comments are passed over.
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

    return sub () {
        my $line = $next_line->() // return;
        ($comment, $line) = ($1, $next_line->() // return) while $line =~ $COMMENT;
        my %record = (line => $number, comment => $comment);
        $line = join "\t", $line =~ /("(?:[^"]|"")*+"|\S+)/g if $separator eq q{ };

        my $quotes = $line =~ tr/"//;
        if ($quotes % 2 && $line =~ /(?:\A|\Q$separator\E) *"(?:[^"]|"")*+\z/) {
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
    utf8::encode($line);
    $csv->parse($line) or return;
    my @cells = $csv->fields;
    for my $cell (@cells) {
        utf8::decode($cell);
        $cell =~ s/\A\s+|(?<!\s)\s++\z//g;
    }
    return \@cells;
}

# The first records that hold anything.
sub sample ($self, $separator = $self->{separator}) {
    my ($next, @records) = $self->reader($separator);
    while (@records < $SAMPLE_SIZE && (my $record = $next->())) {
        push @records, $record if $record->{fault} || grep { length } $record->{cells}->@*;
    }
    return grep { $_->{cells} } @records;
}

# How many cells most records with a number in them have.
sub usual_width (@records) {
    my %votes;
    $votes{ $_->{cells}->@* }++ for grep {
        any { is_number($_) }
            $_->{cells}->@*
    } @records;
    my ($width) = sort { $votes{$b} <=> $votes{$a} || $b <=> $a } keys %votes;
    return $width // 0;
}

sub trial ($self, $separator) {
    my @records    = $self->sample($separator);
    my $width      = usual_width(@records);
    my @usual      = grep                       { $_->{cells}->@* == $width } @records;
    my @cells      = map                        { $_->{cells}->@* } @usual;
    my $numbers    = grep                       { is_number($_) } @cells;
    my $has_header = any { !is_number($_) } map { $_->{cells}->@* } $usual[0] // ();
    return {
        separator  => $separator,
        width      => $width,
        records    => scalar @usual,
        numbers    => $numbers,
        share      => $numbers / (@cells || 1),
        has_header => $has_header,
    };
}

# The one that lays bare the most numbers. But commas also fall within numbers, and spaces between
# the words of a cell.
sub best_separator ($self, $decimal) {
    my @candidates = grep { $_ ne $decimal || $self->{text} =~ /"/ } @SEPARATORS;
    my ($best, @others) = map { $self->trial($_) } @candidates;
    for my $trial (@others) {
        my $is_fit = $best->{numbers} && $best->{records} >= 0.8 * $trial->{records};
        if ($trial->{separator} eq q{,} && $is_fit && $best->{width} == 1) {
            my $is_regular = $trial->{records} >= $best->{records} - $best->{has_header};
            next if !$trial->{has_header} && ($best->{has_header} || !$is_regular);
        }
        my $is_better =
              $trial->{separator} eq q{ } && $is_fit && $best->{width} > 1
            ? $best->{separator} eq q{,}
            && $trial->{width} > 1
            && $trial->{width} < $best->{width}
            && $trial->{share} >= $best->{share} && !$best->{has_header}
            : $trial->{numbers} > $best->{numbers};
        $best = $trial if $is_better;
    }
    return $best->{separator};
}

1;
