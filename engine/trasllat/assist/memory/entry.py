"""One unit of a translation memory, and the form in which sources are compared."""

import re
import time
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from trasllat.formats.inline import PLACEHOLDER, Formatted, Inline, substituted

_GAP = re.compile(r"\A\s+|(?<=\S)\s+\Z| (?= |[.,](?:\s|\Z))")
_PICTURE = re.compile(PLACEHOLDER)


class Entry(NamedTuple):
    """A source and its translation. Inlines that have one number on both sides are the same code.

    The numbers mean nothing else. A code that stands alone, as a picture or a note does, has no width.
    """

    source: Formatted
    target: Formatted
    changed: str = ""
    """When it was last changed, as TMX writes it (`20250301T100000Z`); empty if that is not known."""
    is_confirmed: bool = False
    """The user confirmed it in a job, as opposed to importing it."""
    is_derived: bool = False
    """It was made from another unit, as a sentence is from a paragraph, and so it is not exported."""

    @property
    def rank(self) -> tuple[bool, bool, str]:
        """Of several translations of a source, the one with the highest rank is used."""
        return self.is_confirmed, not self.is_derived, self.changed

    @property
    def texts(self) -> tuple[str, str]:
        """The source as it is compared, and the target as it reads without its codes."""
        return normal(self.source.text), closed_up(self.target).text


def best_entries(entries: Iterable[Entry]) -> dict[str, Entry]:
    """For each `normal` source, the entry of the highest rank; of equals, the last."""
    return {normal(entry.source.text): entry for entry in sorted(entries, key=lambda entry: entry.rank)}


def entry_of(source: Formatted, target: Formatted) -> Entry:
    """The entry for a segment of a document and its translation."""
    source, target = (without_pictures(side) for side in (source, target))
    return Entry(source, target, time.strftime("%Y%m%dT%H%M%SZ", time.gmtime()), is_confirmed=True)


def normal(text: str) -> str:
    """Sources are the same if they differ only in spacing, pictures, kinds of hyphen or composed accents."""
    text = text.replace(PLACEHOLDER, " ").replace("\u00ad", "").replace("\u2011", "-")
    return unicodedata.normalize("NFC", " ".join(text.split()))


def without_pictures(side: Formatted) -> Formatted:
    """Each picture's code stays where it was, with no width. One between two words leaves a space."""
    if PLACEHOLDER not in side.text:
        return side
    spaced = substituted(side, re.compile(rf"(?<=\w{PLACEHOLDER})(?=\w)"), " ")
    return substituted(spaced, _PICTURE, "")


def closed_up(side: Formatted) -> Formatted:
    """Without white space at its ends, or the spaces that a code with no width leaves over."""
    if any(start == end for start, end, _ in side.inlines):
        return substituted(side, _GAP, "")
    start = len(side.text) - len(side.text.lstrip())
    return sliced(side, start, start + len(side.text.strip()))


def sliced(side: Formatted, start: int, end: int) -> Formatted:
    """The characters `start` to `end`, with the codes that lie on them."""
    inlines = (
        Inline(max(first, start) - start, min(last, end) - start, code)
        for first, last, code in side.inlines
        if (first < end and start < last) or start <= first == last <= end
    )
    return Formatted(side.text[start:end], tuple(inlines))
