package Fractal::Movie::Frames;

# A movie as numbered picture files.

use Fractal::Perl;

use File::Path               qw(make_path);
use Fractal::Error           qw(refuse);
use Fractal::Picture::Format ();
use Fractal::System::Output  ();

sub new ($class, $pattern, $format, $picture) {
    my ($before, $digits, $after, @more) = split /%([0-9]*)d/, $pattern, -1;
    refuse('file', 'a name with one place for the number, such as %05d', $pattern)
        if @more || length $digits > 2 || $after =~ m{/};

    my $self =
        bless { before => $before, digits => $digits || 0, after => $after, picture => $picture },
        $class;
    $self->{format} = Fractal::Picture::Format->new($format // 'png');
    $self->{format}->check($picture);
    $picture->{antialias} = 1 if $self->is_black_and_white;
    return $self;
}

sub size               ($self) { return [$self->{picture}->@{qw(width height)}] }
sub is_black_and_white ($self) { return $self->{format}->name eq 'pbm' }

sub write_movie ($self, $produce) {
    my $number    = 0;
    my $add_frame = sub ($run, $paint) {

        # If the folder cannot be made, writing the frame will say why.
        make_path($1, { error => \my $ignored }) if !$number && $self->{before} =~ m{\A(.+)/}s;
        my $name = sprintf '%s%0*d%s', $self->{before}, $self->{digits}, $number++, $self->{after};
        Fractal::System::Output->new($name)
            ->fill(sub ($write) { $self->{format}->encode($self->{picture}, $run, $write, $paint) }
            );
    };
    return $produce->($add_frame);
}

1;
