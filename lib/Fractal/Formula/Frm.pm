package Fractal::Formula::Frm;

# Reads the body of one of Fractint's formulas: statements for the `setup`, and for each `step`.
#
# A statement is { terms }, as Fractal::Formula::Frm::Expression gives them, or { branches }, each
# of which is { test, statements }. That of an else has no test.

use Fractal::Perl;

use Fractal::Error                    qw(describe fail);
use Fractal::Formula::Frm::Expression ();

my $LONGEST = 20_000;
my $DEEPEST = 64;

my %READER_OF =
    (if => \&open_if, elseif => \&add_branch, else => \&add_branch, endif => \&close_if);

sub new ($class, $text, $first_line = 1) {
    my $self   = bless { setup => [], step => [], names => {} }, $class;
    my @pieces = pieces($text, $first_line);
    $self->{text} = join(q{,}, map { $_->{text} } @pieces) =~ s/,?:,?/:/r;
    my $length = length $self->{text};
    fail(
        "a formula may have $LONGEST characters, less blanks and comments, and this has $length or more"
    ) if $length > $LONGEST;

    local $self->@{qw(open has_setup)} = ([], 0);
    $self->add($_) for @pieces;
    complain($self->{open}[-1]{piece}, 'this if has no endif')           if $self->{open}->@*;
    fail('the formula has no step: it needs statements after the colon') if !$self->{step}->@*;
    return $self;
}

sub setup ($self) { return $self->{setup} }
sub step  ($self) { return $self->{step} }

sub mentions ($self, @names) {
    return scalar grep { $self->{names}{$_} } @names;
}

# On one line, with nothing that the reading passes over.
sub text ($self) { return $self->{text} }

# The statements and colons, as { text, line }.
sub pieces ($text, $number) {
    my ($pair, $held, @pieces) = (Fractal::Formula::Frm::Expression::pair_pattern(), q{});
    for my $line (split(/\n/, lc $text =~ s/;.*//gr =~ tr/\x{2212} \t\r\f\xA0/-/dr), q{}) {
        $number++;
        $held .= $line;
        next if substr($held, -1) eq q{\\} && chop $held;
        my $start = 0;
        $held .= q{,};
        while ($held =~ /$pair(*SKIP)(*FAIL)|([,:])/g) {
            my $end = pos $held;
            push @pieces, map { +{ text => $_, line => $number - 1 } }
                grep { length && $_ ne q{,} } substr($held, $start, $end - 1 - $start), $1;
            $start = $end;
            return @pieces if @pieces > $LONGEST;
        }
        $held = q{};
    }
    return @pieces;
}

sub complain ($piece, $why) {
    return fail("$why, in " . describe($piece->{text}) . " on line $piece->{line}");
}

sub current ($self) {
    return $self->{open}->@* ? $self->{open}[-1]{branches}[-1]{statements} : $self->{step};
}

sub add ($self, $piece) {
    return $self->end_setup($piece) if $piece->{text} eq q{:};
    my ($word, $rest) = $piece->{text} =~ /\A(?|(if|elseif)([(].*)|(else|endif)())\z/;
    return $READER_OF{$word}->($self, $piece, $rest) if $word;
    return push $self->current->@*, { terms => $self->terms($piece, $piece->{text}, 'assignment') };
}

sub terms ($self, $piece, $text, $form) {
    my $terms = Fractal::Formula::Frm::Expression::terms($text, $form,
        sub ($why) { complain($piece, $why) });
    $self->{names}{ $_->{name} // $_->{function} // $_->{assign} // q{} } = 1 for @$terms;
    return $terms;
}

sub end_setup ($self, $piece) {
    complain($piece, 'a formula has one colon at most')            if $self->{has_setup}++;
    complain($piece, 'an if must have its endif before the colon') if $self->{open}->@*;
    $self->{setup} = [splice $self->{step}->@*];
    return;
}

sub open_if ($self, $piece, $test) {
    complain($piece, "ifs may nest $DEEPEST deep at most") if $self->{open}->@* >= $DEEPEST;
    my $statement = { branches => [], piece => $piece };
    push $self->current->@*, $statement;
    push $self->{open}->@*,  $statement;
    return $self->add_branch($piece, $test);
}

sub add_branch ($self, $piece, $test) {
    my $branches =
        ($self->{open}[-1] // complain($piece, 'there is no if before this'))->{branches};
    complain($piece, 'nothing but endif may follow an else')
        if @$branches && !$branches->[-1]{test};
    return push @$branches,
        { test => $test && $self->terms($piece, $test, 'bracket'), statements => [] };
}

sub close_if ($self, $piece, $) {
    return pop $self->{open}->@* // complain($piece, 'there is no if before this');
}

1;
