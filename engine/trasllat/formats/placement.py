"""Formatting follows its words: from the source of a segment to its translation, by provenance."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from trasllat.formats.inline import MARKER, PLACEHOLDER, STYLE, Formatted, Inline, layers, spans
from trasllat.formats.skeleton import Code
from trasllat.text.words import Span

_WORD = re.compile(r"\S+")


class Link(NamedTuple):
    """A written word of the translation. Its failure mark, if it is shown, lies from `mark` to `start`."""

    mark: int
    start: int
    end: int
    sources: tuple[Span, ...]
    """The span that it translates, and then those of the words that were contracted into it."""


def place(source: Formatted, codes: Sequence[Code], text: str, links: Sequence[Link]) -> Formatted:
    """`text`, the translation of `source`, with its formatting."""
    size = len(source.text)
    if all(codes[code].kind == STYLE and end - start == size for start, end, code in source.inlines):
        return Formatted(text, tuple(Inline(0, len(text), inline.code) for inline in source.inlines))
    placement = _Placement(source, codes, text, [link for link in links if link.sources])
    return Formatted(text, tuple(sorted(placement.inlines())))


def completed(source: Formatted, codes: Sequence[Code], target: Formatted) -> Formatted:
    """Any target made fit to write, also one that a person has edited.

    It gets the white space that ends the source, each object exactly once, and markers in their order. A
    link that the target lacks is left out, since it would be empty; the checks have reported it.
    """
    text = target.text
    size = len(text)
    if not text[-1:].isspace():
        text += source.text[len(source.text.rstrip()) :]
    if not source.inlines:
        return Formatted(text)
    own = {inline.code for inline in source.inlines}
    running_on = {inline.code for inline in source.inlines if inline.end == len(source.text)}
    styles = []
    places: dict[int, Inline] = {}
    for start, end, code in target.inlines:
        start, end = max(0, min(start, size)), max(0, min(end, size))
        if code in own and codes[code].kind != STYLE:
            places.setdefault(code, Inline(start, start + (text[start:end] == PLACEHOLDER), code))
        elif code in own and (start < end or (start == end and codes[code].whole)):
            styles.append(Inline(start, len(text) if end == size and code in running_on else end, code))
    last = len(text.rstrip())
    leading = {code for _, end, code in source.inlines if not end and codes[code].kind == MARKER}
    for code in own - {style.code for style in styles}:
        if codes[code].kind != STYLE or (codes[code].whole and "link" not in codes[code].look):
            offset = 0 if code in leading else last
            places.setdefault(code, Inline(offset, offset, code))
    markers = sorted(code for code in places if codes[code].kind == MARKER)
    for code, offset in zip(markers, sorted(places[code].start for code in markers), strict=True):
        places[code] = Inline(offset, offset, code)
    return Formatted(text, tuple(sorted([*styles, *places.values()])))


class _Placement:
    def __init__(self, source: Formatted, codes: Sequence[Code], text: str, links: list[Link]) -> None:
        self._source = source
        self._codes = codes
        self._text = text
        self._links = links
        size = len(source.text)
        self._had = layers(size, (inline for inline in source.inlines if codes[inline.code].kind == STYLE))
        self._has: list[tuple[int, ...]] = [()] * len(text)
        self._went: list[Span | None] = [None] * size
        """For each character of the source, the offsets in the translation just before and after it."""

    def inlines(self) -> list[Inline]:
        self._style_words()
        self._rescue_contracted()
        self._style_blanks()
        found = self._joined(spans(self._has))
        placed = {inline.code for inline in found}
        holders = (offset for offset, letter in enumerate(self._text) if letter == PLACEHOLDER)
        for start, end, code in self._source.inlines:
            if self._codes[code].kind == STYLE and (code in placed or not self._codes[code].whole):
                continue
            holder = next(holders, None) if start < end and self._codes[code].kind != STYLE else None
            offset = self._anchor(start) if holder is None else holder
            found.append(Inline(offset, offset + (holder is not None), code))
        return found

    def _style_words(self) -> None:
        text = self._source.text
        groups: dict[Span, list[Link]] = {}
        for link in self._links:
            groups.setdefault(link.sources[0], []).append(link)
        # The narrowest come first, so that a split multiword leaves out the words in its gap.
        for start, end in sorted(groups, key=lambda span: span[1] - span[0]):
            links = groups[start, end]
            words = [word.span() for word in _WORD.finditer(text, start, end)]
            words = [word for word in words if self._went[word[0]] is None] or words
            if text[start:end] == self._text[links[0].start : links[-1].end]:
                self._carry([(start, end)], [links[0]._replace(end=links[-1].end)])
            elif len(words) == len(links):
                for word, link in zip(words, links, strict=True):
                    self._carry([word], [link])
            elif words:
                self._carry(words, links)

    def _carry(self, words: list[Span], links: list[Link]) -> None:
        (start, end), first = words[0], links[0]
        if len(words) == len(links) == 1 and self._copy(start, end, first.start, first.end):
            self._has[first.mark : first.start] = [self._had[start]] * (first.start - first.mark)
            self._went[start] = first.mark, first.start + 1
            return
        offsets = [offset for word in words for offset in range(*word)]
        # A drop capital stays one letter. Any other style on part of a word takes the whole word.
        initial = len(offsets) > 2 and self._had[start] != self._had[offsets[1]]
        style = self._dominant(offsets[initial:])
        for link in links:
            self._has[link.mark : link.end] = [style] * (link.end - link.mark)
        if initial:
            self._has[first.mark : first.start + 1] = [self._had[start]] * (first.start + 1 - first.mark)
        for offset in offsets:
            self._went[offset] = first.mark if offset == start else links[-1].end, links[-1].end

    def _copy(self, start: int, end: int, first: int, last: int) -> bool:
        """Text that came through unchanged keeps its formatting letter by letter."""
        if self._source.text[start:end] != self._text[first:last]:
            return False
        self._has[first:last] = self._had[start:end]
        self._went[start:end] = [(offset, offset + 1) for offset in range(first, last)]
        return True

    def _dominant(self, offsets: Sequence[int]) -> tuple[int, ...]:
        counts = Counter(self._had[offset] for offset in offsets)

        def weight(style: tuple[int, ...]) -> tuple[bool, int, bool, int]:
            codes = [self._codes[code] for code in style]
            looks = {look for code in codes for look in code.look}
            return any(code.whole for code in codes), len(looks), bool(style), counts[style]

        return max(counts, key=weight, default=())

    def _rescue_contracted(self) -> None:
        """A contraction takes the style of a word that it absorbed, if no other word has it."""
        placed = {code for style in set(self._has) for code in style}
        for link in self._links:
            for span in link.sources[1:]:
                style = self._dominant(range(*span))
                if not placed.issuperset(style) and set(style).issuperset(self._has[link.start]):
                    self._has[link.mark : link.end] = [style] * (link.end - link.mark)
                for offset in range(*span):
                    self._went[offset] = self._went[offset] or (link.mark, link.end)

    def _style_blanks(self) -> None:
        """Between words that were not neighbours, a blank has the styles that both have."""
        text, size = self._source.text, len(self._source.text)
        edge = Link(len(self._text), 0, 0, ((size, size),))
        start = position = 0
        for link in [*self._links, edge]:
            first, last = link.sources[0]
            if position < link.mark:
                start = len(text.rstrip()) if link is edge else start
                first = size - len(text.lstrip()) if not position and link is not edge else first
                if not self._copy(start, first, position, link.mark):
                    sides = self._has[max(0, position - 1) : position] + self._has[link.mark : link.mark + 1]
                    common = tuple(code for side in sides[:1] for code in side if code in sides[-1])
                    self._has[position : link.mark] = [common] * (link.mark - position)
            start, position = last, link.end

    def _joined(self, styles: list[Inline]) -> list[Inline]:
        """A link that reordering has split takes in the words between, unless they are another's."""
        hulls: dict[int, Span] = {}
        for start, end, code in sorted(styles):
            if self._codes[code].whole:
                hulls[code] = hulls.get(code, (start, end))[0], end
        pieces = Counter(style.code for style in styles)
        for code, (start, end) in hulls.items():
            if pieces[code] > 1 and all(
                last <= start or end <= first or (first <= start and end <= last)
                for first, last in hulls.values()
            ):
                styles = [style for style in styles if style.code != code] + [Inline(start, end, code)]
        return styles

    def _anchor(self, offset: int) -> int:
        """What has no width stays after the word that it touches, or else before the next word."""
        text = self._source.text
        if offset in (0, len(text)):
            return offset and len(self._text)
        before, after = text[offset - 1], text[offset]
        went = self._went[offset - 1]
        if went and not before.isspace() and (before.isalnum() or not after.isalnum()):
            return went[1]
        following = (self._went[index] for index in range(offset, len(text)))
        return next((went[0] for went in following if went), len(self._text.rstrip()))
