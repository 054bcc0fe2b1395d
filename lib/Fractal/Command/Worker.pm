package Fractal::Command::Worker;

# fractal worker

use Fractal::Perl;

use Fractal::Command::Base ();
use Fractal::Movie::Worker ();
use Fractal::Option        qw(declare);
use Fractal::System::Run   ();
use IO::Handle             ();
our @ISA = ('Fractal::Command::Base');

my $OPTIONS = declare(
    queue => {
        type        => 'path',
        word        => 'URL',
        is_required => 1,
        help        => 'sqlite:FILE, or postgresql://USER@HOST/DATABASE'
    },
    work_dir => {
        type    => 'path',
        word    => 'FOLDER',
        default => q{.},
        usually => 'the current one',
        help    => "the movie's work folder, or the folder that holds it, as this machine sees it"
    },
)->plus(Fractal::System::Run::declared(), Fractal::Command::Base::quiet_option());

sub declared ($)    { return $OPTIONS }
sub has_subject ($) { return 0 }

sub manual ($) {
    return {
        purpose => 'compute pictures for movies on a queue',
        usage   => '--queue URL [OPTIONS]',
        about   => 'Computes pictures for `fractal animate --queue URL`, until it is stopped.',
    };
}

sub run ($, $line) {
    die "fractal worker takes options only\n" if $line->arguments;
    my $options = $OPTIONS->completed([$line->take($OPTIONS)]);

    local $0 = 'fractal worker';    # the URL may hold a password, which ps would show
    my $say    = $options->{quiet} ? sub ($) { } : sub ($news) { STDOUT->printflush("$news\n") };
    my $worker = Fractal::Movie::Worker->new(%$options, say => $say);
    $say->('Waiting for jobs (Ctrl-C stops it)');
    return $worker->serve;
}

1;
