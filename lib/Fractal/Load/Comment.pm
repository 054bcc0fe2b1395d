package Fractal::Load::Comment;

# A reader of pictures that hold another program's location as text. Its `comment` gives a
# Fractal::Load::Input for that text, and its `lack` says what a picture without one lacks.

use Fractal::Perl;

use Fractal::Load ();

sub declared ($class, @how) { return $class->pass_on('declared', @how) }
sub source   ($class, @how) { return $class->pass_on('source',   @how) }
sub contents ($class, @how) { return $class->pass_on('contents', @how) }

sub pass_on ($class, $question, $input, @options) {
    my $comment = $class->comment($input);
    my $reader  = Fractal::Load::reader_of_location($comment) // $input->fail_reading($class->lack);
    return $reader->$question($comment, @options);
}

1;
