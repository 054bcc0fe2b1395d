package Fractal::Load::Table::JSON;

# A sheet from JSON: a list of numbers, of rows or of records, or an object of columns; perhaps inside
# another object, or one to a line.

use Fractal::Perl;

use Fractal::Load::Table::Names ();
use Fractal::Load::Table::Shape qw(is_value);
use Fractal::Load::Table::Sheet ();
use JSON::PP                    ();
use List::Util                  qw(all any first max);
our @ISA = ('Fractal::Load::Table::Sheet');

my $DEEPEST    = 32;
my $MOST_CELLS = 100_000_000;

my $COMMENT = qr{ // [^\n]*+ | /[*] .*? (?: [*]/ | \z ) }xs;
my $NUMBER  = qr/ -? (?: [0-9] [-+.0-9eE]*+ | Infinity ) | NaN /x;

sub option_names ($) { return }
sub place ($, $line) { return "record $line" }

sub new ($class, $input, $options) {
    my $self =
        bless { input => $input, wanted => $options->{wanted}, order => {}, has_only_rows => 1 },
        $class;
    $self->take($self->table_within($self->parsed));
    return $self;
}

# Numbers go to the parser as strings, which keeps their digits. Comments and a comma at the end of a
# list, which people add, are left out.
sub prepared ($self) {
    my $text = $self->{input}->text =~ s/\\([\\"])/sprintf '\\u%04x', ord $1/ger;

    # Perl's hashes forget the order of their keys, and columns may be chosen by number.
    my $order = $self->{order};
    while ($text =~ /"([^"]*+)"\s*+(:?)/g) { $order->{$1} //= keys %$order if $2 }

    $text =~ s/"[^"]*+"(*SKIP)(*FAIL)|($COMMENT)|\xA0/q{ } . "\n" x ($1 \/\/ q{}) =~ tr{\n}{}/ge;
    $text =~ s/"[^"]*+"(*SKIP)(*FAIL)|,(?=\s*+[\]}])//g;
    $text
        =~ s/"[^"]*+"(*SKIP)(*FAIL)|($NUMBER)/'"' . Fractal::Load::Table::Sheet::number_cell("$1") . '"'/ge;
    utf8::encode($text);
    return $text;
}

sub parsed ($self) {
    my ($text, $parser) = ($self->prepared, JSON::PP->new->utf8->max_depth($DEEPEST));
    my $is_one_to_a_line = $text =~ /\A\s*+[\[{][^\n]*[\]}]\h*+\n\s*+[\[{]/;
    return $self->decoded($parser, $text, 1) if !$is_one_to_a_line;
    my $line = 0;
    return [map { ++$line && /\S/ ? $self->decoded($parser, $_, $line) : () } split /\n/, $text];
}

sub decoded ($self, $parser, $text, $first_line) {
    local $@ = q{};
    my $data = eval { $parser->decode($text) };
    return $data if !$@;
    my ($cause, $offset) = $@ =~ /\A(.*?),? at character offset ([0-9]+)/s or die $@;
    return $self->{input}->fail_reading("it is not valid JSON ($cause)",
        $first_line + substr($text, 0, $offset) =~ tr/\n//);
}

sub keys_of ($self, $hash) {
    my @keys =
        sort { ($self->{order}{$a} // 0) <=> ($self->{order}{$b} // 0) || $a cmp $b } keys %$hash;
    return @keys;
}

sub wanted_among ($self, @names) {
    return defined $self->{wanted}
        ? Fractal::Load::Table::Names::matching($self->{wanted}, \@names)
        : ();
}

sub has_wanted ($self, @names) {
    return scalar(() = $self->wanted_among(@names));
}

# The lists in an object, each with its path. Those inside a list are not looked for.
sub lists_in ($self, $data, $path = q{}) {
    return { name => $path, list => $data } if ref $data eq 'ARRAY';
    return
        ref $data eq 'HASH'
        ? map { $self->lists_in($data->{$_}, length $path ? "$path.$_" : $_) } $self->keys_of($data)
        : ();
}

sub holds ($kind, $list) {
    return ref(first { defined } @$list) eq $kind;
}

# Gives a list of rows or records.
sub table_within ($self, $data) {
    return $data if ref $data eq 'ARRAY';
    my @lists   = grep { $_->{list}->@* } $self->lists_in($data) or return $self->keyed_rows($data);
    my @tables  = grep { !holds(q{}, $_->{list}) } @lists;
    my @columns = grep { holds(q{},  $_->{list}) } @lists;
    return $self->rows_of_columns(@columns)
        if !@tables || $self->has_wanted(map { $_->{name} } @columns);

    my $has_name = sub ($table) {
        holds('HASH', $table->{list})
            && $self->has_wanted(map { $_->[0] }
                $self->fields(first { defined } $table->{list}->@*));
    };
    my @named = grep { $has_name->($_) } @tables;
    @tables = @named if @named;
    $self->{input}->fail_reading('it holds several tables, '
            . join(' and ', map { "'$_->{name}'" } @tables[0, 1])
            . ': choose a column that only one of them has')
        if @tables > 1;

    my $header = first { $_->{name} =~ /\b(?:columns|fields|headers?)\z/ } @columns;
    return $header && holds('ARRAY', $tables[0]{list})
        ? [$header->{list}, $tables[0]{list}->@*]
        : $tables[0]{list};
}

sub rows_of_columns ($self, @columns) {
    my @named  = @columns[$self->wanted_among(map { $_->{name} } @columns)];
    my $length = max map { scalar $_->{list}->@* } @named ? @named : @columns;
    @columns       = grep { $_->{list}->@* == $length } @columns;
    $self->{names} = [map { $_->{name} } @columns];
    my $row_at = sub ($row) {
        [map { $_->{list}[$row] } @columns]
    };
    return [map { $row_at->($_) } 0 .. $length - 1];
}

# {"2020": 1, "2021": 2}, or records under such keys, or columns of them.
sub keyed_rows ($self, $data) {
    my @keys  = ref $data eq 'HASH' ? $self->keys_of($data) : ();
    my @inner = grep { ref $data->{$_} eq 'HASH' } @keys;
    if (!@inner) {
        return [$data] if $self->has_wanted(@keys);
        $self->{names} = [qw(key value)];
        return [map { [$_, $data->{$_}] } @keys];
    }
    if ($self->has_wanted(@inner)) {
        my $in_order = sub ($column) { [$column->@{ $self->keys_of($column) }] };
        return $self->rows_of_columns(map { +{ name => $_, list => $in_order->($data->{$_}) } }
                @inner);
    }
    return [map { +{ key => $_, $data->{$_}->%* } } @keys]
        if @inner == @keys && @keys > 1 && all {
        is_value($_)
            || !any { ref }
            values $data->{$_}->%*
        } @keys;
    my ($largest) = sort { keys $data->{$b}->%* <=> keys $data->{$a}->%* } @inner;
    return $self->keyed_rows($data->{$largest});
}

# A record's names and values, with those of the records and short lists inside it.
sub fields ($self, $data, $path = undef) {
    return [$path // 'value', $data] if ref $data ne 'HASH' && ref $data ne 'ARRAY';
    my $within = defined $path ? "$path." : q{};
    return map { $self->fields($data->[$_], "$within$_") } 0 .. $#$data if ref $data eq 'ARRAY';
    return map { $self->fields($data->{$_}, "$within$_") } $self->keys_of($data);
}

sub cell ($value) {
    return ref $value eq 'HASH' || ref $value eq 'ARRAY' ? '[...]'
        : ref $value                                     ? ($value ? 'true' : 'false')
        :   Fractal::Load::Table::Sheet::trimmed($value // q{});
}

sub take ($self, $list) {
    my @rows =
        holds('HASH', $list) ? $self->rows_of_records($list) : map { ref eq 'ARRAY' ? $_ : [$_] }
        @$list;
    my $width = max 0, map { scalar @$_ } @rows;
    $self->{input}->fail_reading("it has more than the $MOST_CELLS cells allowed")
        if $width * @rows > $MOST_CELLS;
    my $cells_of = sub ($row) {
        [map { cell($row->[$_]) } 0 .. $width - 1]
    };
    $self->{rows} = [map { $cells_of->($_) } @rows];

    my $first = $self->{rows}[0] // return;
    my $has_names =
        !$self->{names} && holds('ARRAY', $list) && all { /\p{L}/ && !is_value($_) } @$first;
    $self->{names} //= $has_names ? shift $self->{rows}->@* : [(q{}) x $width];
    return;
}

sub rows_of_records ($self, $records) {
    my (@names, %column_of, @rows);
    for my $record (@$records) {
        push @rows, [];
        for my $field (defined $record ? $self->fields($record) : ()) {
            $rows[-1][$column_of{ $field->[0] } //= push(@names, $field->[0]) - 1] = $field->[1];
        }
        $self->{input}->fail_reading("it has more than the $MOST_CELLS cells allowed")
            if @names * @rows > $MOST_CELLS;
    }
    $self->{names} = \@names;
    return @rows;
}

1;
