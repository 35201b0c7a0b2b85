"""What every document is read into: markup that is copied, around paragraphs that are written anew.

A paragraph whose translation is the paragraph itself is copied too, byte for byte.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from trasllat.formats.inline import MARKER, PLACEHOLDER, STYLE, Formatted, Inline, layers
from trasllat.text.diagnostics import Diagnostic, Location, TrasllatError, error
from trasllat.text.language_tags import same_language
from trasllat.text.words import Span

DEEPEST = 200
"""Elements or groups, one inside another."""

Markup = Sequence["str | Paragraph"]
Spell = Callable[[str], Sequence[str]]
"""How the document writes each character of a paragraph's text."""


class Locale(NamedTuple):
    """A language as documents name it. Both parts may be empty."""

    tag: str = ""
    region: str = ""

    def names(self, tag: str) -> bool:
        """Whether `tag` names this language, in any region."""
        return same_language(self.tag, tag)


class LanguageMark(NamedTuple):
    """The language that a word processor has recorded for some text."""

    tag: str = ""
    is_default: bool = False
    """Whether the text only inherits the mark from the document as a whole."""


class Request(NamedTuple):
    """What a format's reader is told."""

    name: str
    encoding: str | None = None
    source: Locale = Locale()
    target: Locale = Locale()
    is_known: Callable[[str], bool] = lambda word: False
    """Whether the pair's analyser has this word, which tells source text from other text."""

    @property
    def changes_language(self) -> bool:
        return bool(self.target.tag) and self.target != self.source


@dataclass(eq=False, slots=True)
class Code:
    """A style, an object or a marker. Only `kind`, `look` and `shown` matter outside this package."""

    kind: str
    opening: Markup
    closing: str = ""
    look: frozenset[str] = frozenset()
    """Of bold, italic, underline, strike, superscript, subscript, code, link, inserted, picture, note."""
    whole: bool = False
    """A style with an identity, such as a link: it is not dropped, and not split if that can be helped."""
    run: bool = False
    """A style that states all the properties of its text, so that no other run can be inside it."""
    within: tuple[int, ...] = ()
    """The styles around an object or a marker."""
    shown: str = ""
    """The text that a field displays in the source."""


@dataclass(eq=False, slots=True)
class Paragraph:
    text: str
    role: str = "paragraph"
    """Or title, heading, item, cell, note, margin (a header or a footer), attribute."""
    inlines: Sequence[Inline] = ()
    codes: Sequence[Code] = ()
    kept: Sequence[Span] = ()
    """What the document says is not to be translated."""
    spell: Spell = str
    original: Markup = ()
    base: Code | None = None
    """The run of text that has no other."""
    tail: str = ""
    head: str = ""
    """These follow and precede the text when it is written anew."""
    is_copy: bool = False
    """It repeats text that is translated elsewhere in the document, so it has no segments of its own."""


class Skeleton(NamedTuple):
    parts: Sequence[Markup]
    pack: Callable[[list[str]], bytes]
    """Makes the file out of the text of its parts."""
    warnings: Sequence[Diagnostic] = ()
    """What was not understood, and the text that a reader sees but that is left untranslated."""
    with_copies: Callable[[Mapping[Paragraph, Formatted]], Mapping[Paragraph, Formatted]] = dict
    """Given the targets of the paragraphs that changed, it adds those of the places that repeat them."""


def too_deep(location: Location) -> TrasllatError:
    return error(location, f"the markup is nested more than {DEEPEST} deep, which is past the limit")


@dataclass
class Builder:
    """Collects one paragraph. Every `open` is followed by its `close`."""

    length: int = 0
    marks: list[tuple[int, LanguageMark]] = field(default_factory=list)
    """Each language mark, with the offset from which it holds."""
    _pieces: list[str] = field(default_factory=list)
    _codes: list[Code] = field(default_factory=list)
    _inlines: list[Inline] = field(default_factory=list)
    _kept: list[Span] = field(default_factory=list)
    _open: list[tuple[int, int]] = field(default_factory=list)
    _runs: list[tuple[int, int, Code]] = field(default_factory=list)
    _translatable: bool = False

    @property
    def depth(self) -> int:
        return len(self._open)

    def text(self, text: str, run: Code | None = None, kept: bool = False) -> None:
        if not text:
            return
        start, end = self.length, self.length + len(text)
        self._pieces.append(text)
        self.length = end
        if kept:
            joins = self._kept and self._kept[-1][1] == start
            self._kept.append((self._kept.pop()[0] if joins else start, end))
        elif text != PLACEHOLDER and not text.isspace():
            self._translatable = True
        if run:
            if self._runs and self._runs[-1][1:] == (start, run):
                start = self._runs.pop()[0]
            self._runs.append((start, end, run))

    def mark(self, mark: LanguageMark, text: str) -> None:
        """`mark` holds for `text`, which comes next. Digits and punctuation go with the words before them."""
        if (not self.marks or self.marks[-1][1] != mark) and any(map(str.isalpha, text)):
            self.marks.append((self.length if self.marks else 0, mark))

    def open(self, code: Code) -> None:
        self._open.append((len(self._codes), self.length))
        self._codes.append(code)

    def close(self, closing: str) -> None:
        number, start = self._open.pop()
        code = self._codes[number]
        code.closing = closing
        if start < self.length:
            self._inlines.append(Inline(start, self.length, number))
        elif number == len(self._codes) - 1:
            self._codes.pop()
            self.add(Code(MARKER, [*code.opening, closing]))

    def add(self, code: Code, visible: bool = False) -> None:
        """An object or a marker. A `visible` one stands between words as another word would."""
        code.within = tuple(number for number, _ in self._open)
        self._inlines.append(Inline(self.length, self.length + visible, len(self._codes)))
        self._codes.append(code)
        if visible:
            self.text(PLACEHOLDER)

    def finish(self, role: str, spell: Spell, original: Markup, tail: str = "") -> Markup:
        """The paragraph; or the `original`, if there is nothing to translate."""
        if not self._translatable:
            return original
        sizes: Counter[Code] = Counter()
        for start, end, run in self._runs:
            sizes[run] += end - start
        base = min(sizes, key=lambda run: (len(run.look), -sizes[run]), default=None)
        others = [run for run in sizes if run is not base]
        numbers = {run: number for number, run in enumerate(others, len(self._codes))}
        runs = [Inline(start, end, numbers[run]) for start, end, run in self._runs if run is not base]
        text, inlines, codes = "".join(self._pieces), sorted(self._inlines + runs), self._codes + others
        return [Paragraph(text, role, inlines, codes, self._kept, spell, original, base, tail)]


def paragraphs_in(markup: Markup) -> Iterator[Paragraph]:
    """In reading order: a paragraph's notes, boxes and attributes follow it."""
    for piece in markup:
        if isinstance(piece, Paragraph):
            if not piece.is_copy:
                yield piece
            yield from paragraphs_in(piece.original)


def render(markup: Markup, targets: Mapping[Paragraph, Formatted]) -> str:
    pieces = []
    for piece in markup:
        if isinstance(piece, str):
            pieces.append(piece)
        elif piece in targets:
            pieces.append(_rewrite(piece, targets))
        else:
            pieces.append(render(piece.original, targets))
    return "".join(pieces)


def _rewrite(paragraph: Paragraph, targets: Mapping[Paragraph, Formatted]) -> str:
    """Tags are closed and opened wherever the styles change, so the result nests whatever the spans do."""
    text, inlines = targets[paragraph]
    codes = paragraph.codes
    if not codes and not paragraph.base:
        return paragraph.head + "".join(paragraph.spell(text)) + paragraph.tail
    covering = layers(len(text), (i for i in inlines if codes[i.code].kind == STYLE and i.start < i.end))
    points: dict[int, list[int]] = {}
    for start, end, code in sorted(inlines, key=lambda inline: (inline.end, inline.code)):
        if start == end or codes[code].kind != STYLE:
            points.setdefault(start, []).append(code)
    spelled = paragraph.spell(text)
    pieces = [paragraph.head]
    opened: list[Code] = []

    def enter(stack: list[Code]) -> None:
        while opened != stack[: len(opened)]:
            pieces.append(opened.pop().closing)
        for code in stack[len(opened) :]:
            pieces.append(render(code.opening, targets))
            opened.append(code)

    def write(start: int, end: int) -> None:
        shown = (offset for offset in range(start, end) if text[offset] != PLACEHOLDER)
        for numbers, offsets in groupby(shown, covering.__getitem__):
            styles = [codes[number] for number in numbers]
            run = next((style for style in styles if style.run), paragraph.base)
            enter([style for style in styles if not style.run] + ([run] if run else []))
            pieces.extend(map(spelled.__getitem__, offsets))

    position = 0
    for point in sorted(points):
        write(position, point)
        position = point
        for number in points[point]:
            found = codes[number]
            enter([codes[around] for around in found.within])
            pieces.append(render(found.opening, targets) + found.closing)
    write(position, len(text))
    enter([])
    return "".join(pieces) + paragraph.tail
