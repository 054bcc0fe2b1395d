package Fractal::Field::Fractint::Rule;

# The part of a plan that says what a field of Fractint's does to each point. Plain z^2 + c goes to
# the kernels, and so to any depth, and the machine only chooses its colours. It runs all the rest.

use Fractal::Perl;

use Fractal::Core                     ();
use Fractal::Field::Decimal           ();
use Fractal::Field::Fractint::Index   ();
use Fractal::Field::Fractint::Options ();
use Fractal::Field::Fractint::View    ();
use Fractal::Field::Grid              ();
use Fractal::Field::Rule              ();
use Fractal::Option::Check            qw(double);
use Fractal::System::Lazy             qw(lazily);
use List::Util                        qw(any first min pairmap);

sub numbers ($field) {
    return pairmap { $a => [map { double($_) } @$b] }
    Fractal::Field::Fractint::Options::parameters($field->options);
}

# All that tells one set from another.
sub essence ($field) {
    my $options = $field->options;
    my $words   = Fractal::Field::Fractint::Options::words($options);
    delete $words->@{qw(colors corners center-mag)};
    return {
        numbers($field),                 Fractal::Field::Fractint::Options::functions($options),
        $options->%{qw(formula mirror)}, words => $words
    };
}

# The key that keeps it from the kernels, if any does.
sub hindrance ($field) {
    my $entry = $field->entry;
    return 'type'       if !$entry->type->{is_square};
    return 'bailoutest' if $entry->settings('bailoutest') ne 'mod';
    return 'bailout'    if $entry->limit < 4 || $entry->limit > 1e30;
    return 'inside'     if $entry->restarts;
    return 'params' if $entry->type->{of} eq 'm' && any { $_ != 0 } +{ numbers($field) }->{p1}->@*;
    return (first { $entry->settings($_) } qw(invert initorbit))
        // Fractal::Field::Fractint::Index->new($entry)->watcher;
}

sub why_shallow ($field) {
    my $key   = hindrance($field);
    my $value = Fractal::Field::Fractint::Options::words($field->options)->{$key};
    return 'an entry with ' . (defined $value ? "$key=$value" : "this $key") . ' cannot go deeper';
}

# Fractint's orbit has escaped at the limit itself, and ours only beyond the bound.
sub for_kernel ($field) {
    return {} if hindrance($field);
    my $entry = $field->entry;
    my $plain = Fractal::Field::Rule::of(
        {
            c => $entry->type->{of} eq 'j'
            ? +{ Fractal::Field::Fractint::Options::parameters($field->options) }->{p1}
            : undef
        }
    );
    return {
        %$plain, formula => { $plain->{formula}->%*, bound => double($entry->limit * (1 - 2**-53)) }
    };
}

sub on ($field, $run, $grid, $limit) {
    my ($entry, $kernel) = ($field->entry, for_kernel($field));
    my %given = (
        limit        => $limit,
        logmap       => logmap($field, $run, $limit),
        functions    => { Fractal::Field::Fractint::Options::functions($field->options) },
        values       => { numbers($field) },
        frame        => [(0) x 4],
        wants_levels => !$grid->{is_for_tags},
    );
    if ($entry->reads_the_view) {
        $given{values} = { numbers($field), Fractal::Field::Fractint::View::variables($field) };
        $given{frame}  = [Fractal::Field::Fractint::View::frame($grid->@{qw(width height)})];
    }

    my $writer = %$kernel
        ? lazily {
        require Fractal::Field::Fractint::Conclusion;
        'Fractal::Field::Fractint::Conclusion'
    }
        : lazily { require Fractal::Field::Fractint::Program; 'Fractal::Field::Fractint::Program' };
    my $program = Fractal::Field::Rule::kept([essence($field), \%given],
        sub { $writer->new($entry, %given)->program });
    return {
        %$kernel,
        has_tags        => 1,
        conclusion      => $program,
        uncounted_steps => 1,
        keeps_ends      => 1
        }
        if %$kernel;
    return { has_tags => 1, program => $program, uncounted_steps => $entry->is_early ? 1 : 0 };
}

sub logmap ($field, $run, $limit) {
    my $logmap = $field->entry->settings('logmap');
    return $field->entry->has_floating_map
        ? ($logmap <=> 0) * least_on_border($field, $run->quietly, $limit)
        : $logmap;
}

# The two sides are sampled as a grid of two columns.
sub least_on_border ($field, $run, $limit) {
    my ($width, $height) = $field->size->@*;
    my $plan =
        Fractal::Field::Grid->for_samples($field->with(settings => 'logmap=no'), $width, $height)
        ->plan($run, $limit);
    my $sides = { %$plan, width => 2, $plan->{deep} ? (deep => { $plan->{deep}->%* }) : () };
    $_->{range_across} = Fractal::Field::Decimal::scaled($_->{range_across}, $width - 1)
        for $sides->{deep} // $sides;
    return min map { unpack 'L*', Fractal::Core::field_counts($run, @$_) } [$plan, 0, 1],
        [$plan, $height - 1, 1], [$sides, 0, $height];
}

1;
