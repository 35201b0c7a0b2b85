"""The content of a TMX `<seg>`: its text, and the inline codes in the notations of different tools."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from trasllat.formats.inline import Formatted, Inline

CODE_ELEMENTS = frozenset({"bpt", "ept", "it", "ph", "ut"})
"""They hold the original document's markup, which is no part of the text."""
_BREAK_TYPES = frozenset({"lb", "cr", "pb", "cb", "x-lb", "x-br", "x-break", "x-linebreak"})
_BREAK = re.compile(r"(?i)<(?:\w+:)?(?:br|cr|line-break)(?![a-z-])|\\(?:line|par|n|r)(?![a-z])|\A\r?\n\Z")
_TAB = re.compile(r"(?i)<(?:\w+:)?tab\b|\\(?:tab|t)(?![a-z])|\A\t\Z")
_SPACE = re.compile(r"(?i)\A(?:&nbsp;|&#160;|\\~|<text:s\b.*| )\Z")
_WRITTEN_TAG = re.compile(r"<(/?)(?!h[1-6]>)([a-zA-Z]{1,3}\d+)(/?)>")
"""OmegaT writes its tags into the text: `<f0>`, `</f0>`, `<br1/>`."""
_NATIVE_TAG = re.compile(r"<(/?)([\w:]+)(?:\s[^<>]*)?(?<!/)>")


class _Code(NamedTuple):
    start: int
    end: int
    name: str
    """What tells it from the segment's other codes, and finds it on the other side."""


@dataclass
class Segment:
    text: str = ""
    _codes: list[_Code] = field(default_factory=list)
    _open: dict[str, list[tuple[int, str]]] = field(default_factory=dict)
    """For each pair that has begun, its offset and its name."""

    @property
    def has_written_tags(self) -> bool:
        return "<" in self.text and any(tag[1] or tag[3] for tag in _WRITTEN_TAG.finditer(self.text))

    def add_code(self, element: str, attributes: dict[str, str], native: str) -> None:
        """`native` is the markup that the element holds."""
        kind, pair = attributes.get("type", "").lower(), attributes.get("i", "")
        name = attributes.get("x") or native or pair or kind
        tag = _NATIVE_TAG.fullmatch(native)
        if element == "bpt":
            self.begin(pair, name)
        elif element == "ept":
            self.end(pair)
        elif kind in _BREAK_TYPES or _BREAK.search(native):
            self.text += "\n"
        elif kind in ("tab", "x-tab") or _TAB.search(native):
            self.text += "\t"
        elif _SPACE.match(native):
            self.text += " " if native[0] in " <" else "\u00a0"
        elif element == "it" and attributes.get("pos") == "end":
            self._codes.append(_Code(0, len(self.text), name))
        elif element == "it":
            self.begin("it", name)
        elif tag and tag[1]:
            self.end(tag[2])
        elif tag:
            self.begin(tag[2], name)
        else:
            self._codes.append(_Code(len(self.text), len(self.text), name))

    def begin(self, pair: str, name: str) -> None:
        self._open.setdefault(pair, []).append((len(self.text), name))

    def end(self, pair: str) -> None:
        if self._open.get(pair):
            start, name = self._open[pair].pop()
            self._codes.append(_Code(start, len(self.text), name))

    def with_written_tags_read(self) -> "Segment":
        read, position = Segment(), 0
        for tag in _WRITTEN_TAG.finditer(self.text):
            read.text += self.text[position : tag.start()]
            position = tag.end()
            if tag[3]:
                read.add_code("ph", {}, tag[0])
            elif tag[1]:
                read.end(tag[2])
            else:
                read.begin(tag[2], tag[2])
        read.text += self.text[position:]
        return read

    def formatted(self, numbers: dict[tuple[str, int], int]) -> Formatted:
        """`numbers` is shared by the two sides. The second code of a name is the second on both."""
        unclosed = [
            _Code(start, len(self.text) if pair == "it" else start, name)
            for pair, opened in self._open.items()
            for start, name in opened
        ]
        seen: Counter[str] = Counter()
        inlines = []
        for start, end, name in sorted([*self._codes, *unclosed]):
            seen[name] += 1
            inlines.append(Inline(start, end, numbers.setdefault((name, seen[name]), len(numbers))))
        return Formatted(self.text, tuple(inlines))


def sides_of(source: Segment, target: Segment) -> tuple[Formatted, Formatted]:
    if not (source._codes or source._open or target._codes or target._open):
        return Formatted(source.text), Formatted(target.text)
    numbers: dict[tuple[str, int], int] = {}
    first, second = source.formatted(numbers), target.formatted(numbers)
    lone = [
        [own for own in one.inlines if own.code not in {code for _, _, code in other.inlines}]
        for one, other in ((first, second), (second, first))
    ]
    if [len(own) for own in lone] == [1, 1] and len({own[0].start == own[0].end for own in lone}) == 1:
        # The one code that is left over on each side is the same, whatever the two are called.
        renamed = (own._replace(code=lone[0][0].code) if own in lone[1] else own for own in second.inlines)
        second = Formatted(second.text, tuple(renamed))
    return _with_words_parted(first, second), _with_words_parted(second, first)


def _with_words_parted(side: Formatted, other: Formatted) -> Formatted:
    """An unknown code between two letters parts words, if the other side has it between words."""

    def is_within_word(text: str, offset: int) -> bool:
        return 0 < offset < len(text) and text[offset - 1 : offset + 1].isalnum()

    parting = {
        code for start, end, code in other.inlines if start == end and not is_within_word(other.text, start)
    }
    offsets = {start for start, end, code in side.inlines if start == end and code in parting}
    for offset in sorted(offsets, reverse=True):
        if is_within_word(side.text, offset):
            moved = (
                Inline(start + (start > offset or offset == start < end), end + (end > offset), code)
                for start, end, code in side.inlines
            )
            side = Formatted(f"{side.text[:offset]} {side.text[offset:]}", tuple(moved))
    return side
