package Fractal::Command::Worker;

# fractal worker

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal::Check          qw(options);
use Fractal::Command::Words qw(parse);
use Fractal::Movie::Worker  ();
use IO::Handle              ();

sub run ($, @words) {
    my ($subjects, $given, @tracks) = parse(@words);
    die "fractal worker takes options only\n" if @$subjects || @tracks;
    my $options = options([%$given], qw(queue work_dir threads quiet));
    die "--queue is required\n" if !defined $options->{queue};

    local $0 = 'fractal worker';    # the URL may hold a password, which ps would show
    my $say    = $options->{quiet} ? sub ($) { } : sub ($news) { STDOUT->printflush("$news\n") };
    my $worker = Fractal::Movie::Worker->new(work_dir => q{.}, %$options, say => $say);
    $say->('Waiting for jobs (Ctrl-C stops it)');
    return $worker->serve;
}

1;
