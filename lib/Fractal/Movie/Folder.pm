package Fractal::Movie::Folder;

# A work folder: the finished pictures of one movie, and a label that says which movie that is.

use Fractal::Perl;

use Compress::Zlib          qw(compress uncompress Z_BEST_SPEED);
use Digest::SHA             qw(sha1_hex);
use Fractal::Error          qw(fail refuse);
use Fractal::System::Output ();
use JSON::PP                ();

my $LABEL = 'fractal-movie.json';

# Version 2 adds relief, whose pictures hold marks of four bytes, and 3 the loops of flames. A movie
# has the lowest version that will do, so that older workers can help with it.
sub versions () { return (1, 2, 3) }

# All that a job says but the number of its picture. `folder` tells two folders of one movie apart.
sub label ($self) {
    return {
        version => $self->{board}->version,
        movie   => as_text($self->{board}->recipe),
        folder  => $self->{id}
    };
}

# So that no trip through JSON or a database changes a value.
sub as_text ($data) {
    return { map { $_ => as_text($data->{$_}) } keys %$data } if ref $data eq 'HASH';
    return ref $data ? [map { as_text($_) } @$data] : "$data";
}

sub label_text ($self) {
    return JSON::PP->new->canonical->encode($self->label) . "\n";
}

sub make ($, $path) {
    refuse('work_dir', 'the name of a folder', $path)
        if "$path" !~ /\A[^\0]+\z/ || ref $path && "$path" =~ /[(]0x/;
    return Fractal::System::Output::make_folder($path);
}

sub claim ($class, $path, $board) {
    my $id   = id_at($path);
    my $self = bless {
        path  => "$path",
        board => $board,
        id    => $id // sha1_hex(time, $$, (stat $path)[0, 1])
    }, $class;
    return $self if $self->is_labelled;
    fail(
        "work_dir '$path' holds the pictures of a different movie: choose another folder, or empty this one"
    ) if grep { $_ eq $LABEL || /\A[0-9]+[.]shades\z/ } entries($path);
    $self->put("$path/$LABEL", $self->label_text);
    return $self;
}

# A job names no path. Its folder is the one with its label: this one, or one directly inside it.
sub find ($class, $top, $board, $id) {
    my $self = bless { board => $board, id => $id // q{} }, $class;
    for my $path (places($top)) {
        $self->{path} = $path;
        return $self if $self->is_labelled;
    }
    return fail("cannot find this movie's work folder at '$top' or directly inside it");
}

sub ids_in ($top) {
    return grep { defined } map { id_at($_) } places($top);
}

sub places ($top) {
    return -d $top ? ($top, grep { !-l && -d _ } map { "$top/$_" } entries($top)) : ();
}

sub id_at ($path) {
    return (contents("$path/$LABEL") // q{}) =~ /"folder":"(\w+)"/ ? $1 : undef;
}

sub coloring_at ($path) {
    return "$path" !~ /\0/ && (contents("$path/$LABEL") // q{}) =~ /"coloring":"(\w+)"/ ? $1 : q{};
}

sub entries ($path) {
    opendir my $listing, $path or fail("cannot read the folder '$path': $!");
    my @names = sort grep { !/\A[.][.]?\z/ } readdir $listing;
    return @names;
}

sub contents ($path) {
    return if !-f $path;
    open my $file, '<:raw', $path or return;
    my $bytes = do { local $/ = undef; <$file> };
    close $file;
    return $bytes;
}

# Anything but a plain file goes first, so that no link can lead out of the folder.
sub put ($, $path, $bytes) {
    my $is_odd = -l $path || -e _ && !-f _;
    fail("cannot replace '$path': $!") if $is_odd && !unlink $path;
    return Fractal::System::Output->new($path)->fill(sub ($write) { $write->($bytes) });
}

sub board       ($self)          { return $self->{board} }
sub file_of     ($self, $number) { return sprintf '%s/%06d.shades', $self->{path}, $number }
sub is_labelled ($self) { return (contents("$self->{path}/$LABEL") // q{}) eq $self->label_text }

# Undef if it is missing or damaged, as by a loss of power. The file is zlib's compression of the
# number of tones, those as doubles, and the shades, all with the low byte first.
sub kept ($self, $number) {
    my $bytes = uncompress(contents($self->file_of($number)) // return) // return;
    my @tones = unpack 'v/d<', $bytes;
    substr $bytes, 0, 2 + 8 * @tones, q{};

    my ($width, $height) = $self->{board}->size_of_picture($number);
    return if length $bytes != $self->{board}->sample_size * $width * $height;
    return { tones => pack('d*', @tones), shades => \$bytes };
}

sub picture ($self, $run, $number) {
    return $self->kept($number) // do {
        my $picture = $self->{board}->picture($run, $number);
        my $tones   = pack 'v/d<', unpack 'd*', $picture->{tones} // q{};
        $self->put($self->file_of($number),
            compress($tones . $picture->{shades}->$*, Z_BEST_SPEED));
        $picture;
    };
}

1;
