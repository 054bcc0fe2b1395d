package Fractal::Load::Entries;

# What the readers of files with many entries share: choosing one. Only that one is checked, so a bad
# entry blocks no other.
#
# Each reader says `what` its files hold, the `form_of_entry`, the `source_options` of what they give,
# and how one is `made`. Its `entries` are each { name, line }, perhaps with a `fault`.

use Fractal::Perl;

use Fractal::Error        qw(cause_of describe fail setting);
use Fractal::Option       qw(declare);
use Fractal::System::Lazy qw(lazily);
use List::Util            qw(first min);

my $MOST_NAMED   = 30;
my $MOST_WEIGHED = 300;    # names, in looking for the one that was meant

my $OPTIONS = declare(
    name  => { type => 'text', word => 'ENTRY', help => 'which entry, if the file has several' },
    index => {
        type  => 'integer',
        least => 0,
        most  => 2**31 - 1,
        help  => 'in place of name, its number, from 0'
    },
);

sub own_options ($) { return $OPTIONS }

sub declared ($class, $input = undef) {
    return $class->own_options->plus($input ? $class->source_options($input) : ());
}

sub entry_named ($, $entries, $given) {
    utf8::decode(my $name = $given);
    return (first { $_->{name} eq $name } @$entries)
        // first { lc $_->{name} eq lc $name } @$entries;
}

sub choices ($class, $input) {
    my $entries = $class->entries($input);
    $class->chosen($input, {}) if !@$entries;
    return map { [$entries->[$_]{name}, index => $_] } keys @$entries;
}

sub contents ($class, $input, %options) {
    my @names = map { $_->[0] } $class->choices($input);
    return { what => $class->what, entries => \@names, calls => [[draw => name => $names[0]]] }
        if @names > 1 && !grep { defined $options{$_} } qw(name index);
    return {
        what   => $class->what,
        facts  => [entry => $class->chosen($input, $OPTIONS->checked(\%options))->{name}],
        source => $class->source($input, %options),
        chosen =>
            [map { $_ => $options{$_} } grep { defined $options{$_} } $class->own_options->names],
    };
}

sub source ($class, $input, %options) {
    my $own = $class->own_options->checked(
        { map { $_ => delete $options{$_} } $class->own_options->names });
    my $entry = $class->chosen($input, $own);
    local $@ = q{};
    my $source =
        eval { $entry->{fault} ? fail("it $entry->{fault}") : $class->made($input, $entry, $own) }
        // $input->fail_reading('in the entry ' . describe($entry->{name}) . ', ' . cause_of($@),
        $entry->{line});
    return $source->with(%options{ sort keys %options });
}

sub chosen ($class, $input, $options) {
    my ($entries, $name, $index) = ($class->entries($input), $options->@{qw(name index)});
    $input->fail_reading('it holds no entry of the form ' . $class->form_of_entry) if !@$entries;
    fail('give name or index, but not both') if defined $name && defined $index;
    return $entries->[$index]
        // fail($input->name . ' has the entries 0 to ' . $#$entries . ", and none is $index")
        if defined $index;
    return $class->entry_named($entries, $name) // refuse_name($input, $name, $entries)
        if defined $name;
    return $entries->[0] if @$entries == 1;
    return fail($input->name
            . ' holds '
            . @$entries
            . ' entries: choose one with '
            . setting('name')
            . ', from '
            . listed($entries));
}

sub listed ($entries) {
    my $names = join ', ',
        map { describe($_->{name}) } $entries->@[0 .. min($MOST_NAMED, scalar @$entries) - 1];
    return @$entries > $MOST_NAMED ? "$names and more, which `fractal info` lists" : $names;
}

sub refuse_name ($input, $name, $entries) {
    lazily { require Fractal::Error::Nearest };
    my @alike = grep { length $_ <= 64 } map { $_->{name} } @$entries;
    @alike =
        grep { abs(length() - length $name) < 3 && lc substr($_, 0, 2) eq lc substr $name, 0, 2 }
        @alike
        if @alike > $MOST_WEIGHED;
    my $meant = Fractal::Error::Nearest::nearest($name, splice @alike, 0, $MOST_WEIGHED);
    return fail(
              $input->name
            . ' has no entry '
            . describe($name) . ' ('
            . (
            defined $meant
            ? 'did you mean ' . describe($meant) . q{?}
            : 'choose from ' . listed($entries)
            )
            . ')'
    );
}

1;
