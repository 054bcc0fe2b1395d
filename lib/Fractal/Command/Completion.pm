package Fractal::Command::Completion;

# fractal completion: a script for the user's shell, from the declared options.

use Fractal::Perl;

use Fractal::Command::Base        ();
use Fractal::Command::Subcommands ();
use Fractal::Load                 ();
use Fractal::Option               qw(declare);
use Fractal::Option::Check        qw(choice);
use Fractal::Option::Text         ();
use Fractal::Source::Kinds        ();
use List::Util                    qw(pairvalues);
our @ISA = ('Fractal::Command::Base');

# What calls _fractal_offers with the words so far, and hands its answer to the shell.
my %ENDING_OF = (
    bash => <<~'END',
        _fractal() {
            local offer offers files current=${COMP_WORDS[COMP_CWORD]}
            _fractal_offers "$current" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
            COMPREPLY=()
            while IFS= read -r offer; do COMPREPLY+=("$offer"); done < <(
                compgen -W "$offers" -- "$current"
                [ -z "$files" ] || compgen -f -- "$current"
            )
        }
        complete -o filenames -F _fractal fractal
        END
    zsh => <<~'END',
        _fractal() {
            local offers files
            _fractal_offers "$PREFIX" "${(@)words[2,CURRENT-1]}"
            compadd -- ${=offers}
            [ -z "$files" ] || _files
        }
        if [ "$funcstack[1]" = _fractal ]; then _fractal "$@"; else compdef _fractal fractal; fi
        END
);

sub has_subject ($) { return 0 }

sub arguments ($) {
    my @shells = sort keys %ENDING_OF;
    return @shells;
}

sub manual ($) {
    return {
        purpose => 'let your shell complete presets and options',
        usage   => 'bash|zsh',
        about   =>
            'Prints a script for the shell. To use it, put `source <(fractal completion bash)` in ~/.bashrc, '
            . 'or the same with zsh in ~/.zshrc, after compinit.',
    };
}

sub run ($class, $line) {
    die "name one shell: bash or zsh\n" if $line->arguments != 1;
    my $shell = choice('shell', ($line->arguments)[0], $class->arguments);
    my @names = Fractal::Command::Subcommands::names();
    my $cases = join q{}, map { case_for(Fractal::Command::Subcommands::class_of($_)) } @names;
    return print <<~"END", $ENDING_OF{$shell};
        #compdef fractal
        # Takes the word being typed and those before it. Sets \$offers, and \$files if a file may follow.
        _fractal_offers() {
            local current=\$1 word previous= subject= flags= names=
            shift
            for word in "\$@"; do previous=\$word; done
            offers= files=
            case \${1-} in
        $cases    *) offers='@names help --help --version'; return ;;
            esac
            case \$current in -*) offers="\$flags \$subject --help" files= ;; *) offers=\$names ;; esac
        }
        END
}

sub typed ($declared) {
    return grep { Fractal::Option::Text::can_be_typed($_) } $declared->all;
}

sub flags_of (@options) {
    return
        map { (Fractal::Option::Text::flag_for($_), $_->{letter} ? "-$_->{letter}" : ()) } @options;
}

sub case_for ($command) {
    my @presets =
        $command->has_subject
        ? grep { $command->suits($_->{class}) } Fractal::Source::Kinds::presets()
        : ();
    my %options_of = map { $_->{name} => Fractal::Source::Kinds::declared_of($_) } reverse @presets;
    my @names      = sort keys %options_of;
    my @of_files   = $command->has_subject
        && $command->suits('Fractal::Source') ? pairvalues Fractal::Load::own_options() : ();
    my $of_any = declare()->plus(@options_of{@names}, @of_files);

    my @lines = (
        "flags='@{[ flags_of(typed($command->declared)) ]}' subject='@{[ flags_of(typed($of_any)) ]}'",
        "names='@{[ @names, $command->arguments ]}' files=" . ($command->has_subject || q{}),
        'case ${2-} in',
        (map { "$_) subject='@{[ flags_of(typed($options_of{$_})) ]}' names= files= ;;" } @names),
        'esac',
        'case $previous in',
        (
            map  { value_case($_) }
            grep { $_->{type} ne 'flag' } typed($command->declared->plus($of_any))
        ),
        'esac ;;',
    );
    return join q{}, '    ' . $command->name . ")\n", map { "        $_\n" } @lines;
}

sub value_case ($option) {
    my $files = $option->{type} =~ /\A(?:path|palette)\z/ ? 1 : q{};
    return
        join(q{|}, flags_of($option))
        . ") offers='@{[ $option->choices ]}' files=$files; return ;;";
}

1;
