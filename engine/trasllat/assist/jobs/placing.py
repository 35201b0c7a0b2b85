"""Puts a segment's formatting on a translation that the pair did not write.

Each code is placed by the first of these that is sure: the codes of the memory's own unit; a style on the
whole source covers the whole translation; the words that the draft has in that style; the lexicon.

Invariant: a style lies on whole words, unless the source has it on part of one. A style that cannot be placed
waits with no width, and an object goes to the end and is listed as unsure. The checks report both.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from trasllat.assist.jobs.rendering import Rendering
from trasllat.assist.jobs.word_alignment import WORD, WordAlignment
from trasllat.assist.memory.entry import Entry, closed_up, normal, without_pictures
from trasllat.assist.revisions import word_changes
from trasllat.formats.inline import OBJECT, PLACEHOLDER, STYLE, Formatted, Inline, substituted
from trasllat.formats.skeleton import Code
from trasllat.text.words import Span

_BREAKS = {"\n": re.compile(r"[ \t]*[\r\n]\s*"), "\t": re.compile(r" *\t[ \t]*")}
_SHORTEST_PHRASE = 4


class Placed(NamedTuple):
    target: Formatted
    unsure: tuple[int, ...] = ()
    """The codes of the pictures and notes that may be in the wrong place."""


class Placer:
    """Without a `rendering` it has neither the draft nor the lexicon, and so is sure of less."""

    def __init__(self, source: Formatted, codes: Sequence[Code], rendering: Rendering | None) -> None:
        self.source, self.codes, self._rendering = source, codes, rendering
        self._alignments: dict[str, WordAlignment] = {}

    def on_text(self, text: str, earlier: Formatted | None = None) -> Placed:
        """`text` has no codes. `earlier` is the translation that it replaces, if a person worked on that."""
        pictures = [inline for inline in self.source.inlines if self._is_picture(inline)]
        holders = [Inline(*match.span(), 0) for match in re.finditer(PLACEHOLDER, text)]
        if len(holders) == len(pictures):
            holders = [
                own._replace(code=picture.code) for own, picture in zip(holders, pictures, strict=True)
            ]
        else:
            holders = []
        bare = without_pictures(Formatted(text, tuple(holders)))
        own = {picture: [held[:2]] for picture, held in zip(pictures, bare.inlines, strict=False)}
        return self._placed(bare.text, own, earlier)

    def on_entry(self, entry: Entry) -> Placed:
        """An imported unit keeps its line breaks and tabs only if this source has some too."""
        target = entry.target
        for blank, pattern in _BREAKS.items():
            if blank not in self.source.text.strip() and (
                blank in entry.source.text or not entry.is_confirmed
            ):
                target = substituted(target, pattern, " ")
        placed = self._placed(target.text, self._own_places(entry._replace(target=target)))
        # The entry's points come along, so that the gaps of those that this source lacks are closed.
        gaps = (Inline(0, 0, -1),) * any(start == end for start, end, _ in target.inlines)
        text, inlines = closed_up(placed.target._replace(inlines=placed.target.inlines + gaps))
        indent = self.source.text[: len(self.source.text) - len(self.source.text.lstrip())]
        closed = Formatted(text, tuple(inline for inline in inlines if inline.code >= 0))
        return placed._replace(target=substituted(closed, re.compile(r"\A"), indent))

    def alignment(self, text: str) -> WordAlignment:
        if text not in self._alignments:
            wordings = self._rendering.wordings if self._rendering else ()
            self._alignments[text] = WordAlignment(self.source.text, wordings, text)
        return self._alignments[text]

    def settled(self, target: Formatted, earlier: Formatted | None = None) -> Formatted:
        """`target` with each waiting style on its words, if they can be found."""
        waiting = {code: end for start, end, code in target.inlines if start == end and self.is_style(code)}
        inlines = [own for own in target.inlines if own.start < own.end or own.code not in waiting]
        for code, offset in waiting.items():
            placed = [own[:2] for own in inlines if own.code == code]
            found = [self._span(piece, target, earlier) for piece in self.pieces(code)]
            spans = _united([*placed, *filter(None, found)])
            inlines = [own for own in inlines if own.code != code] + [Inline(*span, code) for span in spans]
            if not spans or (None in found and len(spans) < len(found)):
                inlines.append(Inline(offset, offset, code))
        return Formatted(target.text, tuple(sorted(inlines)))

    def point(self, inline: Inline, text: str) -> int | None:
        """Where an object or a marker of the source goes in `text`; None if that is in doubt."""
        before, after = self.source.text[: inline.start], self.source.text[inline.end :]
        words = [match.span() for match in WORD.finditer(text)] or [(0, 0)]
        if not WORD.search(before):
            return 0
        if not after.strip():
            return len(text.rstrip())
        if not WORD.search(after):
            return words[-1][1]
        if word := self.alignment(text).word_before(inline.start):
            signs = before[len(before.rstrip(",;:.!?)»”")) :]
            return word[1] + len(signs) * text.startswith(signs, word[1])
        return None

    def pieces(self, code: int) -> list[Inline]:
        """Where the source has a code."""
        return [inline for inline in self.source.inlines if inline.code == code]

    def is_style(self, code: int) -> bool:
        return self.codes[code].kind == STYLE

    def _is_picture(self, inline: Inline) -> bool:
        return inline.start < inline.end and not self.is_style(inline.code)

    def _placed(self, text: str, own: dict[Inline, list[Span]], earlier: Formatted | None = None) -> Placed:
        """`text` has no pictures. `own` gives the places in it that are known already."""
        inlines, pictures, unsure = [], [], []
        for inline in self.source.inlines:
            start, end, code = inline
            if self.is_style(code):
                if self.source.text[start:end].strip() or self.codes[code].whole:
                    inlines += [Inline(*span, code) for span in own.get(inline, [(0, 0)])]
                continue
            offset = own[inline][0][0] if inline in own else self.point(inline, text)
            if offset is None:
                offset = len(text.rstrip())
                unsure += [code] * (self.codes[code].kind == OBJECT)
            if start < end:
                pictures.append((offset, inline))
            else:
                inlines.append(Inline(offset, offset, code))
        target = Formatted(text, tuple(inlines))
        for offset, picture in sorted(pictures, reverse=True):
            before, after = (self.source.text[at : at + 1] == " " for at in (picture.start - 1, picture.end))
            before &= bool(target.text[offset - 1 : offset].strip()) and picture not in own
            after &= target.text[offset : offset + 1].isalnum()
            has_tab = self.source.text.endswith("\t", 0, picture.start)
            blank = "\t" if has_tab and not target.text.endswith("\t", 0, offset) else " " * before
            following = {code for start, _, code in self.source.inlines if start >= picture.end}
            target = with_picture(target, offset, picture.code, blank, " " * after, following)
        return Placed(self.settled(target, earlier), tuple(unsure))

    def _own_places(self, entry: Entry) -> dict[Inline, list[Span]]:
        """The places in the entry's target of the codes that its source has where this source has one."""
        is_exact = normal(entry.source.text) == normal(self.source.text)

        def key(text: str, start: int, end: int) -> object:
            if is_exact:
                return tuple(len(normal(text[:edge]).replace(" ", "")) for edge in (start, end))
            covered = normal(text[start:end])
            if not covered:
                return tuple(normal(text[:start]).split()[-2:])
            return (
                covered
                if all(_count(side.text, covered) == 1 for side in (entry.source, self.source))
                else object()
            )

        targets: dict[int, list[Span]] = {}
        for start, end, code in entry.target.inlines:
            targets.setdefault(code, []).append((start, end))
        pieces = [code for _, _, code in entry.source.inlines]
        theirs: dict[object, list[list[Span]]] = {}
        for start, end, code in entry.source.inlines:
            # A style in several pieces tells where each went only if this source has the very same.
            if code in targets and (pieces.count(code) == 1 or self._has_same_pieces(entry, code)):
                theirs.setdefault(key(entry.source.text, start, end), []).append(targets[code])
        text, places = entry.target.text, {}
        for inline in self.source.inlines:
            start, end, code = inline
            found = theirs.get(key(self.source.text, start, end), [])
            spans = found.pop(0) if len(found) > 1 else found[0] if found else []
            if not self.is_style(code):
                spans = spans[:1]
            else:
                # Some tools write each end of a style as a code that stands alone.
                edges = [theirs.get(key(self.source.text, at, at)) for at in (start, end)]
                if not spans and is_exact and edges[0] and edges[1]:
                    spans = [(edges[0][-1][0][0], edges[1][0][0][0])]
                spans = [trimmed(text, span) for span in spans if WORD.search(text, *span)]
                if not cuts_word(self.source.text, (start, end)):
                    spans = [whole_words(text, span) for span in spans]
            if spans:
                places[inline] = spans
        return places

    def _has_same_pieces(self, entry: Entry, code: int) -> bool:
        def texts(side: Formatted, code: int) -> list[str]:
            return [normal(side.text[start:end]) for start, end, own in side.inlines if own == code]

        return any(texts(self.source, own) == texts(entry.source, code) for _, _, own in self.source.inlines)

    def _span(self, piece: Inline, target: Formatted, earlier: Formatted | None) -> Span | None:
        source, text = self.source.text, target.text
        start, end = trimmed(source, piece[:2])
        if (start, end) == trimmed(source, (0, len(source))):
            return trimmed(text, (0, len(text))) if text.strip() else None
        held = {own.code for own in self.source.inlines if self._is_picture(own) and start <= own.start < end}
        pictures = [own[:2] for own in target.inlines if own.code in held]
        words = [match.span() for match in WORD.finditer(source, start, end)]
        if not words:
            return (pictures[0][0], pictures[-1][1]) if pictures else _only_place(source[start:end], text)
        first, last = whole_words(source, (words[0][0], words[-1][1]))
        span = self._words_for(piece.code, first, last, text, earlier)
        if span and cuts_word(source, (start, end)) and self.codes[piece.code].look:
            if source[first:last] == text[slice(*span)]:
                return span[0] + words[0][0] - first, span[0] + words[-1][1] - first
            return (span[0], span[0] + 1) if (start, end) == (first, first + 1) else None  # a drop capital
        if not span:
            return None
        # The signs and pictures at the style's edges go with it, where the translation has them too.
        opening, closing = source[start:first], source[last:end]
        return (
            span[0] - len(opening) * text.endswith(opening, 0, span[0]),
            span[1] + len(closing) * text.startswith(closing, span[1]),
        )

    def _words_for(
        self, code: int, start: int, end: int, text: str, earlier: Formatted | None
    ) -> Span | None:
        """The translation in `text` of the whole words from `start` to `end` of the source."""
        source = self.source.text
        if not WORD.search(source[:start] + " " + source[end:]):
            words = [match.span() for match in WORD.finditer(text)]
            return (words[0][0], words[-1][1]) if words else None
        draft = self._rendering.target if self._rendering else None
        for model in (earlier, draft) if len(self.pieces(code)) == 1 else ():
            if model and (span := _as_in(model, code, text)):
                return span
        return self.alignment(text).span_of(start, end)


def _as_in(model: Formatted, code: int, text: str) -> Span | None:
    """The words of `text` that the translation `model` has in a style.

    Either both have them just once, or the two differ in nothing but one word, in the style, for another.
    """
    spans = [own[:2] for own in model.inlines if own.code == code and WORD.search(model.text, *own[:2])]
    if len(spans) != 1:
        return None
    words = list(WORD.finditer(model.text, *whole_words(model.text, spans[0])))
    start, end = words[0].start(), words[-1].end()
    changes = word_changes(model.text.rstrip(), text.rstrip())
    if not changes:
        return start, end
    first, last, new = changes[0]
    is_one_word = len(changes) == 1 and WORD.fullmatch(new) and WORD.fullmatch(model.text[first:last])
    if is_one_word and start <= first and last <= end and len(new) >= min(last - first, _SHORTEST_PHRASE):
        return start, end + len(new) - (last - first)
    phrase = model.text[start:end]
    if len(phrase) >= _SHORTEST_PHRASE and _count(model.text, phrase) == 1:
        return _only_place(phrase, text)
    return None


def _places(phrase: str, text: str) -> list[Span]:
    found = (match.span() for match in re.finditer(re.escape(phrase), text, re.IGNORECASE))
    return [span for span in found if not cuts_word(text, span)]


def _count(text: str, phrase: str) -> int:
    return len(_places(phrase, text))


def _only_place(phrase: str, text: str) -> Span | None:
    found = _places(phrase, text) if phrase else []
    return found[0] if len(found) == 1 else None


def _united(spans: list[Span]) -> list[Span]:
    united: list[Span] = []
    for start, end in sorted(spans):
        if united and start <= united[-1][1]:
            start, end = united[-1][0], max(end, united.pop()[1])
        united.append((start, end))
    return united


def with_picture(
    old: Formatted, offset: int, code: int, before: str = "", after: str = "", following: Collection[int] = ()
) -> Formatted:
    """`old` with the picture `code` at `offset`, between the blanks `before` and `after`.

    Of the codes with no width at that offset, those in `following` come after it.
    """
    new = before + PLACEHOLDER + after
    inlines = [Inline(offset + len(before), offset + len(before) + 1, code)]
    for start, end, own in old.inlines:
        moves = start > offset or (start == offset and (start < end or own in following))
        inlines.append(Inline(start + len(new) * moves, end + len(new) * (moves or end > offset), own))
    return Formatted(old.text[:offset] + new + old.text[offset:], tuple(sorted(inlines)))


def trimmed(text: str, span: Span) -> Span:
    """`span` without the white space at its ends."""
    inner = text[slice(*span)]
    end = span[0] + len(inner.rstrip())
    return end - len(inner.strip()), end


def whole_words(text: str, span: Span) -> Span:
    """`span`, widened to the ends of any word that it cuts."""
    start, end = span
    for word in WORD.finditer(text, text.rfind(" ", 0, start) + 1):
        if word.start() >= end:
            break
        if word.end() > start:
            start, end = min(start, word.start()), max(end, word.end())
    return start, end


def cuts_word(text: str, span: Span) -> bool:
    return whole_words(text, span) != span


def placing_faults(source: Formatted, codes: Sequence[Code], placed: Placed) -> Iterator[str]:
    """A sentence for each visible code of `source` that the translation lacks, or may have misplaced."""
    present = {code for start, end, code in placed.target.inlines if start < end or codes[code].kind != STYLE}
    for code, pieces in groupby(sorted(source.inlines, key=lambda own: own.code), lambda own: own.code):
        own, looks = codes[code], ", ".join(sorted(codes[code].look))
        text = " … ".join(filter(None, (normal(source.text[start:end]) for start, end, _ in pieces)))
        if own.kind == STYLE and looks and text and code not in present:
            yield f"The formatting of “{text}” ({looks}) is lost."
        elif own.kind == OBJECT and looks and code not in present:
            yield f"A {looks} is lost."
        elif code in placed.unsure:
            yield f"A {looks or 'field'} may be in the wrong place."
        elif own.kind == OBJECT and _touches_word(placed.target, code) and not _touches_word(source, code):
            yield f"A {looks or 'field'} has run into a word."


def _touches_word(side: Formatted, code: int) -> bool:
    """Whether a picture comes straight after a letter. One before letters may take them as its suffix."""
    pictures = (start for start, end, own in side.inlines if own == code and 0 < start < end)
    return any(side.text[start - 1].isalnum() for start in pictures)


def without_waiting_styles(target: Formatted, codes: Sequence[Code]) -> Formatted:
    """`target` as it is written to a document, where a link with no words would be of no use."""
    inlines = (own for own in target.inlines if own.start < own.end or codes[own.code].kind != STYLE)
    return Formatted(target.text, tuple(inlines))
