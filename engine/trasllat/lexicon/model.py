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


class Pattern(NamedTuple):
    """Text that matches an lttoolbox regular expression, the same on both sides."""

    expression: str


class Section(NamedTuple):
    name: str = "main"
    kind: str = "standard"
    """How its words end: see `SECTION_KINDS`."""


SECTION_KINDS = ("standard", "preblank", "postblank", "inconditional")
"""A standard word ends where no letter follows. The others end anywhere; two add a space beside them."""


class Entry(NamedTuple):
    items: tuple[Pair | Call | Pattern, ...]
    direction: Direction = Direction.BOTH
    note: EntryNote | None = None
    weight: float = 0
    """Lighter results come first. Weights, sections and patterns are only for letter transducers."""
    section: Section = Section()


@dataclass
class Dictionary:
    """No paradigm may call itself, directly or through others: readers refuse that."""

    entries: list[Entry] = field(default_factory=list)
    paradigms: dict[str, list[Entry]] = field(default_factory=dict)
    letters: str = ""
    """What words are made of, beside the letters and digits of Unicode."""
    tags: list[str] = field(default_factory=list)
    """Those declared, without their brackets."""
