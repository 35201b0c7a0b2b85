"""A document of any format as segments to translate, and written back from their targets."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise

from trasllat.formats.detection import LARGEST_DOCUMENT, TEXT, format_of, read_skeleton
from trasllat.formats.inline import PLACEHOLDER, STYLE, Formatted, Inline
from trasllat.formats.placement import completed, place
from trasllat.formats.plain import reformat
from trasllat.formats.skeleton import Code, Paragraph, Request, Skeleton, paragraphs_in, render
from trasllat.pipeline.alignment import links_of
from trasllat.pipeline.pair import Pair
from trasllat.pipeline.translation import SegmentTranslation
from trasllat.text.choices import Choice
from trasllat.text.decoding import MARK, decode_stream
from trasllat.text.diagnostics import Diagnostic, Location, error
from trasllat.text.words import Segment, SourceText, Span, SurfaceWord

PARAGRAPH_BREAK = "\n\n"
"""Lies between the paragraphs of a formatted document's `text`, and in no segment."""
_BREAK = re.compile(r"[\n\t]\s*")
_RAISED = frozenset({"superscript", "subscript"})


@dataclass(eq=False, slots=True)
class DocumentSegment:
    """A sentence, with the white space that follows it in its paragraph."""

    source: SourceText
    paragraph: Paragraph
    """Shared by the segments of one paragraph."""
    inlines: tuple[Inline, ...] = ()
    """Offsets count from the start of the segment."""
    kept: tuple[Choice, ...] = ()
    """What the document says is not to be translated. Offsets count in the document's `text`."""

    @property
    def codes(self) -> Sequence[Code]:
        return self.paragraph.codes

    @property
    def formatted(self) -> Formatted:
        return Formatted(self.source.text, self.inlines)

    def translate(
        self, pair: Pair, choices: Sequence[Choice] = (), marks: bool = False
    ) -> SegmentTranslation:
        return pair.translate_segment(self.source, [*self.kept, *choices], marks)

    def target(self, translation: SegmentTranslation) -> Formatted:
        """The text of `translation`, with each word in the formatting of the word that it comes from."""
        if not self.inlines:
            return Formatted(translation.text)
        written = next(reversed(translation.outputs.values()))
        return self.placed(written, marks="".join(reformat(written, False)) != translation.text)

    def placed(self, written: Segment[SurfaceWord], marks: bool) -> Formatted:
        """The same, from the output of the last stage."""
        pieces = reformat(written, marks)
        return place(self.formatted, self.codes, "".join(pieces), links_of(written.words, pieces))


@dataclass(eq=False)
class Document:
    """The same bytes and pair always give the same segments, offsets and code numbers."""

    name: str
    format: str
    segments: list[DocumentSegment]
    _skeleton: Skeleton

    @property
    def warnings(self) -> Sequence[Diagnostic]:
        """What the user must be told about how the file was read."""
        return self._skeleton.warnings

    @cached_property
    def text(self) -> str:
        """All that there is to read. Each segment's `source.start` counts in it."""
        texts = (paragraph.text for paragraph, _ in groupby(segment.paragraph for segment in self.segments))
        return ("" if self.format == TEXT else PARAGRAPH_BREAK).join(texts)

    def write(self, targets: Iterable[Formatted | None]) -> bytes:
        """The translated file, from a target for each segment. None leaves a segment as it is."""
        changed = {}
        pairs = zip(self.segments, targets, strict=True)
        for paragraph, group in groupby(pairs, lambda pair: pair[0].paragraph):
            done = [
                (own.formatted, completed(own.formatted, own.codes, target or own.formatted))
                for own, target in group
            ]
            if any(source != target for source, target in done):
                changed[paragraph] = joined(target for _, target in done)
        written = self._skeleton.with_copies(changed)
        return self._skeleton.pack([render(part, written) for part in self._skeleton.parts])


def open_document(
    pair: Pair,
    data: bytes,
    name: str,
    format: str | None = None,
    encoding: str | None = None,
    lines: bool = False,
) -> Document:
    """Read `data`, the contents of the file `name`. Raises `TrasllatError` if it cannot be translated."""
    if len(data) > LARGEST_DOCUMENT:
        raise error(Location(name), f"this file is larger than the limit of {LARGEST_DOCUMENT // 10**6} MB")
    kind = format_of(data, name, format)
    if kind == TEXT:
        warnings: list[Diagnostic] = []
        text = "".join(decode_stream([data], name, encoding, is_known=pair.knows, warnings=warnings))
        return text_document(pair, text, name, lines, warnings)
    modules = pair.modules
    request = Request(name, encoding, modules.source().locale, modules.target().locale, pair.knows)
    skeleton = read_skeleton(data, kind, request)
    segments: list[DocumentSegment] = []
    start = 0
    for part in skeleton.parts:
        for paragraph in dict.fromkeys(paragraphs_in(part)):
            segments += _segments(pair, paragraph, start, lines)
            start += len(paragraph.text) + len(PARAGRAPH_BREAK)
    return Document(name, kind, segments, skeleton)


def text_document(
    pair: Pair, text: str, name: str = "", lines: bool = False, warnings: Sequence[Diagnostic] = ()
) -> Document:
    """Text that was typed or pasted. A paragraph ends with the segment that ends a line."""
    mark = MARK if text.startswith(MARK) else ""
    groups: list[list[SourceText]] = [[]]
    for source in pair.segments(text.removeprefix(MARK), lines):
        groups[-1].append(source)
        if {"\n", "\r"} & set(source.text[len(source.text.rstrip()) :]):
            groups.append([])
    paragraphs: list[Paragraph] = []
    segments = []
    for group in filter(None, groups):
        whole = "".join(source.text for source in group)
        paragraphs.append(Paragraph(whole, original=[whole]))
        segments += [DocumentSegment(source, paragraphs[-1]) for source in group]
    skeleton = Skeleton([[mark, *paragraphs]], lambda parts: parts[0].encode("utf-8", "replace"), warnings)
    return Document(name, TEXT, segments, skeleton)


def _segments(pair: Pair, paragraph: Paragraph, base: int, lines: bool) -> list[DocumentSegment]:
    text, codes = paragraph.text, paragraph.codes
    # A raised number is no part of the word that it touches.
    raised = [
        (start, end)
        for start, end, code in paragraph.inlines
        if codes[code].look & _RAISED and start and not any(map(str.isalpha, text[start:end]))
    ]
    starts = _sentence_starts(pair, paragraph, raised, lines)
    bounds = list(pairwise([*starts, len(text)]))

    def shares(start: int, end: int) -> Iterator[tuple[int, int, int]]:
        """The segments that a span touches, with its part in each."""
        for index in range(bisect_right(starts, start) - 1, bisect_right(starts, max(start, end - 1))):
            yield index, max(start, starts[index]), min(end, bounds[index][1])

    inlines: list[list[Inline]] = [[] for _ in starts]
    kept: list[list[Choice]] = [[] for _ in starts]
    for first, last, code in paragraph.inlines:
        for index, start, end in shares(first, last):
            inlines[index].append(Inline(start - starts[index], end - starts[index], code))
    for span in [*paragraph.kept, *(span for span in raised if span[0] < span[1])]:
        for index, start, end in shares(*span):
            kept[index].append(Choice(base + start, base + end, untranslated=True))
    return [
        DocumentSegment(
            SourceText(text[start:end], base + start), paragraph, tuple(sorted(own)), tuple(choices)
        )
        for (start, end), own, choices in zip(bounds, inlines, kept, strict=True)
    ]


def _sentence_starts(pair: Pair, paragraph: Paragraph, raised: list[Span], lines: bool) -> list[int]:
    """No sentence ends inside text that is kept, and no object or raised number hides the end of one."""
    text = paragraph.text
    masked = list(text.replace(PLACEHOLDER, " "))
    for start, end in paragraph.kept:
        inner = text[start:end].rstrip()
        masked[start : start + len(inner)] = next(filter(str.isalnum, inner), "_") * len(inner)
    for start, end in raised:
        masked[start:end] = " " * (end - start)
    plain = "".join(masked)
    cuts = {0, len(text), *_seams(paragraph)}
    cuts |= {
        gap.end() for gap in _BREAK.finditer(plain) if lines or not plain[gap.end() : gap.end() + 1].islower()
    }
    sentences = pair.modules.fragmenter().sentences
    starts = [
        sentence.start
        for start, end in pairwise(sorted(cuts))
        for sentence in sentences(SourceText(plain[start:end], start))
        if not sentence.text.isspace()
    ]
    return [0, *starts[1:]]


def _seams(paragraph: Paragraph) -> Iterator[int]:
    """Where two items touch that only a style sheet sets apart, as the links of a menu do."""
    text, codes = paragraph.text, paragraph.codes
    styles = [inline for inline in paragraph.inlines if codes[inline.code].kind == STYLE]
    ends = {end: "link" in codes[code].look for _, end, code in sorted(styles, key=lambda style: -style.code)}
    for start, _, code in styles:
        if start in ends and text[start - 1 : start + 1].isalnum():
            links = ends[start] and "link" in codes[code].look
            if links or (text[start - 1].islower() and text[start].isupper()):
                yield start


def joined(targets: Iterable[Formatted]) -> Formatted:
    texts = []
    inlines = []
    offset = 0
    for text, own in targets:
        texts.append(text)
        inlines += [Inline(offset + start, offset + end, code) for start, end, code in own]
        offset += len(text)
    return Formatted("".join(texts), tuple(inlines))
