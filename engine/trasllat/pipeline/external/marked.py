"""Streams whose words carry their numbers, so that they can be recognised after a program has moved them.

The number is a word-bound blank, `[[t:3]]`, which Apertium's programs keep with the word's lemma.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from trasllat.text.case import is_wordlike
from trasllat.text.forms import KEPT, UNKNOWN

MARKER = r"\[\[((?:t:\d{1,9}[; ]*)+|/)\]\]"
SUPERBLANK = r"\[(?:[^\\\]]|\\.)*+\]"
_MARKERS = re.compile(MARKER)
_NUMBER = re.compile(r"\d+")
_UNIT = re.compile(
    rf"((?:[^\\^\[]|\\.|\[(?!\[){SUPERBLANK[2:]}|\[\[[^\]]*\]\](?!\^))*+)(?:{MARKER})?\^((?:[^\\$]|\\.)*+)\$",
    re.DOTALL,
)
_TEXT = re.compile(rf"{MARKER}|({SUPERBLANK}|\s+)|((?:[^\\\s\[]|\\.)++)", re.DOTALL)
_TAGS = re.compile(r"(\\.)|<[^<>]*>", re.DOTALL)
_FIELD = re.compile(r"(?:^|/)((?:[^\\/<]|\\.|<[^<>]*>|<)*+)", re.DOTALL)


class Marked(NamedTuple):
    blank: str
    text: str
    origins: list[int]
    """The numbers of the words that it comes from. Never empty."""


def write_units(units: Iterable[tuple[str, str]], trailing: str) -> str:
    """From each word's blank and text."""
    return "".join([f"{blank}[[t:{index}]]^{text}$" for index, (blank, text) in enumerate(units)]) + trailing


def disguised(text: str) -> str:
    """Apertium has no mark for text that is to be kept, but leaves an unknown word alone."""
    return UNKNOWN + text[1:] if text.startswith(KEPT) else text


def fields_of(unit: str) -> list[str]:
    return _FIELD.findall(unit) if "\\" in unit or not unit[:1].isalnum() else unit.split("/")


def read_units(stream: str, count: int) -> tuple[list[Marked], str]:
    """The units, and the trailing blank. `count` words were sent."""
    units = []
    position = 0
    while match := _UNIT.match(stream, position):
        blank, marker, text = match.groups("")
        units.append(Marked(_unmarked(blank), text, _numbers(marker, count)))
        position = match.end()
    return _adopted(units), _unmarked(stream[position:])


def read_words(stream: str, count: int) -> tuple[list[Marked], str]:
    """The same for running text, where `[[/]]` ends what a number applies to."""
    words = []
    blank = ""
    origins: list[int] = []
    for marker, space, text in _TEXT.findall(stream):
        if marker:
            origins = _numbers(marker, count)
        elif text and (origins or is_wordlike(text)):
            words.append(Marked(blank, text, origins))
            blank = ""
        else:
            blank += space or text
    return _adopted(words), blank


def as_text(stream: str) -> str:
    """Units that hold surface forms, as running text."""
    pieces = []
    position = 0
    while match := _UNIT.match(stream, position):
        blank, marker, text = match.groups("")
        text = _TAGS.sub(r"\1", text)
        pieces.append(f"{blank}[[{marker}]]{text}[[/]]" if marker else blank + text)
        position = match.end()
    return "".join(pieces) + stream[position:]


def _unmarked(blank: str) -> str:
    return _MARKERS.sub("", blank) if "[[" in blank else blank


def _numbers(marker: str, count: int) -> list[int]:
    return [number for number in map(int, _NUMBER.findall(marker)) if number < count]


def _adopted(words: list[Marked]) -> list[Marked]:
    """A word that a program made up goes with the next word that has an origin, or else with the last."""
    origins = next((word.origins for word in reversed(words) if word.origins), [0])
    for index in reversed(range(len(words))):
        if words[index].origins:
            origins = words[index].origins
        else:
            words[index] = words[index]._replace(origins=origins)
    return words
