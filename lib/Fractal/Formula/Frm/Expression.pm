package Fractal::Formula::Frm::Expression;

# Reads one of Fractint's expressions, in lower case and without blanks, into terms in which an
# operation follows its operands. A term is { number }, which is a pair; { name }; { assign }, a name;
# or { function } or { operator }, with the number of its `operands`.

use Fractal::Perl;

use Fractal::Formula::Frm::Functions ();
use Fractal::Option::Check           qw(double);
use Fractal::System::Lazy            qw(lazily);
use List::Util                       qw(any);

my $DEEPEST = 200;

my $NUMBER = qr/(?: [0-9]++ [.]?+ [0-9]*+ | [.] [0-9]++ ) (?: e [-+]? [0-9]++ )?/x;
my $PAIR   = qr/[(] [-+]? $NUMBER , [-+]? $NUMBER [)]/x;
my $NAME   = qr/[a-z_][a-z0-9_]*+/;

# Loosest first. Each level groups from the left.
my @LEVELS = ([qw(&& ||)], [qw(< <= > >= == !=)], [qw(+ -)], [qw(* /)]);
my %LEVEL_OF;
@LEVEL_OF{ $LEVELS[$_]->@* } = ($_) x $LEVELS[$_]->@* for keys @LEVELS;

my %UNCLOSED = (
    ')' => 'a bracket is never closed (a comma ends a statement, except between two plain numbers)',
    q{|} => 'a bar is never closed'
);

sub pair_pattern () { return $PAIR }

# The whole text must be an 'assignment' or a 'bracket'.
sub terms ($text, $form, $complain) {
    my @tokens = $text =~ /($PAIR|$NUMBER|$NAME|&&|[|][|]|[<>=!]=|.)/gs;
    my $self =
        bless { tokens => [@tokens, q{}, q{}], terms => [], complain => $complain, depth => 0 },
        __PACKAGE__;
    $form eq 'bracket' ? $self->operand : $self->assignment;
    $complain->('the test of an if is all in brackets, and a statement of its own')
        if $form eq 'bracket' && $self->next_text ne q{};
    $self->expect(q{});
    return $self->{terms};
}

sub next_text ($self) { return $self->{tokens}[0] }
sub take      ($self) { return shift $self->{tokens}->@* }

sub add ($self, %term) {
    push $self->{terms}->@*, \%term;
    return;
}

sub expect ($self, $closer) {
    my $found = $self->take;
    return if $found eq $closer;
    return $self->{complain}->(
          $found eq q{}                      ? $UNCLOSED{$closer}
        : $found eq ')'                      ? 'a bracket was never opened'
        : $found eq q{=}                     ? 'only a name can stand before ='
        : $found =~ /\A(?:[(|\w]|[.][0-9])/a ? "an operator is missing before '$found'"
        :                                      meaningless($found)
    );
}

sub meaningless ($text) {
    return $text =~ /[^ -~]/
        ? sprintf 'the character U+%04X has no meaning here', ord $text
        : "'$text' has no meaning here";
}

sub assignment ($self) {
    no warnings 'recursion';    ## no critic (ProhibitNoWarnings) the depth has its limit
    local $self->{depth} = $self->{depth} + 1;
    $self->{complain}->("brackets may nest $DEEPEST deep at most") if $self->{depth} > $DEEPEST;

    my @targets;
    push @targets, (splice $self->{tokens}->@*, 0, 2)[0]
        while $self->{tokens}[1] eq q{=} && $self->next_text =~ /\A$NAME\z/;
    $self->operations(0);
    $self->add(assign => $_, operands => 1) for @targets;
    return;
}

sub operations ($self, $loosest) {
    no warnings 'recursion';    ## no critic (ProhibitNoWarnings)
    $self->powers;
    while (($LEVEL_OF{ $self->next_text } // -1) >= $loosest) {
        my $operator = $self->take;
        $self->operations($LEVEL_OF{$operator} + 1);
        $self->add(operator => $operator, operands => 2);
    }
    return;
}

# -z^2 is (-z)^2. The number -2 is not a negated 2, whose imaginary part would be -0.
sub powers ($self) {
    no warnings 'recursion';    ## no critic (ProhibitNoWarnings)
    my $signs = 0;
    $signs++ while $self->next_text eq q{-} && $self->take;
    $self->{tokens}[0] = q{-} . $self->next_text
        if $self->next_text =~ /\A$NUMBER\z/ && $signs && $signs--;
    $self->operand;
    $self->add(operator => 'negate', operands => 1) if $signs % 2;

    while ($self->next_text eq q{^} && $self->take) {
        $self->{complain}->('a negative power needs brackets, as in z^(-2)')
            if $self->next_text eq q{-};
        $self->operand;
        $self->add(operator => q{^}, operands => 2);
    }
    return;
}

sub operand ($self) {
    no warnings 'recursion';    ## no critic (ProhibitNoWarnings)
    my $text = $self->take;
    return $self->named($text) if $text =~ /\A$NAME\z/;
    return $self->add(number => [map { double($_) } ($text =~ /([-+]?$NUMBER)/g, 0)[0, 1]])
        if $text =~ /\A(?:$PAIR|-?$NUMBER)\z/;

    $self->{complain}->(
          $text eq q{}                             ? 'a value is missing at the end'
        : $LEVEL_OF{$text} || $text =~ /\A[)^=&|]/ ? "a value is missing before '$text'"
        :                                            meaningless($text)
    ) if $text ne '(' && $text ne q{|};
    $self->assignment;
    $self->expect($text eq '(' ? ')' : q{|});
    return $text eq q{|} ? $self->add(operator => 'norm', operands => 1) : ();
}

sub named ($self, $name) {
    no warnings 'recursion';    ## no critic (ProhibitNoWarnings)
    return $self->add(name => $name) if $self->next_text !~ /\A[(]/;
    my @known = Fractal::Formula::Frm::Functions::names_in_formulas();
    if (!any { $_ eq $name } @known) {
        $self->{complain}->("$name can only be had as one of fn1 to fn4")
            if any { $_ eq $name } Fractal::Formula::Frm::Functions::names_for_slots();
        lazily { require Fractal::Error::Nearest };
        my $meant = Fractal::Error::Nearest::nearest($name, @known);
        $self->{complain}->(
            sprintf(q{unknown function '%.40s'}, $name)
                . ($meant ? " (did you mean '$meant'?)" : q{}));
    }
    $self->operand;
    return $self->add(function => $name, operands => 1);
}

1;
