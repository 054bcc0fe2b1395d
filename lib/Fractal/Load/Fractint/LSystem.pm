package Fractal::Load::Fractint::LSystem;

# Fractint's .l files.

use Fractal::Perl;

use Fractal::Error           qw(describe fail);
use Fractal::Load::Fractint  ();
use Fractal::Option::Check   qw(double integer);
use Fractal::Source          ();
use Fractal::Source::LSystem ();
our @ISA = ('Fractal::Load::Fractint');

my $MOST_DIRECTIONS = 1_000_000;

sub what ($)   { return 'L-systems from Fractint' }
sub prefix ($) { return 'lsys' }

sub source_options ($, $) {
    return Fractal::Source::LSystem->declared_for('lsystem', {})->without(qw(draws letters seed))
        ->changed(map { $_ => { usually => "the file's" } } qw(axiom angle));
}

# More rules for one letter add to it.
sub made ($, $, $entry, @) {
    my ($number, %rules, %options) = ($entry->{line} - 1);
    for my $line (split /\n/, uc $entry->{body} =~ tr/\xA0\x{2212}/ -/r) {
        $number++;
        my ($word, $rest) = $line =~ /\A\s*+(?|(ANGLE|AXIOM)\b[\s=]*+|(\S)\s*+=|()\z)(.*)/
            or fail("line $number should be an Angle, an Axiom or a rule such as F=F+F, not "
                . describe($line));
        ($rest, my @more) = (split(q{ }, $rest), q{});
        fail(     "line $number has a blank within it, before "
                . describe($more[0])
                . ': a comment begins with ;')
            if @more > 1;
        if    (length $word > 1) { $options{ lc $word } = $rest }
        elsif (length $word)     { $rules{$word} .= $rest }
    }
    fail("there is no \u$_") for grep { !length $options{$_} } qw(angle axiom);
    $options{angle} = double(360 / integer('Angle', $options{angle}, 1, $MOST_DIRECTIONS));
    return Fractal::Source::make('lsystem', \%rules, letters => 'fractint', %options);
}

1;
