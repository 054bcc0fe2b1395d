package Fractal::Formula::Expression;

# Reads an expression into a list of terms, in which an operation follows its operands. A term is
# { number }, { name } or { operation, operands }, and `at` is its place in the text.

use Fractal::Perl;

use Fractal::Error              qw(fail);
use Fractal::Formula::Functions ();
use Fractal::Option::Check      qw(double is_finite);
use Fractal::System::Lazy       qw(lazily);

my $DEEPEST = 64;

my $NUMBER = qr/(?: [0-9]++ [.]?+ [0-9]*+ | [.] [0-9]++ ) (?: [eE] [-+]? [0-9]++ )?/x;
my $NAME   = qr/[A-Za-z_]\w*+/a;

sub number_pattern () { return $NUMBER }
sub is_name ($text)   { return scalar $text =~ /\A$NAME\z/ }

# `names` are those that stand for numbers.
sub new ($class, $text, @names) {
    my $self = bless { text => $text, terms => [], names => { map { $_ => 1 } @names } }, $class;
    local $self->@{qw(tokens depth)} = ([tokens_of($text)], 0);
    $self->sum;
    $self->complain(qw(operator)) if $self->next_text ne q{};
    return $self;
}

sub tokens_of ($text) {
    my @tokens;
    push @tokens, { text => $1, at => $-[1] } while $text =~ /\G\s*+($NUMBER|$NAME|[*][*]|\S)/g;
    return (@tokens, { text => q{}, at => length $text });
}

sub mentions ($self, $name) {
    return scalar grep { ($_->{name} // q{}) eq $name } $self->{terms}->@*;
}

# Calls the sub with each term and what it gave for the operands, and gives its last answer.
sub reduced ($self, $value_of) {
    my @stack;
    for my $term ($self->{terms}->@*) {
        my @operands = splice @stack, @stack - ($term->{operands} // 0);
        push @stack, scalar $value_of->($term, @operands);
    }
    return $stack[0];
}

sub fail_at ($self, $term, $why) {
    lazily { require Fractal::Formula::Complaint };
    return fail(Fractal::Formula::Complaint::pointing($self->{text}, $term->{at}, $why));
}

sub complain ($self, $wanted) {
    lazily { require Fractal::Formula::Complaint };
    my $token = $self->{tokens}[0];
    return $self->fail_at($token, Fractal::Formula::Complaint::unexpected($token->{text}, $wanted));
}

sub next_text ($self) { return $self->{tokens}[0]{text} }

sub taken ($self, @texts) {
    my $next = $self->next_text;
    return (grep { $_ eq $next } @texts) ? shift $self->{tokens}->@* : undef;
}

sub add_operation ($self, $token, $operation, $operands) {
    push $self->{terms}->@*, { operation => $operation, operands => $operands, at => $token->{at} };
    return;
}

sub sum ($self) {
    $self->product;
    while (my $sign = $self->taken(qw(+ -))) {
        $self->product;
        $self->add_operation($sign, $sign->{text}, 2);
    }
    return;
}

# Side by side, as in 2z, is a product too. Books differ on whether 1/2z is z/2 or 1/(2z).
sub product ($self) {
    $self->signed;
    my $operation = q{};
    while ($self->next_text =~ m{\A(?:[*/(]|$NAME)\z}) {
        my $token    = $self->{tokens}[0];
        my $is_shown = $self->taken(qw(* /));
        $self->fail_at($token, 'this could be above the / or below it: add brackets, or a *')
            if !$is_shown && $operation eq q{/};
        $operation = $is_shown ? $token->{text} : q{*};
        $self->signed;
        $self->add_operation($token, $operation, 2);
    }
    return;
}

sub signed ($self) {
    local $self->{depth} = $self->{depth} + 1;
    $self->fail_at($self->{tokens}[0], "brackets, signs and powers may nest $DEEPEST deep at most")
        if $self->{depth} > $DEEPEST + 1;

    my $sign = $self->taken(qw(+ -)) // return $self->power;
    $self->signed;
    $self->add_operation($sign, 'negate', 1) if $sign->{text} eq q{-};
    return;
}

sub power ($self) {
    $self->operand;
    my $raise = $self->taken(qw(^ **)) // return;
    $self->signed;
    return $self->add_operation($raise, q{^}, 2);
}

sub operand ($self) {
    my $text = $self->next_text;
    return $self->bracket           if $text eq '(';
    return $self->named             if is_name($text);
    return $self->complain('value') if $text !~ /\A$NUMBER\z/;

    my $token = $self->taken($text);
    $self->fail_at($token, 'this number is too large') if !is_finite(double($text));
    push $self->{terms}->@*, { number => double($text), at => $token->{at} };

    # 0.5i is one number, so 1/2i is 1/(2i).
    my $next = $self->{tokens}[0];
    return if $next->{text} ne 'i' || $next->{at} != $token->{at} + length $text;
    $self->named;
    return $self->add_operation($next, q{*}, 2);
}

sub bracket ($self) {
    my $opening = $self->taken('(');
    $self->sum;
    return                                                   if $self->taken(')');
    $self->fail_at($opening, 'this bracket is never closed') if $self->next_text eq q{};
    return $self->complain('operator');
}

sub named ($self) {
    my $token = shift $self->{tokens}->@*;
    my $name  = $self->{names}{ $token->{text} } ? $token->{text} : lc $token->{text};
    return push $self->{terms}->@*, { name => $name, at => $token->{at} } if $self->{names}{$name};

    $self->refuse_name($token) if !Fractal::Formula::Functions::named($name);
    $self->fail_at($token, "$name is a function, and needs brackets, as in $name(z)")
        if $self->next_text ne '(';
    $self->bracket;
    return $self->add_operation($token, $name, 1);
}

sub refuse_name ($self, $token) {
    lazily { require Fractal::Formula::Complaint };
    my @known = $self->next_text eq '(' ? Fractal::Formula::Functions::names() : ();
    return $self->fail_at(
        $token,
        Fractal::Formula::Complaint::unknown(
            $token->{text}, \@known, [sort keys $self->{names}->%*]
        )
    );
}

1;
