package Fractal::Command::Batch;

# fractal draw --all: a picture of each entry of a file.

use Fractal::Perl;

use Fractal::Command::Info    ();
use Fractal::Error            qw(is_outside without_place);
use Fractal::Picture::Format  ();
use Fractal::Picture::Options ();
use Fractal::System::Output   ();

my $LONGEST_NAME = 50;

# `draw` is given the options that choose an entry, and the file for its picture.
sub run ($subject, $own, $picture, $draw) {
    my @choices = $subject->file ? $subject->file->choices : ();
    die '--all is for a .flame, .par, .frm, .l or .ifs file, which has entries, and not for '
        . $subject->title . "\n"
        if !@choices;
    my $folder = $own->{file} // die "--all needs a folder for the pictures: name one with -o\n";
    die "--all writes many files, so -o must name a folder\n"
        if $folder eq q{-} || !-d $folder && $folder =~ /[.](?:png|jpe?g|svg|gif|webp)\z/i;

    # A mistake of the caller's is told once, and not for each entry.
    Fractal::Picture::Options::checked($picture);
    my $extension = Fractal::Picture::Format->new($picture->{format} // 'png')->name;
    Fractal::System::Output::make_folder($folder);

    my ($failed, %is_taken) = (0);
    for my $choice (@choices) {
        my ($name, @options) = @$choice;
        my $file = $folder =~ s{/*\z}{/}r . unused_name($name, \%is_taken) . ".$extension";
        next if eval { $draw->(\@options, $file); 1 };
        my $cause = without_place($@) =~ s/\n\z//r;
        die "$cause\n" if $cause =~ /\Acannot write/;
        warn Fractal::Command::Info::printable(
            is_outside($cause) ? $cause : "cannot draw '$name': $cause"), "\n";
        $failed++;
    }
    die "cannot draw $failed of the " . @choices . " entries\n" if $failed;
    return;
}

# An entry's name may hold any sign. Some disks do not tell capitals from small letters.
sub unused_name ($name, $is_taken) {
    my $stem = substr $name =~ s/[^-+.\w]+/_/gr =~ s/\A[-.]/_/r, 0, $LONGEST_NAME;
    my $free = $stem;
    $free = "$stem-" . ++$is_taken->{ lc $stem } while $is_taken->{ lc $free };
    $is_taken->{ lc $free } = 1;
    utf8::encode($free);
    return $free;
}

1;
