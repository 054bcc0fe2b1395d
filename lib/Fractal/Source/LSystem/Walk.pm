package Fractal::Source::LSystem::Walk;

# The turtle's walk through an L-system: how deep it may go, how deep looks best, and its plan.

use Fractal::Perl;

use Fractal::Core                     ();
use Fractal::Error                    qw(fail setting);
use Fractal::Source::LSystem::Grammar ();
use Fractal::System::Run              ();
use List::Util                        qw(max min);

my $MOST_SEGMENTS = 1e8;
my $MOST_LETTERS  = 1e9;

# In choosing a depth.
my $DEEPEST_CHOSEN      = 40;
my $LETTERS_PER_SEGMENT = 1000;
my $PIXELS_PER_SEGMENT  = 36;
my $SHORTEST_STEP       = 1.5;    # in pixels

sub new ($class, $rules, $options) {
    my $grammar = Fractal::Source::LSystem::Grammar->new($rules, $options);
    my %plan    = ($grammar->plan, kind => 'lsystem', $options->%{qw(angle heading seed)});
    return bless { grammar => $grammar, plan => \%plan }, $class;
}

sub grammar ($self) { return $self->{grammar} }

sub check_depth ($self, $depth) {
    my ($growth, $allowed, $segments, $letters) = $self->{grammar}->growth;
    for my $each (0 .. $depth) {
        ($segments, $letters) = $growth->();
        $allowed = $each if $segments <= $MOST_SEGMENTS && $letters <= $MOST_LETTERS;
        last if $letters > 1e300;
    }
    return if $allowed == $depth;

    my ($count, $most, $what) =
        $segments > $MOST_SEGMENTS
        ? ($segments, $MOST_SEGMENTS, 'segments')
        : ($letters, $MOST_LETTERS, 'letters');
    return fail(
        sprintf '%s %s give %s %s, and %.0f is the most: the greatest depth here is %d',
        setting(depth => $depth),
        $self->{grammar}->is_random ? 'might' : 'would',
        $letters > 1e300
        ? 'over 1e+' . int(log($count) / log 10)
        : sprintf($count < 2**53 ? '%.0f' : '%.3g', $count),
        $what,
        $most,
        $allowed
    );
}

# Gives its rows, segments, length and extremes. Only the last depend on the hue, so any will do.
sub survey ($self, $depth, $hue = undef) {
    my $known = $self->{surveys}{$depth} //= {};
    $hue                                 //= (keys %$known)[0] // 'branch';
    return $known->{$hue}                //= do {
        my %survey;
        @survey{qw(rows segments length extremes)} =
            Fractal::Core::measure_turtle(Fractal::System::Run->new,
            { $self->{plan}->%*, depth => $depth, hue => $hue });
        \%survey;
    };
}

sub plan ($self, $depth, $hue) {
    return {
        $self->{plan}->%*,
        depth => $depth,
        hue   => $hue,
        skip  => 0,
        count => $self->survey($depth)->{rows}
    };
}

# The mean length of a segment, in a square picture of that side.
sub step_in ($self, $depth, $side) {
    my $survey = $self->survey($depth);
    my ($low, $high) = $survey->{extremes}->@{qw(low high)};
    my $extent = max(map { ($high->[$_] // 0) - ($low->[$_] // 0) } 0, 1) or return $side;
    return $side * $survey->{length} / $survey->{segments} / $extent;
}

# The greatest depth with at most so many segments, and of which the sub approves. But any depth that
# draws is better than one that does not.
sub deepest ($self, $most, $is_good) {
    my ($growth, $chosen) = $self->{grammar}->growth;
    for my $depth (0 .. $DEEPEST_CHOSEN) {
        my ($segments, $letters) = $growth->();
        last
            if $letters
            > (defined $chosen ? min($MOST_LETTERS, $most * $LETTERS_PER_SEGMENT) : $MOST_SEGMENTS);
        next if !$segments;
        last
            if defined $chosen
            && ($self->survey($depth)->{segments} > $most || !$is_good->($depth));
        $chosen = $depth;
    }
    return $chosen // 0;
}

sub depth_within ($self, $segments) {
    return $self->deepest($segments, sub ($) { 1 });
}

sub depth_for ($self, $side) {
    return $self->deepest(
        min($MOST_SEGMENTS / 100, $side**2 / $PIXELS_PER_SEGMENT),
        sub ($depth) { $self->step_in($depth, $side) >= $SHORTEST_STEP }
    );
}

1;
