package Fractal::Movie::Morph;

# How the set itself changes from one field to another: its c, its start and its parameters.

use Fractal::Perl;

use Fractal::Error          qw(fail);
use Fractal::Field::Decimal ();
use Fractal::Option::Check  qw(exact_text);
use List::Util              qw(all uniq);

sub new ($class, $from, $to) {
    my @kinds = map { $_->recipe->{kind} } $from, $to;
    fail("from and to must both be views of one kind of set, not of $kinds[0] and $kinds[1]")
        if $kinds[0] ne $kinds[1];

    my ($first, $final) = map { +{ points_of($_) } } $from, $to;
    my @names = uniq keys %$first, keys %$final;
    my $self  = bless { first => { map { $_ => $first->{$_} // [0, 0] } @names } }, $class;
    $self->{changes}{$_} =
        Fractal::Field::Decimal::differences($final->{$_} // [0, 0], $self->{first}{$_})
        for @names;
    fail('from and to must have the same formula, power and bailout')
        if !$to->with($self->options_at(0))->is_same_set($from);
    return $self;
}

# A parameter's name follows a dot.
sub points_of ($field) {
    my %options    = $field->set_options;
    my %parameters = ($options{parameters} // {})->%*;
    return (
        %options{ grep { $field->declared->named($_)->{type} eq 'point' } keys %options },
        map {
            (".$_" => [map { exact_text($_) } $parameters{$_}->@*])
        } keys %parameters
    );
}

sub is_none ($self) {
    return all { $_ eq '0' } map { @$_ } values(($self->{changes} // {})->%*);
}

sub options_at ($self, $time) {
    my %options;
    for my $name (keys $self->{first}->%*) {
        my $point = Fractal::Field::Decimal::sums($self->{first}{$name},
            [map { Fractal::Field::Decimal::product($_, $time) } $self->{changes}{$name}->@*]);
        if   ($name =~ /\A[.](.+)/) { $options{parameters}{$1} = $point }
        else                        { $options{$name}          = $point }
    }
    return %options;
}

1;
