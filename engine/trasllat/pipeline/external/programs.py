"""The programs that a pair may run, and their options. Nothing else runs, and never through a shell.

Each of them takes an input and an output file after its data files, so the number of files is fixed too.
"""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from trasllat.text.diagnostics import Location, did_you_mean, error


class Program(NamedTuple):
    package: str
    """The Debian package that has it."""
    switches: str
    """The letters of the options that stand alone."""
    files: int = 1
    numbers: str = ""
    """The letters of the options that take a number."""
    paths: str = ""
    """The letters of the options that take a file to read."""
    long: Mapping[str, str] = {}
    """Long options, with the letters that they stand for."""


_LOOKUP = {
    "analysis": "a",
    "generation": "g",
    "non-marked-gen": "n",
    "debugged-gen": "d",
    "case-sensitive": "c",
    "dictionary-case": "w",
    "analyses": "N",
}
_LTTOOLBOX = _LOOKUP | {
    "bilingual": "b",
    "decompose-nouns": "e",
    "post-generation": "p",
    "inter-generation": "x",
    "transliteration": "t",
    "careful-case": "C",
    "no-default-ignore": "I",
    "weight-classes": "L",
    "ignored-chars": "i",
    "restore-chars": "r",
}
_HFST = Program("hfst", "acdegknpqwX", numbers="Nl", long=_LOOKUP | {"weight-classes": "l"})
_FOMA = Program("foma", "aiq")

PROGRAMS = {
    "apertium-anaphora": Program("apertium-anaphora", ""),
    "apertium-interchunk": Program("apertium", "w", 2),
    "apertium-postchunk": Program("apertium", "w", 2),
    "apertium-posttransfer": Program("apertium", "", 0),
    "apertium-pretransfer": Program("apertium", "en", 0),
    "apertium-tagger": Program(
        "apertium",
        "fgpwx",
        numbers="u",
        long={
            "tagger": "g",
            "show-superficial": "p",
            "first": "f",
            "perceptron": "x",
            "unigram": "u",
            "sliding-window": "w",
        },
    ),
    "apertium-transfer": Program("apertium", "bcnw", 3, paths="x"),
    "cg-proc": Program("cg3", "1dgnw", numbers="s"),
    "flookup": _FOMA,
    "hfst-apertium-proc": _HFST,
    "hfst-proc": _HFST,
    "lrx-proc": Program("apertium-lex-tools", "m"),
    "lsx-proc": Program("apertium-separable", "prw"),
    "lt-proc": Program("lttoolbox", "abcdegnptwxCI", numbers="NL", paths="ir", long=_LTTOOLBOX),
    "rtx-proc": Program("apertium-recursive", "aFt", long={"anaphora": "a", "trx": "t"}),
}


class Command(NamedTuple):
    """A checked command. `options` do not include the one for null flush."""

    program: str
    options: tuple[str, ...]
    files: tuple[str, ...]
    location: Location

    @property
    def package(self) -> str:
        return PROGRAMS[self.program].package


def read_command(words: Sequence[str], at: Location, resolve: Callable[[str], Path]) -> Command:
    """`resolve` gives the path of a file that the pair may name, and raises `TrasllatError` for any other."""

    def path(name: str) -> str:
        return str(resolve(name).absolute())  # so that no name can be taken for an option

    options, names = _split(words, at, path)
    program = words[0]
    wanted = PROGRAMS[program].files
    if program == "apertium-transfer" and {"-b", "-n"} & set(options):
        wanted -= 1
    if len(names) != wanted:
        raise error(at, f"'{program}' takes {wanted} file{'' if wanted == 1 else 's'} here, not {len(names)}")
    if program == "apertium-tagger" and "-g" not in options:
        raise error(at, "'apertium-tagger' may only tag; give it -g")
    return Command(program, tuple(options), tuple(map(path, names)), at)


def _split(words: Sequence[str], at: Location, path: Callable[[str], str]) -> tuple[list[str], list[str]]:
    name = words[0] if words else ""
    if name not in PROGRAMS:
        hint = did_you_mean(name, PROGRAMS) or f"; those are {', '.join(PROGRAMS)}"
        raise error(at, f"'{name}' is not among the programs that a pair may run{hint}")
    program = PROGRAMS[name]
    options: list[str] = []
    files: list[str] = []
    rest = list(reversed(words[1:]))
    while rest:
        word = rest.pop()
        if not word.startswith("-"):
            files.append(word)
            continue
        letters = word[1:]
        if word.startswith("--"):
            long, _, value = word[2:].partition("=")
            letters = ("z" if long == "null-flush" else program.long.get(long, "-")) + value
        for index, letter in enumerate(letters or "-"):
            if letter in program.numbers + program.paths:
                value = letters[index + 1 :] or (rest.pop() if rest else "")
                is_number = letter in program.numbers
                if not value or (is_number and not (value.isascii() and value.isdecimal())):
                    raise error(
                        at, f"the option '{word}' of '{name}' needs a {'number' if is_number else 'file'}"
                    )
                options += [f"-{letter}", value if is_number else path(value)]
                break
            if letter in program.switches:
                options.append(f"-{letter}")
            elif letter != "z":
                allowed = " ".join(f"-{one}" for one in program.switches + program.numbers + program.paths)
                raise error(
                    at, f"a pair may not run '{name}' with '{word}'; it may use {allowed or 'no option'}"
                )
    return options, files
