"""The one in-memory dictionary, which every reader fills and the compiler reads.

An entry is a sequence of string pairs and calls to paradigms; a paradigm is a set of entries. In a
morphological dictionary the left side is the surface form and the right side the lexical form, in
stream notation. In a bilingual dictionary both are lexical forms.
"""

from dataclasses import dataclass, field
from enum import Flag
from typing import NamedTuple

from trasllat.text.words import EntryNote


class Direction(Flag):
    FORWARD = 1
    """From left to right: analysis, or translation from the first language."""
    BACKWARD = 2
    BOTH = 3


class Pair(NamedTuple):
    left: str
    right: str


class Call(NamedTuple):
    paradigm: str


class Entry(NamedTuple):
    items: tuple[Pair | Call, ...]
    direction: Direction = Direction.BOTH
    note: EntryNote | None = None


@dataclass
class Dictionary:
    """No paradigm may call itself, directly or through others: readers refuse that."""

    entries: list[Entry] = field(default_factory=list)
    paradigms: dict[str, list[Entry]] = field(default_factory=dict)
