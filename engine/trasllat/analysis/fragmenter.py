"""Cuts paragraphs into sentences, by rules that the language file gives."""

import re
from collections.abc import Iterator
from typing import Final

from trasllat.text.expressions import Expression
from trasllat.text.placeholders import with_tags_hidden
from trasllat.text.settings import Settings
from trasllat.text.words import SourceText

LONGEST_SEGMENT: Final = 3000
"""Characters. Longer text with no sentence end is cut at a space, which keeps time and memory linear."""

_GAP: Final = re.compile(r"\s+")
_CONTEXT: Final = 40


class Fragmenter:
    def __init__(
        self,
        end: Expression,
        start: Expression,
        abbreviations: frozenset[str],
        unfinished: Expression,
        openers: frozenset[str],
        label: Expression,
    ) -> None:
        self.end = end
        """Matches the end of a word that can close a sentence."""
        self.start = start
        self.abbreviations = abbreviations
        """In lower case, with their stops. A sentence ends with one only before an opener."""
        self.unfinished = unfinished
        """Other words that end no sentence, such as initials."""
        self.openers = openers
        """Words that are no part of a name, so a sentence begins with them even after an abbreviation."""
        self.label = label
        """What may stand at the head of a sentence with a stop of its own: an item's number, a dateline."""

    @classmethod
    def from_settings(cls, settings: Settings) -> "Fragmenter":
        settings.allow(["end", "start", "abbreviations", "unfinished", "openers", "label"])
        return cls(
            Expression(settings.get("end", str, r"(?!)"), settings.location("end"), "$"),
            settings.expression("start", ""),
            frozenset(word.lower() for word in settings.strings("abbreviations")),
            settings.expression("unfinished", r"(?!)"),
            frozenset(settings.strings("openers")),
            settings.expression("label", r"(?!)"),
        )

    def sentences(self, paragraph: SourceText) -> list[SourceText]:
        """Each keeps the white space that follows it."""
        tagged = with_tags_hidden(paragraph)
        text = mask_superblanks(tagged)
        found: list[SourceText] = []
        start = end = 0
        for word in text.split():
            following = text.find(word, end)
            may_end = end > 0 and not text[end - 1].isalnum() and text[end - 1] != "_"
            if may_end and self._ends_sentence(text, end, following) and not self._is_label(text, start, end):
                cut = following if tagged is paragraph else _before_opening_tags(tagged, following)
                found += bounded(paragraph, text, start, cut)
                start = cut
            end = following + len(word)
        return [*found, *bounded(paragraph, text, start, len(text))]

    def _ends_sentence(self, text: str, word_end: int, next_start: int) -> bool:
        word = text[max(0, word_end - _CONTEXT) : word_end].split()[-1]
        if not self.end.search(word) or not self.start.match(text[next_start : next_start + _CONTEXT]):
            return False
        word = word[next((index for index, letter in enumerate(word) if letter.isalnum()), 0) :]
        if word.lower() in self.abbreviations or self.unfinished.fullmatch(word):
            return text[next_start : next_start + _CONTEXT].split()[0].rstrip(",") in self.openers
        return True

    def _is_label(self, text: str, start: int, end: int) -> bool:
        label = self.label.match(text[start : end + _CONTEXT]) if end - start <= _CONTEXT else None
        return label is not None and label.end() >= end - start


def _before_opening_tags(source: SourceText, offset: int) -> int:
    """The tags that touch the first word of a sentence belong to that sentence."""
    for start, end in reversed(source.superblanks):
        if end == offset and source.text[start + 1] != "/":
            offset = start
    return offset


def mask_superblanks(source: SourceText) -> str:
    """The text with spaces in place of its superblanks."""
    pieces = []
    position = 0
    for start, end in source.superblanks:
        pieces += [source.text[position:start], " " * (end - start)]
        position = end
    return "".join(pieces) + source.text[position:]


def bounded(source: SourceText, masked: str, start: int, end: int) -> Iterator[SourceText]:
    """The text from `start` to `end`, in as few segments as their limit allows."""
    while start < end:
        gap = _GAP.search(masked, start + LONGEST_SEGMENT, end) if end - start > LONGEST_SEGMENT else None
        cut = gap.end() if gap else end
        superblanks = tuple((a - start, b - start) for a, b in source.superblanks if start <= a < cut)
        yield SourceText(source.text[start:cut], source.start + start, superblanks)
        start = cut
