package Fractal::Load::Fractint::Parameters;

# Fractint's .par files. Whatever an entry names is found now, so that its source needs no file.

use Fractal::Perl;

use Fractal::Error                     qw(cause_of describe fail setting);
use Fractal::Field::Fractint::Colours  ();
use Fractal::Field::Fractint::Options  ();
use Fractal::Field::Fractint::Settings ();
use Fractal::Field::Fractint::Types    ();
use Fractal::Load::Fractint            ();
use Fractal::Load::Fractint::Entries   ();
use Fractal::Load::Fractint::Formula   ();
use Fractal::Load::Fractint::Library   ();
use Fractal::Option                    qw(declare);
use Fractal::Source                    ();
use Fractal::Source::Fractint          ();
use Fractal::System::Lazy              qw(lazily);
our @ISA = ('Fractal::Load::Fractint');

my $OPTIONS = Fractal::Load::Fractint->own_options->plus(
    declare(
        library => {
            type  => 'paths',
            check => \&Fractal::Load::Fractint::Library::checked,
            help  => 'a file or folder with more of the formulas and palettes that entries name'
        }
    ),
    Fractal::Field::Fractint::Options::declared()->only('settings')
);

# The types that name an entry: the keys for its name and its file, and what to look for.
my %NAMING = (
    formula => {
        keys      => [qw(formulaname formulafile)],
        noun      => 'formula',
        prefix    => 'frm',
        extension => 'frm'
    },
    lsystem =>
        { keys => [qw(lname lfile)], noun => 'L-system', prefix => 'lsys', extension => 'l' },
    ifs => { keys => [qw(ifs ifsfile)], noun => 'system', prefix => 'ifs', extension => 'ifs' },
);

sub what ($)        { return 'parameter sets from Fractint' }
sub prefix ($)      { return q{} }
sub own_options ($) { return $OPTIONS }

sub points () {
    return lazily { require Fractal::Load::Fractint::Points; 'Fractal::Load::Fractint::Points' };
}

sub source_options ($, $input) {
    my $options = Fractal::Source::Fractint->declared_for('fractint', undef);
    return Fractal::Load::Fractint::Entries::text_of($input) =~ /type=(?:ifs|lsystem)/i
        ? $options->plus(points()->source_options)
        : $options;
}

sub made ($, $input, $entry, $options) {
    my $words = Fractal::Field::Fractint::Settings::words(join "\n", $entry->{body},
        $options->{settings} // ());
    my $type     = $words->{type} // 'mandel';
    my $is_field = $type ne 'ifs' && $type ne 'lsystem';
    check_view($words, $type) if $is_field;

    my $library = Fractal::Load::Fractint::Library->of($input, $options->{library} // []);
    my $named   = $NAMING{$type} && named_entry($input, $library, $words, $NAMING{$type});
    delete $words->@{ map { $_->{keys}->@* } values %NAMING };
    take_in_map($words, $library);
    return points()->made($words, $named) if !$is_field;
    return Fractal::Source::make(
        'fractint', undef,
        settings => Fractal::Field::Fractint::Settings::text($words),
        formula  => $named && $named->(\&Fractal::Load::Fractint::Formula::text_of)
    );
}

# Fractint writes the view into every entry. One that is left out is known for few types.
sub check_view ($words, $type) {
    fail('it holds no settings') if !%$words;
    return
        if Fractal::Field::Fractint::Types::named($type)->{center}
        || grep { defined $words->{$_} } qw(corners center-mag);
    return fail("type=$type needs corners or center-mag");
}

# Gives a sub that passes the entry to a reader, and says where it is if that fails.
sub named_entry ($input, $library, $words, $naming) {
    my ($name, $file) = $words->@{ $naming->{keys}->@* };
    fail("type=$words->{type} needs $naming->{keys}[0]") if !length $name;
    my $entry = $library->entry($input, %$naming, name => $name, file => $file);
    return sub ($read) {
        local $@ = q{};
        return
            eval { $entry->{fault} ? fail("it $entry->{fault}") : $read->($entry) }
            // fail("the $naming->{noun} "
                . describe($entry->{name})
                . " of $entry->{holder} is at fault: "
                . cause_of($@));
    };
}

sub take_in_map ($words, $library) {
    my $given = delete $words->{map} // (($words->{colors} // q{}) =~ /\A@(.*)/ ? $1 : return);
    my $name  = Fractal::Load::Fractint::Library::base_name($given, 'map');
    my $input = $library->file($name);
    delete $words->{colors};
    return if !$input && lc $name eq 'default.map';
    fail(     'the palette is missing: '
            . $library->advice(describe($name))
            . '; or do without it, by '
            . setting(settings => q{'map=default'}))
        if !$input;

    lazily { require Fractal::Load::Palette };
    $words->{colors} =
        Fractal::Field::Fractint::Colours::encoded(map { [unpack 'x C3', pack 'N', $_] }
            Fractal::Load::Palette::colours_in($input));
    return;
}

1;
