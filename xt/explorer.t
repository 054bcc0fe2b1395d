# Every real file that load reads can be dropped on the explorer, and is drawn.
use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use lib 't/lib';
use File::Basename    qw(basename);
use Fractal::Explorer ();
use Fractal::Load     ();
use Helpers           qw(corpus error_of slurp);
use Mojo::UserAgent   ();
use Test::More;

my $agent = Mojo::UserAgent->new(ioloop => Mojo::IOLoop->singleton);
my $app   = Fractal::Explorer->new;
$agent->server->app($app);
local $SIG{__WARN__} = sub ($) { };

# The three smallest of each kind.
my %files_of;
push $files_of{ /[.](\w+)\z/ ? lc $1 : q{} }->@*, $_
    for sort { -s $a <=> -s $b } grep { -f } glob corpus() . '/data/*/*';
for my $path (
    map {
        grep { defined }
            $files_of{$_}->@[0 .. 2]
    } grep { $_ ne 'md' } sort keys %files_of
    )
{
    my $bytes = slurp($path);
    next if error_of(sub { Fractal::Load->of_bytes(\$bytes, $path)->contents });

    my $opened =
        $agent->post(Mojo::URL->new('/open')->query(name => basename($path)), $bytes)->result->json;
    my %view = ($opened->{view} // $opened->{changes} // {})->%*;
    ok(%view || $opened->{entries}, basename($path)) || diag $opened->{error};
    my $route = ($view{max_iterations} // 0) > 1e5 ? 'about' : 'frame';
    my $drawn = $agent->post("/$route", form => { %view, size => '16x12', quick => 1 })->result;
    is $drawn->code, 200, "and its $route" or diag $drawn->body;
}

$app->stop;
done_testing;
