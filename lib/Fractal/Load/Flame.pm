package Fractal::Load::Flame;

# The .flame and .flam3 files of flam3, Apophysis and their kin.

use Fractal::Perl;

use Fractal::Error                   qw(cause_of describe fail);
use Fractal::Flame::Options          ();
use Fractal::Flame::Transform        ();
use Fractal::Load::Entries           ();
use Fractal::Load::Flame::Attributes qw(number_in numbers_in);
use Fractal::Load::Flame::Palette    ();
use Fractal::Load::Flame::Tags       ();
use Fractal::Load::Flame::XForm      ();
use Fractal::Source                  ();
use List::Util                       qw(max min);
our @ISA = ('Fractal::Load::Entries');

my $MOST_BYTES = 64 * 2**20;
my $MOST_TAGS  = 2_000_000;

# Where a file's own defaults are not those of the function.
my %UNLESS_SAID = (size => [100, 100], center => [0, 0], scale => 50, samples => 1);

my @PLAIN = qw(
    scale zoom rotate filter estimator_radius estimator_minimum estimator_curve brightness gamma
    gamma_threshold vibrancy highlight_power passes supersample temporal_filter_width
);
my @CAMERA_IN_3D = qw(cam_pitch cam_yaw cam_roll cam_perspective cam_persp cam_zpos cam_dof);

# Each adds a tag to the parts of a flame.
my %TAKER_OF = (
    xform => sub ($parts, $own) {
        push $parts->{xforms}->@*, $parts->{latest} = { weight => 0, xform($own)->%* };
    },
    finalxform => \&take_final,
    motion     => sub ($parts, $own) { push $parts->{latest}{motion}->@*, xform($own) },
    symmetry   => \&take_symmetry,
    layer      => sub ($parts, $) {
        fail('Fractal does not draw a flame of several layers') if $parts->{layers}++;
    },
);

sub what ($)          { return 'fractal flames' }
sub form_of_entry ($) { return '<flame>' }
sub source_options ($, $) { return Fractal::Flame::Options::of_a_ready_flame() }
sub xform          ($own) { return Fractal::Load::Flame::XForm::transform($own) }

# As bytes, since places in a text of characters are slow to find.
sub text_of ($input) {
    return $input->kept->{bytes} //=
        do { utf8::encode(my $text = $input->text($MOST_BYTES) =~ tr/\xA0\x{2212}/ -/r); \$text };
}

sub entries ($, $input) {
    return $input->kept->{entries} //= do {
        $input->fail_reading("it has more than the $MOST_TAGS tags allowed")
            if text_of($input)->$* =~ tr/<// > $MOST_TAGS;
        my @flames = Fractal::Load::Flame::Tags::flames(text_of($input));
        for my $number (keys @flames) {
            my $flame = $flames[$number];
            $flame->{name}  = "flame-$number" if ($flame->{name} // q{}) !~ /\S/;
            $flame->{fault} = 'is cut short'  if $flame->{is_cut};
            utf8::decode($flame->{name});
        }
        \@flames;
    };
}

sub made ($, $input, $entry, $) {
    my ($head, @tags) = Fractal::Load::Flame::Tags::of(text_of($input), $entry);
    my $own     = ($head // fail('it is cut short'))->{attributes};
    my %parts   = (xforms => [], colours => []);
    my %options = options_in($own);
    my $number  = number_in($own, 'palette') // -1;
    take(\%parts, $_) for grep { $number < 0 || !Fractal::Load::Flame::Palette::reads($_) } @tags;
    fail('it has no xform') if !$parts{xforms}->@*;

    my $solo = number_in($own, 'soloxform');
    $parts{xforms}[$_]{opacity} = 0
        for grep { ($solo // -1) >= 0 && $_ != $solo } keys $parts{xforms}->@*;
    splice $_->{chaos}->@*, min(scalar $parts{xforms}->@*, scalar $_->{chaos}->@*)
        for grep { $_->{chaos} } $parts{xforms}->@*;
    $parts{final}{color} //= $parts{xforms}->@* % 2 if $parts{final};

    my @colours =
        $number >= 0
        ? Fractal::Load::Flame::Palette::numbered($number, number_in($own, 'hue'))
        : $parts{colours}->@*;
    return Fractal::Source::make(
        'flame', $parts{xforms}, %options{ sort keys %options },
        final   => $parts{final},
        palette => scalar Fractal::Load::Flame::Palette::completed(@colours)
    );
}

sub options_in ($own) {
    for my $name (grep { number_in($own, $_) } @CAMERA_IN_3D) {
        fail(     "$name is "
                . describe($own->{$name})
                . ', but Fractal does not draw the view of a 3-D camera');
    }
    my %options = (
        (map { $_ => number_in($own, $_) } @PLAIN),
        (map { $_ => scalar numbers_in($own, $_, 2) } qw(size center)),
        (map { $_ => $own->{$_} || undef } qw(filter_shape palette_mode)),
        samples    => number_in($own, 'quality'),
        background =>
            [map { max(0, min(1, $_)) } (numbers_in($own, background => 3) // [0, 0, 0])->@*],
    );
    $options{supersample} //= number_in($own, 'oversample');
    $options{estimator_curve} ||= undef if !($options{estimator_radius} // 1);
    $options{$_} //= $UNLESS_SAID{$_} for keys %UNLESS_SAID;
    return %options;
}

sub take ($parts, $tag) {
    local $@ = q{};
    my $is_done = eval {
        Fractal::Load::Flame::Palette::take($parts->{colours}, $tag)
            if Fractal::Load::Flame::Palette::reads($tag);
        $TAKER_OF{ $tag->{name} }->($parts, $tag->{attributes}) if $TAKER_OF{ $tag->{name} };
        fail('a flame may have ' . Fractal::Flame::Transform::most() . ' xforms')
            if $parts->{xforms}->@* > Fractal::Flame::Transform::most();
        1;
    };
    return $is_done || fail(cause_of($@) . " (line $tag->{line})");
}

sub take_final ($parts, $own) {
    $parts->{latest} = {};
    return                                     if !(number_in($own, 'enabled') // 1);
    fail('a flame has one finalxform at most') if $parts->{final};
    $parts->{latest} = $parts->{final} = xform($own);
    delete $parts->{final}->@{qw(weight chaos)};
    return;
}

# A kind of 0 leaves the choice to chance, for which any will do.
sub take_symmetry ($parts, $own) {
    my $kind = number_in($own, 'kind') // return;
    $kind = Fractal::Flame::Options::declared()->named('symmetry')
        ->checked($kind || 2 + $parts->{xforms}->@* % 5);
    return push $parts->{xforms}->@*, Fractal::Flame::Transform::symmetric($kind);
}

1;
