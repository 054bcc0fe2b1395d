package Fractal::Command::Draw;

# fractal draw

use Fractal::Perl;

use Fractal                    ();
use Fractal::Command::Base     ();
use Fractal::Command::Progress ();
use Fractal::Option            qw(declare);
use Fractal::Picture::Options  ();
use Fractal::System::Lazy      qw(lazily);
our @ISA = ('Fractal::Command::Base');

my $OPTIONS = Fractal::Picture::Options::declared()->changed(
    file =>
        { help => 'where the picture goes; - for standard output', usually => 'a new PNG, here' },
    margin => { usually => '0.05, or 0 with --window' }
)->plus(
    declare(
        nucleus => {
            type => 'flag',
            help => 'go to the small copy of the set that has the lowest period in the view'
        },
        all => {
            type => 'flag',
            help => 'draw every entry of the file, into the folder that -o names'
        }
    ),
    Fractal::Command::Base::quiet_option()
);

sub declared ($) { return $OPTIONS }
sub sections ($) { return ('The picture' => $OPTIONS) }

sub adapted ($, $options) {
    return $options->changed(count => { usually => 'enough to fill the picture' });
}

sub manual ($) {
    return {
        purpose => 'make a picture',
        usage   => 'PRESET|FILE [OPTIONS]',
        about   =>
            'FILE is a deep-zoom location (.kfr, .f3.toml), a .flame, a Fractint .par, .frm, .l or .ifs, '
            . 'a PNG that fractal made, a table of numbers, a MIDI file, or - for standard input.',
        examples => [
            'mandelbrot --center -0.7435,0.1314 --range 0.002 -o seahorse.png',
            'julia --c -0.8+0.156i --size 1280x720 --antialias 2',
            'clifford --palette fire --background black',
            'fern --size 10x15cm --dpi 200',
            'hilbert --depth 6 -o hilbert.svg',
        ],
    };
}

sub run ($, $line) {
    my %draw = $line->take($OPTIONS);
    my %own  = map { $_ => delete $draw{$_} } qw(file quiet all nucleus);
    my %options =
        $line->subject->options_at_size($draw{size}, $line->take($line->subject->declared));
    my $draw = sub ($choice, $output) {
        my $source = $line->subject->source(%options, @$choice);
        if ($own{nucleus}) {
            lazily { require Fractal::Command::Nucleus };
            $source = Fractal::Command::Nucleus::small_copy($source, \%draw, $own{quiet});
        }
        $source = at_its_best($source, count => $options{count}, window => $draw{window});
        my $bar = Fractal::Command::Progress->new($own{quiet});
        $line->subject->deliver(
            { %own, file => $output },
            lc($draw{format} // 'png'),
            sub ($file) { Fractal::draw(%draw, pts => $source, file => $file, $bar->option) }
        );
    };
    return $draw->([], $own{file}) if !$own{all};

    die "give --all or --$_, but not both\n" for grep { exists $options{$_} } qw(name index);
    lazily { require Fractal::Command::Batch };
    return Fractal::Command::Batch::run($line->subject, \%own, \%draw, $draw);
}

# What the caller has left open, the source and its painter may choose.
sub at_its_best ($source, %given) {
    return $source                    if $source->is_field;
    $source = $source->freely_counted if !defined $given{count};
    return defined $given{window} ? $source : $source->with_look($source->framing);
}

1;
