package Fractal::Command::Animate;

# fractal animate

use v5.26;
use warnings;
use feature 'signatures';
no warnings 'experimental::signatures';

use Fractal                    ();
use Fractal::Command::Progress ();
use Fractal::Command::Subject  ();
use Fractal::Command::Words    qw(parse take);
use List::Util                 qw(pairmap);

my @OPTIONS = qw(
    seconds frames fps exact work_dir queue format quality size palette coloring inside antialias threads
);
my @FROM_OPTIONS = qw(from_center from_range from_rotate from_c);

sub run ($, @words) {
    my ($subjects, $options, @tracks) = parse(@words);
    die "--track is for fractal compose\n" if @tracks;
    my $subject = Fractal::Command::Subject->new($subjects, 'fields');
    my %own     = take($options, qw(file quiet from));
    my %animate = take($options, @OPTIONS);
    my %start   = pairmap { $a =~ s/\Afrom_//r => $b } take($options, @FROM_OPTIONS);

    $animate{to} = $subject->field($options, @OPTIONS, @FROM_OPTIONS, 'from');
    die "--from-c is for a Julia set\n" if $start{c} && !$animate{to}->recipe->{c};
    if (defined $own{from}) {
        $animate{from} = Fractal::Command::Subject->new([$own{from}], 'fields')->field(\%start);
    }
    elsif (%start) {
        $animate{from} = Fractal::from_recipe(
            { $animate{to}->recipe->%{qw(version kind)}, inherited($animate{to}, \%start), %start }
        );
    }

    local $0 = 'fractal animate';    # a queue's URL may hold a password, which ps would show
    my $bar = Fractal::Command::Progress->new($own{quiet});
    return $subject->deliver(
        \%own,
        lc($animate{format} // 'mp4'),
        sub ($file) { Fractal::animate(%animate, file => $file, $bar->option) }
    );
}

# A start that only has another c, or another angle, keeps the target's frame.
sub inherited ($to, $start) {
    my $recipe = $to->recipe;
    my @frame =
        $start->{center} || $start->{range} ? () : (center => $to->center, range => $to->range);
    return (@frame, map { $_ => $recipe->{$_} } grep { $recipe->{$_} } qw(c rotate));
}

1;
