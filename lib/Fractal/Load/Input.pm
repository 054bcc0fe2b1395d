package Fractal::Load::Input;

# A file being read: a path, a handle or bytes in a scalar. Text is decoded here, for every reader.

use Fractal::Perl;

use Fractal::Error        qw(fail refuse);
use Fractal::System::Lazy qw(lazily);
use PerlIO::scalar        ();
use Scalar::Util          qw(blessed openhandle);

my $HEAD_SIZE  = 512;
my $MOST_BYTES = 256 * 2**20;

my @MARKS = (
    ["\xFF\xFE\0\0" => 'UTF-32LE'],
    ["\0\0\xFE\xFF" => 'UTF-32BE'],
    ["\xFF\xFE"     => 'UTF-16LE'],
    ["\xFE\xFF"     => 'UTF-16BE'],
);

sub new ($class, $file) {
    my $self = bless { name => 'the input', extension => q{} }, $class;
    if (my $handle = openhandle($file)) {
        binmode($self->{handle} = $handle);
    }
    elsif (ref $file eq 'SCALAR' || ref $file eq 'LVALUE') {
        my $bytes = $$file // q{};
        utf8::encode($bytes) if !utf8::downgrade($bytes, 1);
        open $self->{handle}, '<:raw', \$bytes or $self->fail_reading($!);
    }
    else {
        refuse('the file', 'a path, an open handle or a reference to a scalar', $file)
            if !defined $file
            || ref $file && !(blessed $file && $file->can('(""'))
            || $file =~ /\0/;
        $self->called($file);
        $self->{folder} = $file =~ m{\A(.*)/}s ? length $1 ? $1 : q{/} : q{.};
        no warnings 'newline';    ## no critic (ProhibitNoWarnings) the error says it
        open $self->{handle}, '<:raw', "$file" or $self->fail_reading($!);
    }
    $self->{unread} = q{};
    $self->{unread} = $self->{head} = $self->take($HEAD_SIZE);
    return $self;
}

sub called ($self, $name) {
    $self->@{qw(name extension)} = ("'$name'", $name =~ /[.](\w+)\z/ ? lc $1 : q{});
    return $self;
}

# Some text from within this file, to be read as a file of its own. A picture gives its `rows`.
sub part ($self, $bytes, %facts) {
    return bless { ref($self)->new(\$bytes)->%*, %facts, name => "the text in $self->{name}" },
        ref $self;
}

# Empty, unless it came by a path.
sub folder ($self) { return $self->{folder} // () }

sub rows      ($self) { return $self->{rows} }
sub name      ($self) { return $self->{name} }
sub extension ($self) { return $self->{extension} }
sub head      ($self) { return $self->{head} }

# A handle can be read just once, so what a reader makes of it is kept.
sub once ($self, $read) {
    return $self->kept->{whole} //= $read->($self);
}

sub kept ($self) { return $self->{kept} //= {} }

# The place is the number of a line, or words.
sub fail_reading ($self, $cause, $place = undef) {
    $place = "line $place" if $place && $place !~ /\D/;
    return fail("cannot read $self->{name}" . ($place ? " $place" : q{}) . ": $cause");
}

# The next bytes: fewer only at the end.
sub take ($self, $size) {
    my $bytes = substr $self->{unread}, 0, $size, q{};
    read($self->{handle}, $bytes, $size - length $bytes, length $bytes) // $self->fail_reading($!);
    return $bytes;
}

sub rest ($self, $most = $MOST_BYTES) {
    my $refuse =
        sub () { $self->fail_reading(sprintf 'it is larger than the %d MB allowed', $most / 2**20) };
    $refuse->()
        if !tied *{ $self->{handle} }
        && (fileno $self->{handle} // -1) >= 0
        && (-s $self->{handle} || 0) > $most;

    my $bytes = q{};
    while (length(my $more = $self->take(2**20))) {
        $bytes .= $more;
        $refuse->() if length $bytes > $most;
    }
    return $bytes;
}

# Characters, with "\n" between lines, however the file was saved.
sub text ($self, $most = $MOST_BYTES) {
    return $self->{text} if defined $self->{text};
    my $text = decoded($self->rest($most));
    $text =~ s/\A\x{FEFF}+//;
    $text =~ s/\r\r?\n|\r/\n/g;
    $text =~ s/\x1A[\s\x1A\0]*+\z//;
    $self->fail_reading('it is not text, nor any other kind of file that Fractal reads')
        if $text =~ /\0/ && $text =~ /[\x01-\x08\x0E-\x19]|\0{64}/;
    $text =~ tr/\0/ /;    # as fixed-width exports leave

    # Copied from a web page with its code fence. The lines keep their numbers.
    $text =~ s/\n\h*(?:```|~~~)\s*+\z/\n/ if $text =~ s/\A\s*+\K(?:```|~~~)[^\n]*+//;
    $text =~ s/[^\0-\x{D7FF}\x{E000}-\x{10FFFF}]/\x{FFFD}/g if !utf8::downgrade($text, 1);
    return $self->{text} = $text;
}

# What is not UTF-8 is taken for Windows-1252. Only names and comments can be the worse for that.
sub decoded ($bytes) {
    my ($marked) = grep { rindex($bytes, $_->[0], 0) == 0 } @MARKS;
    my $encoding =
          $marked                      ? $marked->[1]
        : $bytes =~ /\A(?:[^\0]\0){2}/ ? 'UTF-16LE'
        : $bytes =~ /\A(?:\0[^\0]){2}/ ? 'UTF-16BE'
        :                                undef;
    $bytes =~ s/\A(?:\xEF\xBB\xBF)+//;
    return $bytes if !$encoding && utf8::decode($bytes);
    lazily { require Encode; require Encode::Byte; require Encode::Unicode };
    return Encode::decode($encoding // 'cp1252', $bytes);
}

1;
