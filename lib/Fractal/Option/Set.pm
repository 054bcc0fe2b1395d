package Fractal::Option::Set;

# The options that one function or source takes, in the order that --help shows them.

use Fractal::Perl;

use Fractal::Error qw(describe fail setting unknown);

# Of two with one name, the first counts.
sub new ($class, @options) {
    my %named;
    @options = grep { !$named{ $_->{name} } && ($named{ $_->{name} } = $_) } @options;
    return bless { all => \@options, named => \%named }, $class;
}

sub all ($self) { return $self->{all}->@* }

sub names ($self) {
    return map { $_->{name} } $self->all;
}

sub named ($self, $name) {
    return $self->{named}{$name};
}

sub plus ($self, @others) {
    return ref($self)->new(map { $_->all } $self, @others);
}

sub where ($self, $is_wanted) {
    return ref($self)->new(grep { $is_wanted->($_) } $self->all);
}

sub only ($self, @names) {
    return ref($self)->new(grep { defined } $self->{named}->@{@names});
}

sub without ($self, @names) {
    my %is_unwanted = map { $_ => 1 } @names;
    return $self->where(sub ($option) { !$is_unwanted{ $option->{name} } });
}

# Takes names, each with what is to be different in its declaration.
sub changed ($self, %changes) {
    return
        ref($self)->new(map { bless { %$_, ($changes{ $_->{name} } // {})->%* }, ref } $self->all);
}

# A caller's pairs as a hash, not yet checked. An undefined option counts as one that was not given.
sub sorted_out ($self, $pairs) {
    fail('options must be name => value pairs, not ' . describe($pairs)) if @$pairs % 2;
    my %options;
    for my $i (map { 2 * $_ } 0 .. @$pairs / 2 - 1) {
        my ($name, $value) = @$pairs[$i, $i + 1];
        my $option = $self->named($name // q{}) // unknown('option', $name, sort $self->names);
        $options{ $option->{name} } = $value;
        delete $options{ $option->{name} } if !defined $value;
    }
    return \%options;
}

# Those of a hash that are in this set, each checked.
sub checked ($self, $given) {
    my %options;
    for my $option ($self->all) {
        my $value = $given->{ $option->{name} };
        fail(setting($option->{name}) . " is required: $option->{help}")
            if !defined $value && $option->{is_required};
        $options{ $option->{name} } = $option->checked($value) if defined $value;
    }
    return \%options;
}

sub with_defaults ($self, $checked) {
    my %options = %$checked;
    for my $option (grep { defined $_->{default} && !exists $options{ $_->{name} } } $self->all) {
        next if $option->{yields_to} && exists $options{ $option->{yields_to} };
        my $default = $option->{default};
        $options{ $option->{name} } =
            $option->checked(ref $default eq 'CODE' ? $default->(\%options) : $default);
    }
    return \%options;
}

# All three steps.
sub completed ($self, $pairs) {
    return $self->with_defaults($self->checked($self->sorted_out($pairs)));
}

1;
