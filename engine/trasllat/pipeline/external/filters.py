"""Each command as filters that keep the words' numbers, also where the program itself mishandles them."""

import re
from difflib import SequenceMatcher

from trasllat.pipeline.external.foma import Foma
from trasllat.pipeline.external.marked import MARKER, SUPERBLANK, as_text
from trasllat.pipeline.external.process import Process
from trasllat.pipeline.external.programs import Command

Filter = Process | Foma

_TOKEN = re.compile(rf"{MARKER}|({SUPERBLANK}|\s+)|(\w+|\\?.)", re.DOTALL)


def filters_of(command: Command) -> list[Filter]:
    program, options = command.program, set(command.options)
    if program == "flookup":
        return [Foma(command)]
    if program == "cg-proc" and "-g" in options:
        return [_Unwrapping(command._replace(options=tuple(one for one in command.options if one != "-g")))]
    if program == "lt-proc" and options & {"-p", "-x", "-t"}:
        return [_Aligning(command)]
    if program == "apertium-transfer" and not options & {"-b", "-n", "-x"}:
        # When it looks words up itself, it takes their numbers for part of their lemmas.
        lookup = Command("lt-proc", ("-b", *(options & {"-c"})), command.files[2:], command.location)
        return [
            Process(lookup),
            Process(command._replace(options=("-b", *command.options), files=command.files[:2])),
        ]
    return [Process(command)]


class _Unwrapping(Process):
    """`cg-proc -g` does not say where a word's number stops applying, so its units are unwrapped here."""

    def __call__(self, request: str) -> str:
        return as_text(super().__call__(request))


class _Aligning(Process):
    """A postgenerator misses contractions across numbered words. It gets plain text, to be aligned."""

    def __call__(self, request: str) -> str:
        old: list[str] = []
        owners: list[str] = []
        owner = ""
        for marker, blank, text in _TOKEN.findall(request):
            if marker:
                owner = marker.strip("/")
            else:
                old.append(blank or text)
                owners.append(owner)
        found = _TOKEN.findall(super().__call__("".join(old)))
        new = [blank or text for _, blank, text in found]
        numbers: list[str] = []
        for kind, start, end, first, last in SequenceMatcher(None, old, new, len(old) > 2000).get_opcodes():
            if kind == "equal":
                numbers += owners[start:end]
            else:
                sources = list(dict.fromkeys(filter(None, owners[start:end] or owners[start : start + 1])))
                numbers += _shared_out(sources, [bool(blank) for _, blank, _ in found[first:last]])
        pieces = []
        owner = ""
        for text, number in zip([*new, ""], [*numbers, ""], strict=True):
            if number != owner:
                pieces.append(("[[/]]" if owner else "") + (f"[[{number}]]" if number else ""))
                owner = number
            pieces.append(text)
        return "".join(pieces)


def _shared_out(sources: list[str], blanks: list[bool]) -> list[str]:
    """Each rewritten word takes the next source, and the last takes all that are left."""
    last = sum(blanks)
    numbers = []
    word = 0
    for blank in blanks:
        own = (sources[word:] if word == last else sources[word : word + 1]) or sources[-1:]
        numbers.append("" if blank else "; ".join(own))
        word += blank
    return numbers
