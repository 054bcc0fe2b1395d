package Fractal::Command::Line;

# A command line, read by the options that its subcommand and its subject declare. Getopt::Long would
# have to be told of the options before the subject is known, and takes longer to load than all that
# a simple picture needs.

use Fractal::Perl;

use Fractal::Command::Subject ();
use Fractal::Option::Text     ();
use Fractal::System::Lazy     qw(lazily);
use List::Util                qw(first);

my $NEXT_OPTION = qr/\A--[a-z]/;

# As the shell splits a pasted 0.3 + 0.5i.
my $MORE_OF_A_POINT = qr/\A (?! --\z ) [-+,;.0-9ij\x80-\xFF] [-+,;.0-9eEij*)\x80-\xFF]*+ \z/x;

sub parse ($class, $command, @words) {
    my $self = bless { command => $command, declared => $command->declared }, $class;
    if ($command->has_subject) {
        my @named = $class->subjects_among($command, @words);
        @named = $command->usual_subject if !@named;
        $self->refuse_subjects(\@named, @words) if @named != 1;
        $self->{subject}  = Fractal::Command::Subject->new($named[0], $command, @words);
        $self->{declared} = $self->{declared}->plus($self->{subject}->declared);
    }
    $self->read_words(@words);
    $self->refuse_subjects($self->{arguments}, @words)
        if $self->{subject} && $self->{arguments}->@* > 1;
    return $self;
}

sub subject   ($self) { return $self->{subject} }
sub arguments ($self) { return $self->{arguments}->@* }

# The options after each flag that begins a group, such as --track.
sub groups ($self) { return $self->{groups}->@[1 .. $self->{groups}->$#*] }

# Removes those of a set from the options that are in no group, and gives them as pairs.
sub take ($self, $declared) {
    my $options = $self->{groups}[0];
    return map { $_ => delete $options->{$_} } grep { exists $options->{$_} } $declared->names;
}

# An option that the subcommand does not know may be the subject's, and those all take a value.
sub subjects_among ($class, $command, @words) {
    my ($self, @subjects) = bless { declared => $command->declared }, $class;
    while (defined(my $word = shift @words)) {
        return (@subjects, @words) if $word eq '--';
        if ($word !~ /\A-./) { push @subjects, $word; next }

        my ($option, $text) = $self->split_option($word);
        next                   if $option && $option->{type} eq 'flag';
        $text //= shift @words if @words && ($option || $words[0] !~ /$NEXT_OPTION|\A-[oqh]/);
        joined($text // q{}, \@words) if !$option || Fractal::Option::Text::takes_a_point($option);
    }
    return @subjects;
}

# An option that nothing takes is the likelier mistake.
sub refuse_subjects ($self, $named, @words) {
    lazily { require Fractal::Command::Owners };
    $self->{declared} = $self->{declared}->plus(Fractal::Command::Owners::all_options());
    $self->read_words(@words);
    die "name a preset or a file: `fractal list presets` shows the presets\n" if !@$named;
    die "one preset or file at a time, please: '$named->[1]' is one too many\n";
}

sub read_words ($self, @words) {
    $self->@{qw(arguments groups)} = ([], [{}]);
    while (defined(my $word = shift @words)) {
        if ($word eq '--')   { push $self->{arguments}->@*, splice @words; last }
        if ($word !~ /\A-./) { push $self->{arguments}->@*, $word;         next }

        my ($option, $text, $flag) = $self->split_option($word);
        $self->refuse_option($flag) if !$option;
        if ($option->{type} eq 'flag') {
            die "$flag takes no value\n" if defined $text;
            $option->{begins_group}
                ? push $self->{groups}->@*, {}
                : $self->store($option, $flag, 1);
            next;
        }
        die "$flag needs a value\n" if !defined $text && (!@words || $words[0] =~ $NEXT_OPTION);
        $text //= shift @words;
        $text = joined($text, \@words) if Fractal::Option::Text::takes_a_point($option);
        $self->store($option, $flag, Fractal::Option::Text::value_of($option, $text));
    }
    return;
}

sub joined ($text, $words) {
    $text .= q{ } . shift @$words
        while @$words && $words->[0] =~ $MORE_OF_A_POINT && !-e $words->[0];
    return $text;
}

# Gives the option, if there is one; any value that the word holds; and the flag as it was typed.
sub split_option ($self, $word) {
    my @options = grep { Fractal::Option::Text::can_be_typed($_) } $self->{declared}->all;
    if (my ($letter, $text) = $word =~ /\A-([^-])(.+)?\z/s) {
        my $option = first { ($_->{letter} // q{}) eq $letter } @options;
        return ($option, $text, $option ? "-$letter" : $word);
    }
    my ($flag, $text) = split /=/, $word, 2;
    my $named = $self->{declared}
        ->named(substr($flag, 2) =~ tr/-/_/r =~ s/colour/color/r =~ s/centre/center/r) // 0;
    return ((first { $_ == $named || Fractal::Option::Text::flag_for($_) eq $flag } @options),
        $text, $flag);
}

sub store ($self, $option, $flag, $value) {
    my $group  = $self->{groups}[$self->{command}->is_of_a_group($option) ? -1 : 0];
    my $gather = Fractal::Option::Text::gatherer_for($option);
    my $before = $group->{ $option->name };
    warn "$flag is given twice, and only the last counts\n"
        if exists $group->{ $option->name } && $option->{type} ne 'flag' && !$gather;
    $group->{ $option->name } = $gather && $before ? $gather->($before, $value) : $value;
    return;
}

sub refuse_option ($self, $flag) {
    lazily { require Fractal::Command::Owners };
    return Fractal::Command::Owners::refuse_flag($flag, $self->@{qw(declared command subject)});
}

1;
