package Fractal::Source::Kinds;

# Every kind of source, and the presets of each. A new kind is one module, and one line here.

use Fractal::Perl;

use Fractal::System::Lazy qw(lazily);
use List::Util            qw(pairs pairkeys uniq);

# The family under which Fractal::names lists its presets, and a sub that loads its class.
my @KINDS = (
    julia      => [fields => sub { require Fractal::Source::Field;  'Fractal::Source::Field' }],
    mandelbrot => [fields => sub { require Fractal::Source::Field;  'Fractal::Source::Field' }],
    newton     => [fields => sub { require Fractal::Source::Newton; 'Fractal::Source::Newton' }],
    fractint => [fields  => sub { require Fractal::Source::Fractint; 'Fractal::Source::Fractint' }],
    ifs      => [systems => sub { require Fractal::Source::IFS;      'Fractal::Source::IFS' }],
    orbit    => [orbits  => sub { require Fractal::Source::Orbit;    'Fractal::Source::Orbit' }],
    sequence =>
        [sequences => sub { require Fractal::Source::Sequence; 'Fractal::Source::Sequence' }],
    lsystem => [lsystems => sub { require Fractal::Source::LSystem; 'Fractal::Source::LSystem' }],
    flame   => [flames   => sub { require Fractal::Source::Flame;   'Fractal::Source::Flame' }],
    table   => [undef, sub { require Fractal::Source::Table; 'Fractal::Source::Table' }],
    score   => [undef, sub { require Fractal::Source::Score; 'Fractal::Source::Score' }],
);
my %KINDS = @KINDS;
my %CLASS_OF;

sub names () {
    my @names = sort keys %KINDS;
    return @names;
}

sub class_of ($kind) {
    return $CLASS_OF{$kind} //= lazily { $KINDS{$kind}[1]->() };
}

sub families () {
    return uniq grep { defined } map { $KINDS{$_}[0] } pairkeys @KINDS;
}

sub kinds_in ($family) {
    return grep { ($KINDS{$_}[0] // q{}) eq $family } pairkeys @KINDS;
}

# Other names that people try.
my %PRESET_FOR = (flame => 'random');

sub preset_meant ($name) { return $PRESET_FOR{$name} // $name }

# Those with presets, in the order that will load the fewest classes on the way to one of this name.
sub kinds_to_search ($name) {
    my ($fields, @others) = families();
    my @kinds = map { kinds_in($_) } @others, $fields;
    return uniq((grep { $_ eq $name } @kinds), @kinds);
}

# Each is { name, family, kind, which, class }.
sub presets_of ($kind) {
    my %shared = (family => $KINDS{$kind}[0], kind => $kind, class => class_of($kind));
    return
        map { +{ %shared, name => $_->key, which => $_->value } }
        pairs $shared{class}->presets($kind);
}

sub presets_in ($family) {
    return map { presets_of($_) } kinds_in($family);
}

sub presets () {
    return map { presets_in($_) } families();
}

sub recipe_of ($preset) {
    return (
        version => 1,
        $preset->%{qw(kind which)}, $preset->{class}->preset_options($preset->@{qw(kind name)})
    );
}

sub declared_of ($preset) {
    return $preset->{class}->declared_for($preset->@{qw(kind which)});
}

1;
